import type { Deck } from './deck';

/** The influence lines of several forces side by side, so that one load adds to them all at once. */
export class CounterLines {
  private readonly width: number;
  /** For each panel point, the forces under 1 kip there. */
  private readonly ordinates: Float64Array;
  /** For each panel point, the forces under 1 kip/ft from the start of the deck to there. */
  private readonly areas: Float64Array;

  constructor(
    private readonly deck: Deck,
    lines: readonly Float64Array[],
  ) {
    const { x } = deck;
    const width = (this.width = lines.length);
    this.ordinates = new Float64Array(x.length * width);
    this.areas = new Float64Array(x.length * width);
    lines.forEach((line, force) => {
      let area = 0;
      for (let point = 0; point < x.length; point++) {
        if (point > 0) area += ((line[point - 1]! + line[point]!) * (x[point]! - x[point - 1]!)) / 2;
        this.ordinates[point * width + force] = line[point]!;
        this.areas[point * width + force] = area;
      }
    });
  }

  addLoad(forces: Float64Array, x: number, load: number): void {
    const { deck, ordinates, width } = this;
    const panel = deck.panelAt(x);
    if (panel < 0) return;
    const onRight = load * deck.share(panel, x);
    const onLeft = load - onRight;
    for (let force = 0, at = panel * width; force < width; force++, at++)
      forces[force]! += onLeft * ordinates[at]! + onRight * ordinates[at + width]!;
  }

  /** From the start of the deck to a point on it. */
  addLaneUpTo(forces: Float64Array, x: number, loadPerFoot: number): void {
    const { deck, areas, width } = this;
    const panel = deck.panelAt(x);
    for (let force = 0; force < width; force++) forces[force]! += loadPerFoot * areas[panel * width + force]!;
    const left = deck.x[panel]!;
    this.addLoad(forces, (left + x) / 2, loadPerFoot * (x - left));
  }
}
