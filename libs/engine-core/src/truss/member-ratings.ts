import type { MemberForces, MemberLiveLoad, MemberRating, TrussLoadCase } from '@steelspan/contracts';
import { strengthDeadFactors, withoutFws } from '../loads/load-factors';
import type { LoadPlan, Loading } from '../loads/plan';
import { blankRating, type Effect, type EffectRating } from './effect';
import type { Layout } from './layout';
import { positionOf } from './placement';
import type { PreparedTruss } from './prepare';

/** A loading with the load cases to rate it at, each with its twin without the wearing surface if that is wanted. */
export interface RatingTask {
  loading: Loading;
  /** For vehicles side by side, each on its own. */
  alone: Loading[];
  cases: { loadCase: TrussLoadCase; bare?: TrussLoadCase }[];
  /** Filled in again for each of a truss's thousands of ratings. */
  spare: EffectRating;
}

export function ratingTasks(loadings: readonly Loading[], alsoWithoutFws: boolean): RatingTask[] {
  return loadings.map((loading) => ({
    loading,
    alone: loading.combined
      ? loading.parts.map((part) => ({ ...loading, name: part.vehicle.name, parts: [part], combined: false }))
      : [],
    cases: loading.cases.map((loadCase) => ({ loadCase, bare: alsoWithoutFws ? withoutFws(loadCase) : undefined })),
    spare: blankRating(),
  }));
}

function liveLoadOf(effect: Effect, loading: Loading, withPositions: boolean): MemberLiveLoad {
  const tension = effect.extreme(loading, 1);
  const compression = effect.extreme(loading, -1);
  const liveLoad: MemberLiveLoad = { vehicle: loading.name, tension: tension.value, compression: compression.value };
  if (tension.lane !== 0) liveLoad.laneTension = tension.lane;
  if (compression.lane !== 0) liveLoad.laneCompression = compression.lane;
  if (loading.combined || !withPositions) return liveLoad;
  if (tension.placements.length > 0) liveLoad.tensionPosition = positionOf(tension.placements[0]!);
  if (compression.placements.length > 0) liveLoad.compressionPosition = positionOf(compression.placements[0]!);
  return liveLoad;
}

/** Adding zero turns −0 into 0. */
export function memberRating(truss: PreparedTruss, loadCase: TrussLoadCase, rated: EffectRating): MemberRating {
  const rating: MemberRating = {
    vehicle: loadCase.vehicle,
    limitState: loadCase.limitState,
    factor: rated.factor + 0,
    governs: rated.sign > 0 ? 'tension' : 'compression',
    resistance: rated.resistance + 0,
    dcFactor: rated.dcFactor,
    dwFactor: rated.dwFactor,
    deadLoad: rated.deadLoad + 0,
    liveLoad: rated.liveLoad,
  };
  if (rated.slack) rating.positions = rated.placements.map(positionOf);
  if (rated.slack?.length) rating.slackMembers = rated.slack.map((member) => truss.members[member]!.id);
  if (rated.trlrfdFactor !== undefined) rating.trlrfdFactor = rated.trlrfdFactor;
  return rating;
}

/** Adds to `ratings`. */
export function memberRatings(
  truss: PreparedTruss,
  member: number,
  { loading, cases, spare }: RatingTask,
  ratings: MemberRating[] = [],
): MemberRating[] {
  const effect = truss.memberEffect(member);
  const resistances = truss.resistances[member]!;
  for (let at = 0; at < cases.length; at++) {
    const { loadCase, bare } = cases[at]!;
    const rated = effect.rate(loading, loadCase, resistances, true, spare);
    if (!rated) continue;
    const rating = memberRating(truss, loadCase, rated);
    const withoutSurface = bare && effect.rate(loading, bare, resistances, false, spare);
    if (withoutSurface) rating.factorWithoutFws = withoutSurface.factor + 0;
    ratings.push(rating);
  }
  return ratings;
}

/** A truss under analysis. */
export interface Analysis {
  layout: Layout;
  truss: PreparedTruss;
  plan: LoadPlan;
  tasks: RatingTask[];
  /** Leaves out where each vehicle stands for a member's extremes, which is most of the work of a result. */
  brief?: boolean;
}

export function memberForces({ layout, truss, plan, tasks, brief }: Analysis, member: number): MemberForces {
  const effect = truss.memberEffect(member);
  const { tension, compression } = layout.sections[member]!.capacity;
  const { dcMax, dcMin, dwMax, dwMin } = strengthDeadFactors(plan.settings);
  const forces: MemberForces = {
    id: truss.members[member]!.id,
    dc: effect.dc + 0,
    dw: effect.dw + 0,
    factoredDeadMax: effect.dead({ dc: dcMax, dw: dwMax }) + 0,
    factoredDeadMin: effect.dead({ dc: dcMin, dw: dwMin }) + 0,
    tensionResistance: tension.resistance,
    compressionResistance: compression.resistance,
    liveLoads: [],
    ratings: [],
  };
  for (const task of tasks) {
    for (const loading of task.alone) forces.liveLoads.push(liveLoadOf(effect, loading, !brief));
    forces.liveLoads.push(liveLoadOf(effect, task.loading, !brief));
    memberRatings(truss, member, task, forces.ratings);
  }
  effect.forget();
  const { ratings } = forces;
  let least = Infinity;
  for (let at = 0; at < ratings.length; at++) least = Math.min(least, ratings[at]!.factor);
  if (ratings.length > 0) forces.leastRating = least;
  return forces;
}
