import type { Train } from '../loads/patterns';
import type { LoadPlan } from '../loads/plan';
import type { Deck } from './deck';
import type { Influence } from './influence';

/** Beyond this many numbers a train is placed without a table. */
const MAX_SIZE = 2 ** 20;

/**
 * What a train puts on the panel points, with its gaps closed and each axle in turn on each point. That is the same for
 * every influence line of a deck, so the effect of such a stance is a short sum of products.
 */
export class StanceTable {
  private readonly axles: number;
  /** For each stance, the first of the `width` panel points in a row that it loads. */
  private readonly firstPoints: Int32Array;
  private readonly loads: Float64Array;

  constructor(
    deck: Deck,
    train: Train,
    private readonly width: number,
  ) {
    const { x } = deck;
    const { offsets } = train;
    const axles = (this.axles = offsets.length);
    const firstPoints = (this.firstPoints = new Int32Array(x.length * axles));
    const loads = (this.loads = new Float64Array(firstPoints.length * width));
    for (let stance = 0; stance < firstPoints.length; stance++) {
      const shift = x[Math.floor(stance / axles)]! - offsets[stance % axles]!;
      const first = (firstPoints[stance] = Math.min(deck.panelNear(shift), x.length - width));
      for (let axle = 0; axle < axles; axle++)
        deck.addLoad(loads, shift + offsets[axle]!, train.loads[axle]!, stance * width - first);
    }
  }

  /** The effect with an axle on a panel point; NaN where the line falls below zero, so that axles may be left out. */
  effect({ ordinates, sign }: Influence, point: number, axle: number, allAxles: boolean): number {
    const { loads, width } = this;
    const stance = point * this.axles + axle;
    const first = this.firstPoints[stance]!;
    let effect = 0;
    for (let at = 0; at < width; at++) {
      const ordinate = sign * ordinates[first + at]!;
      if (ordinate < 0 && !allAxles) return NaN;
      effect += loads[stance * width + at]! * ordinate;
    }
    return effect;
  }
}

/** The most panel points that a train can load at once. */
function widthOf({ x }: Deck, { length }: Train): number {
  let width = 2;
  for (let first = 0, last = 1; first < x.length - 1; first++) {
    // The margin covers round-off in an axle's place.
    while (last < x.length - 1 && x[last]! <= x[first + 1]! + length + 1e-6) last++;
    width = Math.max(width, last - first + 1);
  }
  return width;
}

/** Gives the trains of a plan their tables. That repays a whole analysis, but not a screening, which loads few lines. */
export function tabulateStances({ loadings }: LoadPlan, deck: Deck): void {
  const patterns = loadings
    .flatMap(({ parts, peaksOnly }) => (peaksOnly ? [] : parts))
    .flatMap(({ vehicle }) => [...vehicle.patterns, ...vehicle.deflectionPatterns]);
  for (const train of new Set(patterns.flatMap(({ trains, spans }) => (spans ? [] : trains)))) {
    const width = widthOf(deck, train);
    const axles = train.loads.length;
    if (axles > 1 && deck.x.length * axles * width <= MAX_SIZE) train.table = new StanceTable(deck, train, width);
  }
}
