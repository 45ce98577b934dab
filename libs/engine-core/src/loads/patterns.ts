import type { Vehicle, VehiclePosition } from '@steelspan/contracts';
import type { StanceTable } from '../truss/stance-table';
import type { VehicleDefinition } from './catalogue';

/** A run of axles at fixed spacings. */
export interface AxleGroup {
  first: number;
  /** One past the last axle. */
  end: number;
  weight: number;
  /** How far the gap to the left of the group can open beyond its least, ft. */
  play: number;
  /** Made for one deck, where the group is to be placed on many of its lines. */
  table?: StanceTable;
}

/** Axles as they stand on the bridge, left to right, with every gap at its least. */
export interface Train {
  direction: VehiclePosition['direction'];
  loads: Float64Array;
  /** From the leftmost axle, ft. */
  offsets: Float64Array;
  groups: AxleGroup[];
  /** All the axles as one group. */
  closed: AxleGroup;
  /** How far all the gaps together can open, ft. */
  play: number;
  weight: number;
  /** With every gap at its least, ft. */
  length: number;
}

/** The kinds of effect that live-load rules tell apart. Negative moment is a moment too, and a pier reaction a shear. */
export type Action = 'moment' | 'negative-moment' | 'shear' | 'pier-reaction';

/** One arrangement of a live load: axles and the lane load that goes with them. */
export interface Pattern {
  name: 'truck' | 'tandem' | 'truck-pair' | 'tandem-pair' | 'lane';
  /** One for each direction of travel that differs. */
  trains: Train[];
  /** kip/ft */
  laneLoad: number;
  laneTakesImpact?: boolean;
  /** All, if absent. */
  actions?: readonly Action[];
  /** The train is two vehicles, which stand in adjacent spans, or in any two spans. */
  spans?: 'adjacent' | 'different';
  /** Applies only to a bridge with a span longer than this, ft. */
  minSpan?: number;
}

type Axles = Pick<Vehicle, 'axles' | 'spacings'>;
type Spacing = Vehicle['spacings'][number];

export const leastSpacing = (spacing: Spacing): number => (typeof spacing === 'number' ? spacing : spacing.min);
export const greatestSpacing = (spacing: Spacing): number => (typeof spacing === 'number' ? spacing : spacing.max);
export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

function train({ axles, spacings }: Axles, direction: Train['direction']): Train {
  const offsets = new Float64Array(axles.length);
  const groups: AxleGroup[] = [{ first: 0, end: 1, weight: axles[0]!, play: 0, table: undefined }];
  spacings.forEach((spacing, gap) => {
    offsets[gap + 1] = offsets[gap]! + leastSpacing(spacing);
    const play = greatestSpacing(spacing) - leastSpacing(spacing);
    if (play > 0) groups.push({ first: gap + 1, end: gap + 1, weight: 0, play, table: undefined });
    const group = groups.at(-1)!;
    group.end += 1;
    group.weight += axles[gap + 1]!;
  });
  const weight = sum(axles);
  return {
    direction,
    loads: Float64Array.from(axles),
    offsets,
    groups,
    closed: { first: 0, end: axles.length, weight, play: 0, table: undefined },
    play: sum(groups.map(({ play }) => play)),
    weight,
    length: offsets.at(-1)!,
  };
}

function trains({ axles, spacings }: Axles, factor = 1): Train[] {
  const leftward = { axles: axles.map((load) => load * factor), spacings };
  const rightward = { axles: [...leftward.axles].reverse(), spacings: [...spacings].reverse() };
  const isSymmetric = JSON.stringify(leftward) === JSON.stringify(rightward);
  return [train(rightward, 'right'), ...(isSymmetric ? [] : [train(leftward, 'left')])];
}

/** Two vehicles in file, each at its shortest. */
function pair({ axles, spacings }: Axles, gap: Spacing): Axles {
  const closed = spacings.map(leastSpacing);
  return { axles: [...axles, ...axles], spacings: [...closed, gap, ...closed] };
}

const TANDEM = { axles: [25, 25], spacings: [4] };
const AT_PIERS: readonly Action[] = ['negative-moment', 'pier-reaction'];

