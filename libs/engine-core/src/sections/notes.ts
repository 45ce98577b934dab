import {
  SECTION_TYPES,
  type MemberCapacity,
  type MemberSection,
  type Note,
  type ShapedSection,
} from '@steelspan/contracts';
import { clash } from './geometry';
import { READINGS } from './readings';
import { asBuilt, shapeOf } from './shapes';
import { COMPRESSION_FACTOR } from './strength';

/** An unbraced length may pass the member's by this much, ft, as lengths are rounded. */
const LENGTH_TOLERANCE = 0.01;

const DEFAULT_FACTOR = `Computed compressive resistances use φc = ${COMPRESSION_FACTOR.toFixed(2)}.`;

/** What a capacity rests on. These name no member, so that a truss can list each once. */
export function assumptionsOf(section: MemberSection, { tension, compression }: MemberCapacity): Note[] {
  const computedColumn = compression.governs === 'flexural' || compression.governs === 'torsional';
  const notes: Note[] = [];
  if (section.type !== 'given') {
    notes.push({
      code: 'section-reading',
      message: `Section type ${section.type} is read from TRLRFD's parameter table, without its figure: ${READINGS[section.type]}. Compare the drawing in docs/sections.md with the member.`,
    });
    if (Object.values(section.deterioration).some(Boolean)) {
      notes.push({
        code: 'deterioration-reading',
        message:
          'Each deterioration is read as thickness lost over the whole of its plate, flange or angle, along the whole member.',
      });
    }
  }
  if (section.areaLoss > 0) {
    notes.push({
      code: 'even-section-loss',
      message:
        'A loss given as a fraction of area thins every plate evenly, along the whole member, and reduces given resistances in the same proportion.',
    });
  }
  if (section.type === 'given' && computedColumn) {
    notes.push({
      code: 'given-section-buckling',
      message:
        'Where a compressive resistance is computed from given properties, the moment of inertia is taken as the least, and local and torsional buckling are not checked.',
    });
  }
  if (computedColumn && section.compressionFactor === undefined) {
    notes.push({ code: 'compression-factor', message: DEFAULT_FACTOR });
  }
  if (tension.governs !== 'given' && section.shearLagFactor === undefined) {
    notes.push({
      code: 'no-shear-lag',
      message: 'Computed tensile resistances take no shear lag (U = 1) and holes drilled or reamed to size (Rp = 1).',
    });
  }
  return notes;
}

const when = (condition: unknown, code: string, message: string): Note[] => (condition ? [{ code, message }] : []);

function shapeWarnings(section: ShapedSection, member: string): Note[] {
  const parts = clash(shapeOf(asBuilt(section)).pieces);
  return [
    ...when(
      parts,
      'section-parts-overlap',
      `${member}: the ${parts?.join(' and the ') ?? ''} overlap as type ${section.type} is read here, and each is counted in full. Check the dimensions against docs/sections.md.`,
    ),
    ...when(
      section.holeDiameter === 0 && Object.values(section.holes).some(Boolean),
      'holes-without-diameter',
      `${member} has holes but no hole diameter, so none is deducted.`,
    ),
    ...when(
      section.unbracedLengthZ !== undefined && !SECTION_TYPES[section.type].twists,
      'twisting-not-checked',
      `${member}: type ${section.type} is not checked for twisting, so its unbraced length about z is not used.`,
    ),
  ];
}

export function warningsOf(section: MemberSection, capacity: MemberCapacity, id: string, length: number): Note[] {
  const { yieldStrength, tensileStrength = yieldStrength, flexure } = capacity;
  const { unbracedLengthX: x, unbracedLengthY: y = x, unbracedLengthZ: z = x } = capacity;
  const longest = Math.max(x, y, z);
  const notes: Note[] = [];
  if (longest > length + LENGTH_TOLERANCE) {
    notes.push({
      code: 'unbraced-length-exceeds-member',
      message: `Member ${id}: the unbraced length of ${longest} ft is more than its length of ${length.toFixed(2)} ft, and is used as given.`,
    });
  }
  if (x === 0 || y === 0 || z === 0) {
    notes.push({
      code: 'fully-braced',
      message: `Member ${id} has an unbraced length of 0, and is taken as braced all along. Leave it out to use the member's length.`,
    });
  }
  if (tensileStrength < yieldStrength) {
    notes.push({
      code: 'tensile-below-yield',
      message: `Member ${id}: the tensile strength of ${tensileStrength} ksi is below the yield strength of ${yieldStrength} ksi.`,
    });
  }
  if (flexure?.resistance === 0) {
    notes.push({
      code: 'no-flexural-resistance',
      message: `Member ${id} is too slender to have a flexural resistance, so with its eccentricity it has no axial resistance either.`,
    });
  }
  return section.type === 'given' ? notes : [...notes, ...shapeWarnings(section, `Member ${id}`)];
}
