import type { LoadedLength } from '@steelspan/contracts';
import type { Train } from '../loads/patterns';
import type { Deck } from './deck';
import type { RigidSearch } from './rigid-search';

export type Sign = 1 | -1;
export const SIGNS: readonly Sign[] = [1, -1];

/** Far enough beyond the end of the deck for an axle to be off it, ft. */
const OFF_DECK = 1e-6;
/** A kink or a rise below this share of the peak is round-off. */
const STRAIGHT = 1e-10;

/** A stretch over which a line only falls away from a summit above zero, by its panel points. */
export interface Hump {
  top: number;
  /** Where, going outward, the line starts to rise again; −1 if it never does. */
  left: number;
  right: number;
}

/** An influence line, turned so that the effect being sought is positive. */
export class Influence {
  readonly peak: number = 0;
  /** The panel point of the peak. */
  readonly peakAt: number = 0;
  /** Under the positive parts, ft. */
  readonly area: number = 0;
  /** The last train that was placed with its gaps closed. */
  lastSearch?: RigidSearch;
  private positiveHumps?: Hump[];
  private allHumps?: Hump[];
  private loadedLengths?: LoadedLength[];

  constructor(
    readonly deck: Deck,
    /** Before they are turned. */
    readonly ordinates: Float64Array,
    readonly sign: Sign,
  ) {
    const { x } = deck;
    let peak = 0;
    let peakAt = 0;
    let area = 0;
    let left = 0;
    for (let point = 0; point < x.length; point++) {
      const right = sign * ordinates[point]!;
      if (right > peak) {
        peak = right;
        peakAt = point;
      }
      if (point > 0 && (left > 0 || right > 0)) {
        const height = left >= 0 && right >= 0 ? left + right : Math.max(left, right) ** 2 / Math.abs(left - right);
        area += (height * (x[point]! - x[point - 1]!)) / 2;
      }
      left = right;
    }
    this.peak = peak;
    this.peakAt = peakAt;
    this.area = area;
  }

  ordinate(point: number): number {
    return this.sign * this.ordinates[point]!;
  }

  at(x: number): number {
    const panel = this.deck.panelAt(x);
    if (panel < 0) return 0;
    const left = this.ordinates[panel]!;
    return this.sign * (left + (this.ordinates[panel + 1]! - left) * this.deck.share(panel, x));
  }

  /** The effect of a train's axles from `first` up to `end`. */
  effectOf({ loads, offsets }: Train, shift: number, first: number, end: number, allAxles: boolean): number {
    const { deck, ordinates, sign } = this;
    const { x, perFoot } = deck;
    let effect = 0;
    for (let axle = first; axle < end; axle++) {
      const at = shift + offsets[axle]!;
      const panel = deck.panelAt(at);
      if (panel < 0) continue;
      const left = ordinates[panel]!;
      const ordinate = sign * (left + (ordinates[panel + 1]! - left) * (at - x[panel]!) * perFoot[panel]!);
      if (allAxles || ordinate > 0) effect += loads[axle]! * ordinate;
    }
    return effect;
  }

  /** The largest ordinate from one x to another, or 0. */
  highest(from: number, to: number): number {
    const { deck, ordinates, sign } = this;
    const { x } = deck;
    let highest = Math.max(0, this.at(from), this.at(to));
    for (let point = deck.panelNear(from); point < x.length && x[point]! <= to; point++) {
      if (x[point]! >= from && sign * ordinates[point]! > highest) highest = sign * ordinates[point]!;
    }
    return highest;
  }

  /**
   * Whether the line turns downward at a panel point. Between such anchors a vehicle's effect is convex in its position,
   * so it is greatest with an axle on one. Where axles that lessen the effect are left out, only the positive part matters.
   */
  isAnchor(point: number, allAxles: boolean): boolean {
    const { ordinates, sign } = this;
    const { perFoot } = this.deck;
    const here = ordinates[point]!;
    if (sign * here <= 0 && !allAxles) return false;
    if (point === 0 || point === perFoot.length) return true;
    const left = perFoot[point - 1]!;
    const right = perFoot[point]!;
    const turn = (here - ordinates[point - 1]!) * left - (ordinates[point + 1]! - here) * right;
    return sign * turn > STRAIGHT * this.peak * (left + right);
  }

  /** Where an axle stands on an anchor: on its panel point, or just off the deck at an end that is below zero. */
  anchorAt(point: number): number {
    const { x } = this.deck;
    if ((point > 0 && point < x.length - 1) || this.ordinate(point) >= 0) return x[point]!;
    return x[point]! + (point === 0 ? -OFF_DECK : OFF_DECK);
  }

  /** From left to right. Off the deck the line is zero, and where axles are left out it is never less. */
  humps(allAxles: boolean): readonly Hump[] {
    return allAxles ? (this.allHumps ??= this.findHumps(true)) : (this.positiveHumps ??= this.findHumps(false));
  }

  /** How high on a hump a vehicle of this length can stand while it reaches over the left (−1) or right (1) edge. */
  heightAcross({ top, left, right }: Hump, side: Sign, length: number): number {
    const edge = side < 0 ? left : right;
    if (edge < 0) return -Infinity;
    const { x } = this.deck;
    const inner = x[edge]! - side * length;
    return side * inner <= side * x[top]! ? this.ordinate(top) : this.at(inner);
  }

  /** Where the line is positive: the stretches that lane load covers. */
  positiveLengths(): LoadedLength[] {
    if (this.loadedLengths) return this.loadedLengths;
    const { ordinates, sign } = this;
    const { x } = this.deck;
    const lengths: LoadedLength[] = [];
    for (let panel = 0; panel < x.length - 1; panel++) {
      const left = sign * ordinates[panel]!;
      const right = sign * ordinates[panel + 1]!;
      if (left <= 0 && right <= 0) continue;
      const crossing = x[panel]! + ((x[panel + 1]! - x[panel]!) * left) / (left - right);
      const from = left < 0 ? crossing : x[panel]!;
      const to = right < 0 ? crossing : x[panel + 1]!;
      const last = lengths.at(-1);
      if (last?.to === from) last.to = to;
      else lengths.push({ from, to });
    }
    return (this.loadedLengths = lengths);
  }

  private findHumps(allAxles: boolean): Hump[] {
    const { ordinates, sign } = this;
    const noise = STRAIGHT * this.peak;
    const last = ordinates.length - 1;
    const humps: Hump[] = [];
    let hump: Hump | undefined;
    let foot = -1;
    let isRising = true;
    let before = 0;
    for (let point = 0; point <= last + 1; point++) {
      const ordinate = point > last ? 0 : sign * ordinates[point]!;
      const height = ordinate > 0 || allAxles ? ordinate : 0;
      if (height > before + noise) {
        if (hump) hump.right = point - 1;
        hump = undefined;
        isRising = true;
      } else if (height < before - noise) {
        if (isRising && before > 0) humps.push((hump = { top: point - 1, left: foot, right: -1 }));
        foot = Math.min(point, last);
        isRising = false;
      }
      before = height;
    }
    return humps;
  }
}
