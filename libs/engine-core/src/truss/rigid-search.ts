// The worst place for axles that move as one: the innermost loops of every rating.
import type { AxleGroup, Train } from '../loads/patterns';
import type { Influence } from './influence';
import type { StanceTable } from './stance-table';

/** A later position must beat an earlier one by this factor, so that round-off does not choose between equals. */
export const BETTER = 1 + 1e-11;

/** Covers round-off in an axle's place, and an anchor just off the deck, ft. */
export const MARGIN = 1e-5;

/** Covers the round-off that a sweep gathers, as a share of the group's whole weight on the peak. */
const SWEEP_DRIFT = 1e-9;

/** Of a stance with no axle on an anchor. */
const LAST_RANK = 1e9;

/** The most searches that a line keeps. */
const REMEMBERED = 16;

/** A train on an influence line. Axle a stands at `shift + train.offsets[a]`. */
export interface Stance {
  effect: number;
  shift: number;
  /** Where gaps are open, each group has a shift of its own instead. */
  shifts?: number[];
}

/** The best stance so far of a group of axles. It is changed in place, since a truss takes thousands of searches. */
export class RigidSearch implements Stance {
  effect = -Infinity;
  shift = NaN;
  private rank = 0;

  constructor(
    private readonly line: Influence,
    readonly train: Train,
    readonly allAxles: boolean,
    /** The one that was made before it on this line. */
    readonly earlier?: RigidSearch,
  ) {}

  /**
   * Finds the best shift from one to another, but for those two themselves. A group on a slope gains by moving uphill,
   * so it is at its worst astride a summit, or across a valley. The peak is tried first, to rule out most of those.
   */
  run(group: AxleGroup, from: number, to: number): void {
    const { line, train, allAxles } = this;
    const { x } = line.deck;
    const nose = train.offsets[group.first]!;
    const tail = train.offsets[group.end - 1]!;
    const reachesPeak = x[line.peakAt]! - tail;
    const leavesPeak = x[line.peakAt]! - nose;
    this.tryBetween(group, Math.max(from, reachesPeak), Math.min(to, leavesPeak));
    const humps = line.humps(allAxles);
    let covered = from;
    for (let at = 0; at < humps.length; at++) {
      const hump = humps[at]!;
      const needed = this.effect / group.weight;
      if (line.ordinate(hump.top) <= needed) continue;
      const left = line.heightAcross(hump, -1, tail - nose) > needed ? hump.left : hump.top;
      const right = line.heightAcross(hump, 1, tail - nose) > needed ? hump.right : hump.top;
      // Shifts astride the peak, or that the last hump has covered, are not tried again.
      const start = Math.max(covered, x[left]! - tail);
      covered = Math.max(covered, Math.min(to, x[right]! - nose));
      if (start < reachesPeak) this.tryBetween(group, start, Math.min(covered, reachesPeak));
      if (covered > leavesPeak) this.tryBetween(group, Math.max(start, leavesPeak), covered);
    }
    // The humps tell only where an effect above zero can be.
    if (this.effect <= 0 && allAxles) this.tryBetween(group, from, to);
  }

  /** Of equal effects the lowest rank is kept, so a search finds the same stance with a table as without. */
  tryShift({ first, end }: AxleGroup, shift: number, rank = LAST_RANK): void {
    const effect = this.line.effectOf(this.train, shift, first, end, this.allAxles);
    if (rank < this.rank ? effect * BETTER < this.effect : effect <= this.effect * BETTER) return;
    this.effect = effect;
    this.shift = shift;
    this.rank = rank;
  }

  private tryBetween(group: AxleGroup, from: number, to: number): void {
    if (from > to) return;
    if (group.table?.sweep(this.line, this.allAxles, from, to)) this.trySwept(group, group.table);
    else this.tryAnchors(group, from, to);
  }

  /** Only the stances whose bound says that they could be best, the likeliest first. */
  private trySwept(group: AxleGroup, { shifts, points, axles, bounds, first, end, top, runnerUp }: StanceTable): void {
    if (first === end) return;
    const drift = SWEEP_DRIFT * group.weight * this.line.peak;
    if (bounds[top]! + drift < this.effect) return;
    if (this.isWorthTrying(points[top]!)) this.tryAxle(group, axles[top]!, points[top]!, shifts[top]!);
    if (runnerUp + drift < this.effect) return;
    for (let at = first; at < end; at++) {
      if (bounds[at]! + drift < this.effect || at === top || !this.isWorthTrying(points[at]!)) continue;
      this.tryAxle(group, axles[at]!, points[at]!, shifts[at]!);
    }
  }

  private tryAnchors(group: AxleGroup, from: number, to: number): void {
    const { line } = this;
    const { offsets } = this.train;
    const { x } = line.deck;
    const first = from + offsets[group.first]! - MARGIN;
    const last = to + offsets[group.end - 1]! + MARGIN;
    for (let point = line.deck.panelNear(first); point < x.length && x[point]! <= last; point++) {
      if (x[point]! < first || !this.isWorthTrying(point)) continue;
      const anchor = line.anchorAt(point);
      for (let axle = group.first; axle < group.end; axle++) {
        const shift = anchor - offsets[axle]!;
        if (shift < from) break;
        if (shift <= to) this.tryAxle(group, axle, point, shift);
      }
    }
  }

  private isWorthTrying(point: number): boolean {
    return point === this.line.peakAt || this.line.isAnchor(point, this.allAxles);
  }

  /** The peak ranks first, and then the points from the left; on each, the axles from the left. */
  private tryAxle(group: AxleGroup, axle: number, point: number, shift: number): void {
    this.tryShift(group, shift, (point === this.line.peakAt ? 0 : point + 1) * group.end + axle);
  }
}

function isSameTrain(a: Train, b: Train): boolean {
  if (a.weight !== b.weight || a.loads.length !== b.loads.length) return false;
  for (let axle = 0; axle < a.loads.length; axle++) {
    if (a.loads[axle] !== b.loads[axle] || a.offsets[axle] !== b.offsets[axle]) return false;
  }
  return true;
}

/** The best stance with every gap closed. The same axles often come again, with another lane load, share or impact. */
export function closedStance(line: Influence, train: Train, allAxles: boolean): Stance {
  let count = 0;
  for (let known = line.lastSearch; known; known = known.earlier, count++) {
    if (known.allAxles === allAxles && isSameTrain(known.train, train)) return known;
  }
  const earlier = count < REMEMBERED ? line.lastSearch : undefined;
  const search = (line.lastSearch = new RigidSearch(line, train, allAxles, earlier));
  search.run(train.closed, -Infinity, Infinity);
  return search;
}
