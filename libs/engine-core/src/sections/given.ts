import type { GivenSection } from '@steelspan/contracts';
import { flexuralBuckling } from '../aashto/compression';
import { Work } from '../work';
import { SectionFault } from './fault';
import {
  bucklingLength,
  computedCompression,
  computedTension,
  type Bracing,
  type SectionAreas,
  type Strength,
} from './strength';

export function givenAreas({ grossArea, netArea = grossArea, areaLoss }: GivenSection): SectionAreas {
  if (netArea > grossArea) {
    throw new SectionFault(
      'netArea',
      `The net area of ${netArea} in² is more than the gross area of ${grossArea} in².`,
    );
  }
  return { grossArea: grossArea * (1 - areaLoss), netArea: netArea * (1 - areaLoss), builtArea: grossArea };
}

/** Even thinning scales Ag, An and I alike, and so every resistance: a given one falls as a computed one would. */
function afterLoss(given: number, { areaLoss }: GivenSection, symbol: string, unit: string, work: Work): number {
  const resistance = given * (1 - areaLoss);
  if (areaLoss > 0) {
    const terms = { given: [given, unit], loss: areaLoss } as const;
    work.show(resistance, {
      label: 'Given resistance, after section loss',
      symbol,
      unit,
      formula: 'given·(1 − loss)',
      terms,
    });
  } else work.show(resistance, { label: 'Given resistance', symbol, unit });
  return resistance;
}

function givenFlexure(section: GivenSection, eulerLoad: number): Strength['flexure'] {
  const { eccentricity, momentResistance } = section;
  if (eccentricity === 0) return undefined;
  if (!momentResistance) {
    throw new SectionFault(
      'momentResistance',
      'A member with an eccentricity needs a moment resistance above 0, in kip-ft.',
    );
  }
  const work = new Work();
  const resistance = afterLoss(momentResistance, section, 'Mr', 'kip-ft', work);
  return { eccentricity, resistance, code: 'U', governs: 'Given', steps: work.steps, eulerLoad };
}

/** The resistances of a section that is known only by its properties. */
export function givenStrength(section: GivenSection, { lengthFactor, x }: Bracing): Strength {
  const areas = givenAreas(section);
  const { grossArea, netArea, builtArea } = areas;
  const { tensionResistance, compressionResistance } = section;
  const inertia = section.momentOfInertia * (1 - section.areaLoss);
  const length = bucklingLength(x);
  const slenderness = length / Math.sqrt(inertia / grossArea);

  const pulled = new Work();
  const pushed = new Work();
  const tension =
    tensionResistance === undefined
      ? computedTension(section, areas, pulled)
      : { axialResistance: afterLoss(tensionResistance, section, 'Pr', 'kip', pulled), governs: 'given' as const };
  const columnWork = compressionResistance === undefined ? pushed : undefined;
  const elasticBuckling = flexuralBuckling({ axis: '', inertia, lengthFactor, length }, columnWork);
  const column = computedCompression(section, { Q: 1, grossArea, elasticBuckling }, columnWork);
  if (compressionResistance !== undefined)
    column.axialResistance = afterLoss(compressionResistance, section, 'Pr', 'kip', pushed);
  return {
    properties: { grossArea, netArea, lostArea: builtArea - grossArea, inertiaX: inertia, outline: [] },
    tension: {
      resistance: tension.axialResistance,
      method: 'axial',
      slenderness,
      axialResistance: tension.axialResistance,
      governs: tension.governs,
      steps: pulled.steps,
    },
    compression: {
      resistance: column.axialResistance,
      method: 'axial',
      governs: compressionResistance === undefined ? 'flexural' : 'given',
      axialResistance: column.axialResistance,
      yieldResistance: column.yieldResistance,
      slenderElementFactor: column.slenderElementFactor,
      slenderness: lengthFactor * slenderness,
      flexuralBuckling: elasticBuckling,
      steps: pushed.steps,
    },
    flexure: givenFlexure(section, elasticBuckling),
  };
}
