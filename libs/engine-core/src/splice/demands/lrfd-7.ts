import { extend } from '../../extend';
import type { Work } from '../../work';
import { byFlange, FLANGES, otherSide, type FlangeId } from '../girder';
import { flangeStress, type LoadCase } from '../loads/load-case';
import type { PreparedSplice } from '../prepare';
import {
  appliedShear,
  demand,
  lateralEffects,
  tensionArea,
  type FlangeForce,
  type HoleWidths,
  type SpliceDemands,
  type WebForce,
} from './demand';
import { weakerWebResistance } from './web-resistance';

interface Loaded {
  prepared: PreparedSplice;
  holeWidths: HoleWidths;
  loadCase: LoadCase;
}

/** The flange with the greater ratio of stress to resistance (LRFD C6.13.6.1.4c). */
function controllingFlange({ prepared: { smallerSide }, loadCase }: Loaded): FlangeId {
  const ratio = (id: FlangeId): number =>
    Math.abs(loadCase.stresses[smallerSide][id]) / loadCase.resistances[smallerSide][id];
  return ratio('top-flange') > ratio('bottom-flange') ? 'top-flange' : 'bottom-flange';
}

/** 1 for tension, -1 for compression. An unstressed flange follows the flexure. */
function senseOf({ prepared, loadCase }: Loaded, id: FlangeId): number {
  const stretched = (loadCase.flexure === 'positive') === (id === 'bottom-flange');
  return Math.sign(loadCase.stresses[prepared.smallerSide][id]) || (stretched ? 1 : -1);
}

/** Ae, Rg and α·φf·Fyf·Rg of a flange of the smaller section. */
function flangeStrength(
  loaded: Loaded,
  id: FlangeId,
  work?: Work,
): { area: number; modificationFactor: number; strength: number } {
  const { prepared, holeWidths, loadCase } = loaded;
  const widths = holeWidths[id];
  // Between identical girders, it is the holes that make one the smaller.
  const smaller = prepared.identicalGirders && widths.right > widths.left ? 'right' : prepared.smallerSide;
  const [own, other] = [smaller, otherSide(smaller)].map((side) => {
    const flange = prepared.girders[side][id];
    const area =
      senseOf(loaded, id) > 0
        ? tensionArea(prepared, id, side, widths[side], side === smaller ? work : undefined)
        : flange.area;
    return { area, stress: Math.min(loadCase.resistances[side][id], flange.yieldStrength) };
  });
  const [ownForce, otherForce] = [own!.area * own!.stress, other!.area * other!.stress];
  const modificationFactor = otherForce < ownForce ? otherForce / ownForce : 1;
  const strength = own!.stress * modificationFactor;
  work?.show(modificationFactor, {
    label: 'Flange resistance modification factor: α·Ae·Fyf of the larger section over that of the smaller',
    symbol: 'Rg',
    unit: '',
    formula: 'min(PLS / PSS, 1)',
    terms: { PLS: [otherForce, 'kip'], PSS: [ownForce, 'kip'] },
    article: '6.13.6.1.4c-3',
  });
  work?.show(strength, {
    label: `Strength of the ${id.replace('-', ' ')}, α·φf·Fyf·Rg`,
    symbol: 'Ff',
    unit: 'ksi',
    formula: 'min(Fr, Fyf)·Rg',
    terms: {
      Fr: [loadCase.resistances[smaller][id], 'ksi'],
      Fyf: [prepared.girders[smaller][id].yieldStrength, 'ksi'],
      Rg: modificationFactor,
    },
  });
  return { area: own!.area, modificationFactor, strength };
}

type DesignStress = Pick<FlangeForce, 'stress' | 'area' | 'modificationFactor'>;

/** Fcf (LRFD 6.13.6.1.4c-1), and never less than the stress itself. */
function controllingStress(loaded: Loaded, id: FlangeId, work?: Work): DesignStress {
  const { prepared, loadCase } = loaded;
  const applied = flangeStress(prepared, loadCase, id, 'fcf', work);
  const { area, modificationFactor, strength } = flangeStrength(loaded, id, work);
  const magnitude = Math.max(
    (Math.abs(applied) / loadCase.hybridFactor + strength) / 2,
    0.75 * strength,
    Math.abs(applied),
  );
  const stress = senseOf(loaded, id) * magnitude;
  work?.show(stress, {
    label: 'Design stress of the controlling flange',
    symbol: 'Fcf',
    unit: 'ksi',
    formula: '±max((|fcf|/Rh + Ff)/2, 0.75·Ff, |fcf|)',
    terms: { fcf: [applied, 'ksi'], Rh: loadCase.hybridFactor, Ff: [strength, 'ksi'] },
    article: '6.13.6.1.4c-1',
  });
  return { stress, area, modificationFactor };
}

