import { vehicleKey, type Note, type ScreeningVehicle } from '@steelspan/contracts';
import { gussetWarnings } from '../gusset/notes';
import type { PreparedGusset, PreparedGussets } from '../gusset/prepare';
import { capacityFactor, factoredDead } from '../gusset/rate';
import { edgeCheck } from '../gusset/report-checks';
import { deadLoadCase } from '../loads/load-factors';
import { noteIf, noteOn } from '../loads/notes';
import type { Pattern } from '../loads/patterns';
import type { Loading, LoadPlan } from '../loads/plan';
import { LinearEffect, UNFACTORED } from '../truss/effect';
import { failuresOf, warningsOf } from '../truss/findings';
import type { Analysis } from '../truss/member-ratings';
import { laneIntensity } from '../truss/placement';
import type { PreparedTruss } from '../truss/prepare';

/** Warnings about what screening does not ask for. */
const BESIDE_THE_POINT = new Set(['vehicle-not-rated', 'fatigue-not-checked', 'no-lane-type']);
/** Warnings after which no factor can be trusted, or none is found. */
const DISQUALIFYING = new Set(['no-dead-load', 'no-deck', 'no-live-load', 'vehicle-left-out']);
/** Assumptions that can make a factor too high for this vehicle. */
const UNSAFE_ASSUMPTIONS = new Set(['provisional-vehicle', 'peak-placement', 'no-lane-load']);

export interface ScreeningNotes {
  /** Why the truss cannot be rated. */
  faults: Note[];
  caveats: Note[];
}

function sorted(warnings: readonly Note[]): ScreeningNotes {
  return {
    faults: warnings.filter(({ code }) => DISQUALIFYING.has(code)),
    caveats: warnings.filter(({ code }) => !DISQUALIFYING.has(code) && !BESIDE_THE_POINT.has(code)),
  };
}

/** A truss can have the same warning for every member. */
function onePerCode(notes: readonly Note[]): Note[] {
  return [...new Set(notes.map(({ code }) => code))].map((code) => {
    const [first, ...more] = notes.filter((note) => note.code === code);
    return more.length === 0
      ? first!
      : { code, message: `${first!.message} A full analysis has ${more.length} more like it.` };
  });
}

function gussetCaveats(truss: PreparedTruss, { gussets }: PreparedGussets): Note[] {
  const plated = new Set(gussets.map(({ index }) => index));
  const bare = truss.joints.filter(({ passThrough }, index) => !passThrough && !plated.has(index)).length;
  const where = (test: (gusset: PreparedGusset) => boolean): string[] => gussets.filter(test).map(({ id }) => id);
  return [
    ...noteIf(
      bare > 0,
      'gussets-not-rated',
      `The model has no gusset at ${bare} of its ${bare + plated.size} joints, so those connections are not rated.`,
    ),
    ...noteOn(
      where(({ notMade, joint }) => notMade.length > 0 || 'reason' in edgeCheck(joint)),
      'gusset-checks-not-made',
      (ids) => `Checks that lack data are left out of the gussets at ${ids}. A full analysis names them.`,
    ),
    ...noteOn(
      where(({ limits }) => limits.some(({ waivable }) => waivable) && limits.some(({ check }) => check.spliceAlone)),
      'gusset-waived',
      (ids) => `At ${ids}, the splice plates may stand in for the gusset, and their own fasteners are not rated.`,
    ),
    ...noteOn(
      where(({ joint }) => Reflect.get(edgeCheck(joint), 'passed') === false),
      'gusset-edge',
      (ids) => `The unsupported edge needs a stiffener at ${ids}. No rating factor shows this.`,
    ),
  ];
}

const NO_FINDINGS = { members: [], supports: [], memberLoss: [] };

/** What holds for a truss whatever the vehicle. `analysis` rates none. */
export function trussNotes(analysis: Analysis, gussets: PreparedGussets): ScreeningNotes {
  const { faults, caveats } = sorted([...warningsOf(analysis, NO_FINDINGS), ...gussetWarnings(gussets, [])]);
  return { faults, caveats: [...onePerCode(caveats), ...gussetCaveats(analysis.truss, gussets)] };
}

/** What dead load alone overloads. A rating misses this where live load acts only the other way. */
export function deadLoadFailures(analysis: Analysis, { gussets, rules }: PreparedGussets): Note[] {
  const loadCase = deadLoadCase(analysis.plan.settings);
  const overloaded = gussets.filter(({ limits }) =>
    limits.some(
      (limit) =>
        limit.type === 'strength' &&
        !limit.waivable &&
        !limit.check.spliceAlone &&
        factoredDead(limit, loadCase).deadLoad > limit.measured * capacityFactor(rules, limit, { dw: true, live: 0 }),
    ),
  );
  return [
    ...failuresOf(analysis, NO_FINDINGS, []),
    ...noteOn(
      overloaded.map(({ id }) => id),
      'gusset-dead-load',
      (ids) => `Dead load alone overloads the gusset at ${ids}.`,
    ),
  ];
}

/** The supports that unfactored loads lift. The vehicle is placed only where dead load is not plainly enough. */
export function upliftedSupports(truss: PreparedTruss, loading: Loading): string[] {
  const part = loading.parts[0]!;
  return truss.supports.flatMap(({ joint }, support) => {
    const effect = truss.reactionEffect(support);
    const dead = effect.dead(UNFACTORED);
    if (effect instanceof LinearEffect) {
      const { peak, area } = effect.influence(-1, part);
      const most = (pattern: Pattern): number =>
        part.impact * pattern.trains[0]!.weight * peak + laneIntensity(pattern, part) * area;
      if (part.vehicle.patterns.every((pattern) => part.factor * most(pattern) <= dead)) return [];
    }
    return dead + effect.extreme(loading, -1).value < 0 ? truss.jointAt(joint).id : [];
  });
}

/** What holds for one vehicle on a truss, under one condition. */
export function vehicleNotes(truss: PreparedTruss, vehicle: ScreeningVehicle, plan: LoadPlan): ScreeningNotes {
  const { faults, caveats } = sorted(plan.warnings);
  const isOwn =
    typeof vehicle === 'string' &&
    truss.liveLoad.definitions.some(({ name }) => vehicleKey(name) === vehicleKey(vehicle));
  return {
    faults,
    caveats: [
      ...caveats,
      ...plan.assumptions.filter(({ code }) => UNSAFE_ASSUMPTIONS.has(code)),
      ...noteIf(isOwn, 'vehicle-from-model', 'The model has its own axles for this vehicle, and those are rated.'),
    ],
  };
}
