import type { TrussLoadCase, TrussSupportResult } from '@steelspan/contracts';
import type { Loading } from '../loads/plan';
import { UNFACTORED, deadFactorsOf, type Effect } from './effect';
import type { Sign } from './influence';
import type { Analysis } from './member-ratings';
import { positionOf } from './placement';

function liveReaction(effect: Effect, loading: Loading): TrussSupportResult['liveLoads'][number] {
  const [max, min] = [effect.extreme(loading, 1), effect.extreme(loading, -1)];
  const [maxPlacement, minPlacement] = loading.combined ? [] : [max.placements[0], min.placements[0]];
  return {
    vehicle: loading.name,
    max: max.value,
    min: min.value,
    ...(maxPlacement && { maxPosition: positionOf(maxPlacement) }),
    ...(minPlacement && { minPosition: positionOf(minPlacement) }),
  };
}

function factoredReaction(
  effect: Effect,
  loading: Loading,
  loadCase: TrussLoadCase,
): TrussSupportResult['reactions'][number] {
  const { vehicle, limitState, type, live } = loadCase;
  const extreme = (sign: Sign): { dead: number; live: number } =>
    deadFactorsOf(loadCase)
      .map((factors) => ({
        dead: effect.dead(factors) + 0,
        live: live * effect.extreme(loading, sign, { dc: factors.dc, dw: factors.dw, live }).value,
      }))
      .reduce((worst, one) => (sign * (one.dead + one.live) > sign * (worst.dead + worst.live) ? one : worst));
  const [max, min] = [extreme(1), extreme(-1)];
  const totalMin = min.dead + min.live;
  const reaction: TrussSupportResult['reactions'][number] = {
    vehicle,
    limitState,
    deadMax: max.dead,
    deadMin: min.dead,
    liveMax: max.live,
    liveMin: min.live,
    totalMax: max.dead + max.live,
    totalMin,
  };
  if (type === 'service' && live === 1) reaction.uplift = totalMin < 0;
  return reaction;
}

export function supportResults({ truss, tasks }: Analysis): TrussSupportResult[] {
  const { thrusts } = truss.forcesAt([], UNFACTORED);
  return truss.supports.map(({ joint, type }, support) => {
    const effect = truss.reactionEffect(support);
    const liveLoads = tasks.flatMap(({ alone, loading }) =>
      [...alone, loading].map((one) => liveReaction(effect, one)),
    );
    const dead = effect.dead(UNFACTORED);
    return {
      id: truss.joints[joint]!.id,
      type,
      dc: effect.dc + 0,
      dw: effect.dw + 0,
      deadLoadThrust: thrusts[support]! + 0,
      liveLoads,
      reactions: tasks.flatMap(({ loading }) => loading.cases.map((one) => factoredReaction(effect, loading, one))),
      uplift: dead < 0 || liveLoads.some(({ min }) => dead + min < 0),
    };
  });
}
