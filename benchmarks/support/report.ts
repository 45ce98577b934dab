import { median } from './measure';

export const MEGABYTE = 2 ** 20;

export const figure = (value: number): string =>
  value.toLocaleString('en-US', value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 });
export const ms = (milliseconds: number): string => `${figure(milliseconds)} ms`;
export const mb = (bytes: number): string => `${figure(bytes / MEGABYTE)} MB`;
export const perSecond = (count: number, milliseconds: number): string =>
  `${figure((1000 * count) / milliseconds)} a second`;

interface Comparison {
  /** Or that of each round, of which the median is judged. */
  ratio: number | readonly number[];
  atLeast?: number;
  atMost?: number;
}

function verdict(ratio: number, { atLeast, atMost }: Comparison): string {
  const against = (target: string, isMet: boolean): string => `, target ${target}: ${isMet ? 'met' : 'MISSED'}`;
  if (atLeast !== undefined) return against(`at least ${figure(atLeast)}`, ratio >= atLeast);
  return atMost === undefined ? '' : against(`at most ${figure(atMost)}`, ratio <= atMost);
}

/** Prints what was measured, and under it the ratio that it makes. */
export function report(work: string, figures: string, comparison?: Comparison): void {
  console.log(`  ${work}: ${figures}`);
  if (!comparison) return;
  const rounds = [comparison.ratio].flat();
  const ratio = median(rounds);
  const range = rounds.length > 1 ? ` (${figure(Math.min(...rounds))} to ${figure(Math.max(...rounds))} by round)` : '';
  console.log(`      ratio ${figure(ratio)}${range}${verdict(ratio, comparison)}`);
}
