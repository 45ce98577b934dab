import {
  SECTION_TYPES,
  type SectionProperties,
  type SectionTypeSpec,
  type ShapedSection,
  type Step,
} from '@steelspan/contracts';
import { flexuralBuckling, flexuralTorsionalBuckling } from '../aashto/compression';
import { slenderElementFactor } from '../aashto/slender-elements';
import { Work } from '../work';
import { flexuralResistance } from './bending';
import { SectionFault } from './fault';
import { geometryOf, type Geometry } from './geometry';
import { across, type Axis } from './polygon';
import { areaOf, netAreaOf, plasticModulus } from './properties';
import { asBuilt, shapeOf } from './shapes';
import {
  INCHES_PER_FOOT,
  bucklingLength,
  computedCompression,
  computedTension,
  type Bracing,
  type SectionAreas,
  type Strength,
} from './strength';

/** Less than this is no section at all, in². */
const LEAST_AREA = 1e-3;

export function shapedAreas(section: ShapedSection): SectionAreas {
  const { pieces } = shapeOf(section);
  const [grossArea, netArea] = [areaOf(pieces), netAreaOf(pieces, section.holeDiameter)];
  if (netArea < LEAST_AREA)
    throw new SectionFault('deterioration', 'No steel is left in the section. Analyse it as a lost member instead.');
  return { grossArea, netArea, builtArea: areaOf(shapeOf(asBuilt(section)).pieces) };
}

function propertiesOf(section: ShapedSection, geometry: Geometry): SectionProperties {
  const { pieces, inertia, centroid, torsionalConstant, warpingConstant, shearCentreOffset } = geometry;
  const { builtArea, ...areas } = shapedAreas(section);
  const rounded = (value: number) => Math.round(value * 1e4) / 1e4 + 0;
  return {
    ...areas,
    lostArea: Math.max(builtArea - areas.grossArea, 0),
    inertiaX: inertia.x,
    inertiaY: inertia.y,
    torsionalConstant,
    ...(SECTION_TYPES[section.type].twists && { warpingConstant, shearCentreOffset }),
    plasticModulus: plasticModulus(pieces, across(section.bendingAxis ?? 'x')),
    outline: pieces.map(({ corners }) => ({
      x: corners.map(({ x }) => rounded(x - centroid.x)),
      y: corners.map(({ y }) => rounded(y - centroid.y)),
    })),
  };
}

function eulerLoad({ inertia }: Geometry, bracing: Bracing, axis: Axis, work?: Work): number {
  return flexuralBuckling(
    { axis, inertia: inertia[axis], lengthFactor: bracing.lengthFactor, length: bucklingLength(bracing[axis]) },
    work,
  );
}

function compressionOf(
  section: ShapedSection,
  geometry: Geometry,
  bracing: Bracing,
  slenderness: number,
): Strength['compression'] {
  const { area, inertia, elements, symmetryAxis } = geometry;
  const work = new Work();
  const euler = { x: eulerLoad(geometry, bracing, 'x', work), y: eulerLoad(geometry, bracing, 'y', work) };
  const flexural = Math.min(euler.x, euler.y);
  const column = {
    ...geometry,
    symmetricBuckling: euler[symmetryAxis],
    polarInertia: inertia.x + inertia.y,
    lengthFactor: bracing.lengthFactor,
    length: bucklingLength(bracing.z),
  };
  const torsional = SECTION_TYPES[section.type].twists ? flexuralTorsionalBuckling(column, work) : undefined;
  const twists = torsional !== undefined && torsional < flexural * (1 - 1e-9);
  const Q = slenderElementFactor(elements, area, section.yieldStrength, work);
  const alone = computedCompression(
    section,
    { Q, grossArea: area, elasticBuckling: twists ? torsional : flexural },
    work,
  );
  return {
    resistance: alone.axialResistance,
    method: 'axial',
    ...alone,
    governs: twists ? 'torsional' : 'flexural',
    flexuralBuckling: flexural,
    ...(torsional !== undefined && { torsionalBuckling: torsional }),
    slenderness: bracing.lengthFactor * slenderness,
    steps: work.steps,
  };
}

function flexureOf(section: ShapedSection, geometry: Geometry, bracing: Bracing): Strength['flexure'] {
  const { type, eccentricity, bendingAxis: axis, flexure: sense, yieldStrength } = section;
  if (eccentricity === 0) return undefined;
  if (!axis) throw new SectionFault('bendingAxis', 'A member with an eccentricity needs a bending axis, x or y.');
  if (!sense)
    throw new SectionFault(
      'flexure',
      'A member with an eccentricity needs its sense of flexure, positive or negative.',
    );
  const { bendingAxes }: SectionTypeSpec = SECTION_TYPES[type];
  if (axis === 'y' && bendingAxes.length === 1)
    throw new SectionFault('bendingAxis', `Type ${type} can bend only about x.`);
  const work = new Work();
  const unbracedLength = bucklingLength(bracing[across(axis)]);
  const { moment, code, label } = flexuralResistance(geometry, { axis, sense, yieldStrength, unbracedLength }, work);
  const resistance = moment / INCHES_PER_FOOT;
  work.show(resistance, {
    label: 'Factored flexural resistance',
    symbol: 'Mr',
    unit: 'kip-ft',
    formula: 'φf·Mn / 12',
    terms: { φf: 1, Mn: [moment, 'kip-in'] },
    article: '6.12.1.2.1-1',
  });
  return {
    eccentricity,
    axis,
    sense,
    resistance,
    code,
    governs: label,
    steps: work.steps,
    eulerLoad: eulerLoad(geometry, bracing, axis),
  };
}

function strengthOf(section: ShapedSection, bracing: Bracing): Strength {
  const geometry = geometryOf(section);
  const properties = propertiesOf(section, geometry);
  const about = (axis: Axis) => bucklingLength(bracing[axis]) / Math.sqrt(geometry.inertia[axis] / geometry.area);
  const slenderness = Math.max(about('x'), about('y'));
  const work = new Work();
  const tension = computedTension(section, properties, work);
  return {
    properties,
    tension: { resistance: tension.axialResistance, method: 'axial', ...tension, slenderness, steps: work.steps },
    compression: compressionOf(section, geometry, bracing, slenderness),
    flexure: flexureOf(section, geometry, bracing),
  };
}

function heldTo(intact: number, resistance: number, symbol: string, unit: string, steps: Step[]): number {
  if (resistance <= intact) return resistance;
  new Work(steps).show(intact, { label: 'Held to the resistance without deterioration', symbol, unit });
  return intact;
}

/**
 * The resistances of a section of type T01 to T19. A loss can flatter a formula, by moving the shear centre or the
 * neutral axis, so each resistance is held to that of the section without deterioration.
 */
export function shapedStrength(section: ShapedSection, bracing: Bracing): Strength {
  const strength = strengthOf(section, bracing);
  if (!Object.values(section.deterioration).some(Boolean)) return strength;
  const intact = strengthOf({ ...section, deterioration: {} }, bracing);
  for (const mode of ['tension', 'compression'] as const) {
    const own = strength[mode];
    own.resistance = own.axialResistance = heldTo(
      intact[mode].axialResistance,
      own.axialResistance,
      'Pr',
      'kip',
      own.steps,
    );
  }
  const { flexure } = strength;
  if (flexure && intact.flexure)
    flexure.resistance = heldTo(intact.flexure.resistance, flexure.resistance, 'Mr', 'kip-ft', flexure.steps);
  return strength;
}
