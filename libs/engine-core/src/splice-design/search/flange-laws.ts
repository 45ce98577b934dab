import { fillerFactor, longJointFactor } from '../../aashto/bolts';
import { extend } from '../../extend';
import type { FlangeId, PreparedSplice } from '../../splice';
import { SIDES } from '../../splice/girder';
import { withinTenPercent } from '../../splice/layout/flange-layout';
import { passes } from '../../work';
import { flangeFillers } from '../cost';
import { THICK } from '../details';
import { roundDown } from '../dimensions';
import { lawOf, MARGIN, scaledLaw, type Law, type Point } from './family';

const WIDTHS = ['outerWidth', 'innerWidth'] as const;
const THICKNESSES = ['outerThickness', 'innerThickness'] as const;
const PLATES = [...WIDTHS, ...THICKNESSES] as const;
const ACROSS = ['gauge', ...WIDTHS] as const;
const ENDS = ['girderEnd', 'plateEnd'] as const;

export type FlangeAxis = 'boltsPerLine' | 'pitch' | (typeof ACROSS | typeof THICKNESSES | typeof ENDS)[number];
type Layout = Point<FlangeAxis>;
type Laws = Record<string, Law<FlangeAxis>>;
type Axes = readonly FlangeAxis[];

const law = lawOf<FlangeAxis>;
const scaled = scaledLaw<FlangeAxis>;

export interface FlangePattern {
  diameter: number;
  lines: number;
  staggered: boolean;
}

export function staggerOf({ staggered }: FlangePattern, pitch: number): number {
  return staggered ? roundDown(pitch / 2) : 0;
}

const outerArea = (layout: Layout): number => layout.outerWidth * layout.outerThickness;
const innerArea = (layout: Layout): number => 2 * layout.innerWidth * layout.innerThickness;
const plateArea = (layout: Layout): number => outerArea(layout) + innerArea(layout);

function outerShare({ forceSharing }: PreparedSplice, layout: Layout): number {
  const equal = forceSharing === 'equal' && withinTenPercent(outerArea(layout), innerArea(layout));
  return equal ? 0.5 : outerArea(layout) / plateArea(layout);
}

/** A plate's share of the force for each inch of its thickness. */
function loadOn(prepared: PreparedSplice, role: 'outer' | 'inner'): (layout: Layout) => number {
  return role === 'outer'
    ? (layout) => outerShare(prepared, layout) / (layout.outerThickness || 1)
    : (layout) => (1 - outerShare(prepared, layout)) / (layout.innerThickness || 1);
}

/** How each check of a flange splice responds to its dimensions. */
export function flangeLaws(prepared: PreparedSplice, id: FlangeId, pattern: FlangePattern): Laws {
  // Stagger adds to the net area, and so to the design force: a wider gauge lowers both, and a longer pitch raises them.
  const [gauge, pitch]: [Axes, Axes] = pattern.staggered ? [['gauge'], ['pitch']] : [[], []];
  const plateLaws = (['outer', 'inner'] as const).flatMap((role) => {
    const load = loadOn(prepared, role);
    const gross = scaled(PLATES, (layout) => load(layout) / layout[`${role}Width`], gauge, pitch);
    return Object.entries({
      [`plate-yield-${role}`]: gross,
      [`plate-compression-${role}`]: gross,
      [`plate-fracture-${role}`]: scaled(PLATES, load, [`${role}Width`, ...gauge, ...pitch]),
      [`block-shear-${role}`]: scaled(THICKNESSES, load, ['boltsPerLine', 'pitch', 'plateEnd', ...ACROSS]),
    });
  });
  const thinPlates = (harms: Axes): Law<FlangeAxis> => ({
    mends: (layout) => [...ACROSS, ...THICKNESSES.filter((axis) => layout[axis] < THICK)],
    key: (layout) => [
      ...[...ACROSS, ...harms].map((axis) => layout[axis]),
      ...THICKNESSES.map((axis) => Math.min(layout[axis], THICK)),
    ],
  });
  return {
    ...Object.fromEntries(plateLaws),
    ...boltLaws(prepared, id, pattern, gauge, pitch),
    'plate-fatigue': scaled(THICKNESSES, (layout) => 1 / plateArea(layout), [...WIDTHS, ...gauge, ...pitch]),
    'block-shear-girder': law(['boltsPerLine', 'pitch', 'girderEnd', ...ACROSS]),
    'girder-net-section': law(pitch, gauge),
    'girder-net-section-larger': law(pitch, gauge),
    'girder-fatigue': law(pitch, gauge),
    'spacing-min': law(['pitch', 'girderEnd', 'gauge', 'outerWidth'], ['innerWidth']),
    'spacing-sealing': thinPlates(['pitch', 'girderEnd']),
    'spacing-edge-min': law([...ENDS, ...ACROSS]),
    'spacing-edge-max': thinPlates(['pitch', ...ENDS]),
    'spacing-rows': law(['boltsPerLine']),
    'plate-thickness': law(THICKNESSES),
    'hole-type': law([]),
    'clearance-tightening': law(ACROSS),
    'clearance-fillet': law(ACROSS),
    geometry: law(['boltsPerLine', 'pitch', ...ENDS, ...ACROSS]),
  };
}

