import { InputError, type Model } from '@steelspan/contracts';
import { spliceFromDeck, spliceToDeck, SPLRFD } from '../splrfd';
import type { Deck } from '../syntax/deck';
import { keywordOf, significantLines } from '../syntax/statements';
import type { CommandTable } from '../syntax/table';
import { TRLRFD, trussFromDeck, trussToDeck } from '../trlrfd';
import { looksLikeJson } from './json';

export type DeckFormat = 'trlrfd' | 'splrfd';
export type InputFormat = DeckFormat | 'json';

export const DECK_FORMATS: Readonly<Record<DeckFormat, { table: CommandTable; toModel(deck: Deck): Model }>> = {
  trlrfd: { table: TRLRFD, toModel: trussFromDeck },
  splrfd: { table: SPLRFD, toModel: spliceFromDeck },
};

/** Writes a model as a TRLRFD or SPLRFD deck. Throws `InputError` naming what a deck cannot express. */
export function modelToDeck(model: Model): string {
  return model.kind === 'truss' ? trussToDeck(model) : spliceToDeck(model);
}

/** The page header, cover page and table titles of PennDOT's output (TRLRFD 7.1, 7.2), and the head of our own. */
const OUTPUT_MARKS =
  /^[ \t\f*]*(LRFD (Truss Analysis|(Steel )?(Girder )?Splice).{0,60}Version|Input File:|Program (Name|Title)\b|Steelspan \d)/im;
const SAMPLED_LINES = 2000;

export function detectFormat(text: string): InputFormat {
  if (looksLikeJson(text)) return 'json';
  if (OUTPUT_MARKS.test(text.slice(0, 20_000))) {
    throw new InputError("This is a program's output file, not its input. Give the input file that it was made from.");
  }
  const keywords: string[] = [];
  for (const line of significantLines(text)) if (keywords.push(keywordOf(line.text)) >= SAMPLED_LINES) break;
  if (keywords.length === 0) throw new InputError('The file is empty: it holds no commands and no model.');

  const count = ({ commands }: CommandTable): number => {
    const known = new Set(commands.map(({ keyword }) => keyword));
    return keywords.filter((keyword) => known.has(keyword)).length;
  };
  const [truss, splice] = [count(DECK_FORMATS.trlrfd.table), count(DECK_FORMATS.splrfd.table)];
  if (truss !== splice) return truss > splice ? 'trlrfd' : 'splrfd';
  throw new InputError(
    truss === 0
      ? 'This is not a TRLRFD deck, an SPLRFD deck or a JSON model: no line starts with a command such as TTL or CTL.'
      : 'The deck describes neither a truss (SPL, GEO) nor a splice (GAS, DDL). The file may be cut off.',
  );
}
