import type { SpliceConcurrentCase, SpliceSide } from '@steelspan/contracts';
import { extend } from '../../extend';
import { bendingStress, byFlange, bySide, type ByFlange, type FlangeId, type SectionName } from '../girder';
import { onActingSections } from './combinations';
import { completeCase, effectsOf, type Action, type Effects, type LoadCase, type Structure } from './load-case';

function fromForces(structure: Structure, given: SpliceConcurrentCase): Effects {
  const action = (load: string, section: SectionName, moment: number, shear = 0): Action => ({
    load,
    section,
    moment,
    momentFactor: 1,
    shear,
    shearFactor: 1,
  });
  const actions = [action('short-term', 'short-term', given.moment ?? 0, given.shear)];
  if (given.longTermMoment) actions.push(action('long-term', 'long-term', given.longTermMoment));
  if (given.steelMoment) actions.push(action('steel', 'steel', given.steelMoment));
  return effectsOf(structure, onActingSections(structure, given.limitState, actions), given.axialForce);
}

function isComposite({ model }: Structure, { limitState }: SpliceConcurrentCase): boolean {
  return model.deck !== undefined && limitState !== 'deck-casting';
}

/**
 * The forces behind two flange stresses. They are exact on a steel section. On a composite one the stages of loading
 * are unknown, and the moment is the one that gives the bottom flange's stress on the stiffest section that can act.
 */
function forcesBehind(
  structure: Structure,
  given: SpliceConcurrentCase,
  stresses: ByFlange<number>,
): Pick<Effects, 'moment' | 'axialForce'> {
  const girder = structure.girders[structure.smallerSide];
  const { steel, cracked, 'short-term': shortTerm } = girder.sections;
  const [top, bottom] = [girder['top-flange'].height, girder['bottom-flange'].height];
  if (isComposite(structure, given)) {
    const section = stresses['bottom-flange'] >= 0 || structure.model.deck?.uncracked ? shortTerm : cracked;
    return { moment: stresses['bottom-flange'] / bendingStress(section, 1, bottom), axialForce: 0 };
  }
  const moment = ((stresses['bottom-flange'] - stresses['top-flange']) * steel.inertia) / (12 * (top - bottom));
  return { moment, axialForce: (stresses['top-flange'] - bendingStress(steel, moment, top)) * steel.area };
}

/** The larger section takes the same moment and axial force or, where those are unknown, the same flange forces. */
function fromStresses(
  structure: Structure,
  given: SpliceConcurrentCase,
  stresses: ByFlange<number>,
  identical: boolean,
): Effects {
  const { girders, smallerSide } = structure;
  const forces = forcesBehind(structure, given, stresses);
  const stressOn = (side: SpliceSide, id: FlangeId): number => {
    const { sections, [id]: flange } = girders[side];
    if (side === smallerSide || isComposite(structure, given))
      return stresses[id] * (girders[smallerSide][id].area / flange.area);
    return forces.axialForce / sections.steel.area + bendingStress(sections.steel, forces.moment, flange.height);
  };
  return extend(forces, {
    shear: given.shear,
    parts: [],
    stresses: bySide((side) => byFlange((id) => stressOn(identical ? smallerSide : side, id))),
  });
}

export function concurrentCase(structure: Structure, given: SpliceConcurrentCase, identical: boolean): LoadCase {
  const { name, limitState, topStress, bottomStress } = given;
  const effects =
    topStress === undefined || bottomStress === undefined
      ? fromForces(structure, given)
      : fromStresses(structure, given, { 'top-flange': topStress, 'bottom-flange': bottomStress }, identical);
  const lateralStresses = { 'top-flange': given.topLateralStress, 'bottom-flange': given.bottomLateralStress };
  const loadCase = completeCase(structure, extend(effects, { name, limitState, lateralStresses }));
  const own = { 'top-flange': given.topResistance, 'bottom-flange': given.bottomResistance };
  return {
    ...loadCase,
    hybridFactor: given.hybridFactor ?? loadCase.hybridFactor,
    resistances: bySide((side) =>
      byFlange(
        (id) => (identical || side === structure.smallerSide ? own[id] : undefined) ?? loadCase.resistances[side][id],
      ),
    ),
  };
}
