import type { Deck, DeckRecord } from '../../syntax/deck';
import { PANEL_TYPES, type PanelType } from './panel-types';

/** One GEO command. Lengths are in feet, and a blank height is 0. */
export interface Panel extends PanelType {
  record: DeckRecord;
  number: number;
  type: number;
  width: number;
  post: boolean;
  h1: number;
  h2: number;
  h3: number;
}

const SHIFTED = 'A dropped comma may have shifted the values.';

/** The panels in order, from panel 0 or 1; nothing if they are too faulty to build on. */
export function readPanels(deck: Deck, namedJoints: ReadonlySet<string>): Panel[] | undefined {
  const records = deck.all('GEO');
  const byNumber = new Map<number, DeckRecord>();
  for (const record of records) {
    const earlier = byNumber.get(record.number('panel'));
    if (earlier) record.error(`The panel is already given on line ${earlier.line}. Remove or renumber one.`, 'panel');
    else byNumber.set(record.number('panel'), record);
  }
  const panels = [...byNumber.values()]
    .flatMap((record) => readPanel(record, namedJoints))
    .toSorted((a, b) => a.number - b.number);
  if (deck.broken.has('GEO') || panels.length < byNumber.size) return undefined;
  if (panels.every(({ number }) => number === 0)) {
    deck.error('The deck has no panel 1. The file may be cut off.', 'GEO');
    return undefined;
  }
  const gaps = panels.filter(({ number }) => number > 1 && !byNumber.has(number - 1));
  for (const { record, number } of gaps) {
    record.error(`Panel ${number - 1} has no GEO command. Number the panels from 1, without gaps.`, 'panel');
  }
  return gaps.length === 0 ? panels : undefined;
}

function readPanel(record: DeckRecord, namedJoints: ReadonlySet<string>): Panel[] {
  const number = record.number('panel');
  const type = record.optionalNumber('type') ?? (number === 0 ? 0 : undefined);
  const shape = type === undefined ? undefined : PANEL_TYPES[type];
  if (type === undefined || !shape) {
    record.error(`A value is needed: the panel type is the seventh. ${SHIFTED}`, 'type', '1 to 15');
    return [];
  }
  const panel: Panel = {
    chords: shape.chords,
    diagonals: shape.diagonals,
    counters: shape.counters,
    subdivided: shape.subdivided,
    closes: shape.closes,
    record,
    number,
    type,
    width: record.number('width'),
    post: number === 0 || record.text('post') === 'Y',
    h1: record.optionalNumber('h1') ?? 0,
    h2: record.optionalNumber('h2') ?? 0,
    h3: record.number('h3'),
  };
  const faults = faultsOf(panel, namedJoints.has(`M${number}`));
  for (const [key, message] of faults) record.error(message, key);
  return faults.length === 0 ? [panel] : [];
}

function faultsOf(
  { number, type, width, h1, h2, closes, subdivided }: Panel,
  middleNamed: boolean,
): [key: string, message: string][] {
  const rules: [broken: boolean, key: string, message: string][] = [
    [(number === 0) !== (type === 0), 'type', 'Type 0 is the type of panel 0, and of no other.'],
    [number === 0 && width !== 0, 'width', 'Panel 0 is the vertical at the left end: its width must be 0.'],
    [number > 0 && width === 0, 'width', 'Only panel 0 may have no width.'],
    [!closes && h1 === 0, 'h1', `A panel of type ${type} needs this height, even without a post. ${SHIFTED}`],
    [subdivided === true && h2 === 0, 'h2', `A panel of type ${type} needs the height of its middle joint. ${SHIFTED}`],
    [
      !subdivided && !middleNamed && h2 > 0,
      'h2',
      `A panel of type ${type} has no middle joint: leave H2 blank. ${SHIFTED}`,
    ],
  ];
  return rules.filter((rule) => rule[0]).map(([, key, message]) => [key, message]);
}
