import type { Deck, DeckRecord } from '../../syntax/deck';
import { roleOf } from '../names';
import { feet, near, nearestPoint, type Outline } from './outline';
import type { Slot } from './slots';

export interface Hinges {
  /** How many the panel types make by narrowing the truss to one joint. */
  narrowings: number;
  /** The chord members that lie opposite the others. */
  falseChords: Set<string>;
}

/** `given` tells which slots the deck fills. */
export function readHinges(
  deck: Deck,
  outline: Outline,
  slots: ReadonlyMap<string, Slot>,
  given: ReadonlySet<string>,
): Hinges {
  const narrowings = findNarrowings(outline);
  const hinges = deck.broken.has('HNG') ? undefined : locateHinges(deck, outline);
  const falseChords = new Set<string>();
  for (const [point, record] of narrowings) {
    if (!hinges || hinges.has(point) || (outline.symmetric && 2 * point >= outline.stations.length)) continue;
    record.error(
      `The truss narrows to one joint at panel point ${point}, so a HNG command must put a hinge there.`,
      'type',
    );
  }
  for (const [point, record] of hinges ?? []) {
    if (narrowings.has(point)) continue;
    const options = falseChordOptions(point, outline, slots, given);
    const chord = options.find((pieces) => !pieces.some((id) => given.has(id))) ?? options[0];
    for (const id of chord ?? []) falseChords.add(id);
    if (!chord) {
      record.error(
        `The truss cannot turn about panel point ${point}: a panel beside a hinge needs a diagonal, not a counter, to its upper or its lower joint alone.`,
        'distance',
      );
    }
  }
  return { narrowings: narrowings.size, falseChords };
}

/** The inner panel points where a panel ends in one joint or starts from one, with that panel's command. */
function findNarrowings({ panels, stations, symmetric }: Outline): Map<number, DeckRecord> {
  const last = stations.length - 1;
  const points = new Map<number, DeckRecord>();
  for (const { chords, closes, number, record } of panels) {
    const point = closes ? number : number - 1;
    if (chords.length !== 1 || point === 0 || point === last) continue;
    points.set(point, record);
    if (symmetric) points.set(last - point, record);
  }
  return points;
}

/** The panel points of the HNG commands, with their mirror images; nothing if one is in error. */
function locateHinges(deck: Deck, outline: Outline): Map<number, DeckRecord> | undefined {
  const { bearings, stations, symmetric } = outline;
  if (bearings.length === 0) return undefined;
  const records = deck.all('HNG');
  const hinges = new Map<number, DeckRecord>();
  for (const record of records) {
    const point = hingePoint(record, outline);
    if (point === undefined) continue;
    if (hinges.has(point)) record.error(`Line ${hinges.get(point)?.line} already puts a hinge here.`, 'distance');
    else hinges.set(point, record);
  }
  if (hinges.size < records.length) return undefined;
  for (const [point, record] of symmetric ? [...hinges] : []) {
    if (!hinges.has(stations.length - 1 - point)) hinges.set(stations.length - 1 - point, record);
  }
  const needed = bearings.length - 2;
  if (hinges.size !== needed) {
    const count = `${hinges.size}${symmetric ? ', counting mirror images' : ''}`;
    records[0]?.error(
      `A cantilever truss on ${bearings.length} supports needs ${needed} hinges, two fewer than its supports, but this has ${count}.`,
    );
  }
  return hinges;
}

function hingePoint(record: DeckRecord, { bearings, stations }: Outline): number | undefined {
  const span = record.number('span');
  const [start, end] = bearings.slice(span - 1, span + 1).map((point) => stations[point]?.x);
  if (start === undefined || end === undefined) {
    record.error('The truss has no such span.', 'span', `1 to ${bearings.length - 1}`);
    return undefined;
  }
  const place = start + record.number('distance');
  const { point, x } = nearestPoint(stations, place);
  if (place > end && !near(place, end)) {
    record.error('The hinge lies beyond the end of its span.', 'distance', `0 to ${feet(end - start)}`);
  } else if (!near(place, x)) {
    record.error(`A hinge must lie within 0.5 in. of a panel point. The nearest is at ${feet(x - start)}.`, 'distance');
  } else if (point === 0 || point === stations.length - 1) {
    record.error('A hinge cannot lie at an end of the truss.', 'distance');
  } else {
    return point;
  }
  return undefined;
}

/**
 * The chords that statics leaves without force when the moment at a panel point is zero: in a panel beside it, the
 * one opposite the joint that the diagonal runs to. Freeing any one of them makes the hinge. The one toward the
 * middle of the truss comes first, so that a symmetric truss stays symmetric.
 */
function falseChordOptions(
  point: number,
  { stations }: Outline,
  slots: ReadonlyMap<string, Slot>,
  given: ReadonlySet<string>,
): string[][] {
  const web = [...slots.values()].filter((slot) => given.has(slot.id) && !roleOf(slot).endsWith('chord'));
  const held = (level: string, at: number): boolean =>
    web.some(({ from, to }) => [from, to].some((end) => end.level === level && end.point === at));
  const lefts = 2 * point < stations.length ? [point, point - 1] : [point - 1, point];
  return lefts.flatMap((left) => {
    const diagonals = web.filter(({ from, to }) => from.point === left && to.point === left + 1);
    const levels = new Set(diagonals.map(({ from, to }) => (left === point ? from : to).level));
    if (levels.size !== 1 || levels.has('M') || diagonals.some(({ tensionOnly }) => tensionOnly)) return [];
    const level = levels.has('L') ? 'U' : 'L';
    let [from, to] = [left, left + 1];
    while (from > 0 && !held(level, from)) from -= 1;
    while (to < stations.length - 1 && !held(level, to)) to += 1;
    const pieces = Array.from({ length: to - from }, (_, i) => `${level}${from + i}${level}${from + i + 1}`);
    return pieces.every((id) => slots.has(id)) ? [pieces] : [];
  });
}