/** Fcf, and the other flange's stress scaled up with it, Rcf·fncf. With no stress at all, the two are opposite. */
function scaledStresses(loaded: Loaded, work?: Work): { controlling: number; other: number } {
  const { prepared, loadCase } = loaded;
  const id = controllingFlange(loaded);
  const controlling = controllingStress(loaded, id, work).stress;
  const applied = loadCase.stresses[prepared.smallerSide][id];
  const beside = flangeStress(
    prepared,
    loadCase,
    FLANGES.find((flange) => flange !== id)!,
    'fncf',
    work,
  );
  const other = applied === 0 ? -controlling : Math.abs(controlling) * (beside / Math.abs(applied));
  work?.show(other, {
    label: 'Stress in the non-controlling flange, scaled by Rcf',
    symbol: 'Rcf·fncf',
    unit: 'ksi',
    formula: applied === 0 ? '−Fcf' : '|Fcf / fcf|·fncf',
    terms: { Fcf: [controlling, 'ksi'], fcf: [applied, 'ksi'], fncf: [beside, 'ksi'] },
  });
  return { controlling, other };
}

/** Fncf (LRFD 6.13.6.1.4c-4). */
function nonControllingStress(loaded: Loaded, id: FlangeId, work?: Work): DesignStress {
  const { other } = scaledStresses(loaded, work);
  const { area, modificationFactor, strength } = flangeStrength(loaded, id, work);
  const { hybridFactor } = loaded.loadCase;
  const stress = senseOf(loaded, id) * Math.max(Math.abs(other) / hybridFactor, 0.75 * strength);
  work?.show(stress, {
    label: 'Design stress of the non-controlling flange',
    symbol: 'Fncf',
    unit: 'ksi',
    formula: '±max(|Rcf·fncf|/Rh, 0.75·Ff)',
    terms: { 'Rcf·fncf': [other, 'ksi'], Rh: hybridFactor, Ff: [strength, 'ksi'] },
    article: '6.13.6.1.4c-4',
  });
  return { stress, area, modificationFactor };
}

function strengthFlangeForce(loaded: Loaded, id: FlangeId, work?: Work): FlangeForce {
  const controlling = controllingFlange(loaded) === id;
  const design = (controlling ? controllingStress : nonControllingStress)(loaded, id, work);
  const { stress, area } = design;
  const force = stress * area;
  const symbol = controlling ? 'Fcf' : 'Fncf';
  work?.show(force, {
    label: `Flange design force, on the ${stress > 0 ? 'effective' : 'gross'} area`,
    symbol: 'P',
    unit: 'kip',
    formula: `${symbol}·Ae`,
    terms: { [symbol]: [stress, 'ksi'], Ae: [area, 'in²'] },
    article: '6.13.6.1.4c',
  });
  return extend(design, { controlling, force, ...lateralEffects(loaded.prepared, loaded.loadCase, id, area, work) });
}

/** LRFD 6.13.6.1.4c-6. */
function slipFlangeForce(prepared: PreparedSplice, loadCase: LoadCase, id: FlangeId, work?: Work): FlangeForce {
  const applied = flangeStress(prepared, loadCase, id, 'fs', work);
  const { area } = prepared.girders[prepared.smallerSide][id];
  const stress = applied / loadCase.hybridFactor;
  const force = stress * area;
  work?.show(force, {
    label: 'Flange force for slip',
    symbol: 'P',
    unit: 'kip',
    formula: '(fs/Rh)·Ag',
    terms: { fs: [applied, 'ksi'], Rh: loadCase.hybridFactor, Ag: [area, 'in²'] },
    article: '6.13.6.1.4c-6',
  });
  return { stress, area, force, ...lateralEffects(prepared, loadCase, id, area, work) };
}

