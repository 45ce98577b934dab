// The worst place for axles that move as one: the innermost loops of every rating.
import type { AxleGroup, Train } from '../loads/patterns';
import type { Influence } from './influence';

/** A later position must beat an earlier one by this factor, so that round-off does not choose between equals. */
export const BETTER = 1 + 1e-11;

/** Covers round-off in an axle's place, and an anchor just off the deck, ft. */
const MARGIN = 1e-5;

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
  /** The shifts that are being tried. */
  private from = NaN;
  private to = NaN;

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
    this.effect = -Infinity;
    this.from = from;
    this.to = to;
    this.tryAnchor(group, line.peakAt);
    const humps = line.humps(allAxles);
    this.to = from;
    for (let at = 0; at < humps.length; at++) {
      const hump = humps[at]!;
      const needed = this.effect / group.weight;
      if (line.ordinate(hump.top) <= needed) continue;
      const left = line.heightAcross(hump, -1, tail - nose) > needed ? hump.left : hump.top;
      const right = line.heightAcross(hump, 1, tail - nose) > needed ? hump.right : hump.top;
      // Shifts that the last hump has covered are not tried again.
      this.from = Math.max(this.to, x[left]! - tail);
      this.to = Math.max(this.to, Math.min(to, x[right]! - nose));
      this.tryAnchors(group);
    }
    // The humps tell only where an effect above zero can be.
    if (this.effect <= 0 && allAxles) {
      this.from = from;
      this.to = to;
      this.tryAnchors(group);
    }
    // With a table or without, the same stance then has the same effect to the last digit.
    if (train.table && group === train.closed) this.effect = this.effectAt(group, this.shift);
  }

  tryShift(group: AxleGroup, shift: number): void {
    this.consider(shift, this.effectAt(group, shift));
  }

  private consider(shift: number, effect: number): void {
    if (effect <= this.effect * BETTER) return;
    this.effect = effect;
    this.shift = shift;
  }

  private effectAt({ first, end }: AxleGroup, shift: number): number {
    return this.line.effectOf(this.train, shift, first, end, this.allAxles);
  }

  /** All but the peak. */
  private tryAnchors(group: AxleGroup): void {
    const { line, train, allAxles, from, to } = this;
    const { x } = line.deck;
    const first = from + train.offsets[group.first]! - MARGIN;
    const last = to + train.offsets[group.end - 1]! + MARGIN;
    for (let point = line.deck.panelNear(first); point < x.length && x[point]! <= last; point++) {
      if (x[point]! >= first && point !== line.peakAt && line.isAnchor(point, allAxles)) this.tryAnchor(group, point);
    }
  }

  private tryAnchor(group: AxleGroup, point: number): void {
    const { line, train, allAxles, from, to } = this;
    const anchor = line.anchorAt(point);
    const table = group === train.closed && anchor === line.deck.x[point] ? train.table : undefined;
    for (let axle = group.first; axle < group.end; axle++) {
      const shift = anchor - train.offsets[axle]!;
      if (shift < from) break;
      if (shift > to) continue;
      const listed = table ? table.effect(line, point, axle, allAxles) : NaN;
      if (Number.isNaN(listed)) this.tryShift(group, shift);
      else this.consider(shift, listed);
    }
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
