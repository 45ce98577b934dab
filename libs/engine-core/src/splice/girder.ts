import {
  steelStrengths,
  type SteelStrengths,
  type SpliceDeck,
  type SpliceFlexure,
  type SpliceGirder,
  type SpliceModel,
  type SpliceSide,
} from '@steelspan/contracts';
import { hybridFactor, webShearResistance } from '../aashto/girders';
import { extend } from '../extend';
import type { Work } from '../work';

export const SIDES = ['left', 'right'] as const;
export const FLANGES = ['top-flange', 'bottom-flange'] as const;
export type FlangeId = (typeof FLANGES)[number];
export type BySide<T> = Record<SpliceSide, T>;
export type ByFlange<T> = Record<FlangeId, T>;

/** The model's name for each component. */
export const MODEL_KEYS = { 'top-flange': 'topFlange', web: 'web', 'bottom-flange': 'bottomFlange' } as const;

export function bySide<T>(value: (side: SpliceSide) => T): BySide<T> {
  return { left: value('left'), right: value('right') };
}

export function byFlange<T>(value: (flange: FlangeId) => T): ByFlange<T> {
  return { 'top-flange': value('top-flange'), 'bottom-flange': value('bottom-flange') };
}

export function otherSide(side: SpliceSide): SpliceSide {
  return side === 'left' ? 'right' : 'left';
}

/** A flange or the web. Heights are inches above mid-depth of the web. */
export interface GirderPart extends SteelStrengths {
  /** For the web, its depth. */
  width: number;
  thickness: number;
  area: number;
  height: number;
  sheared: boolean;
}

export type SectionName = 'steel' | 'long-term' | 'short-term' | 'cracked';

/** Gross properties, transformed to steel. */
export interface Section {
  area: number;
  neutralAxis: number;
  inertia: number;
}

export interface Girder extends ByFlange<GirderPart> {
  given: SpliceGirder;
  web: GirderPart;
  /** Height of the underside of the deck; of the top of the girder, without one. */
  deckSoffit: number;
  sections: Record<SectionName, Section>;
  hybridFactors: Record<SpliceFlexure, number>;
  /** Vr, kips. */
  shearResistance: number;
}

/** DM-4 holds gas-cut edges to the distances of sheared ones. */
export function countsAsSheared(edge: SpliceGirder['web']['edge'], { policy }: SpliceModel): boolean {
  return edge === 'sheared' || (policy === 'penndot' && edge !== 'rolled');
}

function combine(parts: readonly Section[]): Section {
  const area = parts.reduce((sum, part) => sum + part.area, 0);
  const neutralAxis = parts.reduce((sum, part) => sum + part.area * part.neutralAxis, 0) / area;
  const inertia = parts.reduce(
    (sum, part) => sum + part.inertia + part.area * (part.neutralAxis - neutralAxis) ** 2,
    0,
  );
  return { area, neutralAxis, inertia };
}

function rectangle(area: number, depth: number, neutralAxis: number): Section {
  return { area, neutralAxis, inertia: (area * depth ** 2) / 12 };
}

/** LRFD 6.10.1.1.1. The concrete of the haunch is not counted, nor the bars in positive flexure. */
function compositeSections(steel: Section, deck: SpliceDeck | undefined, soffit: number): Girder['sections'] {
  if (!deck) return { steel, 'long-term': steel, 'short-term': steel, cracked: steel };
  const { width, thickness, modularRatio, reinforcementArea, reinforcementDepth = thickness / 2 } = deck;
  const withSlab = (ratio: number): Section =>
    combine([steel, rectangle((width * thickness) / ratio, thickness, soffit + thickness / 2)]);
  return {
    steel,
    'long-term': withSlab(3 * modularRatio),
    'short-term': withSlab(modularRatio),
    cracked: combine([steel, rectangle(reinforcementArea, 0, soffit + thickness - reinforcementDepth)]),
  };
}

