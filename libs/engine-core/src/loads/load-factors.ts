import type { Posting, RatingLevel, RatingSettings, TrussLoadCase, VehicleCategory } from '@steelspan/contracts';
import { sum } from './patterns';
import type { LiveLoad } from './vehicles';

export type Settings = RatingSettings & { ratingMethod: NonNullable<RatingSettings['ratingMethod']> };

type LimitState = Pick<TrussLoadCase, 'limitState' | 'type' | 'level' | 'live'>;
type DeadFactors = Pick<TrussLoadCase, 'dcMax' | 'dcMin' | 'dwMax' | 'dwMin'>;

/** TRLRFD table 3.6-1, which has no wearing surface in Extreme Event III. */
export const DEAD_FACTORS: Record<TrussLoadCase['type'], DeadFactors> = {
  strength: { dcMax: 1.25, dcMin: 0.9, dwMax: 1.5, dwMin: 0.65 },
  service: { dcMax: 1, dcMin: 1, dwMax: 1, dwMin: 1 },
  extreme: { dcMax: 1.25, dcMin: 0.9, dwMax: 0, dwMin: 0 },
};

function state(type: 'strength' | 'service', suffix: string, level: RatingLevel, live: number): LimitState {
  return { limitState: `${type}-${suffix}`, type, level, live };
}

/** TRLRFD tables 2.3-1, 2.4-1 and 3.6-1. */
const PENNDOT_STATES: readonly (readonly [LimitState, ...VehicleCategory[]])[] = [
  [state('strength', 'I', 'inventory', 1.75), 'design', 'legal', 'special'],
  [state('strength', 'IA', 'operating', 1.35), 'design', 'special'],
  [state('strength', 'II', 'operating', 1.35), 'legal', 'emergency', 'permit', 'special'],
  [state('service', 'II', 'inventory', 1.3), 'design', 'legal', 'special'],
  [state('service', 'IIA', 'operating', 1), 'design', 'legal', 'special'],
  [state('service', 'IIB', 'operating', 1), 'emergency', 'permit', 'special'],
];
const EXTREME_EVENT_III: LimitState = {
  limitState: 'extreme-event-III',
  type: 'extreme',
  level: 'inventory',
  live: 1.3,
};

const UNKNOWN_ADTT = 5000;
export const CONDITION_FACTORS = { good: 1, fair: 0.95, poor: 0.85 };
const LEAST_CAPACITY_FACTOR = 0.85;
const EMERGENCY_FACTOR = 1.3;
const SPECIAL_PERMIT_FACTORS = { escorted: 1.1, single: 1.2, multiple: 1.4 };

/** Load factors at an ADTT of 100, 1,000 and 5,000. */
type ByTraffic = readonly [number, number, number];
const LEGAL_FACTORS: ByTraffic = [1.3, 1.3, 1.45];
const ROUTINE_PERMIT_FACTORS = {
  under2KipPerFoot: [1.3, 1.35, 1.4],
  from2To3: [1.2, 1.25, 1.35],
  over3: [1.15, 1.2, 1.3],
} as const;

function atTraffic([low, middle, high]: ByTraffic, adtt = UNKNOWN_ADTT): number {
  if (adtt <= 1000) return low + ((middle - low) * Math.max(adtt - 100, 0)) / 900;
  return adtt >= 5000 ? high : middle + ((high - middle) * (adtt - 1000)) / 4000;
}

function permitFactor({ axles, maxSpacings }: LiveLoad, { permitType = 'routine', adtt }: Settings): number {
  if (permitType !== 'routine') return SPECIAL_PERMIT_FACTORS[permitType];
  const weightPerFoot = sum(axles) / sum(maxSpacings);
  const { under2KipPerFoot, from2To3, over3 } = ROUTINE_PERMIT_FACTORS;
  return atTraffic(weightPerFoot < 2 ? under2KipPerFoot : weightPerFoot <= 3 ? from2To3 : over3, adtt);
}

function mbeStates(vehicle: LiveLoad, settings: Settings): LimitState[] {
  switch (vehicle.category) {
    case 'design':
      return [
        state('strength', 'I', 'inventory', 1.75),
        state('strength', 'I-operating', 'operating', 1.35),
        state('service', 'II', 'inventory', 1.3),
        state('service', 'II-operating', 'operating', 1),
      ];
    case 'legal':
      return [
        state('strength', 'I', 'legal', settings.legalLoadFactor ?? atTraffic(LEGAL_FACTORS, settings.adtt)),
        state('service', 'II', 'legal', 1.3),
      ];
    case 'emergency':
      return [
        state('strength', 'I', 'emergency', settings.emergencyLoadFactor ?? EMERGENCY_FACTOR),
        state('service', 'II', 'emergency', 1.3),
      ];
    default:
      return [
        state('strength', 'II', 'permit', settings.permitLoadFactor ?? permitFactor(vehicle, settings)),
        state('service', 'II', 'permit', 1),
      ];
  }
}

