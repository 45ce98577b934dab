import type { LoadedLength } from '@steelspan/contracts';
import type { CounterLines } from './counter-lines';
import { laneIntensity, type Placement } from './placement';

/** Where an axle's load jumps, it is tried this far to each side, ft. */
export const BESIDE = 1e-7;

/** A family of placements of one vehicle, with one thing moving. */
export interface Sweep {
  /** In order. */
  readonly stops: ArrayLike<number>;
  /** Writes the forces of the trial at a shift, without building it. */
  forcesAt(shift: number, forces: Float64Array): void;
  placementAt(shift: number): Placement;
}

/** The groups of axles from `first` up to `end` move as one, by a shift within the range. */
export interface Move extends LoadedLength {
  first: number;
  end: number;
}

export const countsAll = ({ whole, part }: Placement): boolean => whole === true || part.vehicle.allAxles;

/** With impact and distribution, kip/ft. */
export const lanePerFoot = ({ pattern, part }: Placement): number => laneIntensity(pattern, part) * part.factor;

export function laneLengths({ pattern, lane, line }: Placement): readonly LoadedLength[] {
  return pattern.laneLoad === 0 ? [] : (lane ?? line.positiveLengths());
}

/** Where an axle's share of the panel-point loads changes slope or jumps. */
function breaksOf(placement: Placement): number[] {
  const { x, start, end } = placement.line.deck;
  const breaks = [start - BESIDE, end + BESIDE];
  for (let point = 0; point < x.length; point++) breaks.push(x[point]!);
  if (countsAll(placement)) return breaks;
  for (const { from, to } of placement.line.positiveLengths())
    for (const zero of [from, to]) if (zero > start && zero < end) breaks.push(zero - BESIDE, zero + BESIDE);
  return breaks;
}

/** The shifts that put a moving axle on a break, and the ends of the range. Loads vary linearly from each to the next. */
export function stopsOf(placement: Placement, { first, end, from, to }: Move): Float64Array {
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

/** Axles move and the lane load stays. `fixed` are the forces of all but this vehicle's axles. */
export class AxleSweep implements Sweep {
  readonly stops: Float64Array;

  constructor(
    private readonly lines: CounterLines,
    private readonly fixed: Float64Array,
    private readonly from: Placement,
    private readonly move: Move,
  ) {
    this.stops = stopsOf(from, move);
  }

  forcesAt(shift: number, forces: Float64Array): void {
    const { from, fixed, lines } = this;
    const { groups, offsets, loads } = from.train;
    const whole = countsAll(from);
    const share = from.part.impact * from.part.factor;
    for (let at = 0; at < forces.length; at++) forces[at] = fixed[at]!;
    for (let axle = 0, group = 0; axle < loads.length; axle++) {
      if (axle === groups[group]!.end) group++;
      const x = this.shifted(group, shift) + offsets[axle]!;
      if (whole || from.line.at(x) >= 0) lines.addLoad(forces, x, loads[axle]! * share);
    }
  }

  placementAt(shift: number): Placement {
    return { ...this.from, shifts: this.from.shifts.map((_, group) => this.shifted(group, shift)) };
  }

  private shifted(group: number, shift: number): number {
    return this.from.shifts[group]! + (group >= this.move.first && group < this.move.end ? shift : 0);
  }
}

/** The axles stay, and one end of a stretch of lane load moves. `fixed` are the forces with it at the start of the deck. */
export class LaneSweep implements Sweep {
  private readonly perFoot: number;

  constructor(
    private readonly lines: CounterLines,
    private readonly fixed: Float64Array,
    private readonly from: Placement,
    private readonly moving: keyof LoadedLength,
    readonly stops: readonly number[],
  ) {
    this.perFoot = moving === 'to' ? lanePerFoot(from) : -lanePerFoot(from);
  }

  forcesAt(x: number, forces: Float64Array): void {
    for (let at = 0; at < forces.length; at++) forces[at] = this.fixed[at]!;
    this.lines.addLaneUpTo(forces, x, this.perFoot);
  }

  placementAt(x: number): Placement {
    const { start, end } = this.from.line.deck;
    return { ...this.from, lane: [{ from: start, to: end, [this.moving]: x }] };
  }
}