type Parts = ByFlange<GirderPart> & { web: GirderPart };

/** Rh on the side of the neutral axis where the web is deeper, with fn = Fyf; the lesser, where they are equal. */
function hybridFactorOf(parts: Parts, { neutralAxis }: Section, reinforcementArea: number): number {
  const { web } = parts;
  const candidates = FLANGES.filter((id) => neutralAxis * Math.sign(parts[id].height) <= 1e-9).map((id) =>
    hybridFactor({
      webDepth: web.width / 2 + Math.abs(neutralAxis),
      webThickness: web.thickness,
      flangeArea: parts[id].area + (id === 'top-flange' ? reinforcementArea : 0),
      webYield: web.yieldStrength,
      flangeStress: parts[id].yieldStrength,
    }),
  );
  return Math.min(...candidates);
}

/** Vr, kips: as given, or computed. */
export function shearResistanceOf(parts: Parts, given: SpliceGirder, work?: Work): number {
  if (given.shearResistance !== undefined) {
    work?.show(given.shearResistance, {
      label: 'Factored shear resistance of the web, as given',
      symbol: 'Vr',
      unit: 'kip',
    });
    return given.shearResistance;
  }
  const { width: depth, thickness, yieldStrength } = parts.web;
  const flangeArea = parts['top-flange'].area + parts['bottom-flange'].area;
  const { stiffenerSpacing, endPanel } = given;
  return webShearResistance({ depth, thickness, yieldStrength, flangeArea, stiffenerSpacing, endPanel }, work);
}

export function resolveGirder(model: SpliceModel, side: SpliceSide): Girder {
  const given = model[side];
  const { depth } = given.web;
  const part = ({ width, thickness, steel, edge }: SpliceGirder['topFlange'], height: number): GirderPart =>
    extend(steelStrengths(steel ?? given.steel ?? model.steel ?? '50', thickness), {
      width,
      thickness,
      area: width * thickness,
      height,
      sheared: countsAsSheared(edge, model),
    });
  const parts = {
    'top-flange': part(given.topFlange, (depth + given.topFlange.thickness) / 2),
    web: part({ ...given.web, width: depth }, 0),
    'bottom-flange': part(given.bottomFlange, -(depth + given.bottomFlange.thickness) / 2),
  };
  const steel = combine([
    rectangle(parts.web.area, depth, 0),
    ...FLANGES.map((id) => rectangle(parts[id].area, parts[id].thickness, parts[id].height)),
  ]);
  const deckSoffit = depth / 2 + (given.haunch ?? model.deck?.haunch ?? given.topFlange.thickness);
  const sections = compositeSections(steel, model.deck, deckSoffit);
  return extend(parts, {
    given,
    deckSoffit,
    sections,
    hybridFactors: {
      positive: hybridFactorOf(parts, sections['short-term'], 0),
      negative: hybridFactorOf(parts, sections.cracked, model.deck?.reinforcementArea ?? 0),
    },
    shearResistance: shearResistanceOf(parts, given),
  });
}

/** Ksi, tension positive, from a sagging moment in kip-ft. */
export function bendingStress({ neutralAxis, inertia }: Section, moment: number, height: number): number {
  return (12 * moment * (neutralAxis - height)) / inertia;
}

/** Negative where the first is the smaller section: the one with the lesser I·Fyf (LRFD C6.13.6.1.4a). */
export function compareGirders(a: Girder, b: Girder): number {
  const size = (girder: Girder): number =>
    girder.sections.steel.inertia * Math.min(...FLANGES.map((id) => girder[id].yieldStrength));
  if (size(a) !== size(b)) return size(a) - size(b);
  // Any fixed order will do for a tie, so long as it doesn't depend on which is called left.
  const [first, second] = [JSON.stringify(a), JSON.stringify(b)];
  return first === second ? 0 : first < second ? -1 : 1;
}
