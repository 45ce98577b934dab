import type { Action, Train } from '../loads/patterns';
import type { LoadPart } from '../loads/plan';
import type { Deck } from '../truss/deck';
import type { LinearEffect } from '../truss/effect';
import { Influence, type Sign } from '../truss/influence';
import { applies, laneIntensity } from '../truss/placement';

/** A line is cut into this many layers of equal height. */
const LAYERS = 32;
/** Lengths fall into classes, each 2.5% longer than the last, so that one fits a byte and indexes a table. */
const CLASSES = 256;
const CLASSES_PER_LOG = 40;
/** ft */
const SHORTEST = 2;
const ROUND_OFF = 1e-3;

/** A longer length is never in a lower class. The last holds all over 1,150 ft. */
function classOf(feet: number): number {
  return feet <= SHORTEST ? 0 : Math.min(CLASSES - 1, Math.ceil(CLASSES_PER_LOG * Math.log(feet / SHORTEST)));
}

/** A value that is no less than this one when it is stored in single precision. */
export function singleAbove(value: number): number {
  const single = Math.fround(value);
  return single >= value ? single : Math.fround(value + Math.abs(value) * 2 ** -23 + 2 ** -149);
}

export interface SignedEffect {
  effect: LinearEffect;
  sign: Sign;
}

/**
 * Bounds on what a vehicle can do to many influence lines of one deck. Only axles within the width of a layer draw on
 * it, so a line's effect is at most the sum, over its layers, of their height times the most weight that fits their width.
 */
export class LineBounds {
  private readonly peaks: Float32Array;
  private readonly areas: Float32Array;
  private readonly actions: Action[];
  /** For each line, the class of the width at the foot of each layer. */
  private readonly widths: Uint8Array;

  constructor(
    private readonly deck: Deck,
    lines: readonly SignedEffect[],
  ) {
    this.peaks = new Float32Array(lines.length);
    this.areas = new Float32Array(lines.length);
    this.actions = lines.map(({ effect, sign }) => effect.action(sign));
    this.widths = new Uint8Array(lines.length * LAYERS);
    lines.forEach(({ effect, sign }, at) => {
      const { peak, area } = new Influence(deck, effect.line, sign);
      this.peaks[at] = singleAbove(peak);
      this.areas[at] = singleAbove(area);
      if (peak > 0) this.measure(at, effect.line, sign, peak);
    });
  }

  get bytes(): number {
    return this.widths.byteLength + 4 * this.peaks.byteLength;
  }

  /** For each line, an effect that no placement of the vehicle exceeds: with impact, before distribution. */
  of(part: LoadPart): Float64Array {
    const { peaks, areas, actions, widths, deck } = this;
    const bounds = new Float64Array(peaks.length);
    for (const pattern of part.vehicle.patterns) {
      const within = weightsWithin(pattern.trains[0]!);
      const lane = laneIntensity(pattern, part);
      for (let line = 0; line < bounds.length; line++) {
        if (!applies(pattern, actions[line]!, deck)) continue;
        let weights = 0;
        for (let at = line * LAYERS; at < (line + 1) * LAYERS; at++) weights += within[widths[at]!]!;
        bounds[line] = Math.max(bounds[line]!, (part.impact * peaks[line]! * weights) / LAYERS + lane * areas[line]!);
      }
    }
    return bounds;
  }

  private measure(at: number, line: Float64Array, sign: Sign, peak: number): void {
    const { x } = this.deck;
    let first = 0;
    let last = x.length - 1;
    for (let layer = 0; layer < LAYERS; layer++) {
      const height = (peak * layer) / LAYERS;
      while (sign * line[first]! <= height) first++;
      while (sign * line[last]! <= height) last--;
      const width = edge(x, line, last, last + 1, sign * height) - edge(x, line, first, first - 1, sign * height);
      this.widths[at * LAYERS + layer] = classOf(width + ROUND_OFF);
    }
  }
}

/** Where a line falls to an ordinate, going outward from a panel point beyond it. */
function edge(x: Float64Array, line: Float64Array, point: number, outer: number, ordinate: number): number {
  if (outer < 0 || outer === x.length) return x[point]!;
  return x[point]! + ((x[outer]! - x[point]!) * (line[point]! - ordinate)) / (line[point]! - line[outer]!);
}

const tables = new WeakMap<Train, Float64Array>();

/** The most weight on a length of deck of each class. Opening a gap can only lessen it. */
function weightsWithin(train: Train): Float64Array {
  const known = tables.get(train);
  if (known) return known;
  const { loads, offsets } = train;
  const within = new Float64Array(CLASSES);
  for (let first = 0; first < loads.length; first++) {
    let weight = 0;
    for (let last = first; last < loads.length; last++) {
      const length = classOf(offsets[last]! - offsets[first]!);
      weight += loads[last]!;
      within[length] = Math.max(within[length]!, weight);
    }
  }
  for (let length = 1; length < CLASSES; length++) within[length] = Math.max(within[length]!, within[length - 1]!);
  tables.set(train, within);
  return within;
}