/** LRFD 3.6.1.3.1 and TRLRFD 3.5.5. PHL-93 has a heavier single tandem, and takes all of a truck pair for moment. */
function designPatterns(truck: Axles, laneLoad: number, isPenndot: boolean): Pattern[] {
  const truckPair = (factor: number, action: Action): Pattern => ({
    name: 'truck-pair',
    trains: trains(pair(truck, { min: 50, max: Infinity }), factor),
    laneLoad: laneLoad * factor,
    actions: [action],
    spans: 'adjacent',
  });
  const tandems = trains(pair(TANDEM, { min: 26, max: 40 }));
  return [
    { name: 'truck', trains: trains(truck), laneLoad },
    { name: 'tandem', trains: trains(TANDEM, isPenndot ? 1.25 : 1), laneLoad },
    truckPair(isPenndot ? 1 : 0.9, 'negative-moment'),
    truckPair(0.9, 'pier-reaction'),
    { name: 'tandem-pair', trains: tandems, laneLoad, actions: AT_PIERS, spans: 'adjacent' },
  ];
}

/** H20 and HS20: the truck alone, or a lane load with 18 kips for moment or 26 for shear (TRLRFD 3.5.3.3). */
function standardPatterns(truck: Axles, laneLoad: number): Pattern[] {
  const lane = { name: 'lane', laneLoad, laneTakesImpact: true } as const;
  const forMoment = { axles: [18], spacings: [] };
  const twoForMoment = trains(pair(forMoment, { min: 0, max: Infinity }));
  return [
    { ...lane, trains: trains(forMoment), actions: ['moment', 'negative-moment'] },
    { ...lane, trains: trains({ axles: [26], spacings: [] }), actions: ['shear', 'pier-reaction'] },
    // After the lanes, which are quicker to place and on a long span often rule it out.
    { name: 'truck', trains: trains(truck), laneLoad: 0 },
    { ...lane, trains: twoForMoment, actions: ['negative-moment'], spans: 'different' },
  ];
}

export const LONG_SPAN = 200;

export interface Spans {
  piers: readonly number[];
  longestSpan: number;
}

/** Where the MBE looks beyond one vehicle in a lane. */
export function isLongOrContinuous({ piers, longestSpan }: Spans): boolean {
  return piers.length > 0 || longestSpan > LONG_SPAN;
}

/** The MBE's lane-type legal load. */
function laneTypePatterns(truck: Axles, laneLoad: number): Pattern[] {
  return [
    { name: 'truck', trains: trains(truck, 0.75), laneLoad, minSpan: LONG_SPAN },
    { name: 'truck-pair', trains: trains(pair(truck, 30), 0.75), laneLoad, actions: AT_PIERS },
  ];
}

/** With every field, so that the loops of a rating meet only one shape of object. */
export function inFull({ name, trains, laneLoad, laneTakesImpact, actions, spans, minSpan }: Pattern): Pattern {
  return { name, trains, laneLoad, laneTakesImpact, actions, spans, minSpan };
}

export function forcePatterns(vehicle: VehicleDefinition): Pattern[] {
  const { model = 'truck', laneLoad = 0 } = vehicle;
  if (model === 'truck') return [{ name: 'truck', trains: trains(vehicle), laneLoad }];
  if (model === 'standard') return standardPatterns(vehicle, laneLoad);
  if (model === 'lane-type') return laneTypePatterns(vehicle, laneLoad);
  return designPatterns(vehicle, laneLoad, model === 'PHL-93');
}

/** The design loads deflect a bridge by LRFD 3.6.1.3.2, which DM-4 raises by a quarter; others have no rule of their own. */
export function deflectionPatterns(vehicle: VehicleDefinition): Pattern[] | undefined {
  const { model, laneLoad = 0 } = vehicle;
  if (model !== 'HL-93' && model !== 'PHL-93') return undefined;
  const factor = model === 'PHL-93' ? 1.25 : 1;
  return [
    { name: 'truck', trains: trains(vehicle, factor), laneLoad: 0 },
    { name: 'lane', trains: trains(vehicle, 0.25 * factor), laneLoad: laneLoad * factor },
  ];
}
