import type { Branch, CounterResponse } from './counter-response';
import type { LoadFactors } from './effect';
import type { Sign } from './influence';
import type { Sweep } from './sweeps';

const MAX_KINK_DEPTH = 10;

export function roundOff(value: number): number {
  return 1e-9 * (1 + Math.abs(value));
}

/** One shift along a sweep. */
interface Stop {
  shift: number;
  forces: Float64Array;
  branch: Branch;
  value: number;
}

/** Follows sweeps under one choice of factors. Values are turned so that the sense being sought is positive. */
export class Follower {
  /** Two for the sweep's own stops, and one for each depth between them. */
  private readonly stops: Stop[] = [];
  private best = -Infinity;
  private bestShift = NaN;

  constructor(
    private readonly response: CounterResponse,
    private readonly sign: Sign,
    private readonly factors: LoadFactors,
  ) {}

  /** The shift that most exceeds a value, if any does: a stop, or a place between two where branches meet. */
  follow(sweep: Sweep, toBeat: number): number | undefined {
    this.best = toBeat;
    this.bestShift = NaN;
    const { stops } = sweep;
    let left = this.visit(sweep, stops[0]!, 0);
    for (let at = 1, slot = 1; at < stops.length; at++) {
      if (stops[at] === left.shift) continue;
      const right = this.visit(sweep, stops[at]!, slot);
      this.between(sweep, left, right, 1);
      left = right;
      slot = 1 - slot;
    }
    return Number.isNaN(this.bestShift) ? undefined : this.bestShift;
  }

  private visit(sweep: Sweep, shift: number, slot: number): Stop {
    const { response } = this;
    const forces = this.stops[slot]?.forces ?? response.noLiveLoad.forces.slice();
    sweep.forcesAt(shift, forces);
    const branch = response.branchAt(forces, this.factors);
    const value = this.valueOn(branch, forces);
    if (value > this.best + roundOff(value)) {
      this.best = value;
      this.bestShift = shift;
    }
    const stop = (this.stops[slot] ??= { shift, forces, branch, value });
    stop.shift = shift;
    stop.branch = branch;
    stop.value = value;
    return stop;
  }

  private between(sweep: Sweep, left: Stop, right: Stop, depth: number): void {
    if (left.branch === right.branch || depth > MAX_KINK_DEPTH) return;
    const leftAhead = this.valueOn(left.branch, right.forces);
    const rightBehind = this.valueOn(right.branch, left.forces);
    const gapAtLeft = rightBehind - left.value;
    const gapAtRight = leftAhead - right.value;
    if (Math.max(leftAhead, rightBehind) <= this.best + roundOff(this.best)) return;
    const meeting = gapAtLeft / (gapAtLeft + gapAtRight);
    const share = meeting > 0 && meeting < 1 ? meeting : 0.5;
    const middle = this.visit(sweep, left.shift + (right.shift - left.shift) * share, 1 + depth);
    const isOn = (branch: Branch): boolean =>
      Math.abs(this.valueOn(branch, middle.forces) - middle.value) <= roundOff(middle.value);
    if (isOn(left.branch) && isOn(right.branch)) return;
    this.between(sweep, left, middle, depth + 1);
    this.between(sweep, middle, right, depth + 1);
  }

  private valueOn(branch: Branch, forces: Float64Array): number {
    return this.sign * this.response.value(forces, this.factors, branch);
  }
}
