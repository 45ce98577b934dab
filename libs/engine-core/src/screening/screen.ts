import {
  InputError,
  notRated,
  SCREENING_CONDITIONS,
  screeningConditionSchema,
  screeningVehicleName,
  vehicleKey,
  type Note,
  type ScreeningCondition,
  type ScreeningRating,
  type ScreeningResult,
  type ScreeningVehicle,
  type TrussOptions,
  type Vehicle,
} from '@steelspan/contracts';
import { CATALOGUE } from '../loads/catalogue';
import { noteIf, noteOn } from '../loads/notes';
import { planLoads, type Loading } from '../loads/plan';
import { builtInVehicle, isPermit } from '../loads/vehicles';
import { positionOf } from '../truss/placement';
import { lowest } from '../truss/summary';
import { compact } from './compact';
import { leastRating, type Rating } from './least-rating';
import { upliftedSupports, vehicleNotes, type ScreeningNotes } from './notes';
import type { PreparedScreening } from './prepare';

/** The vehicle of this name among the definitions, or else the built-in one. Throws `InputError` if there is neither. */
export function chooseVehicle(name: string, definitions: readonly Vehicle[] = []): ScreeningVehicle {
  const chosen = definitions.findLast((one) => vehicleKey(one.name) === vehicleKey(name)) ?? builtInVehicle(name)?.name;
  if (chosen) return chosen;
  const allowed = [...new Set([...CATALOGUE, ...definitions].map((one) => one.name))].join(', ');
  const message = 'There is no such vehicle. Name a known one, or give a file of axles.';
  throw new InputError([{ severity: 'error', path: 'vehicle', value: name, message, allowed }]);
}

/** One truss under one condition. */
interface Crossing extends ScreeningNotes {
  prepared: PreparedScreening;
  options: TrussOptions;
  loading?: Loading;
  rating?: Rating;
}

function optionsFor(
  prepared: PreparedScreening,
  vehicle: ScreeningVehicle,
  condition: ScreeningCondition,
): TrussOptions {
  const { permitAlone, permitCrawl, permitType } = SCREENING_CONDITIONS[condition];
  const options: TrussOptions = { ...prepared.options, permitAlone, permitCrawl };
  if (prepared.isMbe && (permitAlone || !options.permitType)) options.permitType = permitType;
  options.liveLoads = [screeningVehicleName(vehicle)];
  if (typeof vehicle !== 'string') options.vehicles = [vehicle];
  return options;
}

function cross(prepared: PreparedScreening, vehicle: ScreeningVehicle, condition: ScreeningCondition): Crossing {
  const options = optionsFor(prepared, vehicle, condition);
  if (prepared.notes.faults.length > 0) return { prepared, options, ...prepared.notes };
  const plan = planLoads(prepared.truss, options);
  const [loading] = plan.loadings;
  const rating = loading && leastRating(prepared, loading);
  const { faults, caveats } = vehicleNotes(prepared.truss, vehicle, plan);
  faults.push(...noteIf(loading && !rating, 'no-live-load', 'The vehicle loads no member, so nothing is rated.'));
  return { prepared, options, loading, rating, faults, caveats };
}

function shown({ prepared, options, loading, rating }: Crossing, condition: ScreeningCondition): ScreeningRating {
  const { element, id, governs, factor, resistance, deadLoad, liveLoad, loadCase, placements } = rating!;
  const part = loading!.parts[0]!;
  // Adding zero turns −0 into 0.
  return {
    condition,
    factor: factor + 0,
    truss: prepared.name,
    element,
    id,
    governs,
    limitState: loadCase.limitState,
    ratingMethod: prepared.isMbe ? 'mbe' : 'penndot',
    resistance: resistance + 0,
    deadLoad: deadLoad + 0,
    liveLoad,
    loadFactor: loadCase.live,
    impact: part.impact,
    distributionFactor: part.factor,
    ...(placements[0] && { position: positionOf(placements[0]) }),
    options,
  };
}

function caveatsOf({ prepared, loading, rating, caveats }: Crossing): Note[] {
  if (!loading || !rating) return [];
  return [
    ...prepared.notes.caveats,
    ...caveats,
    ...noteOn(
      upliftedSupports(prepared.truss, loading),
      'uplift',
      (ids) => `The vehicle lifts the truss at ${ids}. The rating assumes that it is held down there.`,
    ),
    ...noteIf(
      rating.resistance === 0,
      'no-resistance',
      `${rating.id} has no resistance in ${rating.governs}, and that sets the factor.`,
    ),
    ...noteIf(
      rating.factor < 1 && !takesRestrictions(loading),
      'not-a-permit',
      'No restriction is tried, because the category of the vehicle is neither permit nor special.',
    ),
  ];
}

function takesRestrictions(loading: Loading | undefined): boolean {
  return loading !== undefined && isPermit(loading.parts[0]!.vehicle);
}

/** Each note once, under the name of its truss if the bridge has several. */
function gather(crossings: readonly Crossing[], notesOf: (crossing: Crossing) => readonly Note[]): Note[] {
  const notes = crossings.flatMap((crossing) =>
    notesOf(crossing).map(({ code, message }) => ({
      code,
      message: crossings.length > 1 ? `${crossing.prepared.name}: ${message}` : message,
    })),
  );
  return notes.filter(({ message }, at) => notes.findIndex((note) => note.message === message) === at);
}

/**
 * Whether a vehicle may cross a bridge: it tries each condition in turn until every truss rates at least 1.
 * `faults` are reasons why some other part of the bridge could not be rated; with any, the bridge cannot pass.
 */
export function screenBridge(
  trusses: readonly PreparedScreening[],
  vehicle: ScreeningVehicle,
  faults: readonly Note[] = [],
): ScreeningResult {
  if (trusses.length + faults.length === 0)
    return notRated({ code: 'no-truss', message: 'There is no truss to rate.' });
  const factors: ScreeningResult['factors'] = [];
  let crossings: Crossing[] = [];
  let least: { factor: number; condition: ScreeningCondition; crossing: Crossing } | undefined;
  for (const condition of screeningConditionSchema.options) {
    crossings = trusses.map((prepared) => cross(prepared, vehicle, condition));
    least = lowest(
      crossings.flatMap((crossing) =>
        crossing.rating ? { factor: crossing.rating.factor + 0, condition, crossing } : [],
      ),
    );
    if (!least) break;
    factors.push({ condition, factor: least.factor });
    if (least.factor >= 1 || !takesRestrictions(least.crossing.loading)) break;
  }
  trusses.forEach(compact);

  const failures = gather(crossings, ({ prepared }) => prepared.failures);
  const unrated = [...faults, ...gather(crossings, (crossing) => crossing.faults)];
  if (!least) return notRated(...unrated, ...failures);
  const fails = least.factor < 1 || failures.length > 0;
  if (!fails && unrated.length > 0) return notRated(...unrated);
  const { condition, crossing } = least;
  const restriction = fails || condition === 'in-traffic' ? undefined : condition;
  return {
    verdict: fails ? 'fail' : restriction ? 'restricted' : 'pass',
    ...(restriction && { restriction }),
    controlling: shown(crossing, condition),
    factors,
    reasons: failures,
    caveats: [...unrated, ...gather(crossings, caveatsOf)],
  };
}
