import type { SpliceFlexure, SpliceLimitState, SpliceLoadPart, SpliceModel, SpliceSide } from '@steelspan/contracts';
import { extend } from '../../extend';
import type { Work } from '../../work';
import {
  bendingStress,
  byFlange,
  bySide,
  MODEL_KEYS,
  type ByFlange,
  type BySide,
  type FlangeId,
  type Girder,
  type SectionName,
} from '../girder';

export interface Structure {
  model: SpliceModel;
  girders: BySide<Girder>;
  smallerSide: SpliceSide;
}

export interface CaseLabel {
  limitState: string;
  name?: string;
}

/** Effects that act together: kips, kip-ft and ksi. Stresses are at mid-thickness of the flanges, tension positive. */
export interface LoadCase extends CaseLabel {
  limitState: SpliceLimitState;
  name: string;
  flexure: SpliceFlexure;
  moment: number;
  axialForce: number;
  shear: number;
  stresses: BySide<ByFlange<number>>;
  lateralStresses: ByFlange<number>;
  /** Fr, as a magnitude. */
  resistances: BySide<ByFlange<number>>;
  /** Rh of the smaller section. */
  hybridFactor: number;
  parts: SpliceLoadPart[];
}

/** One load, and the section that carries it. */
export interface Action {
  load: string;
  section: SectionName;
  moment: number;
  momentFactor: number;
  shear: number;
  shearFactor: number;
}

export type Effects = Pick<LoadCase, 'moment' | 'axialForce' | 'shear' | 'stresses' | 'parts'>;

export const NO_LATERAL_STRESS: ByFlange<number> = { 'top-flange': 0, 'bottom-flange': 0 };

export function sumOf<T>(items: readonly T[], value: (item: T) => number): number {
  return items.reduce((sum, item) => sum + value(item), 0);
}

export function effectsOf({ girders, smallerSide }: Structure, actions: readonly Action[], axialForce = 0): Effects {
  const stress = (action: Action, side: SpliceSide, flange: FlangeId): number =>
    bendingStress(
      girders[side].sections[action.section],
      action.momentFactor * action.moment,
      girders[side][flange].height,
    );
  const parts = actions.map((action) => ({
    load: action.load,
    section: action.section,
    unfactoredMoment: action.moment,
    momentFactor: action.momentFactor,
    moment: action.momentFactor * action.moment,
    unfactoredShear: action.shear,
    shearFactor: action.shearFactor,
    shear: action.shearFactor * action.shear,
    topStress: stress(action, smallerSide, 'top-flange'),
    bottomStress: stress(action, smallerSide, 'bottom-flange'),
  }));
  return {
    parts,
    axialForce,
    moment: sumOf(parts, (part) => part.moment),
    shear: sumOf(parts, (part) => part.shear),
    stresses: bySide((side) =>
      byFlange(
        (flange) =>
          axialForce / girders[side].sections.steel.area + sumOf(actions, (action) => stress(action, side, flange)),
      ),
    ),
  };
}

/** Adds the girders' resistances and hybrid factor for the way that the case bends them. */
export function completeCase(
  { girders, smallerSide }: Structure,
  loadCase: Effects & Pick<LoadCase, 'name' | 'limitState' | 'lateralStresses'>,
  flexureIfUnbent: SpliceFlexure = 'positive',
): LoadCase {
  const stresses = loadCase.stresses[smallerSide];
  const bending = stresses['bottom-flange'] - stresses['top-flange'];
  const flexure = bending === 0 ? flexureIfUnbent : bending > 0 ? 'positive' : 'negative';
  const given = (side: SpliceSide, key: 'topFlange' | 'bottomFlange' | 'hybridFactor'): number | undefined =>
    girders[side].given.resistances.find(
      (entry) =>
        entry[key] !== undefined &&
        (entry.limitState ?? loadCase.limitState) === loadCase.limitState &&
        (entry.flexure ?? flexure) === flexure,
    )?.[key];
  return extend(loadCase, {
    flexure,
    resistances: bySide((side) => byFlange((id) => given(side, MODEL_KEYS[id]) ?? girders[side][id].yieldStrength)),
    hybridFactor: given(smallerSide, 'hybridFactor') ?? girders[smallerSide].hybridFactors[flexure],
  });
}

/** The stress in a flange of the smaller section, shown as the sum of its loads' parts. */
export function flangeStress(
  structure: Structure,
  loadCase: LoadCase,
  flange: FlangeId,
  symbol: string,
  work?: Work,
): number {
  const { girders, smallerSide } = structure;
  const stress = loadCase.stresses[smallerSide][flange];
  if (work) {
    const key = flange === 'top-flange' ? 'topStress' : 'bottomStress';
    const terms: Record<string, [number, string]> = {};
    for (const part of loadCase.parts) terms[`f(${part.load})`] = [part[key], 'ksi'];
    if (loadCase.parts.length > 0 && loadCase.axialForce !== 0)
      terms['f(axial)'] = [loadCase.axialForce / girders[smallerSide].sections.steel.area, 'ksi'];
    work.show(stress, {
      label: `Stress in the ${flange.replace('-', ' ')} of the smaller section`,
      symbol,
      unit: 'ksi',
      formula: Object.keys(terms).join(' + ') || undefined,
      terms,
    });
  }
  return stress;
}
