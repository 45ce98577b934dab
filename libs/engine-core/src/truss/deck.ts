import { SAME_PLACE, type Geometry } from './geometry';

/** An axle this near the end of the deck is on it, ft. */
const ON_DECK = 1e-8;
const CELLS_PER_PANEL = 4;

/** The line of panel points that live load travels along. Between two, the floor spans simply. */
export class Deck {
  readonly joints: readonly number[];
  /** Of the panel points, ft. */
  readonly x: Float64Array;
  /** One over each panel's length. */
  readonly perFoot: Float64Array;
  /** The x of each line of vertical supports. */
  readonly bearings: number[];
  /** The x of the supports that have deck on both sides. */
  readonly piers: number[];
  readonly spans: number[];
  readonly longestSpan: number;
  // A first value of NaN tells V8 that these are always numbers, which the searches read all the time.
  readonly start: number = NaN;
  readonly end: number = NaN;
  /** The panel at the start of each of many equal cells, so that finding a panel takes no search. */
  private readonly cells: Int32Array;
  private readonly cellsPerFoot: number = NaN;

  constructor({ joints, supports, deckJoints }: Geometry) {
    this.joints = deckJoints;
    this.x = Float64Array.from(deckJoints, (joint) => joints[joint]!.x);
    this.perFoot = this.x.subarray(1).map((x, panel) => 1 / (x - this.x[panel]!));
    this.start = this.x[0] ?? 0;
    this.end = this.x.at(-1) ?? 0;
    this.bearings = supports
      .filter(({ type }) => type !== 'guide')
      .map(({ joint }) => joints[joint]!.x)
      .sort((a, b) => a - b)
      .filter((x, at, all) => at === 0 || x - all[at - 1]! > SAME_PLACE);
    this.piers = this.bearings.filter((x) => x > this.start + SAME_PLACE && x < this.end - SAME_PLACE);
    this.spans = this.bearings.slice(1).map((x, at) => x - this.bearings[at]!);
    this.longestSpan = Math.max(0, ...this.spans);

    const cellCount = CELLS_PER_PANEL * deckJoints.length;
    this.cellsPerFoot = cellCount / (this.end - this.start);
    let panel = 0;
    this.cells = new Int32Array(cellCount + 1).map((_, cell) => {
      while (panel < this.x.length - 2 && this.x[panel + 1]! < this.start + cell / this.cellsPerFoot) panel++;
      return panel;
    });
  }

  /** The panel that holds x, as the index of its left point; −1 off the deck. */
  panelAt(x: number): number {
    if (x < this.start - ON_DECK || x > this.end + ON_DECK) return -1;
    let panel = this.cells[((x - this.start) * this.cellsPerFoot) | 0]!;
    while (panel < this.x.length - 2 && this.x[panel + 1]! < x) panel++;
    return panel;
  }

  /** The panel that holds x, or the nearest if x is off the deck. */
  panelNear(x: number): number {
    return x <= this.start ? 0 : x >= this.end ? this.x.length - 2 : this.panelAt(x);
  }

  /** How far along a panel x lies, from 0 to 1. */
  share(panel: number, x: number): number {
    return (x - this.x[panel]!) * this.perFoot[panel]!;
  }

  /** Adds a concentrated load to the loads on the panel points. */
  addLoad(loads: Float64Array, x: number, load: number): void {
    const panel = this.panelAt(x);
    if (panel < 0) return;
    const share = this.share(panel, x);
    loads[panel]! += load * (1 - share);
    loads[panel + 1]! += load * share;
  }

  /** The loads on the panel points from 1 kip/ft over the whole deck. */
  uniformLoad(): Float64Array {
    const loads = new Float64Array(this.x.length);
    this.addUniformLoad(loads, this.start, this.end, 1);
    return loads;
  }

  addUniformLoad(loads: Float64Array, from: number, to: number, loadPerFoot: number): void {
    for (let panel = this.panelAt(from); panel < this.x.length - 1 && this.x[panel]! < to; panel++) {
      const [left, right] = [Math.max(from, this.x[panel]!), Math.min(to, this.x[panel + 1]!)];
      if (right > left) this.addLoad(loads, (left + right) / 2, loadPerFoot * (right - left));
    }
  }
}
