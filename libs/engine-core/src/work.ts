import type { Check, Step } from '@steelspan/contracts';
import { extend } from './extend';

/** Values put into a formula, by symbol: a pure number, or a number and its unit. */
export type Terms = Readonly<Record<string, number | readonly [value: number, unit: string]>>;

export interface StepText {
  label: string;
  symbol: string;
  unit: string;
  formula?: string;
  terms?: Terms;
  article?: string;
}

function listTerms(terms: Terms): Step['terms'] {
  return Object.keys(terms).map((symbol) => {
    const term = terms[symbol]!;
    return typeof term === 'number' ? { symbol, value: term, unit: '' } : { symbol, value: term[0], unit: term[1] };
  });
}

/**
 * Collects the work behind a result. A provision takes an optional `Work` and records the very number it returns,
 * with `work?.show(...)`, so a hot loop that passes none builds no text.
 */
export class Work {
  /** It adds to any steps that it is given. */
  constructor(readonly steps: Step[] = []) {}

  show(value: number, { label, symbol, unit, formula, terms, article }: StepText): void {
    const step: Step = { label, symbol, unit, terms: terms ? listTerms(terms) : [], value };
    if (formula !== undefined) step.formula = formula;
    if (article !== undefined) step.article = article;
    this.steps.push(step);
  }
}

/** Reported where there is a demand and no capacity, so that no result holds Infinity. */
export const MAX_UTILIZATION = 999;

/** Absorbs floating-point noise where a dimension equals its limit. */
const ROUND_OFF = 1e-9;

export function utilizationOf(demand: number, capacity: number): number {
  if (demand <= 0) return 0;
  return capacity <= 0 ? MAX_UTILIZATION : Math.min(demand / capacity, MAX_UTILIZATION);
}

export function passes(utilization: number): boolean {
  return utilization <= 1 + ROUND_OFF;
}

/** Completes a check with its outcome. */
export function decide(check: Omit<Check, 'utilization' | 'passed'>): Check {
  const utilization = utilizationOf(check.demand, check.capacity);
  return extend(check, { utilization, passed: passes(utilization) });
}
