import type { SpliceFlexure, SpliceLimitState, SpliceLiveLoad, SpliceModel } from '@steelspan/contracts';
import { extend } from '../../extend';
import { bendingStress, byFlange, MODEL_KEYS, type ByFlange, type SectionName } from '../girder';
import { completeCase, effectsOf, sumOf, type Action, type LoadCase, type Structure } from './load-case';

/** The greatest and the least load factor. */
type Factors = readonly [max: number, min: number];

interface Combination {
  limitState: SpliceLimitState;
  vehicle: SpliceLiveLoad['type'];
  live: number;
  /** Given where the sidewalks are present. */
  pedestrian?: number;
}

/** LRFD Table 3.4.1-1, and DM-4's, which gives sidewalks and permit slip limit states of their own. */
const COMBINATIONS: Record<SpliceModel['policy'], readonly Combination[]> = {
  aashto: [
    { limitState: 'strength-I', vehicle: 'design', live: 1.75 },
    { limitState: 'strength-I', vehicle: 'sidewalk', live: 1.75, pedestrian: 1.75 },
    { limitState: 'strength-II', vehicle: 'permit', live: 1.35 },
    { limitState: 'strength-II', vehicle: 'permit', live: 1.35, pedestrian: 1.35 },
    { limitState: 'service-II', vehicle: 'design', live: 1.3 },
    { limitState: 'service-II', vehicle: 'sidewalk', live: 1.3, pedestrian: 1.3 },
  ],
  penndot: [
    { limitState: 'strength-I', vehicle: 'design', live: 1.75 },
    { limitState: 'strength-IP', vehicle: 'sidewalk', live: 1.35, pedestrian: 1.75 },
    { limitState: 'strength-II', vehicle: 'permit', live: 1.35 },
    { limitState: 'service-II', vehicle: 'design', live: 1.3 },
    { limitState: 'service-IIB', vehicle: 'permit', live: 1 },
  ],
};

const NO_VEHICLE: SpliceLiveLoad = { type: 'design', positiveMoment: 0, positiveShear: 0, negativeShear: 0 };

export function isStrength(limitState: SpliceLimitState): boolean {
  return limitState.startsWith('strength');
}

/** η as the model's factors give it, and as it is used (LRFD 1.3.2.1; DM-4 keeps it from 1.0 to 1.16). */
export function loadModifier({ loads: { modifiers }, policy }: SpliceModel): { product: number; used: number } {
  const product = modifiers ? modifiers.ductility * modifiers.redundancy * modifiers.importance : 1;
  return { product, used: policy === 'penndot' ? Math.min(Math.max(product, 1), 1.16) : Math.max(product, 0.95) };
}

function loadFactors(
  model: SpliceModel,
  { limitState, live, pedestrian = 0 }: Combination,
): Record<'dc' | 'dw' | 'll' | 'pl', Factors> {
  const strength = isStrength(limitState);
  const η = strength ? loadModifier(model).used : 1;
  const pair = (max: number, min: number): Factors => [η * max, min / Math.max(η, 1)];
  const [dwMax, dwMin] = strength ? pair(1.5, 0.65) : pair(1, 1);
  return {
    dc: strength ? pair(1.25, 0.9) : pair(1, 1),
    dw: [dwMax, model.loads.dwMayBeAbsent ? 0 : dwMin],
    ll: pair(live, 0),
    pl: pair(pedestrian, 0),
  };
}

type Sign = 1 | -1;
type Envelope = Omit<SpliceLiveLoad, 'type' | 'name'>;

function extreme(envelope: Envelope, bending: Sign, shearing: Sign): { moment: number; shear: number } {
  return {
    moment: bending > 0 ? envelope.positiveMoment : (envelope.negativeMoment ?? 0),
    shear: shearing > 0 ? envelope.positiveShear : envelope.negativeShear,
  };
}

/** Each load with the factors that make the moment and the shear greatest in the directions asked. */
function actionsOf(
  model: SpliceModel,
  combination: Combination,
  vehicle: Envelope,
  bending: Sign,
  shearing: Sign,
): Action[] {
  const { loads } = model;
  const { dc, dw, ll, pl } = loadFactors(model, combination);
  const actions: Action[] = [];
  type Effect = { moment: number; shear: number } | undefined;
  const add = (load: string, section: SectionName, effect: Effect, [max, min]: Factors, whole = effect): void => {
    if (!effect || !whole) return;
    const momentFactor = whole.moment * bending >= 0 ? max : min;
    actions.push({ load, section, ...effect, momentFactor, shearFactor: whole.shear * shearing >= 0 ? max : min });
  };
  const sidewalks = combination.pedestrian !== undefined;
  // The sidewalk's DW corrects the deck's own: the two are one load, and take one factor.
  const surfaces = [loads.dw, sidewalks ? loads.sidewalkDw : undefined];
  const surface = {
    moment: sumOf(surfaces, (part) => part?.moment ?? 0),
    shear: sumOf(surfaces, (part) => part?.shear ?? 0),
  };
  add('DC1', 'steel', loads.dc1, dc);
  add('DC2', 'long-term', loads.dc2, dc);
  add('DW', 'long-term', loads.dw, dw, surface);
  if (sidewalks) {
    add('sidewalk DC', 'long-term', loads.sidewalkDc, dc);
    add('sidewalk DW', 'long-term', loads.sidewalkDw, dw, surface);
    add('PL', 'short-term', loads.pedestrian && extreme(loads.pedestrian, bending, shearing), pl);
  }
  add('LL', 'short-term', extreme(vehicle, bending, shearing), ll);
  return actions;
}

