import type { GoverningRating, MemberRating, Posting, TrussLoadCase } from '@steelspan/contracts';
import { posting } from '../loads/load-factors';
import type { Loading } from '../loads/plan';

type Rating = Pick<GoverningRating, 'vehicle' | 'limitState' | 'factor' | 'factorWithoutFws' | 'governs'>;

export interface RatedElement {
  element: GoverningRating['element'];
  id: string;
  ratings: readonly Rating[];
}

export function asRated(members: readonly { id: string; ratings: readonly MemberRating[] }[]): RatedElement[] {
  return members.map(({ id, ratings }) => ({ element: 'member', id, ratings }));
}

/** Lower by more than round-off, so that of two mirrored members the first is named. */
export function isLower(factor: number, than: number | undefined): boolean {
  return than === undefined || factor < than - 1e-9 * Math.abs(than);
}

export function lowest<T extends { factor: number }>(ratings: readonly T[]): T | undefined {
  return ratings.reduce<T | undefined>((least, one) => (isLower(one.factor, least?.factor) ? one : least), undefined);
}

interface Leader {
  loading: Loading;
  loadCase: TrussLoadCase;
  least?: { element: RatedElement; rating: Rating };
  bare?: { id: string; factor: number };
}

function leads({ loading, loadCase }: Leader, { vehicle, limitState }: Rating): boolean {
  return loadCase.limitState === limitState && loading.name === vehicle;
}

function leaderOf(leaders: readonly Leader[], rating: Rating): Leader | undefined {
  return leaders.find((leader) => leads(leader, rating));
}

function governing({ loading, loadCase, least, bare }: Leader): GoverningRating[] {
  if (!least) return [];
  const { factor, governs } = least.rating;
  const { tons } = loading;
  return [
    {
      vehicle: loadCase.vehicle,
      limitState: loadCase.limitState,
      level: loadCase.level,
      element: least.element.element,
      id: least.element.id,
      governs,
      factor,
      passed: factor >= 1,
      ...(tons !== undefined && { tons: tons * Math.max(factor, 0) }),
      ...(bare && { factorWithoutFws: bare.factor, idWithoutFws: bare.id }),
      ...(bare && tons !== undefined && { tonsWithoutFws: tons * Math.max(bare.factor, 0) }),
      provisional: loading.parts.some(({ vehicle }) => vehicle.status === 'provisional'),
    },
  ];
}

/** The least rating of each vehicle at each of its limit states (TRLRFD 7.7). */
export function summarise(loadings: readonly Loading[], rated: readonly RatedElement[]): GoverningRating[] {
  const leaders = loadings.flatMap((loading) =>
    loading.cases.map((loadCase): Leader => ({ loading, loadCase, least: undefined, bare: undefined })),
  );
  for (const element of rated) {
    for (let at = 0; at < element.ratings.length; at++) {
      const rating = element.ratings[at]!;
      // Most elements have a rating for every load case, in order.
      const leader = at < leaders.length && leads(leaders[at]!, rating) ? leaders[at] : leaderOf(leaders, rating);
      if (!leader) continue;
      if (isLower(rating.factor, leader.least?.rating.factor)) leader.least = { element, rating };
      const factor = rating.factorWithoutFws;
      if (factor !== undefined && isLower(factor, leader.bare?.factor)) leader.bare = { id: element.id, factor };
    }
  }
  return leaders.flatMap(governing);
}

/** For the MBE's legal loads. */
export function postings(loadings: readonly Loading[], summary: readonly GoverningRating[]): Posting[] {
  return loadings.flatMap(({ name, tons }) => {
    const least = lowest(summary.filter(({ vehicle, level }) => vehicle === name && level === 'legal'));
    return least && tons !== undefined ? [posting(name, tons, least.factor)] : [];
  });
}