function penndotStates(vehicles: readonly LiveLoad[]): LimitState[] {
  return PENNDOT_STATES.filter(([, ...categories]) =>
    vehicles.some(({ category }) => categories.includes(category)),
  ).map(([limitState]) => limitState);
}

/** Strength factors on dead load, with η on the largest and 1/η on the least (LRFD 1.3.2.1). */
export function strengthDeadFactors({ loadModifier = 1 }: Settings): DeadFactors {
  const { dcMax, dcMin, dwMax, dwMin } = DEAD_FACTORS.strength;
  const relief = Math.min(1, 1 / loadModifier);
  return { dcMax: dcMax * loadModifier, dcMin: dcMin * relief, dwMax: dwMax * loadModifier, dwMin: dwMin * relief };
}

/** Every load case is written by this one literal: V8 reads objects slowly once spreads have given them many shapes. */
function caseOf(
  rest: Omit<TrussLoadCase, keyof DeadFactors>,
  { dcMax, dcMin, dwMax, dwMin }: DeadFactors,
): TrussLoadCase {
  const { vehicle, limitState, type, level, live, mixesDeadFactors, capacityFactor } = rest;
  return { vehicle, limitState, type, level, live, dcMax, dcMin, dwMax, dwMin, mixesDeadFactors, capacityFactor };
}

function loadCase(vehicle: string, limitState: LimitState, settings: Settings): TrussLoadCase {
  const { ratingMethod, loadModifier = 1, condition = 'good', systemFactor = 1 } = settings;
  const isMbe = ratingMethod === 'mbe';
  const plain = { vehicle, ...limitState, mixesDeadFactors: isMbe, capacityFactor: 1 };
  if (limitState.type !== 'strength') return caseOf(plain, DEAD_FACTORS[limitState.type]);
  plain.live *= loadModifier;
  if (isMbe) plain.capacityFactor = Math.max(CONDITION_FACTORS[condition] * systemFactor, LEAST_CAPACITY_FACTOR);
  return caseOf(plain, strengthDeadFactors(settings));
}

/** Vehicles side by side are rated at every limit state that any of them has, with the largest factor. */
export function loadCases(name: string, vehicles: readonly LiveLoad[], settings: Settings): TrussLoadCase[] {
  const states =
    settings.ratingMethod === 'mbe' ? vehicles.flatMap((one) => mbeStates(one, settings)) : penndotStates(vehicles);
  const governing = new Map<string, LimitState>();
  for (const one of states)
    if (one.live > (governing.get(one.limitState)?.live ?? 0)) governing.set(one.limitState, one);
  return [...governing.values()].map((one) => loadCase(name, one, settings));
}

/** Emergency vehicles have no such rating (TRLRFD table 2.4-1). */
export function extremeEventCases(name: string, vehicles: readonly LiveLoad[], settings: Settings): TrussLoadCase[] {
  return vehicles.every(({ category }) => category === 'emergency')
    ? []
    : [loadCase(name, EXTREME_EVENT_III, settings)];
}

export function deadLoadCase(settings: Settings): TrussLoadCase {
  return loadCase('', state('strength', 'I', 'inventory', 0), settings);
}

export function extremeEventDeadLoadCase(settings: Settings): TrussLoadCase {
  return loadCase('', { ...EXTREME_EVENT_III, live: 0 }, settings);
}

export function withoutFws(factors: TrussLoadCase): TrussLoadCase {
  return caseOf(factors, { ...factors, dwMax: 0, dwMin: 0 });
}

const LEAST_POSTED_FACTOR = 0.3;

/** The MBE's safe posting load. */
export function posting(vehicle: string, tons: number, factor: number): Posting {
  const share = Math.min(Math.max((factor - LEAST_POSTED_FACTOR) / (1 - LEAST_POSTED_FACTOR), 0), 1);
  const action = factor >= 1 ? 'none' : factor < LEAST_POSTED_FACTOR ? 'bar' : 'post';
  return { vehicle, factor, tons, action, postingTons: tons * share };
}
