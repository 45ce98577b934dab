import { addRow, divideRow } from './case-table';

/** A symmetric banded matrix that is factorised in place as L·D·Lᵀ. */
export class BandedMatrix {
  /** Row i holds columns i − bandwidth to i; entry (i, j) is at (i + 1)·bandwidth + j. */
  private readonly entries: Float64Array;

  constructor(
    readonly size: number,
    private readonly bandwidth: number,
  ) {
    this.entries = new Float64Array(size * (bandwidth + 1));
  }

  /** Adds to the lower triangle, and ignores an entry above it or with a negative index. */
  add(row: number, column: number, value: number): void {
    if (column >= 0 && column <= row) this.entries[(row + 1) * this.bandwidth + column]! += value;
  }

  /** Adds scale·v·vᵀ, where the entries of v belong to the given equations. */
  addProduct(equations: readonly number[], vector: readonly number[], scale: number): void {
    const { entries, bandwidth } = this;
    for (let i = 0; i < equations.length; i++) {
      const row = equations[i]!;
      for (let j = 0; j < equations.length; j++) {
        const column = equations[j]!;
        if (column >= 0 && column <= row) entries[(row + 1) * bandwidth + column]! += scale * vector[i]! * vector[j]!;
      }
    }
  }

  /** Raises any pivot to `leastPivot`, so that a singular matrix gives huge solutions, but finite ones. */
  factorise(leastPivot: number): this {
    const { entries, size, bandwidth } = this;
    for (let i = 0; i < size; i++) {
      const row = (i + 1) * bandwidth;
      const first = Math.max(0, i - bandwidth);
      for (let j = first + 1; j < i; j++) {
        const other = (j + 1) * bandwidth;
        let entry = entries[row + j]!;
        for (let k = first; k < j; k++) entry -= entries[row + k]! * entries[other + k]!;
        entries[row + j] = entry;
      }
      let pivot = entries[row + i]!;
      for (let j = first; j < i; j++) {
        const multiplier = entries[row + j]! / entries[(j + 1) * bandwidth + j]!;
        pivot -= multiplier * entries[row + j]!;
        entries[row + j] = multiplier;
      }
      entries[row + i] = Math.max(pivot, leastPivot);
    }
    return this;
  }

  /** Replaces a right-hand side with its solution. */
  solve(vector: Float64Array): Float64Array {
    const { entries, size, bandwidth } = this;
    for (let i = 0; i < size; i++) {
      const row = (i + 1) * bandwidth;
      let value = vector[i]!;
      for (let j = Math.max(0, i - bandwidth); j < i; j++) value -= entries[row + j]! * vector[j]!;
      vector[i] = value;
    }
    for (let i = 0; i < size; i++) vector[i]! /= entries[(i + 1) * bandwidth + i]!;
    for (let i = size - 1; i > 0; i--) {
      const row = (i + 1) * bandwidth;
      const value = vector[i]!;
      for (let j = Math.max(0, i - bandwidth); j < i; j++) vector[j]! -= entries[row + j]! * value;
    }
    return vector;
  }

  /** The same for many right-hand sides, side by side: equation i has the `cases` entries from places[i]·cases. */
  solveAll(table: Float64Array, cases: number, places: readonly number[]): void {
    const { entries, size, bandwidth } = this;
    for (let i = 0; i < size; i++) {
      const row = (i + 1) * bandwidth;
      for (let j = i > bandwidth ? i - bandwidth : 0; j < i; j++) {
        addRow(table, places[i]! * cases, -entries[row + j]!, table, places[j]! * cases, cases);
      }
    }
    for (let i = 0; i < size; i++) divideRow(table, places[i]! * cases, entries[(i + 1) * bandwidth + i]!, cases);
    for (let i = size - 1; i > 0; i--) {
      const row = (i + 1) * bandwidth;
      for (let j = i > bandwidth ? i - bandwidth : 0; j < i; j++) {
        addRow(table, places[j]! * cases, -entries[row + j]!, table, places[i]! * cases, cases);
      }
    }
  }
}

/** Cuthill–McKee: a breadth-first order from a far end of each connected part, which keeps the band narrow. */
export function narrowOrder(neighbours: readonly (readonly number[])[]): number[] {
  const lastSearch = new Array<number>(neighbours.length).fill(0);
  let searches = 0;
  const search = (start: number, reached: number[]): number => {
    lastSearch[start] = ++searches;
    for (let at = reached.push(start) - 1; at < reached.length; at++) {
      const near = neighbours[reached[at]!]!;
      for (let next = 0; next < near.length; next++) {
        if (lastSearch[near[next]!] !== searches) reached.push(near[next]!);
        lastSearch[near[next]!] = searches;
      }
    }
    return reached.at(-1)!;
  };
  const order: number[] = [];
  for (let node = 0; node < neighbours.length; node++) if (lastSearch[node] === 0) search(search(node, []), order);
  return order;
}
