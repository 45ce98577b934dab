import { BandedMatrix } from './banded';
import { rowOf, type ElasticCounter } from './counters';

/** Compression below this is round-off, kips. */
export const NO_FORCE = 1e-9;
const MAX_CACHED_SETS = 5000;

/** A set of slack counters, with what it takes to test it quickly. */
export interface LooseSet {
  key: string;
  loose: readonly number[];
  isLoose: boolean[];
  matrix: BandedMatrix;
  /** For each counter, its slack (if loose) or added force per kip of taut force in each loose one. */
  response: Float64Array[];
  /** The set that differs in one counter. */
  neighbours: (LooseSet | undefined)[];
}

/**
 * Which counters are slack where stiffness decides it: none may be in compression, and none have negative slack.
 * That is a linear complementarity problem. Successive loads are alike, so the last answer is the first guess.
 */
export class ElasticSlack {
  private readonly sets = new Map<string, LooseSet>();
  private last: LooseSet;

  constructor(private readonly counters: readonly ElasticCounter[]) {
    this.last = this.setOf([]);
  }

  /** A counter that cannot go slack without collapse stays in compression, and is rated against no resistance. */
  settle(taut: Float64Array): LooseSet {
    let set: LooseSet | undefined = this.last;
    for (let flips = 0; set && flips <= 2 * taut.length; flips++) {
      const wrong = mostWrong(set, taut);
      if (wrong < 0) return (this.last = set);
      set = set.neighbours[wrong] ??= this.flipped(set, wrong);
    }
    return (this.last = this.pivot(taut));
  }

  /** Frees the sets that loads have led to. */
  forget(): void {
    this.sets.clear();
    this.last = this.setOf([]);
  }

  /** The slack in each loose counter that cancels the given forces in them all. */
  gaps({ loose, matrix }: LooseSet, forceIn: (counter: number) => number): Float64Array {
    const forces = new Float64Array(loose.length);
    for (let at = 0; at < loose.length; at++) forces[at] = -forceIn(loose[at]!);
    return matrix.solve(forces);
  }

  /** The force in one counter from an inch of slack in another. */
  private coupling(of: number, from: number): number {
    return this.counters[from]!.perInchOfSlack[rowOf(this.counters[of]!.bar)]!;
  }

  private setOf(unsorted: readonly number[]): LooseSet {
    const loose = [...unsorted].sort((a, b) => a - b);
    const key = loose.join();
    const known = this.sets.get(key);
    if (known) return known;

    const matrix = new BandedMatrix(loose.length, loose.length);
    loose.forEach((of, row) => loose.forEach((from, column) => matrix.add(row, column, this.coupling(of, from))));
    const isLoose = this.counters.map((_, counter) => loose.includes(counter));
    const set: LooseSet = { key, loose, isLoose, matrix: matrix.factorise(1e-12), response: [], neighbours: [] };
    set.response = isLoose.map((slack, counter) =>
      this.gaps(set, (other) =>
        slack ? +(other === counter) * this.coupling(other, other) : this.coupling(other, counter),
      ),
    );
    if (this.sets.size >= MAX_CACHED_SETS) {
      for (const old of this.sets.values()) old.neighbours = [];
      this.sets.clear();
    }
    this.sets.set(key, set);
    return set;
  }

  /** How hard the truss resists more slack in a taut counter; 0 if that would make it a mechanism. */
  private stiffness({ loose, response }: LooseSet, counter: number): number {
    const own = this.coupling(counter, counter);
    const stiffness = loose.reduce(
      (left, other, at) => left + response[counter]![at]! * this.coupling(other, counter),
      own,
    );
    return stiffness > 1e-7 * own ? stiffness : 0;
  }

  private flipped(set: LooseSet, counter: number): LooseSet | undefined {
    if (set.isLoose[counter]) return this.setOf(set.loose.filter((other) => other !== counter));
    return this.stiffness(set, counter) > 0 ? this.setOf([...set.loose, counter]) : undefined;
  }

  /** Dantzig's principal pivoting, which always ends, for the loads that flipping one counter at a time cannot settle. */
  private pivot(taut: Float64Array): LooseSet {
    let set = this.setOf([]);
    const stuck: number[] = [];
    for (let pivots = 0; pivots < 20 * taut.length; pivots++) {
      const wrong = mostWrong(set, taut, stuck);
      if (wrong < 0) break;
      const next = this.slacken(set, wrong, taut);
      if (next) set = next;
      else stuck.push(wrong);
    }
    return set;
  }

  /** Lets a counter out until its force is zero, and takes up any other whose slack runs out on the way. */
  private slacken(set: LooseSet, counter: number, taut: Float64Array): LooseSet | undefined {
    const gaps = this.gaps(set, (other) => taut[other]!);
    const stiffness = this.stiffness(set, counter);
    let inches = stiffness > 0 ? -measure(set, counter, taut) / stiffness : Infinity;
    let blocking = -1;
    set.response[counter]!.forEach((rate, at) => {
      if (rate < -1e-9 && -gaps[at]! / rate < inches) [inches, blocking] = [-gaps[at]! / rate, set.loose[at]!];
    });
    return blocking < 0 ? this.flipped(set, counter) : this.slacken(this.flipped(set, blocking)!, counter, taut);
  }
}

/** A taut counter's force, or a loose one's slack times its stiffness: kips either way, and neither may be negative. */
function measure({ loose, isLoose, response }: LooseSet, counter: number, taut: Float64Array): number {
  const perKip = response[counter]!;
  let value = isLoose[counter] ? 0 : taut[counter]!;
  for (let at = 0; at < loose.length; at++) value += perKip[at]! * taut[loose[at]!]!;
  return value;
}

/** A counter to flip, or −1. Negative slack comes first, since taking up slack never makes a mechanism. */
function mostWrong(set: LooseSet, taut: Float64Array, ignored?: readonly number[]): number {
  if (!ignored) for (const counter of set.loose) if (measure(set, counter, taut) < -NO_FORCE) return counter;
  let wrong = -1;
  let least = -NO_FORCE;
  for (let counter = 0; counter < taut.length; counter++) {
    if (set.isLoose[counter] || ignored?.includes(counter)) continue;
    const force = measure(set, counter, taut);
    if (force < least) {
      least = force;
      wrong = counter;
    }
  }
  return wrong;
}
