import { extend } from '../../extend';
import { passes } from '../../work';
import { failures, nameOf, type Verdict } from '../checker';

export type Point<Axis extends string> = Readonly<Record<Axis, number>>;

/** What is known of how one check responds to the dimensions of a family. */
export interface Law<Axis extends string> {
  /** The dimensions whose increase might mend a failure. Naming too many costs time; too few, the best layout. */
  mends(point: Point<Axis>, utilization: number): readonly Axis[];
  /** Two layouts that agree in this have utilizations in the ratio of their `scale`. */
  key(point: Point<Axis>): readonly number[];
  scale?(point: Point<Axis>): number;
}

/** The layouts of a component that share a bolt size and a pattern, and differ only in their dimensions. */
export interface Family<Splice, Axis extends string = string> {
  diameter: number;
  lines: number;
  /** The values of each dimension, ascending. */
  axes: Readonly<Record<Axis, readonly number[]>>;
  /** Dollars. No dimension's increase lowers it. */
  cost(point: Point<Axis>): number;
  build(point: Point<Axis>): Splice;
  /** By the name of the check. Any increase might mend a check that has none. */
  laws: Readonly<Record<string, Law<Axis>>>;
}

/** The layouts at or above `point` in the `free` dimensions, and equal to it in the rest. */
interface Box {
  point: Point<string>;
  free: readonly string[];
  cost: number;
}

export interface Found<Splice> {
  family: Family<Splice>;
  splice: Splice;
  cost: number;
}

/** Keeps round-off in a prediction from ruling out a layout that is exactly at a limit. */
export const MARGIN = 1e-7;

/**
 * Finds a family's cheapest passing layout by conflict-directed best-first search. The cheapest corner of the cheapest
 * box is checked. If it fails, a passing layout in that box must be greater in a dimension that can mend the failure,
 * so the box is split into one smaller box for each of those. The first corner to pass is therefore the best.
 */
export class FamilySearch<Splice> {
  found?: Found<Splice>;
  /** Dearest first. */
  private readonly boxes: Box[] = [];
  /** For each check, its utilization over its law's scale, by its law's key. */
  private readonly learnt = new Map<string, Tree>();

  constructor(
    readonly family: Family<Splice>,
    readonly check: (splice: Splice) => Verdict,
  ) {
    const axes = Object.entries(family.axes);
    const point = Object.fromEntries(axes.map(([axis, values]) => [axis, values[0]!]));
    this.add(
      point,
      axes.flatMap(([axis, values]) => (values.length > 1 ? axis : [])),
    );
  }

  /** No passing layout costs less; Infinity if there is none. */
  get bound(): number {
    return this.found?.cost ?? this.boxes.at(-1)?.cost ?? Infinity;
  }

  step(): void {
    const { point, free, cost } = this.boxes.pop()!;
    let remedies = this.predictedRemedies(point, free);
    if (!remedies) {
      const splice = this.family.build(point);
      remedies = this.checkedRemedies(point, free, this.check(splice));
      if (!remedies) this.found = { family: this.family, splice, cost };
    }
    let rest = free;
    for (const axis of remedies ?? []) {
      const values = this.family.axes[axis]!;
      const next = values.indexOf(point[axis]!) + 1;
      const others = rest.filter((other) => other !== axis);
      this.add({ ...point, [axis]: values[next]! }, next + 1 < values.length ? rest : others);
      rest = others;
    }
  }

  private add(point: Point<string>, free: readonly string[]): void {
    const cost = this.family.cost(point);
    let [low, high] = [0, this.boxes.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.boxes[middle]!.cost > cost) low = middle + 1;
      else high = middle;
    }
    this.boxes.splice(low, 0, { point, free, cost });
  }

  /** The fewest remedies of any failure that earlier layouts foretell, which saves checking this one. */
  private predictedRemedies(point: Point<string>, free: readonly string[]): string[] | undefined {
    let fewest: string[] | undefined;
    for (const [name, known] of this.learnt) {
      const law = this.family.laws[name]!;
      const unscaled = known.get(law.key(point));
      if (!unscaled) continue;
      const utilization = unscaled * (law.scale?.(point) ?? 1);
      if (!passes(utilization - MARGIN)) fewest = shorter(fewest, remediesOf(law, point, utilization, free));
      if (fewest && fewest.length <= 1) break;
    }
    return fewest;
  }

  private checkedRemedies(point: Point<string>, free: readonly string[], verdict: Verdict): string[] | undefined {
    const { laws } = this.family;
    let fewest: string[] | undefined;
    for (const check of failures(verdict)) {
      const name = nameOf(check);
      const law = laws[name];
      if (law && !this.learnt.has(name)) this.learnt.set(name, new Tree());
      fewest = shorter(fewest, law ? remediesOf(law, point, check.utilization, free) : [...free]);
    }
    // Only the checks that have ever failed are worth following.
    for (const check of verdict.checks) {
      const name = nameOf(check);
      const law = laws[name];
      if (law) this.learnt.get(name)?.set(law.key(point), check.utilization / (law.scale?.(point) ?? 1));
    }
    return fewest;
  }
}

/** Numbers by a list of numbers. It is a tree of maps because writing each list as text took a fifth of a search. */
class Tree {
  private value?: number;
  private branches?: Map<number, Tree>;

  get(key: readonly number[], depth = 0): number | undefined {
    return depth === key.length ? this.value : this.branches?.get(key[depth]!)?.get(key, depth + 1);
  }

  set(key: readonly number[], value: number, depth = 0): void {
    if (depth === key.length) return void (this.value = value);
    const branch = (this.branches ??= new Map()).get(key[depth]!) ?? new Tree();
    this.branches.set(key[depth]!, branch);
    branch.set(key, value, depth + 1);
  }
}

function remediesOf(law: Law<string>, point: Point<string>, utilization: number, free: readonly string[]): string[] {
  const mends = law.mends(point, utilization);
  return free.filter((axis) => mends.includes(axis));
}

function shorter<T>(held: T[] | undefined, other: T[]): T[] {
  return held && held.length <= other.length ? held : other;
}

/** A law for a check that depends on the dimensions that can mend it, and perhaps on some that can only harm it. */
export function lawOf<Axis extends string>(mends: readonly Axis[], harms: readonly Axis[] = []): Law<Axis> {
  const all = [...new Set([...mends, ...harms])];
  return { mends: () => mends, key: (point) => all.map((axis) => point[axis]) };
}

/** A law for a check whose utilization is in proportion to `scale`, which accounts for the dimensions `scaled`. */
export function scaledLaw<Axis extends string>(
  scaled: readonly Axis[],
  scale: (point: Point<Axis>) => number,
  mends: readonly Axis[],
  harms: readonly Axis[] = [],
): Law<Axis> {
  const all = [...scaled, ...mends];
  return extend(lawOf(mends, harms), { mends: () => all, scale });
}
