import { InputError, type LoadedLength } from '@steelspan/contracts';
import type { Pattern, Train } from '../loads/patterns';
import { pairRanges, type Search } from './axle-search';
import type { Influence } from './influence';
import { BETTER, type Stance } from './rigid-search';

const SPACING_STEP = 0.5;
const MAX_SPACING_TRIALS = 20_000;

/** The peaks of the two highest positive regions. */
function peaksOf(line: Influence): number[] {
  const { x } = line.deck;
  const peaks: number[] = [];
  for (let point = 0; point < x.length; point++) {
    const height = line.ordinate(point);
    if (height <= 0) continue;
    if (point === 0 || line.ordinate(point - 1) <= 0) peaks.push(point);
    else if (height > line.ordinate(peaks.at(-1)!)) peaks[peaks.length - 1] = point;
  }
  return peaks
    .sort((a, b) => line.ordinate(b) - line.ordinate(a))
    .slice(0, 2)
    .map((point) => x[point]!);
}

/** Each way to open the gaps in steps, as every group's shift from the first. */
function openings({ line, train }: Search): number[][] {
  let trials = [[0]];
  for (const { play } of train.groups.slice(1)) {
    const steps = 1 + Math.floor(Math.min(play, line.deck.end - line.deck.start) / SPACING_STEP);
    if (trials.length * steps > MAX_SPACING_TRIALS) {
      throw new InputError('A vehicle has too many spacings to step through for placement at peaks. Use "exact".');
    }
    trials = trials.flatMap((shifts) =>
      Array.from({ length: steps }, (_, step) => [...shifts, shifts.at(-1)! + step * SPACING_STEP]),
    );
  }
  return trials;
}

/** Where the axle `at` stands in an opened train, from its leftmost axle; past the last axle, the centre of gravity. */
function markOf({ groups, offsets, loads, weight }: Train, opening: readonly number[], at: number): number {
  let moment = 0;
  for (let group = 0; group < groups.length; group++) {
    const { first, end } = groups[group]!;
    if (at < end) return offsets[at]! + opening[group]!;
    if (at === loads.length)
      for (let axle = first; axle < end; axle++) moment += loads[axle]! * (offsets[axle]! + opening[group]!);
  }
  return moment / weight;
}

/** TRLRFD's placement (3.5.3): each axle, then the centre of gravity, over each peak. */
export function peakStance(search: Search, spans: Pattern['spans']): Stance | undefined {
  const { line, train, allAxles } = search;
  const { groups } = train;
  const peaks = peaksOf(line);
  const piers = spans && pairRanges(search, spans);
  let best: Stance | undefined;
  for (const opening of openings(search)) {
    for (let at = 0; at <= train.loads.length; at++) {
      const mark = markOf(train, opening, at);
      for (const peak of peaks) {
        let effect = 0;
        for (let group = 0; group < groups.length; group++) {
          effect += line.effectOf(
            train,
            peak - mark + opening[group]!,
            groups[group]!.first,
            groups[group]!.end,
            allAxles,
          );
        }
        if (effect <= (best?.effect ?? 0) * BETTER) continue;
        const shifts = opening.map((shift) => peak - mark + shift);
        if (!piers || piers.some((ranges) => isWithin(shifts, ranges))) best = { effect, shift: NaN, shifts };
      }
    }
  }
  return best;
}

function isWithin(shifts: readonly number[], ranges: readonly LoadedLength[]): boolean {
  return ranges.every(({ from, to }, group) => shifts[group]! >= from && shifts[group]! <= to);
}
