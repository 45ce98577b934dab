import type { Deck, DeckRecord } from '../../syntax/deck';
import { MAX_PANELS } from '../commands/structure';
import { LEVELS, type JointName, type Level } from '../names';
import { leftLevels } from './panel-types';
import { readPanels, type Panel } from './panels';

/** Half an inch, in feet: how closely lengths that should agree must do so (TRLRFD 5.11). */
export const TOLERANCE = 0.04167;

/** No roadway is steeper. */
export const STEEPEST_GRADE = 0.15;

/** The vertical line of a panel point, and the elevations of the joints on it, in feet. */
export interface Station {
  x: number;
  y: Partial<Record<Level, number>>;
}

/** What SPL and GEO say, before any member is placed. */
export interface Outline {
  /** The panels that the deck gives: the left half of a symmetric truss. */
  panels: readonly Panel[];
  /** Every panel point of the whole truss. */
  stations: readonly Station[];
  symmetric: boolean;
  /** The panel points of the bearings; empty if the spans are in error. */
  bearings: readonly number[];
}

/** Sheds the binary noise of a sum of decimals, so that a truss written out and read back has the same numbers. */
export function tidy(value: number): number {
  return (Number.isInteger(value) ? value : Number(value.toFixed(10))) + 0;
}

/** A length for a message. */
export function feet(value: number): string {
  return `${Number(value.toFixed(3))} ft`;
}

/** `namedJoints` holds the middle joints that the member commands name. */
export function readOutline(deck: Deck, namedJoints: ReadonlySet<string>): Outline | undefined {
  const panels = readPanels(deck, namedJoints);
  const given = panels && placeStations(panels, deck.first('CTL')?.text('endBearing'));
  const spans = deck.all('SPL');
  if (!panels || !given || deck.broken.has('SPL')) return undefined;
  const length = spans.reduce((sum, span) => sum + span.number('length'), 0);
  const symmetry = deck.first('CTL')?.text('symmetry');
  // With CTL in error, the lengths tell whether the deck gives half of the truss.
  const symmetric = symmetry === undefined ? !near(given.at(-1)?.x ?? 0, length) : symmetry === 'Y';
  const stations = symmetric ? mirrorStations(given, panels, length) : given;
  if (!stations) return undefined;
  const bearings = findBearings(spans, stations, symmetric);
  return { panels, stations, symmetric, bearings };
}

export function near(a: number, b: number): boolean {
  return Math.abs(a - b) <= TOLERANCE;
}

/** The panel point nearest to a place along the truss. */
export function nearestPoint(stations: readonly Station[], x: number): { point: number; x: number } {
  return stations
    .map((station, point) => ({ point, x: station.x }))
    .reduce((best, next) => (Math.abs(next.x - x) < Math.abs(best.x - x) ? next : best));
}

/** Whether a joint lies in the half of a symmetric truss that the deck does not give. */
export function pastSymmetry({ symmetric, stations }: Outline, { point }: JointName): boolean {
  return symmetric && 2 * point > stations.length - 1;
}

function placeStations(panels: readonly Panel[], endBearing: string | undefined): Station[] | undefined {
  const stations: Station[] = [];
  let sound = true;
  for (const [index, panel] of panels.entries()) {
    const next = panels[index + 1];
    if (panel.number === 0) {
      stations.push({ x: 0, y: elevations({ ...panel, h3: leftEndElevation(panel, next, endBearing) }) });
      continue;
    }
    const left = stations.at(-1) ?? { x: 0, y: panel.chords.length === 1 ? { [panel.chords.join('')]: 0 } : {} };
    if (stations.length === 0) stations.push(left);
    const fault = jointFault(panel, panels[index - 1], left);
    if (fault) panel.record.error(fault, 'type');
    sound &&= !fault;
    stations.push({ x: tidy(left.x + panel.width), y: rightJoints(panel, left, next) });
  }
  return sound ? fromDatum(stations, endBearing === 'U' ? 'U' : 'L') : undefined;
}

/** Puts the left bearing joint at elevation 0, whatever H3 panel 0 gave it. */
function fromDatum(stations: readonly Station[], bearing: Level): Station[] {
  const datum = stations[0]?.y[bearing] ?? 0;
  return stations.map(({ x, y }) => {
    const heights: Station['y'] = {};
    for (const level of LEVELS) if (y[level] !== undefined) heights[level] = tidy(y[level] - datum);
    return { x, y: heights };
  });
}

/** The elevation of L0 under a left end vertical. The datum is the bearing joint, which may be U0. */
function leftEndElevation({ record, h1, h3 }: Panel, next: Panel | undefined, endBearing?: string): number {
  if (endBearing !== 'U' || h3 !== 0 || !next) return h3;
  if (next.h3 < -h1 / 2) return -h1;
  record.warn('The truss bears on U0, but its H3 values are plainly measured from L0, and are read so.', 'h3');
  return 0;
}

function elevations({ h1, h2, h3 }: Panel): Station['y'] {
  return { L: h3, ...(h2 > 0 && { M: tidy(h3 + h2) }), U: tidy(h3 + h2 + h1) };
}

