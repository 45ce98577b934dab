import type { LoadedLength, VehiclePosition } from '@steelspan/contracts';
import type { Action, Pattern, Train } from '../loads/patterns';
import type { LoadPart } from '../loads/plan';
import { exactStance } from './axle-search';
import type { Deck } from './deck';
import type { Influence } from './influence';
import { peakStance } from './peak-search';
import { BETTER, type Stance } from './rigid-search';

/** A vehicle standing on the deck. */
export interface Placement {
  part: LoadPart;
  pattern: Pattern;
  train: Train;
  /** Axle a of group g stands at `shifts[g] + train.offsets[a]`. */
  shifts: readonly number[];
  /** Lane load lies, and axles count, where this line is positive. */
  line: Influence;
  /** Where the lane load lies instead. */
  lane?: readonly LoadedLength[];
  /** No axle is left out, wherever it stands. */
  whole?: boolean;
}

/** The placement that makes most of an influence line, and its effect with impact, before distribution. */
export interface WorstPlacement extends Placement {
  effect: number;
  laneEffect: number;
}

export function applies({ actions, minSpan = -1 }: Pattern, action: Action, deck: Deck): boolean {
  return (!actions || actions.includes(action)) && deck.longestSpan > minSpan;
}

export function laneIntensity({ laneLoad, laneTakesImpact }: Pattern, { impact }: LoadPart): number {
  return laneTakesImpact ? laneLoad * impact : laneLoad;
}

export function worstPlacement(
  line: Influence,
  part: LoadPart,
  patterns: readonly Pattern[],
  action: Action,
  peaksOnly: boolean,
): WorstPlacement | undefined {
  if (line.peak === 0) return undefined;
  const { impact } = part;
  const { allAxles } = part.vehicle;
  let most = 0;
  let pattern: Pattern | undefined;
  let train: Train | undefined;
  let stance: Stance | undefined;
  for (let at = 0; at < patterns.length; at++) {
    const tried = patterns[at]!;
    if (!applies(tried, action, line.deck)) continue;
    const { trains, spans } = tried;
    const laneEffect = laneIntensity(tried, part) * line.area;
    if (laneEffect + impact * trains[0]!.weight * line.peak <= most) continue;
    for (let way = 0; way < trains.length; way++) {
      const found = peaksOnly
        ? peakStance({ line, train: trains[way]!, allAxles }, spans)
        : exactStance(line, trains[way]!, allAxles, spans, Math.max(0, (most - laneEffect) / impact));
      if (!found && spans) continue;
      const effect = found ? laneEffect + impact * found.effect : laneEffect;
      if (effect <= most * BETTER) continue;
      most = effect;
      pattern = tried;
      train = trains[way];
      stance = found;
    }
  }
  if (!pattern || !train) return undefined;
  // Where the axles can only lessen the effect, they wait off the deck.
  const shifts = stance?.shifts ?? together(train, stance ? stance.shift : line.deck.end + 1);
  return { part, pattern, train, shifts, line, effect: most, laneEffect: laneIntensity(pattern, part) * line.area };
}

function together({ groups }: Train, shift: number): number[] {
  return groups.length === 1 ? [shift] : groups.length === 2 ? [shift, shift] : groups.map(() => shift);
}

/** The load of an axle that stands at x: none, if it is left out. */
function axleLoad({ part, train, line, whole }: Placement, axle: number, x: number): number {
  return whole || part.vehicle.allAxles || line.at(x) >= 0 ? train.loads[axle]! : 0;
}

function laneOf({ lane, line }: Placement): readonly LoadedLength[] {
  return lane ?? line.positiveLengths();
}

/** What the placements put on each panel point of the deck, kips, with impact and distribution. */
export function panelPointLoads(deck: Deck, placements: readonly Placement[]): Float64Array {
  const loads = new Float64Array(deck.x.length);
  for (const placement of placements) {
    const { part, pattern, train, shifts } = placement;
    for (let axle = 0, group = 0; axle < train.loads.length; axle++) {
      if (axle === train.groups[group]!.end) group++;
      const x = shifts[group]! + train.offsets[axle]!;
      deck.addLoad(loads, x, axleLoad(placement, axle, x) * part.impact * part.factor);
    }
    if (pattern.laneLoad === 0) continue;
    const intensity = laneIntensity(pattern, part) * part.factor;
    for (const { from, to } of laneOf(placement)) deck.addUniformLoad(loads, from, to, intensity);
  }
  return loads;
}

/** To a millionth, and never −0. */
const tidy = (value: number): number => Math.round(value * 1e6) / 1e6 + 0;

const tidyLength = ({ from, to }: LoadedLength): LoadedLength => ({ from: tidy(from), to: tidy(to) });

/** Axles and spacings run from the front of the vehicle. */
export function positionOf(placement: Placement): VehiclePosition {
  const { part, pattern, train, shifts } = placement;
  const { groups, offsets, direction } = train;
  const isReversed = direction === 'right';
  const axles = new Array<VehiclePosition['axles'][number]>(offsets.length);
  for (let axle = 0, group = 0; axle < axles.length; axle++) {
    if (axle === groups[group]!.end) group++;
    const x = shifts[group]! + offsets[axle]!;
    axles[isReversed ? axles.length - 1 - axle : axle] = { x: tidy(x), load: axleLoad(placement, axle, x) };
  }
  const position: VehiclePosition = { vehicle: part.vehicle.name, pattern: pattern.name, direction, axles };
  if (groups.length > 1) {
    const spacings = (position.variableSpacings = new Array<number>(groups.length - 1));
    for (let gap = 0; gap < spacings.length; gap++) {
      const { first } = groups[gap + 1]!;
      const spacing = shifts[gap + 1]! + offsets[first]! - (shifts[gap]! + offsets[first - 1]!);
      spacings[isReversed ? spacings.length - 1 - gap : gap] = tidy(spacing);
    }
  }
  if (pattern.laneLoad > 0) {
    position.laneLoad = tidy(pattern.laneLoad);
    position.lane = laneOf(placement).map(tidyLength);
  }
  return position;
}
