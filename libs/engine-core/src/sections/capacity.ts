import { SECTION_TYPES, type MemberCapacity, type MemberSection, type Note } from '@steelspan/contracts';
import { EFFECTIVE_LENGTH_FACTORS, type EndCondition } from '../aashto/compression';
import { eccentricCompressiveResistance, eccentricTensileResistance } from '../aashto/interaction';
import { Work } from '../work';
import { atPlace, type SectionPlace } from './fault';
import { givenAreas, givenStrength } from './given';
import { assumptionsOf, warningsOf } from './notes';
import { shapedAreas, shapedStrength } from './shaped';
import { INCHES_PER_FOOT, tensileStrengthOf, type Bracing, type SectionAreas, type Strength } from './strength';

export function sectionAreas(section: MemberSection, place?: SectionPlace): SectionAreas {
  return atPlace(place, () => (section.type === 'given' ? givenAreas(section) : shapedAreas(section)));
}

/** The member that a section belongs to. */
export interface SectionMember extends SectionPlace {
  /** From joint to joint, ft. */
  length: number;
  endCondition: EndCondition;
  /** K, in place of that of the end condition. */
  effectiveLengthFactor?: number | undefined;
  tensionOnly?: boolean | undefined;
}

function bracingOf(section: MemberSection, { length, endCondition, effectiveLengthFactor }: SectionMember): Bracing {
  const lengthFactor = effectiveLengthFactor ?? EFFECTIVE_LENGTH_FACTORS[endCondition];
  const all = section.unbracedLength ?? length;
  if (section.type === 'given') return { lengthFactor, x: all, y: all, z: all };
  const { unbracedLengthX: x = all, unbracedLengthY: y = all, unbracedLengthZ: z = all } = section;
  return { lengthFactor, x, y, z };
}

/** Combines each axial resistance with the bending that the eccentricity causes. */
function combine(capacity: MemberCapacity, { eulerLoad, ...flexure }: NonNullable<Strength['flexure']>): void {
  const { tension, compression } = capacity;
  const bending = { eccentricity: flexure.eccentricity, momentResistance: flexure.resistance * INCHES_PER_FOOT };
  tension.resistance = eccentricTensileResistance(
    { ...bending, axialResistance: tension.axialResistance },
    new Work(tension.steps),
  );
  compression.resistance = eccentricCompressiveResistance(
    { ...bending, axialResistance: compression.axialResistance },
    eulerLoad,
    new Work(compression.steps),
  );
  tension.method = compression.method = 'interaction';
  capacity.flexure = flexure;
}

const SLACK = { resistance: 0, axialResistance: 0, method: 'axial', governs: 'none' } as const;

/** A member's section properties and factored resistances, with their work (TRLRFD 3.2 and 3.7). */
export function memberCapacity(
  section: MemberSection,
  member: SectionMember,
): { capacity: MemberCapacity; warnings: Note[]; assumptions: Note[] } {
  const bracing = bracingOf(section, member);
  const strength = atPlace(member, () =>
    section.type === 'given' ? givenStrength(section, bracing) : shapedStrength(section, bracing),
  );
  const tensileStrength = tensileStrengthOf(section);
  const { type, yieldStrength } = section;
  const { properties, tension, compression, flexure } = strength;
  const { lengthFactor: effectiveLengthFactor, x: unbracedLengthX } = bracing;
  // Spreading is slow, so the usual section is written out.
  const capacity: MemberCapacity =
    type === 'given' && tensileStrength !== undefined
      ? {
          type,
          yieldStrength,
          tensileStrength,
          properties,
          effectiveLengthFactor,
          unbracedLengthX,
          tension,
          compression,
        }
      : {
          type,
          yieldStrength,
          ...(tensileStrength !== undefined && { tensileStrength }),
          properties,
          effectiveLengthFactor,
          unbracedLengthX,
          ...(type !== 'given' && { unbracedLengthY: bracing.y }),
          ...(type !== 'given' && SECTION_TYPES[type].twists && { unbracedLengthZ: bracing.z }),
          tension,
          compression,
        };
  if (flexure) combine(capacity, flexure);
  if (member.tensionOnly) capacity.compression = { ...capacity.compression, ...SLACK, steps: [] };
  return {
    capacity,
    warnings: warningsOf(section, capacity, member.id, member.length),
    assumptions: assumptionsOf(section, capacity),
  };
}
