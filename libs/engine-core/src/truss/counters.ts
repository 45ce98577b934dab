import { InputError } from '@steelspan/contracts';
import { pull, type ElasticBar, type Structure } from './structure';

const MAX_ELASTIC_COUNTERS = 64;
/** Below this share of its own stiffness, nothing resists a bar's lengthening: it is statically determinate. */
const DETERMINATE = 1e-8;

/**
 * Crossing counters in a panel whose shear statics alone decides. One of them is always slack (TRLRFD 3.3.2).
 * The first is left out of the taut structure.
 */
export interface CounterSet {
  bars: ElasticBar[];
  /** All the forces that go with 1 kip of tension in the first. */
  selfStress: Float64Array;
}

/** Any other tension-only bar that the truss can do without. It is slack when it would otherwise shorten. */
export interface ElasticCounter {
  bar: ElasticBar;
  /** All the forces that 1 in. of slack causes. */
  perInchOfSlack: Float64Array;
}

/** Every force of a truss is that of its taut structure, plus multiples of these self-balancing ones. */
export interface Counters {
  sets: CounterSet[];
  elastic: ElasticCounter[];
}

export const rowOf = (bar: ElasticBar): number => bar.pieces[0]!;

/** The tension-only bars that are redundant. Shortening by an inch stands for slack, which relieves compression. */
function redundantCounters(structure: Structure): ElasticCounter[] {
  return structure.bars
    .filter(({ tensionOnly }) => tensionOnly)
    .map((bar) => ({ bar, perInchOfSlack: structure.forces(structure.noLoads(), (other) => (other === bar ? -1 : 0)) }))
    .filter(({ bar, perInchOfSlack }) => perInchOfSlack[rowOf(bar)]! > DETERMINATE * bar.stiffness);
}

/** Tightening either tightens both in a fixed ratio, so without one the other is determinate. */
function actTogether(a: ElasticCounter, b: ElasticCounter): boolean {
  const own = a.perInchOfSlack[rowOf(a.bar)]! * b.perInchOfSlack[rowOf(b.bar)]!;
  return a.perInchOfSlack[rowOf(b.bar)]! > Math.sqrt(own) * (1 - 1e-7);
}

/** Each set's bars, the one that dead load slackens first. */
function crossingSets(whole: Structure): ElasticBar[][] {
  const families: ElasticCounter[][] = [];
  for (const counter of redundantCounters(whole)) {
    const family = families.find(([first]) => actTogether(first!, counter));
    if (family) family.push(counter);
    else families.push([counter]);
  }
  const dead = families.length > 0 ? whole.forces(whole.deadLoads()) : [];
  return families
    .filter((family) => new Set(family.map(({ bar }) => bar.cos * bar.sin > 0)).size > 1)
    .map((family) => {
      const tautness = (bar: ElasticBar): number => dead[rowOf(bar)]! / family[0]!.perInchOfSlack[rowOf(bar)]!;
      return family.map(({ bar }) => bar).sort((a, b) => tautness(a) - tautness(b));
    });
}

/** The structure that influence lines are of, and how its counters change them. */
export function findCounters(whole: Structure): { taut: Structure; counters: Counters } {
  const crossing = crossingSets(whole);
  const taut = whole.without(crossing.map(([slack]) => slack!));
  const sets = crossing.map((set) => {
    const selfStress = taut.forces(pull(taut.noLoads(), set[0]!, 1));
    for (const piece of set[0]!.pieces) selfStress[piece] = 1;
    return { bars: set, selfStress };
  });
  const elastic = redundantCounters(taut);
  if (elastic.length > MAX_ELASTIC_COUNTERS) {
    throw new InputError(
      `The truss has ${elastic.length} counters in statically indeterminate panels; at most ${MAX_ELASTIC_COUNTERS} are supported.`,
    );
  }
  return { taut, counters: { sets, elastic } };
}
