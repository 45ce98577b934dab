import { InputError } from '@steelspan/contracts';
import { listed } from '../loads/notes';
import { BandedMatrix } from './banded';
import type { Bar } from './bars';
import { addRow, divideRow, dropNoise, largestOf, totalOf } from './case-table';
import { numberEquations, type Equations } from './equations';
import type { Frame } from './geometry';

/** Forces below some share of a load case's largest are round-off. */
const NOISE = { least: 1e-10, most: 1e-7 };
const MAX_RESIDUAL = 1e-4;

export interface ElasticBar extends Bar {
  /** kip/in. */
  stiffness: number;
}

export class MechanismError extends InputError {
  constructor(
    readonly movingJoints: string[],
    advice = 'Add the missing member or support, or mark a joint in a straight, unbroken member as passThrough.',
  ) {
    const subject = movingJoints.length === 1 ? 'joint' : 'joints';
    super(
      `The truss is a mechanism: ${subject} ${listed(movingJoints)} can move without straining a member. ${advice}`,
    );
  }
}

/**
 * The stiffness of a set of bars, factorised once. Loads and movements have two entries for each joint, to the right
 * and upward. Forces have a row for each member, then each support's vertical reaction, then each one's horizontal.
 * Many load cases go side by side: each of those entries and rows then has a value for every case.
 */
export class Structure {
  readonly rows: number;
  /** The degree of static indeterminacy. */
  readonly redundancy: number;
  private readonly equations: Equations;
  private readonly matrix: BandedMatrix;

  /** `like` has the same bars, of other stiffnesses, so it has shown that they are no mechanism. */
  constructor(
    private readonly geometry: Frame,
    readonly bars: readonly ElasticBar[],
    like?: Structure,
  ) {
    this.rows = geometry.members.length + 2 * geometry.supports.length;
    this.equations = like?.equations ?? numberEquations(geometry, bars);
    this.redundancy = bars.length - this.equations.free.length;
    if (!like) this.refuseMechanism();
    const softest = bars.reduce((least, bar) => Math.min(least, bar.stiffness), Infinity);
    this.matrix = this.assemble().factorise(1e-14 * softest);
  }

  /** Joint movements, in., under joint loads and, in a single case, any unforced lengthening of the bars, in. */
  movements(loads: Float64Array, lengthening?: (bar: Bar) => number): Float64Array {
    const { free, held } = this.equations;
    const cases = this.casesIn(loads);
    const movements = loads.slice();
    if (lengthening) this.bars.forEach((bar) => pull(movements, bar, -bar.stiffness * lengthening(bar)));
    for (const place of held) movements.fill(0, place * cases, (place + 1) * cases);
    this.matrix.solveAll(movements, cases, free);
    return movements;
  }

  /** Member forces and reactions, kips. */
  forces(loads: Float64Array, lengthening?: (bar: Bar) => number): Float64Array {
    return this.forcesFrom(this.movements(loads, lengthening), loads.slice(), lengthening);
  }

  /** The forces that go with the movements under some loads. It leaves in `loads` what the bars do not balance. */
  forcesFrom(movements: Float64Array, loads: Float64Array, lengthening?: (bar: Bar) => number): Float64Array {
    const { bars } = this;
    const { members, supports } = this.geometry;
    const cases = this.casesIn(loads);
    const forces = new Float64Array(this.rows * cases);
    const largest = new Float64Array(cases);
    for (let at = 0; at < bars.length; at++) {
      const bar = bars[at]!;
      const { from, to, cos, sin, pieces } = bar;
      const row = pieces[0]! * cases;
      strain(bar, movements, lengthening ? lengthening(bar) : 0, forces, largest);
      for (let piece = 1; piece < pieces.length; piece++) forces.copyWithin(pieces[piece]! * cases, row, row + cases);
      addRow(loads, 2 * from * cases, cos, forces, row, cases);
      addRow(loads, (2 * from + 1) * cases, sin, forces, row, cases);
      addRow(loads, 2 * to * cases, -cos, forces, row, cases);
      addRow(loads, (2 * to + 1) * cases, -sin, forces, row, cases);
    }
    supports.forEach(({ joint, type }, support) => {
      const row = members.length + support;
      if (type !== 'guide') addRow(forces, row * cases, -1, loads, (2 * joint + 1) * cases, cases);
      if (type !== 'roller') addRow(forces, (row + supports.length) * cases, -1, loads, 2 * joint * cases, cases);
    });
    for (let one = 0; one < cases; one++) {
      // What the free joints fail to balance by measures the round-off that the forces carry.
      const residual = totalOf(loads, one, cases, this.equations.free);
      if (!(residual <= MAX_RESIDUAL * largest[one]!)) {
        throw new InputError(
          "The truss cannot be solved accurately: its members' stiffnesses differ too much. Check the areas.",
        );
      }
      const noise = Math.min(Math.max(NOISE.least * largest[one]!, 100 * residual), NOISE.most * largest[one]!);
      dropNoise(forces, one, cases, noise);
    }
    return forces;
  }

