import { rowOf, type Counters } from './counters';
import type { Deck } from './deck';
import { LinearEffect, type Actions } from './effect';
import { SlackSolver } from './slack';
import type { ElasticBar, Structure } from './structure';

/** A combination's ordinates below this share of its terms' are what is left when they cancel. */
const CANCELLED = 1e-9;

/** One term of a linear combination. Reactions are numbered after the members, as in `Structure`. */
export interface Term {
  member: number;
  weight: number;
}

/** The value of a combination in a whole set of forces. */
export function combine(terms: readonly Term[], forces: Float64Array, stride = 1, offset = 0): number {
  let total = 0;
  let size = 0;
  for (let at = 0; at < terms.length; at++) {
    const part = terms[at]!.weight * forces[terms[at]!.member * stride + offset]!;
    total += part;
    size += Math.abs(part);
  }
  return Math.abs(total) <= CANCELLED * size ? 0 : total;
}

/** The dead-load forces and influence lines of the taut structure. */
export class TautForces {
  readonly dc: Float64Array;
  readonly dw: Float64Array;
  /** Of all the counters. */
  readonly solver: SlackSolver;
  /** A row of ordinates for each force, one after another. */
  private readonly lines: Float64Array;

  /** `movements` are the structure's under `unitLoads`, which are used up. */
  constructor(
    structure: Structure,
    readonly deck: Deck,
    counters: Counters,
    { unitLoads, movements }: { unitLoads: Float64Array; movements: Float64Array },
  ) {
    this.solver = new SlackSolver(counters);
    this.dc = structure.forces(structure.deadLoads(1, 0));
    this.dw = structure.forces(structure.deadLoads(0, 1));
    this.lines = structure.forcesFrom(movements, unitLoads);
  }

  /** Of its arrays, and those of its counters. */
  get bytes(): number {
    const { sets, elastic } = this.solver.counters;
    return this.lines.byteLength + (2 + sets.length + elastic.length) * this.dc.byteLength;
  }

  effect(terms: readonly Term[], actions: Actions): LinearEffect {
    return new LinearEffect(this.deck, this.line(terms), combine(terms, this.dc), combine(terms, this.dw), actions);
  }

  /** One force under loads on the panel points. */
  live(row: number, loads: Float64Array): number {
    let force = 0;
    for (let point = 0; point < loads.length; point++) force += this.lines[row * loads.length + point]! * loads[point]!;
    return force;
  }

  /** Turns a whole set of taut forces into the true ones, in place, and gives the bars that are slack. */
  settle(forces: Float64Array): ElasticBar[] {
    const { solver } = this;
    if (solver.bars.length === 0) return [];
    const taut = Float64Array.from(solver.bars, (bar) => forces[rowOf(bar)]!);
    const state = solver.settle(taut);
    forces.forEach((force, row) => {
      forces[row] = solver
        .weights(state, (all) => all[row]!)
        .reduce((sum, weight, at) => sum + weight * taut[state.slack[at]!]!, force);
    });
    const slack = state.slack.map((at) => solver.bars[at]!);
    for (const { pieces } of slack) for (const piece of pieces) forces[piece] = 0;
    return slack;
  }

  line(terms: readonly Term[]): Float64Array {
    const points = this.deck.joints.length;
    const first = terms[0];
    if (terms.length === 1 && first!.weight === 1)
      return this.lines.subarray(first!.member * points, (first!.member + 1) * points);
    const line = new Float64Array(points);
    for (let point = 0; point < points; point++) line[point] = combine(terms, this.lines, points, point);
    return line;
  }
}
