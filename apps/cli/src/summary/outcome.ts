import { formatRating, formatUtilization } from '@steelspan/contracts';
import type { Ratings } from '@steelspan/engine-core';

export interface Outcome {
  /** The controlling rating factor or, for a splice, capacity over demand; absent where nothing was rated. */
  margin?: number;
  verdict: string;
  governs: string;
}

/** A stored result's summary, as the API gives it. */
export interface Figures {
  ratingFactor?: number | null;
  passed?: boolean | null;
  utilization?: number | null;
}

export function verdictOf({ ratingFactor, passed, utilization }: Figures): string {
  if (ratingFactor != null) return `rating factor ${formatRating(ratingFactor)}`;
  return utilization == null
    ? 'not rated'
    : `${passed ? 'passes' : 'FAILS'}, utilization ${formatUtilization(utilization)}`;
}

export function outcomeOf(result: Ratings): Outcome {
  if (result.kind === 'truss') {
    const { controlling } = result;
    if (!controlling) return { verdict: verdictOf({}), governs: '' };
    const { factor, element, id, governs, vehicle, limitState } = controlling;
    // No factor shows a member or gusset that is overloaded in a sense that live load never adds to.
    const isOverloaded =
      factor >= 0 && result.failures.some(({ code }) => code === 'dead-load' || code === 'gusset-dead-load');
    return {
      margin: isOverloaded ? 0 : factor,
      verdict: `${isOverloaded ? 'FAILS under dead load, despite ' : ''}${verdictOf({ ratingFactor: factor })}`,
      governs: `${element} ${id}, ${governs}, ${vehicle} at ${limitState}`,
    };
  }
  const worst = result.components.reduce((a, b) => (b.utilization > a.utilization ? b : a));
  return {
    // A check that passes within round-off of its limit must not count as below 1.
    margin: Math.max(1 / worst.utilization, result.passed ? 1 : 0),
    verdict: verdictOf({ passed: result.passed, utilization: worst.utilization }),
    governs: worst.governingCheck,
  };
}