/** The joints on a panel's right. Types 2 and 4 end in one, unless the next panel needs both and H1 places them. */
function rightJoints(panel: Panel, left: Station, next: Panel | undefined): Station['y'] {
  const { closes, chords, h1, h3, width, record } = panel;
  if (!closes || (h1 > 0 && next && leftLevels(next).length === 2)) return elevations(panel);
  if (chords.includes('L')) return { L: h3 };
  // Type 4 has no lower joint for H3 to place. Decks give H3 for the upper joint, with or without a stray H1, or give
  // H3 and H1 as in any other panel. The reading that keeps the chord nearer to level is the one meant.
  const rise = (y: number): number => Math.abs(y - (left.y.U ?? 0));
  const y = rise(h3 + h1) < rise(h3) ? tidy(h3 + h1) : h3;
  if (rise(y) > STEEPEST_GRADE * width) {
    record.warn(`In a panel of type 4, H3 places the upper joint, so the top chord slopes by ${feet(rise(y))}.`, 'h3');
  }
  return { U: y };
}

/** Why a panel cannot start from the joints on its left, if it cannot. */
function jointFault(panel: Panel, previous: Panel | undefined, left: Station): string | undefined {
  const { type, number } = panel;
  if (previous?.type === 0 && panel.chords.length < 2 && !panel.closes) {
    return `A panel of type ${type} starts from a single joint, so it cannot follow the vertical of panel 0.`;
  }
  if ((type === 15) !== (previous?.type === 14)) return 'Panel types 14 and 15 come as a pair, in that order.';
  const absent = leftLevels(panel).find((level) => left.y[level] === undefined);
  if (absent === undefined) return undefined;
  return previous
    ? `A panel of type ${type} needs joint ${absent}${number - 1}, which a panel of type ${previous.type} does not end with.`
    : `The first panel must be of type 1 or 3, unless panel 0 gives a vertical at the left end.`;
}

/** Completes a symmetric truss about its last given panel point, or about its last given panel (TRLRFD 6.5.11). */
function mirrorStations(given: readonly Station[], panels: readonly Panel[], length: number): Station[] | undefined {
  const [before, last, panel] = [given.at(-2), given.at(-1), panels.at(-1)];
  if (!before || !last || !panel) return undefined;
  const aboutPoint = near(2 * last.x, length);
  const total = last.x + (aboutPoint ? last.x : before.x);
  const right = given
    .slice(0, aboutPoint ? -1 : -2)
    .reverse()
    .map(({ x, y }) => ({ x: tidy(total - x), y }));
  const sameHeight = (level: Level): boolean => near(before.y[level] ?? 1e15, last.y[level] ?? 1e15);
  if (!near(total, length)) {
    const remedy = near(last.x, length)
      ? 'Give only the left half, or set Symmetry on CTL to N.'
      : 'Check the widths and that SPL lists every span; a GEO command may be missing, or the file cut off.';
    panel.record.error(
      `The panels of a symmetric truss must end at its middle, or with its middle panel. They end at ${feet(last.x)}, and the spans add up to ${feet(length)}. ${remedy}`,
    );
  } else if (given.length + right.length - 1 > MAX_PANELS) {
    panel.record.error(
      `With its right half the truss has ${given.length + right.length - 1} panels.`,
      'panel',
      `${MAX_PANELS} panels in all`,
    );
  } else if (!aboutPoint && !LEVELS.every(sameHeight)) {
    panel.record.error('The middle panel of a symmetric truss must have the same joints and heights on both sides.');
  } else {
    return [...given, ...right];
  }
  return undefined;
}

function findBearings(spans: readonly DeckRecord[], stations: readonly Station[], symmetric: boolean): number[] {
  const bearings = [0];
  let start = 0;
  let total = 0;
  for (const [index, span] of spans.entries()) {
    const length = span.number('length');
    const last = index === spans.length - 1;
    const { point, x } = nearestPoint(stations, last ? (stations.at(-1)?.x ?? 0) : start + length);
    total += length;
    const fault =
      symmetric && !near(length, spans.at(-1 - index)?.number('length') ?? 0)
        ? `The truss is symmetric, but span ${index + 1} differs from span ${spans.length - index}.`
        : spanFault(index + 1, length, x - start, last ? [total, x] : undefined);
    if (fault) {
      span.error(fault, 'length');
      return [];
    }
    bearings.push(point);
    start = x;
  }
  return bearings;
}

function spanFault(span: number, length: number, widths: number, totals?: [number, number]): string | undefined {
  if (totals && !near(...totals)) {
    const hint =
      totals[1] < totals[0] ? ' A GEO command may be missing, the file cut off, or Symmetry on CTL not set.' : '';
    return `The spans add up to ${feet(totals[0])} and the panel widths to ${feet(totals[1])}; they must agree within 0.5 in.${hint}`;
  }
  if (near(length, widths)) return undefined;
  return `Span ${span} must end within 0.5 in. of a panel point. The nearest makes it ${feet(widths)} long.`;
}