/** Whether the deck's tension stays within twice its modulus of rupture (LRFD 6.10.4.2.1, 5.4.2.6). */
function deckHolds({ model: { deck }, girders, smallerSide }: Structure, moment: number): boolean {
  if (!deck?.uncracked) return false;
  const { sections, deckSoffit } = girders[smallerSide];
  const tension = bendingStress(sections['short-term'], moment, deckSoffit + deck.thickness) / deck.modularRatio;
  return tension <= 2 * 0.24 * Math.sqrt(deck.uncracked.concreteStrength);
}

/** Moves the composite loads to the cracked section where together they put the deck in tension (LRFD 6.10.1.1.1). */
export function onActingSections(structure: Structure, limitState: SpliceLimitState, actions: Action[]): Action[] {
  const { deck } = structure.model;
  if (!deck || limitState === 'deck-casting') return actions.map((action) => ({ ...action, section: 'steel' }));
  const moment = sumOf(actions, (action) => (action.section === 'steel' ? 0 : action.momentFactor * action.moment));
  const whole = limitState === 'fatigue' ? deck.uncracked : !isStrength(limitState) && deckHolds(structure, moment);
  if (moment >= 0 || whole) return actions;
  return actions.map((action) => (action.section === 'steel' ? action : { ...action, section: 'cracked' }));
}

/** Lateral bending always adds, so each part takes its greatest factor. */
function lateralStresses(model: SpliceModel, combination: Combination): ByFlange<number> {
  const { dc, dw, ll } = loadFactors(model, combination);
  return byFlange((id) => {
    const given = model.loads.lateral?.[MODEL_KEYS[id]];
    if (!given) return 0;
    const live = combination.vehicle === 'permit' ? given.permit : given.design;
    return dc[0] * (given.dc1 + given.dc2) + dw[0] * given.dw + ll[0] * live;
  });
}

/** The live loads of a type with their names. PennDOT takes only the first where `firstOnly`. */
export function vehiclesOf(
  model: SpliceModel,
  type: SpliceLiveLoad['type'],
  firstOnly: boolean,
): (SpliceLiveLoad & { name: string })[] {
  const named = model.loads.live
    .filter((load) => load.type === type)
    .map((load, index) => ({ ...load, name: `${type} load ${load.name ?? index + 1}` }));
  return firstOnly && model.policy === 'penndot' ? named.slice(0, 1) : named;
}

export function hasSidewalks({ loads: { pedestrian, sidewalkDc, sidewalkDw } }: SpliceModel): boolean {
  return [pedestrian, sidewalkDc, sidewalkDw].some(Boolean);
}

function vehiclesFor(
  model: SpliceModel,
  { limitState, vehicle, pedestrian }: Combination,
): (SpliceLiveLoad & { name: string })[] {
  const of = (type: SpliceLiveLoad['type']): ReturnType<typeof vehiclesOf> =>
    vehiclesOf(model, type, !isStrength(limitState));
  const own = of(vehicle);
  const design = of('design').length > 0 ? of('design') : [{ ...NO_VEHICLE, name: 'no vehicle' }];
  if (pedestrian === undefined) return vehicle === 'design' ? design : own;
  if (vehicle === 'sidewalk' && own.length > 0) return own;
  if (!hasSidewalks(model)) return [];
  return (vehicle === 'permit' ? own : design).map((load) => ({ ...load, name: `${load.name} with sidewalks` }));
}

function combine(
  structure: Structure,
  combination: Combination,
  vehicle: SpliceLiveLoad & { name: string },
  flexure: SpliceFlexure,
): LoadCase {
  const { model } = structure;
  const { limitState } = combination;
  const [up, down] = ([1, -1] as const).map((shearing) => {
    const actions = actionsOf(model, combination, vehicle, flexure === 'positive' ? 1 : -1, shearing);
    return effectsOf(structure, onActingSections(structure, limitState, actions));
  });
  // Envelopes don't say what acts together, so the greater shear goes with either moment.
  const effects = Math.abs(up!.shear) >= Math.abs(down!.shear) ? up! : down!;
  const name = `${vehicle.name}, ${flexure} flexure`;
  return completeCase(
    structure,
    extend(effects, { name, limitState, lateralStresses: lateralStresses(model, combination) }),
    flexure,
  );
}

/** Whether the model has unfactored loads to combine, and not only concurrent cases. */
export function hasCombinedLoads(model: SpliceModel): boolean {
  const { dc1, dc2, dw, live } = model.loads;
  return [dc1, dc2, dw].some(Boolean) || hasSidewalks(model) || live.some(({ type }) => type !== 'fatigue');
}

/** The strength and service combinations of the unfactored loads. A simple span has positive flexure only. */
export function combinedCases(structure: Structure): LoadCase[] {
  const { model } = structure;
  if (!hasCombinedLoads(model)) return [];
  const { pedestrian, live } = model.loads;
  const vehicles = live.filter(({ type }) => type !== 'fatigue');
  const continuous = [pedestrian, ...vehicles].some((load) => load?.negativeMoment !== undefined);
  return COMBINATIONS[model.policy].flatMap((combination) =>
    vehiclesFor(model, combination).flatMap((vehicle) => {
      const negative = combine(structure, combination, vehicle, 'negative');
      const positive = combine(structure, combination, vehicle, 'positive');
      return continuous || negative.moment < 0 ? [positive, negative] : [positive];
    }),
  );
}
