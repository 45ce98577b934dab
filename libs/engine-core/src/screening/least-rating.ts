import type { ScreeningRating, TrussLoadCase } from '@steelspan/contracts';
import { rateGussets } from '../gusset/rate';
import type { Loading } from '../loads/plan';
import { LinearEffect } from '../truss/effect';
import type { Placement } from '../truss/placement';
import { isLower, lowest } from '../truss/summary';
import type { PreparedScreening } from './prepare';

export interface Rating extends Pick<
  ScreeningRating,
  'element' | 'id' | 'governs' | 'factor' | 'resistance' | 'deadLoad' | 'liveLoad'
> {
  loadCase: TrussLoadCase;
  placements: readonly Placement[];
}

/** A permit is judged at the operating level. PennDOT rates a special vehicle twice there, as a permit the second time. */
function judgedCases({ cases }: Loading): TrussLoadCase[] {
  return ['strength', 'service'].flatMap(
    (type) => cases.findLast((one) => one.type === type && one.level !== 'inventory') ?? [],
  );
}

/** In one sense, as the bounds number them. With counters the two senses are searched together. */
function rateMember({ truss }: PreparedScreening, element: number, loading: Loading, cases: TrussLoadCase[]): Rating[] {
  const member = element >> 1;
  const effect = truss.memberEffect(member);
  const { id } = truss.memberAt(member);
  const resistances = { ...truss.resistancesOf(member) };
  if (effect instanceof LinearEffect) resistances[element % 2 === 0 ? 'negative' : 'positive'] = Infinity;
  const ratings: Rating[] = [];
  for (const loadCase of cases) {
    const rated = effect.rate(loading, loadCase, resistances);
    if (!rated) continue;
    const { factor, sign, resistance, deadLoad, liveLoad, placements } = rated;
    const governs = sign > 0 ? 'tension' : 'compression';
    ratings.push({ element: 'member', id, governs, factor, resistance, deadLoad, liveLoad, loadCase, placements });
  }
  return ratings;
}

function rateGusset({ gussets }: PreparedScreening, at: number, loading: Loading, cases: TrussLoadCase[]): Rating[] {
  const gusset = gussets.gussets[at]!;
  const ratings = rateGussets({ ...gussets, gussets: [gusset] }, loading);
  return ratings.flatMap(({ limitState, ...rating }) => {
    const loadCase = cases.find((one) => one.limitState === limitState);
    return loadCase ? { element: 'gusset', ...rating, loadCase } : [];
  });
}

/**
 * The least rating of one vehicle on a truss, found by the code of a full analysis. The vehicle is placed only on the
 * members and gussets whose bound says that they could govern, the likeliest first.
 */
export function leastRating(prepared: PreparedScreening, loading: Loading): Rating | undefined {
  const cases = judgedCases(loading);
  const floors = prepared.bounds.floors(loading, cases);
  const firstGusset = 2 * prepared.truss.memberCount;
  const rated: { element: number; rating: Rating }[] = [];
  let least = Infinity;
  const rate = (element: number): void => {
    const ratings =
      element < firstGusset
        ? rateMember(prepared, element, loading, cases)
        : rateGusset(prepared, element - firstGusset, loading, cases);
    for (const rating of ratings) {
      least = Math.min(least, rating.factor);
      if (!isLower(least, rating.factor)) rated.push({ element, rating });
    }
  };
  const couldGovern = (element: number): boolean => floors[element]! < Infinity && !isLower(least, floors[element]);

  let first = 0;
  for (let element = 1; element < floors.length; element++) if (floors[element]! < floors[first]!) first = element;
  rate(first);
  const others: number[] = [];
  for (let element = 0; element < floors.length; element++) {
    if (element !== first && couldGovern(element)) others.push(element);
  }
  others.sort((a, b) => floors[a]! - floors[b]! || a - b);
  for (const element of others) if (couldGovern(element)) rate(element);

  // Of equal ratings, a full analysis names the first limit state, and then the first element.
  rated.sort((a, b) => cases.indexOf(a.rating.loadCase) - cases.indexOf(b.rating.loadCase) || a.element - b.element);
  return lowest(rated.map(({ rating }) => rating));
}
