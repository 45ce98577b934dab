import { InputError, type Diagnostic } from '@steelspan/contracts';
import { Deck, DeckRecord, type Field } from './deck';
import { readStatements, type Statement, type Token } from './statements';
import type { CommandSpec, CommandTable } from './table';
import { allowedValues, readValue } from './values';

export const MAX_DECK_RECORDS = 20_000;
export const MAX_DIAGNOSTICS = 500;

/** Reads a deck against its command table. Its faults are in `diagnostics`; a deck past a limit of size throws. */
export function readDeck(text: string, table: CommandTable): Deck {
  const diagnostics: Diagnostic[] = [];
  const records: DeckRecord[] = [];
  const broken = new Set<string>();
  const counts = new Map<string, number>();
  const places = new Map<CommandSpec, ReadonlyMap<string, number>>();
  let total = 0;

  const giveUp = (message: string): never => {
    throw new InputError([...diagnostics, { severity: 'error', message }]);
  };
  const report = (diagnostic: Diagnostic): void => {
    if (diagnostics.length >= MAX_DIAGNOSTICS) giveUp(`Reading stopped after ${MAX_DIAGNOSTICS} errors and warnings.`);
    diagnostics.push(diagnostic);
    if (diagnostic.severity === 'error' && diagnostic.command) broken.add(diagnostic.command);
  };

  for (const statement of readStatements(text, table, report)) {
    const { spec } = statement;
    if (!statement.whole) continue;
    const keys = places.get(spec) ?? new Map(spec.parameters.map(({ key }, index) => [key, index]));
    places.set(spec, keys);
    for (const tokens of groupsOf(statement)) {
      if (++total > MAX_DECK_RECORDS) giveUp(`A deck may hold at most ${MAX_DECK_RECORDS} commands and groups.`);
      const line = spec.repeats ? (tokens[0]?.line ?? statement.line) : statement.line;
      const count = (counts.get(spec.keyword) ?? 0) + 1;
      counts.set(spec.keyword, count);
      if (count - 1 === spec.maxCount) {
        const what = spec.repeats ? 'entries' : count === 2 ? 'command' : 'commands';
        const message = `A deck may hold at most ${spec.maxCount} ${spec.keyword} ${what}.`;
        report({ severity: 'error', message, line, command: spec.keyword });
      }
      const fields = readFields({ spec, line, tokens }, report);
      if (fields && count <= (spec.maxCount ?? Infinity))
        records.push(new DeckRecord(spec, line, fields, keys, diagnostics));
    }
  }

  for (const { keyword, name, required } of table.commands) {
    if (!required || counts.has(keyword) || broken.has(keyword)) continue;
    const message = `The deck has no ${keyword} command (${name}), which is required. Add it; the file may be cut off.`;
    report({ severity: 'error', message, command: keyword });
  }
  return new Deck(records, broken, diagnostics);
}

/** The values of each record in a command. Commas after the last value, as a spreadsheet pads them, add none. */
function groupsOf({ spec, tokens }: Statement): Token[][] {
  const used = tokens.slice(0, tokens.findLastIndex(({ text }) => text !== '') + 1);
  const size = spec.parameters.length;
  if (!spec.repeats || used.length === 0) return [used];
  return Array.from({ length: Math.ceil(used.length / size) }, (_, i) => used.slice(i * size, (i + 1) * size));
}

/** The fields of one record, or nothing if any is in error. */
function readFields(
  { spec, line, tokens }: Pick<Statement, 'spec' | 'line' | 'tokens'>,
  report: (diagnostic: Diagnostic) => void,
): Field[] | undefined {
  let sound = true;
  const blank = { text: '', line: tokens.at(-1)?.line ?? line };
  const fields = spec.parameters.map((parameter, index): Field => {
    const token = tokens[index] ?? blank;
    const { value, fault } = readValue(token.text, parameter);
    if (fault) {
      sound &&= fault.severity !== 'error';
      report({
        ...fault,
        line: token.line,
        command: spec.keyword,
        parameter: parameter.name,
        ...(token.text !== '' && { value: token.text.slice(0, 80) }),
        allowed: allowedValues(parameter),
      });
    }
    return { value, text: token.text, line: token.line };
  });
  const extra = tokens.slice(spec.parameters.length).find(({ text }) => text !== '');
  if (extra) {
    report({
      severity: 'error',
      message: `${spec.keyword} takes ${spec.parameters.length} values, but has ${tokens.length}. Look for an extra comma, or a comma inside a number.`,
      line: extra.line,
      command: spec.keyword,
      value: extra.text.slice(0, 80),
    });
  }
  return sound && !extra ? fields : undefined;
}
