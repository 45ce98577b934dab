// What given and shaped sections share: the member, and its resistances before they are combined.
import type {
  CompressionCapacity,
  FlexuralCapacity,
  MemberSection,
  SectionProperties,
  TensionCapacity,
} from '@steelspan/contracts';
import { nominalCompressiveResistance } from '../aashto/compression';
import { tensileFractureResistance, tensileYieldResistance } from '../aashto/tension';
import type { Work } from '../work';
import { SectionFault } from './fault';

export const INCHES_PER_FOOT = 12;

/** φc as TRLRFD's examples have it. LRFD 6.5.4.2 allows 0.95 for new work; a section can ask for that. */
export const COMPRESSION_FACTOR = 0.9;

/** Stands in for an unbraced length of 0, in., so that buckling loads stay finite. */
const FULLY_BRACED = 0.01;

export interface Bracing {
  lengthFactor: number;
  /** Unbraced lengths, ft. */
  x: number;
  y: number;
  z: number;
}

export const bucklingLength = (feet: number): number => Math.max(feet * INCHES_PER_FOOT, FULLY_BRACED);

/** The resistances to tension and compression are those with no bending, until the two are combined. */
export interface Strength {
  properties: SectionProperties;
  tension: TensionCapacity;
  compression: CompressionCapacity;
  /** With Pe in the plane of bending, kips. */
  flexure?: (FlexuralCapacity & { eulerLoad: number }) | undefined;
}

export function tensileStrengthOf({ tensileStrength, yieldStrength }: MemberSection): number | undefined {
  return tensileStrength ?? (yieldStrength === 36 ? 58 : undefined);
}

type Areas = Pick<SectionProperties, 'grossArea' | 'netArea'>;

/** Gross and net areas after section loss, and the gross area before it, in². */
export type SectionAreas = Areas & { builtArea: number };

/** The lesser of yield and fracture (LRFD 6.8.2.1). */
export function computedTension(
  section: MemberSection,
  { grossArea, netArea }: Areas,
  work: Work,
): Pick<TensionCapacity, 'axialResistance' | 'governs'> {
  const tensileStrength = tensileStrengthOf(section);
  if (tensileStrength === undefined) {
    throw new SectionFault(
      'tensileStrength',
      'Give the tensile strength: it has a default only for a yield strength of 36 ksi.',
    );
  }
  const yielding = tensileYieldResistance({ yieldStrength: section.yieldStrength, grossArea }, work);
  const fracture = tensileFractureResistance(
    { tensileStrength, netArea, shearLagFactor: section.shearLagFactor ?? 1 },
    work,
  );
  return fracture < yielding
    ? { axialResistance: fracture, governs: 'fracture' }
    : { axialResistance: yielding, governs: 'yield' };
}

/** φc·Pn (LRFD 6.9.2.1), and the Po that it comes from. */
export function computedCompression(
  { yieldStrength: Fy, compressionFactor: φc = COMPRESSION_FACTOR }: MemberSection,
  { Q, grossArea, elasticBuckling }: { Q: number; grossArea: number; elasticBuckling: number },
  work?: Work,
): Pick<CompressionCapacity, 'axialResistance' | 'yieldResistance' | 'slenderElementFactor'> {
  const yieldResistance = Q * Fy * grossArea;
  work?.show(yieldResistance, {
    label: 'Equivalent yield resistance',
    symbol: 'Po',
    unit: 'kip',
    formula: 'Q·Fy·Ag',
    terms: { Q, Fy: [Fy, 'ksi'], Ag: [grossArea, 'in²'] },
    article: '6.9.4.1.1',
  });
  const Pn = nominalCompressiveResistance({ yieldResistance, elasticBuckling }, work);
  const axialResistance = φc * Pn;
  work?.show(axialResistance, {
    label: 'Factored compressive resistance',
    symbol: 'Pr',
    unit: 'kip',
    formula: 'φc·Pn',
    terms: { φc, Pn: [Pn, 'kip'] },
    article: '6.9.2.1-1',
  });
  return { axialResistance, yieldResistance, slenderElementFactor: Q };
}
