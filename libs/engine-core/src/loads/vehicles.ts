import { InputError, vehicleKey, type Note, type RatedVehicle, type Vehicle } from '@steelspan/contracts';
import { CATALOGUE, type UnsuppliedVehicle, type VehicleDefinition } from './catalogue';
import {
  deflectionPatterns,
  forcePatterns,
  greatestSpacing,
  inFull,
  leastSpacing,
  sum,
  type Pattern,
} from './patterns';

const KIPS_PER_TON = 2;

/** A vehicle ready to be placed on a bridge. */
export interface LiveLoad extends Omit<RatedVehicle, 'impact' | 'distributionFactor'> {
  takesPermitImpact: boolean;
  /** Whether its lane load is the MBE's, rather than its own. */
  hasFollowingTraffic?: boolean;
  patterns: Pattern[];
  deflectionPatterns: Pattern[];
}

function toLiveLoad(definition: VehicleDefinition): LiveLoad {
  const {
    name,
    category = 'special',
    spacings,
    source,
    status,
    percentIncrease = 0,
    includedTolerance = 0,
  } = definition;
  const applied = { ...definition, axles: definition.axles.map((load) => load * (1 + percentIncrease / 100)) };
  const patterns = forcePatterns(applied).map(inFull);
  const hasOneWeight = definition.model !== 'HL-93' && definition.model !== 'PHL-93';
  return {
    name,
    category,
    axles: applied.axles,
    minSpacings: spacings.map(leastSpacing),
    maxSpacings: spacings.map(greatestSpacing),
    laneLoad: definition.laneLoad ?? 0,
    allAxles: definition.allAxles ?? false,
    ...(hasOneWeight && { tons: sum(definition.axles) / (1 + includedTolerance / 100) / KIPS_PER_TON }),
    source,
    status,
    takesPermitImpact: (definition.impact ?? category) === 'permit',
    patterns,
    deflectionPatterns: deflectionPatterns(applied)?.map(inFull) ?? patterns,
  };
}

/** The built-in vehicles under the user's, with the notes that using them calls for. */
export class Fleet {
  readonly warnings: Note[] = [];
  readonly leftOut: string[] = [];
  private readonly given: Map<string, Vehicle>;

  /** A later definition replaces an earlier one of the same name. */
  constructor(definitions: readonly Vehicle[]) {
    this.given = new Map(definitions.map((vehicle) => [vehicleKey(vehicle.name), vehicle]));
  }

  /** The vehicle, or nothing if its axles are still to be supplied. */
  find(name: string, path: string): LiveLoad | undefined {
    const given = this.given.get(vehicleKey(name));
    const builtIn = builtInVehicle(name);
    if (given) return toLiveLoad(this.override(builtIn, given));
    if (!builtIn) {
      const allowed = new Set([...CATALOGUE, ...this.given.values()].map((vehicle) => vehicle.name));
      const message = 'There is no such vehicle. Define it in the model or in a vehicles file.';
      throw new InputError([{ severity: 'error', path, value: name, message, allowed: [...allowed].join(', ') }]);
    }
    if (builtIn.axles) return toLiveLoad(builtIn);
    this.leaveOut(
      builtIn.name,
      `its axles are not built in. Copy them from ${builtIn.source} into a vehicles file, as ` +
        `{ "vehicles": [{ "name": "${builtIn.name}", "axles": [kips, …], "spacings": [ft, …] }] }. Store that file ` +
        'under Vehicles in the console or with saveVehicles in the API, or give it to the command line with --vehicles',
    );
    return undefined;
  }

  leaveOut(name: string, reason: string): void {
    if (this.leftOut.includes(name)) return;
    this.leftOut.push(name);
    this.warnings.push({ code: 'vehicle-left-out', message: `${name} is left out: ${reason}.` });
  }

  private override(builtIn: VehicleDefinition | UnsuppliedVehicle | undefined, given: Vehicle): VehicleDefinition {
    const stated = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)) as Vehicle;
    const source = given.source ?? 'Given by the user';
    const vehicle = { ...builtIn, ...stated, name: builtIn?.name ?? given.name, source, status: 'user' as const };
    const known = builtIn?.axles ? undefined : builtIn?.known;
    if (!known) return vehicle;

    const weight = sum(given.axles);
    if (given.axles.length !== known.axleCount || Math.abs(weight - known.grossWeight) > 0.5) {
      this.warnings.push({
        code: 'vehicle-differs',
        message:
          `${vehicle.name} is given as ${given.axles.length} axles and ${+weight.toFixed(2)} kips, but TRLRFD has ` +
          `${known.axleCount} axles and ${known.grossWeight} kips. It is rated as given.`,
      });
    }
    if (given.axles.length !== known.axleCount || given.spacings.some((gap) => typeof gap !== 'number')) return vehicle;
    return { ...vehicle, spacings: given.spacings.map((gap, index) => known.variableSpacings[index + 1] ?? gap) };
  }
}

export function builtInVehicle(name: string): VehicleDefinition | UnsuppliedVehicle | undefined {
  const key = vehicleKey(name);
  return CATALOGUE.find((vehicle) => vehicleKey(vehicle.name) === key);
}

export function isPermit({ category }: LiveLoad): boolean {
  return category === 'permit' || category === 'special';
}