  noLoads(cases = 1): Float64Array {
    return new Float64Array(2 * this.geometry.joints.length * cases);
  }

  /** The joints' dead loads, times the factors. */
  deadLoads(dc = 1, dw = 1): Float64Array {
    const loads = this.noLoads();
    this.geometry.joints.forEach((joint, at) => (loads[2 * at + 1] = -dc * joint.dc - dw * joint.dw));
    return loads;
  }

  /** A case for each joint: 1 kip on it, downward. */
  unitLoads(joints: readonly number[]): Float64Array {
    const loads = this.noLoads(joints.length);
    joints.forEach((joint, one) => (loads[(2 * joint + 1) * joints.length + one] = -1));
    return loads;
  }

  without(removed: readonly Bar[]): Structure {
    if (removed.length === 0) return this;
    return new Structure(
      this.geometry,
      this.bars.filter((bar) => !removed.includes(bar)),
    );
  }

  /** The joints that can move once a statically determinate bar gives way. */
  jointsFreedBy(bar: Bar): string[] {
    return this.movingJoints(this.movements(this.noLoads(), (other) => (other === bar ? 1 : 0)));
  }

  private movingJoints(mode: Float64Array): string[] {
    return this.geometry.joints
      .filter((_, joint) => Math.hypot(mode[2 * joint]!, mode[2 * joint + 1]!) > 1e-3)
      .map(({ id }) => id);
  }

  private casesIn(loads: Float64Array): number {
    return loads.length / (2 * this.geometry.joints.length);
  }

  /** With each bar's own stiffness, unless one is given for all. */
  private assemble(common?: number): BandedMatrix {
    const { ofPlace, free, bandwidth } = this.equations;
    const matrix = new BandedMatrix(free.length, bandwidth);
    this.bars.forEach(({ from, to, cos, sin, stiffness }) => {
      const equations = [ofPlace[2 * from]!, ofPlace[2 * from + 1]!, ofPlace[2 * to]!, ofPlace[2 * to + 1]!];
      matrix.addProduct(equations, [-cos, -sin, cos, sin], common ?? stiffness);
    });
    return matrix;
  }

  /**
   * Finds the softest way to move by inverse iteration, with every bar equally stiff and every joint on a faint spring,
   * and asks whether it stretches anything. Neither the member count, the sections nor the axes come into it. A sound
   * truss of n joints stretches a bar by about 1/n² of its largest movement; the limit is a hundredth of that.
   */
  private refuseMechanism(): void {
    const { free } = this.equations;
    if (free.length === 0) return;
    const limit = 0.01 / this.geometry.joints.length ** 2;
    const spring = Math.max(limit ** 2, 1e-14);
    const matrix = this.assemble(1);
    const vector = new Float64Array(free.length);
    free.forEach((place, equation) => {
      matrix.add(equation, equation, spring);
      vector[equation] = Math.sin(1 + place * place);
    });
    matrix.factorise(spring);
    for (let pass = 0; pass < 8; pass++) {
      matrix.solve(vector);
      divideRow(vector, 0, largestOf(vector, 0, 1), vector.length);
    }
    const mode = this.noLoads();
    free.forEach((place, equation) => (mode[place] = vector[equation]!));
    if (this.redundancy >= 0 && this.bars.some((bar) => Math.abs(stretch(bar, mode, 0, 1)) > limit)) return;
    throw new MechanismError(this.movingJoints(mode));
  }
}

function stretch({ from, to, cos, sin }: Bar, movements: Float64Array, one: number, cases: number): number {
  const start = 2 * from * cases + one;
  const end = 2 * to * cases + one;
  return (movements[end]! - movements[start]!) * cos + (movements[end + cases]! - movements[start + cases]!) * sin;
}

/** Sets a bar's force in every case, and keeps the largest of each case. */
function strain(
  bar: ElasticBar,
  movements: Float64Array,
  unforced: number,
  forces: Float64Array,
  largest: Float64Array,
): void {
  const cases = largest.length;
  const row = bar.pieces[0]! * cases;
  for (let one = 0; one < cases; one++) {
    const force = bar.stiffness * (stretch(bar, movements, one, cases) - unforced);
    forces[row + one] = force;
    const size = Math.abs(force);
    if (size > largest[one]!) largest[one] = size;
  }
  if (unforced !== 0) largest[0] = Math.max(largest[0]!, Math.abs(bar.stiffness * unforced));
}

/** Adds to joint loads the pull of a bar in tension. */
export function pull(loads: Float64Array, { from, to, cos, sin }: Bar, tension: number): Float64Array {
  loads[2 * from]! += tension * cos;
  loads[2 * from + 1]! += tension * sin;
  loads[2 * to]! -= tension * cos;
  loads[2 * to + 1]! -= tension * sin;
  return loads;
}
