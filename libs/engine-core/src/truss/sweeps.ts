import type { LoadedLength } from '@steelspan/contracts';
import type { Action, Train } from '../loads/patterns';
import type { CounterResponse } from './counter-response';
import { applies, laneIntensity, type Placement } from './placement';

/** How many panels beyond its own length a vehicle is moved each way. */
const SWEPT_PANELS = 3;
/** The end of a lane load is tried at the tenth points of a panel, as in TRLRFD 3.5.2. */
const LANE_STEPS = 10;
/** Where an axle's load jumps, it is tried this far to each side, ft. */
const BESIDE = 1e-7;

/** A family of placements with one thing moving. */
export interface Sweep {
  /** In order. */
  stops: ArrayLike<number>;
  /** Writes the forces of the trial at a shift, without building it. */
  forcesAt(shift: number, forces: Float64Array): void;
  placementsAt(shift: number): Placement[];
}

/** The groups of axles from `first` up to `end` move as one, by a shift within the range. */
interface Move extends LoadedLength {
  first: number;
  end: number;
}

const countsAll = ({ whole, part }: Placement): boolean => whole === true || part.vehicle.allAxles;

/** Where an axle's share of the panel-point loads changes slope or jumps. */
function breaksOf(placement: Placement): number[] {
  const { x, start, end } = placement.line.deck;
  const breaks = [start - BESIDE, ...x, end + BESIDE];
  if (countsAll(placement)) return breaks;
  for (const { from, to } of placement.line.positiveLengths())
    for (const zero of [from, to]) if (zero > start && zero < end) breaks.push(zero - BESIDE, zero + BESIDE);
  return breaks;
}

/** The shifts that put a moving axle on a break, and the ends of the range. Loads vary linearly from each to the next. */
function stopsOf(placement: Placement, { first, end, from, to }: Move): Float64Array {
  const { train, shifts } = placement;
  const breaks = breaksOf(placement);
  const stops = [from, to];
  for (let group = first; group < end; group++) {
    for (let axle = train.groups[group]!.first; axle < train.groups[group]!.end; axle++) {
      for (const x of breaks) {
        const stop = x - shifts[group]! - train.offsets[axle]!;
        if (stop > from && stop < to) stops.push(stop);
      }
    }
  }
  return new Float64Array(stops).sort();
}

/** The panel points within reach of a placement, for a vehicle of the given length. */
function pointsNear({ line: { deck }, shifts }: Placement, length: number): Float64Array {
  const first = Math.max(0, deck.panelAt(shifts[0]! - length) - SWEPT_PANELS);
  const last = deck.panelAt(shifts[0]! + 2 * length);
  return deck.x.subarray(first, last < 0 ? undefined : last + 2 + SWEPT_PANELS);
}

/** How far each group lags the first: as the train stands, and with its gaps closed, half open and open. */
function openingsOf(from: Placement, train: Train): number[][] {
  if (train.groups.length === 1) return [[0]];
  const opened = (share: number): number[] => {
    let lag = 0;
    return train.groups.map(({ play }) => (lag += Number.isFinite(play) ? share * play : 0));
  };
  const asItStands = train === from.train ? [from.shifts.map((shift) => shift - from.shifts[0]!)] : [];
  return [...asItStands, opened(0), opened(0.5), opened(1)];
}

/** Makes the sweeps of one search, none of them twice. In each, one vehicle moves while any others stay. */
export class Sweeper {
  private readonly made = new Set<string>();
  private readonly numbers = new Map<unknown, number>();

  constructor(
    private readonly response: CounterResponse,
    private readonly action: Action,
  ) {}

  /** Each vehicle passes through the nearby panels in each of its patterns and directions, and its lane load's end does. */
  *about(placements: readonly Placement[]): Generator<Sweep> {
    for (const moving of placements) {
      for (const pattern of moving.part.vehicle.patterns) {
        if (pattern.spans || !applies(pattern, this.action, moving.line.deck)) continue;
        for (const train of pattern.trains) {
          for (const shifts of openingsOf(moving, train)) {
            const length = Math.max(train.length + shifts.at(-1)!, moving.train.length);
            const near = pointsNear(moving, length);
            const move = { first: 0, end: shifts.length, from: near[0]! - length - BESIDE, to: near.at(-1)! + BESIDE };
            for (const loaded of loadingsOf({ ...moving, pattern, train, shifts }))
              yield* this.axleSweep(placements, moving, loaded, move);
          }
        }
      }
      yield* this.laneSweeps(placements, moving);
    }
  }

  /** Each gap that can vary opens and closes, by moving the axles on one side of it. */
  *ofGaps(placements: readonly Placement[]): Generator<Sweep> {
    for (const moving of placements) {
      const { train, shifts, pattern } = moving;
      if (pattern.spans) continue;
      for (let group = 1; group < shifts.length; group++) {
        const open = shifts[group]! - shifts[group - 1]!;
        const spare = train.groups[group]!.play - open;
        for (const loaded of loadingsOf(moving)) {
          yield* this.axleSweep(placements, moving, loaded, { first: 0, end: group, from: -spare, to: open });
          yield* this.axleSweep(placements, moving, loaded, {
            first: group,
            end: shifts.length,
            from: -open,
            to: spare,
          });
        }
      }
    }
  }

