import type { SpliceSide } from '@steelspan/contracts';
import { effectiveFlangeArea } from '../../aashto/girders';
import { extend } from '../../extend';
import type { Work } from '../../work';
import type { ByFlange, BySide, FlangeId } from '../girder';
import type { CaseLabel, LoadCase } from '../loads/load-case';
import type { PreparedSplice } from '../prepare';

/** The width that holes take from each girder flange, in.: all that the design forces need to know of a layout. */
export type HoleWidths = ByFlange<BySide<number>>;

/** Kips, ksi, in² and kip-in.; tension is positive. */
export interface FlangeForce {
  stress: number;
  area: number;
  force: number;
  lateralForce: number;
  lateralMoment: number;
  controlling?: boolean;
  modificationFactor?: number;
}

/** Kips and kip-in. */
export interface WebForce {
  shear: number;
  moment: number;
  horizontalForce: number;
  /** The horizontal force that the girder's own web carries, before any scaling up to a design force. */
  girderForce: number;
  /** Kip-ft. */
  flangeMomentResistance?: number;
}

/** A design force in one case, which can show how it was found. */
export type Demand<Force> = Force & Required<CaseLabel> & { explain(work: Work): void };

export interface ComponentDemands<Force> {
  strength: Demand<Force>[];
  slip: Demand<Force>[];
}

export interface SpliceDemands extends ByFlange<ComponentDemands<FlangeForce>> {
  web: ComponentDemands<WebForce>;
}

export function demand<Force extends object>(
  { limitState, name }: Required<CaseLabel>,
  find: (work?: Work) => Force,
): Demand<Force> {
  return extend(find(), { limitState, name, explain: find });
}

/** Ae of a girder's flange in tension, in². */
export function tensionArea(
  { girders }: PreparedSplice,
  id: FlangeId,
  side: SpliceSide,
  holeWidth: number,
  work?: Work,
): number {
  const { width, thickness, area, yieldStrength, tensileStrength } = girders[side][id];
  const netArea = Math.max(0, width - holeWidth) * thickness;
  work?.show(netArea, {
    label: `Net area of the ${side} girder's ${id.replace('-', ' ')}`,
    symbol: 'An',
    unit: 'in²',
    formula: '(bf − Wh)·tf',
    terms: { bf: [width, 'in.'], Wh: [holeWidth, 'in.'], tf: [thickness, 'in.'] },
    article: '6.8.3',
  });
  return effectiveFlangeArea({ netArea, grossArea: area, yieldStrength, tensileStrength }, work);
}

/** Lateral bending as SPLRFD takes it: a uniform stress on the plates, and a moment on the bolt group. */
export function lateralEffects(
  { girders, smallerSide }: PreparedSplice,
  loadCase: LoadCase,
  id: FlangeId,
  area: number,
  work?: Work,
): Pick<FlangeForce, 'lateralForce' | 'lateralMoment'> {
  const stress = loadCase.lateralStresses[id];
  const { width, thickness } = girders[smallerSide][id];
  const lateralForce = stress * area;
  const lateralMoment = (stress * thickness * width ** 2) / 6;
  if (work && stress > 0) {
    const fl = [stress, 'ksi'] as const;
    work.show(lateralForce, {
      label: 'Force in the plates from lateral bending',
      symbol: 'Pl',
      unit: 'kip',
      formula: 'fl·A',
      terms: { fl, A: [area, 'in²'] },
    });
    work.show(lateralMoment, {
      label: 'Lateral moment on the bolts',
      symbol: 'Ml',
      unit: 'kip-in.',
      formula: 'fl·tf·bf²/6',
      terms: { fl, tf: [thickness, 'in.'], bf: [width, 'in.'] },
    });
  }
  return { lateralForce, lateralMoment };
}

/** The magnitude of a case's shear, kips. */
export function appliedShear({ shear, parts }: LoadCase, symbol: string, work?: Work): number {
  if (work) {
    const terms = Object.fromEntries(parts.map((part) => [`V(${part.load})`, [part.shear, 'kip'] as const]));
    const formula = parts.length > 0 ? `|${Object.keys(terms).join(' + ')}|` : undefined;
    work.show(Math.abs(shear), { label: 'Factored shear', symbol, unit: 'kip', formula, terms });
  }
  return Math.abs(shear);
}
