import type { Action, Train } from '../loads/patterns';
import type { LoadPart } from '../loads/plan';
import type { Deck } from '../truss/deck';
import type { LinearEffect } from '../truss/effect';
import { Influence, type Sign } from '../truss/influence';
import { applies, laneIntensity } from '../truss/placement';

/** A line is cut into this many layers of equal height. */
const LAYERS = 32;
/** Lengths are rounded up to this many steps of the deck, so that each fits two bytes and indexes a table. */
const STEPS = 2000;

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
  private readonly step: number;
  private readonly peaks: Float32Array;
  private readonly areas: Float32Array;
  private readonly actions: Action[];
  /** For each line, the width at the foot of each layer, in steps. */
  private readonly widths: Uint16Array;

  constructor(
    private readonly deck: Deck,
    lines: readonly SignedEffect[],
  ) {
    this.step = (deck.end - deck.start) / STEPS;
    this.peaks = new Float32Array(lines.length);
    this.areas = new Float32Array(lines.length);
    this.actions = lines.map(({ effect, sign }) => effect.action(sign));
    this.widths = new Uint16Array(lines.length * LAYERS);
    lines.forEach(({ effect, sign }, at) => {
      const line = new Influence(deck, effect.line, sign);
      this.peaks[at] = singleAbove(line.peak);
      this.areas[at] = singleAbove(line.area);
      if (line.peak > 0) this.measure(line, this.widths.subarray(at * LAYERS));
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
      const within = this.weightsWithin(pattern.trains[0]!);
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

  private measure(line: Influence, widths: Uint16Array): void {
    const { x } = this.deck;
    /** Where the line falls to a height, going outward from a panel point above it. */
    const edge = (point: number, outer: number, height: number): number => {
      if (outer < 0 || outer === x.length) return x[point]!;
      const above = line.ordinate(point);
      return x[point]! + ((x[outer]! - x[point]!) * (above - height)) / (above - line.ordinate(outer));
    };
    let [first, last] = [0, x.length - 1];
    for (let layer = 0; layer < LAYERS; layer++) {
      const height = (line.peak * layer) / LAYERS;
      while (line.ordinate(first) <= height) first++;
      while (line.ordinate(last) <= height) last--;
      // The extra step covers round-off.
      widths[layer] = Math.ceil((edge(last, last + 1, height) - edge(first, first - 1, height)) / this.step) + 1;
    }
  }

  /** The most weight on each length of deck, by its number of steps. Opening a gap can only lessen it. */
  private weightsWithin({ loads, offsets }: Train): Float64Array {
    const within = new Float64Array(STEPS + 3);
    let longest = 0;
    for (let first = 0; first < loads.length; first++) {
      let weight = 0;
      for (let last = first; last < loads.length; last++) {
        const steps = Math.ceil((offsets[last]! - offsets[first]!) / this.step);
        if (steps >= within.length) break;
        weight += loads[last]!;
        within[steps] = Math.max(within[steps]!, weight);
        longest = Math.max(longest, steps);
      }
    }
    for (let steps = 1; steps <= longest; steps++) within[steps] = Math.max(within[steps]!, within[steps - 1]!);
    return within.fill(within[longest]!, longest);
  }
}