  private axleSweep(placements: readonly Placement[], moving: Placement, loaded: Placement, move: Move): Sweep[] {
    const { part, train, shifts, line } = loaded;
    const { first, end } = move;
    const others = placements.filter((one) => one !== moving);
    if (!this.isNew([...others, loaded], `${first} ${end} ${move.from} ${move.to}`)) return [];
    const { lines } = this.response;
    const { groups, offsets, loads } = train;
    const fixed = this.forcesOf(others);
    const intensity = laneIntensity(loaded.pattern, part) * part.factor;
    for (const { from, to } of intensity === 0 ? [] : (loaded.lane ?? line.positiveLengths())) {
      lines.addLaneUpTo(fixed, to, intensity);
      lines.addLaneUpTo(fixed, from, -intensity);
    }
    const whole = countsAll(loaded);
    const shifted = (group: number, shift: number): number =>
      shifts[group]! + (group >= first && group < end ? shift : 0);
    const forcesAt = (shift: number, forces: Float64Array): void => {
      for (let at = 0; at < forces.length; at++) forces[at] = fixed[at]!;
      for (let axle = 0, group = 0; axle < loads.length; axle++) {
        if (axle === groups[group]!.end) group++;
        const x = shifted(group, shift) + offsets[axle]!;
        if (whole || line.at(x) >= 0) lines.addLoad(forces, x, loads[axle]! * part.impact * part.factor);
      }
    };
    const placementsAt = (shift: number): Placement[] =>
      placements.map((one) =>
        one === moving ? { ...loaded, shifts: shifts.map((_, group) => shifted(group, shift)) } : one,
      );
    return [{ stops: stopsOf(loaded, move), forcesAt, placementsAt }];
  }

  /** The axles stay, and the lane load runs from either end of the deck to a point that moves. */
  private laneSweeps(placements: readonly Placement[], moving: Placement): Sweep[] {
    const withLane = (...lane: LoadedLength[]): Placement[] =>
      placements.map((one) => (one === moving ? { ...moving, lane } : one));
    if (moving.pattern.laneLoad === 0 || !this.isNew(withLane(), 'lane')) return [];
    const { lines } = this.response;
    const { start, end } = moving.line.deck;
    const intensity = laneIntensity(moving.pattern, moving.part) * moving.part.factor;
    const near = pointsNear(moving, moving.train.length);
    const stops = [near[0]!];
    for (let at = 1; at < near.length; at++)
      for (let left = LANE_STEPS - 1; left >= 0; left--)
        stops.push(near[at]! - ((near[at]! - near[at - 1]!) * left) / LANE_STEPS);
    const sweep = (lane: (x: number) => LoadedLength, loadPerFoot: number): Sweep => {
      const fixed = this.forcesOf(withLane(lane(start)));
      const forcesAt = (x: number, forces: Float64Array): void => {
        for (let at = 0; at < forces.length; at++) forces[at] = fixed[at]!;
        lines.addLaneUpTo(forces, x, loadPerFoot);
      };
      return { stops, forcesAt, placementsAt: (x) => withLane(lane(x)) };
    };
    return [sweep((to) => ({ from: start, to }), intensity), sweep((from) => ({ from, to: end }), -intensity)];
  }

  private forcesOf(placements: readonly Placement[]): Float64Array {
    return placements.length > 0 ? this.response.trial(placements).forces : this.response.noLiveLoad.forces.slice();
  }

  /** Whether these loads have yet to be moved in this way. */
  private isNew(placements: readonly Placement[], move: string): boolean {
    let key = move;
    for (const one of placements) {
      const positive = one.line.positiveLengths();
      const lane = one.pattern.laneLoad > 0 ? (one.lane ?? positive) : [];
      key += `|${this.numberOf(one.part)} ${this.numberOf(one.train)} ${one.shifts.join()} ${named(lane)} ${countsAll(one) || named(positive)}`;
    }
    return this.made.size < this.made.add(key).size;
  }

  private numberOf(thing: unknown): number {
    if (!this.numbers.has(thing)) this.numbers.set(thing, this.numbers.size);
    return this.numbers.get(thing)!;
  }
}

const named = (lengths: readonly LoadedLength[]): string => lengths.map(({ from, to }) => `${from}:${to}`).join();

/** A load that lessens the effect on one branch can add to it on another, so more and less than its line asks are tried. */
function loadingsOf(from: Placement): Placement[] {
  const { start, end } = from.line.deck;
  const whole = { ...from, whole: true };
  const lanes = from.pattern.laneLoad > 0 ? [[], [{ from: start, to: end }]] : [];
  return [from, ...(countsAll(from) ? [] : [whole]), ...lanes.map((lane) => ({ ...whole, lane }))];
}
