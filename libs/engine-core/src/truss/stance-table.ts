import type { AxleGroup, Train } from '../loads/patterns';
import type { LoadPlan } from '../loads/plan';
import type { Deck } from './deck';
import type { Influence } from './influence';
import { MARGIN } from './rigid-search';

/** Fewer axles are placed as quickly without a table. */
const LEAST_AXLES = 3;

/**
 * Every stance of a group of axles with one of them on a panel point, from left to right. From one to the next the
 * effect changes at a steady rate, so a sweep takes one step for each, however many axles there are.
 */
export class StanceTable {
  readonly shifts: Float64Array;
  readonly points: Int32Array;
  readonly axles: Int32Array;
  /** For the stances of the last sweep, from `first` up to `end`: an effect that only round-off exceeds. */
  readonly bounds: Float64Array;
  first = 0;
  end = 0;
  /** The stance with the highest bound, and the highest bound of any other. */
  top = 0;
  runnerUp = NaN;
  /** Of the swept line, to the left of each panel point and then beyond the last. Off the deck it is level. */
  private readonly slopes: Float64Array;

  constructor(
    { x }: Deck,
    private readonly train: Train,
    private readonly group: AxleGroup,
  ) {
    const { offsets } = train;
    const count = x.length * (group.end - group.first);
    const shifts = (this.shifts = new Float64Array(count).fill(Infinity));
    const points = (this.points = new Int32Array(count));
    const axles = (this.axles = new Int32Array(count));
    this.bounds = new Float64Array(count);
    this.slopes = new Float64Array(x.length + 1);
    const nextPoints = new Int32Array(group.end);
    for (let stance = 0; stance < count; stance++) {
      for (let axle = group.first; axle < group.end; axle++) {
        const point = nextPoints[axle]!;
        if (point === x.length || x[point]! - offsets[axle]! >= shifts[stance]!) continue;
        shifts[stance] = x[point]! - offsets[axle]!;
        axles[stance] = axle;
      }
      points[stance] = nextPoints[axles[stance]!]!++;
    }
  }

  /**
   * Bounds the stances from one shift to another. Where axles are left out, ordinates below zero are raised to it, which
   * overstates only a panel where the line crosses zero. False, if the line has a step at an end of the deck within reach.
   */
  sweep({ ordinates, sign, deck }: Influence, allAxles: boolean, from: number, to: number): boolean {
    const { x, perFoot } = deck;
    const { loads, offsets } = this.train;
    const { shifts, points, axles, bounds, slopes, group } = this;
    const floor = allAxles ? -Infinity : 0;
    let shift = Math.max(from, shifts[0]!);

    const reach = to + offsets[group.end - 1]! + MARGIN;
    let ahead = deck.panelNear(shift + offsets[group.first]! - MARGIN);
    let point = ahead;
    let height = Math.max(floor, sign * ordinates[point]!);
    if (point === 0 && height !== 0) return false;
    for (; point < perFoot.length && x[point]! <= reach; point++) {
      const next = Math.max(floor, sign * ordinates[point + 1]!);
      slopes[point + 1] = (next - height) * perFoot[point]!;
      height = next;
    }
    if (point === perFoot.length && height !== 0) return false;

    // At the first shift. Each point that an axle has passed is a stance that comes before it.
    let stance = 0;
    let effect = 0;
    let rate = 0;
    for (let axle = group.first; axle < group.end; axle++) {
      while (ahead < x.length && x[ahead]! - offsets[axle]! < shift) ahead++;
      if (ahead === 0) continue;
      const rise = slopes[ahead]! * (shift + offsets[axle]! - x[ahead - 1]!);
      effect += loads[axle]! * (Math.max(floor, sign * ordinates[ahead - 1]!) + rise);
      rate += loads[axle]! * slopes[ahead]!;
      stance += ahead;
    }

    let most = -Infinity;
    let runnerUp = -Infinity;
    for (this.first = stance; stance < shifts.length && shifts[stance]! <= to; stance++) {
      effect += rate * (shifts[stance]! - shift);
      shift = shifts[stance]!;
      bounds[stance] = effect;
      if (effect > most) {
        runnerUp = most;
        most = effect;
        this.top = stance;
      } else if (effect > runnerUp) runnerUp = effect;
      rate += loads[axles[stance]!]! * (slopes[points[stance]! + 1]! - slopes[points[stance]!]!);
    }
    this.end = stance;
    this.runnerUp = runnerUp;
    return true;
  }
}

/** Gives the trains of a plan their tables. That repays a whole analysis, but not a screening, which loads few lines. */
export function tabulateStances({ loadings }: LoadPlan, deck: Deck): void {
  const patterns = loadings
    .flatMap(({ parts, peaksOnly }) => (peaksOnly ? [] : parts))
    .flatMap(({ vehicle }) => [...vehicle.patterns, ...vehicle.deflectionPatterns]);
  for (const { trains, spans } of patterns) {
    for (const train of trains) {
      for (const group of spans ? train.groups : [train.closed]) {
        if (group.end - group.first >= LEAST_AXLES) group.table ??= new StanceTable(deck, train, group);
      }
    }
  }
}
