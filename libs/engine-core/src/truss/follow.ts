import type { Branch, CounterResponse } from './counter-response';
import type { LoadFactors } from './effect';
import type { Sign } from './influence';
import { BESIDE, type Sweep } from './sweeps';

const MAX_KINK_DEPTH = 10;
/** Branches that meet within this share of the way from a stop meet at it. */
const AT_STOP = 1e-9;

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

  /** Looks where the branches of two stops meet. That is a kink, unless other branches lie between them. */
  private between(sweep: Sweep, left: Stop, right: Stop, depth: number): void {
    const width = right.shift - left.shift;
    if (left.branch === right.branch || depth > MAX_KINK_DEPTH || width < 3 * BESIDE) return;
    const leftAhead = this.valueOn(left.branch, right.forces);
    const rightBehind = this.valueOn(right.branch, left.forces);
    const hidden = this.hidden(left, right);
    if (Math.max(leftAhead, rightBehind) + hidden <= this.best + roundOff(this.best)) return;
    const gapAtLeft = rightBehind - left.value;
    const meeting = gapAtLeft / (gapAtLeft + leftAhead - right.value);
    if (hidden === 0 && Math.min(Math.abs(meeting), Math.abs(1 - meeting)) <= AT_STOP) return;
    const share = meeting > AT_STOP && meeting < 1 - AT_STOP ? meeting : 0.5;
    const middle = this.visit(sweep, left.shift + width * share, 1 + depth);
    this.between(sweep, left, middle, depth + 1);
    this.between(sweep, middle, right, depth + 1);
  }

  /** How much branches that lie between two stops might add; none where the two differ in only one counter. */
  private hidden(left: Stop, right: Stop): number {
    let changes = 0;
    let swing = 0;
    for (let side = 0; side < 2; side++) {
      const { state, weights } = (side ? right : left).branch;
      const other = (side ? left : right).branch.state.slack;
      for (let at = 0; at < weights.length; at++) {
        const bar = state.slack[at]!;
        if (other.includes(bar)) continue;
        // A change of set is met from both sides.
        changes += at < this.response.solver.counters.sets.length ? 0.5 : 1;
        swing += Math.abs(weights[at]! * (left.forces[bar]! - right.forces[bar]!));
      }
    }
    return changes > 1 ? this.factors.live * swing : 0;
  }

  private valueOn(branch: Branch, forces: Float64Array): number {
    return this.sign * this.response.value(forces, this.factors, branch);
  }
}
