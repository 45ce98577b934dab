import { FATIGUE_DETAILS, finiteLifeResistance } from '../../aashto/fatigue';
import { extend } from '../../extend';
import type { Work } from '../../work';
import { tensionArea } from '../demands/demand';
import { webResultants } from '../demands/lrfd-7';
import { SIDES, type Girder, type ByFlange } from '../girder';
import type { FlangeLayout } from '../layout/flange-layout';
import { isPunched } from '../layout/pattern';
import type { Ply } from '../layout/ply';
import type { WebLayout } from '../layout/web-layout';
import { sumOf, type LoadCase } from '../loads/load-case';
import type { FatigueLoad } from '../loads/load-cases';
import type { PreparedSplice } from '../prepare';
import type { Layout } from './bolts';
import type { Ledger } from './ledger';

/** LRFD Table 3.4.1-1. */
export const FATIGUE_FACTORS = {
  'lrfd-7': { 'fatigue-I': 1.5, 'fatigue-II': 0.75 },
  'lrfd-8': { 'fatigue-I': 1.75, 'fatigue-II': 0.8 },
} as const;

const DAYS_IN_75_YEARS = 365 * 75;

export function trafficFactor({ model }: PreparedSplice): number {
  return model.fatigue.trafficFactor ?? (model.policy === 'penndot' ? 1.2 : 1);
}

interface Criterion {
  limitState: 'fatigue-I' | 'fatigue-II';
  resistance: number;
}

/** Finite life applies while it is the less demanding, which is how LRFD Table 6.6.1.2.3-2 was derived. */
function criterionFor({ model, method }: PreparedSplice, { splice }: Layout, punched: boolean, work?: Work): Criterion {
  const step = { symbol: '(ΔF)n', unit: 'ksi', article: '6.6.1.2.5' };
  if (splice.fatigueResistance !== undefined) {
    work?.show(splice.fatigueResistance, { ...step, label: 'Fatigue resistance, as given' });
    return { limitState: 'fatigue-II', resistance: splice.fatigueResistance };
  }
  const category = punched || model.galvanized ? 'D' : 'B';
  const { threshold, constant } = FATIGUE_DETAILS[category];
  const { adtt = Infinity, cyclesPerTruck } = model.fatigue;
  const finite = finiteLifeResistance(category, DAYS_IN_75_YEARS * cyclesPerTruck * adtt);
  const factors = FATIGUE_FACTORS[method];
  if (finite / factors['fatigue-II'] <= threshold / factors['fatigue-I']) {
    work?.show(threshold, { ...step, label: `Fatigue threshold of category ${category}, for infinite life` });
    return { limitState: 'fatigue-I', resistance: threshold };
  }
  work?.show(finite, {
    ...step,
    label: `Fatigue resistance of category ${category}, for finite life`,
    formula: '∛(A / (365·75·n·ADTT))',
    terms: { A: [constant, 'ksi³'], n: cyclesPerTruck, ADTT: adtt },
  });
  return { limitState: 'fatigue-II', resistance: finite };
}

/** The swing of a quantity as the load crosses the bridge, the unloaded state included. */
function rangeOf({ extremes }: FatigueLoad, value: (loadCase: LoadCase) => number): number {
  const values = extremes.map(value);
  return Math.max(0, ...values) - Math.min(0, ...values);
}

interface Detail {
  name: 'plate-fatigue' | 'girder-fatigue';
  location: string;
  punched: boolean;
  /** An/Ag. */
  netRatio: number;
  /** Unfactored, on the gross section, ksi. */
  range(load: FatigueLoad, work?: Work): number;
}

/** Galvanized and bearing-type joints crack at the net section; others at the gross (LRFD Table 6.6.1.2.3-1). */
function checkDetail(ledger: Ledger, prepared: PreparedSplice, layout: Layout, detail: Detail): void {
  const { model, method } = prepared;
  const { limitState } = criterionFor(prepared, layout, detail.punched);
  const [γ, PTF] = [FATIGUE_FACTORS[method][limitState], trafficFactor(prepared)];
  const onNet = model.galvanized || model.connection === 'bearing';
  for (const load of prepared.fatigueLoads)
    ledger.add(detail.name, detail.location, { limitState, name: load.name }, (work) => {
      const range = detail.range(load, work);
      const factored = (γ * PTF * range) / (onNet ? detail.netRatio : 1);
      work?.show(factored, {
        label: `Factored stress range on the ${onNet ? 'net' : 'gross'} section`,
        symbol: 'γ(Δf)',
        unit: 'ksi',
        formula: onNet ? 'γ·PTF·Δf / (An/Ag)' : 'γ·PTF·Δf',
        terms: { γ, PTF, Δf: [range, 'ksi'], ...(onNet && { 'An/Ag': detail.netRatio }) },
        article: '6.6.1.2.2-1',
      });
      return [factored, criterionFor(prepared, layout, detail.punched, work).resistance];
    });
}

