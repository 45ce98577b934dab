// Loops over a table that has a column for each load case, stored row after row. Each is small so that it is soon compiled.

/** Adds a multiple of `count` entries of one table to as many of another. */
export function addRow(
  target: Float64Array,
  to: number,
  multiple: number,
  source: Float64Array,
  from: number,
  count: number,
): void {
  if (multiple !== 0) for (let at = 0; at < count; at++) target[to + at]! += multiple * source[from + at]!;
}

export function divideRow(table: Float64Array, first: number, divisor: number, count: number): void {
  for (let at = first; at < first + count; at++) table[at]! /= divisor;
}

/** The sum of the sizes of one case's values in some rows. */
export function totalOf(table: Float64Array, one: number, cases: number, rows: readonly number[]): number {
  let total = 0;
  for (let at = 0; at < rows.length; at++) total += Math.abs(table[rows[at]! * cases + one]!);
  return total;
}

/** The size of one case's largest value. */
export function largestOf(table: Float64Array, one: number, cases: number): number {
  let largest = 0;
  for (let at = one; at < table.length; at += cases) if (Math.abs(table[at]!) > largest) largest = Math.abs(table[at]!);
  return largest;
}

/** Zeroes those of one case's values that are no larger than the noise. */
export function dropNoise(table: Float64Array, one: number, cases: number, noise: number): void {
  for (let at = one; at < table.length; at += cases) if (Math.abs(table[at]!) <= noise) table[at] = 0;
}