function boltLaws(prepared: PreparedSplice, id: FlangeId, pattern: FlangePattern, gauge: Axes, pitch: Axes): Laws {
  const { strengthCases, slipCases, method } = prepared;
  const twisted = [...strengthCases, ...slipCases].some(({ lateralStresses }) => lateralStresses[id] > 0);
  // With a lateral moment, a bolt's force depends on where every bolt is, and not just on their number.
  const group: Axes = twisted ? ['boltsPerLine', 'pitch', ...ACROSS] : [];
  const worsePlane = (layout: Layout): number =>
    Math.max(outerShare(prepared, layout), 1 - outerShare(prepared, layout));

  /** Other plates mend a failure only if it would pass with the two planes alike and `reduction` at its best. */
  const onPlanes = (
    mends: Axes,
    harms: Axes,
    reduction: (layout: Layout, area: number) => number,
  ): Law<FlangeAxis> => ({
    key: law(mends, harms).key,
    scale: (layout) => worsePlane(layout) / layout.boltsPerLine / reduction(layout, plateArea(layout)),
    mends: (layout, utilization) => {
      const balance = worsePlane(layout) < 1 ? 0.5 / worsePlane(layout) : 1;
      const atBest = (utilization * balance * reduction(layout, plateArea(layout))) / reduction(layout, Infinity);
      return ['boltsPerLine', ...mends, ...(passes(atBest - MARGIN) ? PLATES : [])];
    },
  });
  const filler = fillerReduction(prepared, id);
  const jointLength = (layout: Layout): number =>
    (layout.boltsPerLine - 1) * layout.pitch + staggerOf(pattern, layout.pitch);
  const [outer, inner] = [loadOn(prepared, 'outer'), loadOn(prepared, 'inner')];
  const perBolt = (mends: Axes): Law<FlangeAxis> =>
    scaled(['boltsPerLine'], (layout) => 1 / layout.boltsPerLine, mends);
  const inBearing: Axes = ['pitch', 'girderEnd', ...gauge, ...group];
  return {
    'bolt-shear': onPlanes(
      [...gauge, ...group],
      pitch,
      (layout, area) => longJointFactor(jointLength(layout), method) * filler(layout, area),
    ),
    'bolt-slip': prepared.model.slipPlanes === 'separate' ? onPlanes(group, [], () => 1) : perBolt(group),
    'bearing-girder': perBolt(inBearing),
    'bearing-plate': scaled(
      ['boltsPerLine', ...PLATES],
      (layout) => Math.max(outer(layout), inner(layout)) / layout.boltsPerLine,
      ['plateEnd', ...inBearing],
    ),
  };
}

/** The filler factor of a layout's widths, with splice plates of some area. */
function fillerReduction(prepared: PreparedSplice, id: FlangeId): (layout: Layout, area: number) => number {
  const sides = SIDES.map((side) =>
    extend(flangeFillers(prepared, id, side), { flangeArea: prepared.girders[side][id].area }),
  );
  return ({ outerWidth, innerWidth }, area) =>
    Math.min(
      ...sides.map(({ outer, inner, flangeArea }) => {
        const thickness = (outerWidth ? outer : 0) + (innerWidth ? inner : 0);
        const fillerArea = outer * outerWidth + 2 * inner * innerWidth;
        return fillerFactor({ thickness, fillerArea, plateArea: Math.min(flangeArea, area) }, prepared.method);
      }),
    );
}