function detailOf(ply: Ply): Omit<Detail, 'range'> {
  return {
    name: ply.kind === 'girder' ? 'girder-fatigue' : 'plate-fatigue',
    location: ply.name,
    punched: isPunched(ply.pattern, ply.kind),
    netRatio: ply.netArea / ply.grossArea,
  };
}

function girderRange(stress: (loadCase: LoadCase) => number): Detail['range'] {
  return (load, work) => {
    const range = rangeOf(load, stress);
    work?.show(range, { label: 'Live load stress range in the girder', symbol: 'Δf', unit: 'ksi' });
    return range;
  };
}

export function checkFlangeFatigue(ledger: Ledger, prepared: PreparedSplice, layout: FlangeLayout): void {
  if (prepared.fatigueLoads.length === 0) return;
  const { id, outer, inner, holeWidth } = layout;
  const { smallerSide, girders, model } = prepared;
  const { area } = girders[smallerSide][id];
  const holes = prepared.identicalGirders ? Math.max(holeWidth.left, holeWidth.right) : holeWidth[smallerSide];
  const stretched = model.fatigue.flangeArea === 'effective' ? tensionArea(prepared, id, smallerSide, holes) : area;
  const plateArea = sumOf([outer, inner], (plate) => plate?.area ?? 0);
  const range: Detail['range'] = (load, work) => {
    const force = rangeOf(
      load,
      ({ stresses }) => stresses[smallerSide][id] * (stresses[smallerSide][id] > 0 ? stretched : area),
    );
    work?.show(force / plateArea, {
      label: "Stress range in the plates, from the range of the flange's force",
      symbol: 'Δf',
      unit: 'ksi',
      formula: 'ΔP / Apl',
      terms: { ΔP: [force, 'kip'], Apl: [plateArea, 'in²'] },
    });
    return force / plateArea;
  };
  for (const ply of layout.plates) checkDetail(ledger, prepared, layout, extend(detailOf(ply), { range }));
  for (const side of SIDES)
    checkDetail(
      ledger,
      prepared,
      layout,
      extend(detailOf(layout.girder[side]), { range: girderRange(({ stresses }) => stresses[side][id]) }),
    );
}

function stressAt(girder: Girder, stresses: ByFlange<number>, height: number): number {
  const [top, bottom] = [girder['top-flange'].height, girder['bottom-flange'].height];
  return (
    stresses['bottom-flange'] +
    ((stresses['top-flange'] - stresses['bottom-flange']) * (height - bottom)) / (top - bottom)
  );
}

/** The range at the top or bottom of the web plates, from the stresses at the edges of the web (LRFD C6.13.6.1.4b). */
function webPlateRange(prepared: PreparedSplice, layout: WebLayout, ply: Ply, edge: 1 | -1): Detail['range'] {
  const girder = prepared.girders[prepared.smallerSide];
  const modulus = (ply.grossArea * (layout.top - layout.bottom)) / 6;
  const { eccentricity } = ply.pattern.group;
  const height = (edge * girder.web.width) / 2;
  return (load, work) => {
    const bending = rangeOf(load, ({ stresses }) => {
      const [near, far] = [height, -height].map((y) => stressAt(girder, stresses[prepared.smallerSide], y));
      const { moment, horizontalForce } = webResultants(prepared, near!, far!);
      return moment / modulus + horizontalForce / ply.grossArea;
    });
    const shear = rangeOf(load, (loadCase) => loadCase.shear);
    const range = bending + (shear * eccentricity) / modulus;
    work?.show(range, {
      label: "Stress range in the plates: that of the web's Mw/S + Hw/A, and that of the eccentric shear",
      symbol: 'Δf',
      unit: 'ksi',
      formula: 'Δfw + ΔV·e/S',
      terms: { Δfw: [bending, 'ksi'], ΔV: [shear, 'kip'], e: [eccentricity, 'in.'], S: [modulus, 'in³'] },
    });
    return range;
  };
}

export function checkWebFatigue(ledger: Ledger, prepared: PreparedSplice, layout: WebLayout): void {
  if (prepared.fatigueLoads.length === 0) return;
  for (const edge of [1, -1] as const) {
    const place = edge > 0 ? 'top' : 'bottom';
    for (const ply of layout.plates)
      checkDetail(
        ledger,
        prepared,
        layout,
        extend(detailOf(ply), { location: `${ply.name}, ${place}`, range: webPlateRange(prepared, layout, ply, edge) }),
      );
    for (const side of SIDES)
      for (const punched of [false, true]) {
        const ply = layout.girder[side];
        const holes = ply.pattern.holes.filter(({ girder }) => (girder.making === 'punched') === punched);
        if (holes.length === 0) continue;
        const height = edge * Math.max(...holes.map(({ y }) => edge * y));
        checkDetail(
          ledger,
          prepared,
          layout,
          extend(detailOf(ply), {
            punched,
            location: `${ply.name}, ${place} ${punched ? 'punched hole' : 'hole'}`,
            range: girderRange(({ stresses }) => stressAt(prepared.girders[side], stresses[side], height)),
          }),
        );
      }
  }
}