/** The resultants of a stress that varies linearly down the web of the smaller section (LRFD C6.13.6.1.4b-1 and -2). */
export function webResultants(
  { girders, smallerSide }: PreparedSplice,
  first: number,
  second: number,
  work?: Work,
  [a, b] = ['f1', 'f2'],
): { moment: number; horizontalForce: number } {
  const { thickness, width: depth } = girders[smallerSide].web;
  const moment = ((thickness * depth ** 2) / 12) * (first - second);
  const horizontalForce = ((thickness * depth) / 2) * (first + second);
  if (work) {
    const terms = { tw: [thickness, 'in.'], D: [depth, 'in.'], [a]: [first, 'ksi'], [b]: [second, 'ksi'] } as const;
    work.show(Math.abs(moment), {
      label: 'Moment in the web',
      symbol: 'Mw',
      unit: 'kip-in.',
      formula: `(tw·D²/12)·|${a} − ${b}|`,
      terms,
      article: 'C6.13.6.1.4b-1',
    });
    work.show(horizontalForce, {
      label: 'Horizontal force in the web',
      symbol: 'Hw',
      unit: 'kip',
      formula: `(tw·D/2)·(${a} + ${b})`,
      terms,
      article: 'C6.13.6.1.4b-2',
    });
  }
  return { moment, horizontalForce };
}

/** Vuw (LRFD 6.13.6.1.4b-1 and -2), and never less than the shear itself. */
function designShear(prepared: PreparedSplice, loadCase: LoadCase, work?: Work): number {
  const applied = appliedShear(loadCase, 'Vu', work);
  const resistance = weakerWebResistance(prepared, work);
  const light = applied < 0.5 * resistance;
  const shear = light ? 1.5 * applied : Math.max((applied + resistance) / 2, applied);
  work?.show(shear, {
    label: `Design shear, as Vu is ${light ? 'under' : 'at least'} half of Vr`,
    symbol: 'Vw',
    unit: 'kip',
    formula: light ? '1.5·Vu' : 'max((Vu + Vr)/2, Vu)',
    terms: { Vu: [applied, 'kip'], Vr: [resistance, 'kip'] },
    article: light ? '6.13.6.1.4b-1' : '6.13.6.1.4b-2',
  });
  return shear;
}

function strengthWebForce(loaded: Loaded, work?: Work): WebForce {
  const { prepared, loadCase } = loaded;
  const { controlling, other } = scaledStresses(loaded, work);
  const { moment, horizontalForce } = webResultants(prepared, loadCase.hybridFactor * controlling, other, work, [
    'Rh·Fcf',
    'Rcf·fncf',
  ]);
  const applied = loadCase.stresses[prepared.smallerSide];
  const girderForce = webResultants(prepared, applied['top-flange'], applied['bottom-flange']).horizontalForce;
  return { shear: designShear(prepared, loadCase, work), moment: Math.abs(moment), horizontalForce, girderForce };
}

function slipWebForce(prepared: PreparedSplice, loadCase: LoadCase, work?: Work): WebForce {
  const top = flangeStress(prepared, loadCase, 'top-flange', 'ft', work);
  const bottom = flangeStress(prepared, loadCase, 'bottom-flange', 'fb', work);
  const { moment, horizontalForce } = webResultants(prepared, top, bottom, work, ['ft', 'fb']);
  return {
    shear: appliedShear(loadCase, 'Vw', work),
    moment: Math.abs(moment),
    horizontalForce,
    girderForce: horizontalForce,
  };
}

/** The design forces of the method before 2017, which follow the stresses at the splice. */
export function lrfd7Demands(prepared: PreparedSplice, holeWidths: HoleWidths): SpliceDemands {
  const { strengthCases, slipCases } = prepared;
  const loaded = strengthCases.map((loadCase) => ({ prepared, holeWidths, loadCase }));
  return extend(
    byFlange((id) => ({
      strength: loaded.map((each) => demand(each.loadCase, (work) => strengthFlangeForce(each, id, work))),
      slip: slipCases.map((loadCase) => demand(loadCase, (work) => slipFlangeForce(prepared, loadCase, id, work))),
    })),
    {
      web: {
        strength: loaded.map((each) => demand(each.loadCase, (work) => strengthWebForce(each, work))),
        slip: slipCases.map((loadCase) => demand(loadCase, (work) => slipWebForce(prepared, loadCase, work))),
      },
    },
  );
}
