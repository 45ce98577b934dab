import type { TrussLoadCase } from '@steelspan/contracts';
import type { Limit, PreparedGusset, PreparedGussets } from '../gusset/prepare';
import { capacityFactor, factoredDead } from '../gusset/rate';
import { DEAD_FACTORS, deadLoadCase, type Settings } from '../loads/load-factors';
import type { Loading } from '../loads/plan';
import { LinearEffect, type Effect } from '../truss/effect';
import { SIGNS, type Sign } from '../truss/influence';
import type { PreparedTruss } from '../truss/prepare';
import { LineBounds, singleAbove, type SignedEffect } from './line-bounds';

/** Kips, by the type of limit state; Infinity where there is no such check. */
interface Capacity {
  strength: number;
  service: number;
}

/** One way for an element to fail: the reserve that dead load leaves, and the lines whose extremes use it up. */
interface Mode extends Capacity {
  element: number;
  lines: { line: number; weight: number }[];
}

/** The strength reserve, the service reserve, the element and the number of lines, before a pair for each line. */
const HEADER = 4;

/**
 * Bounds that no rating of a truss's members and gussets can fall below, at the cost of a few multiplications each.
 * The elements are each member in tension and then in compression, and after those the gussets.
 */
export class RatingBounds {
  private readonly lines: LineBounds;
  /** The modes, one after another, with reserves rounded down and weights up. */
  private readonly modes: Float32Array;
  private readonly elements: number;

  constructor(truss: PreparedTruss, gussets: PreparedGussets, settings: Settings) {
    const table = new ModeTable(settings);
    truss.resistances.forEach(({ positive, negative }, member) => {
      for (const sign of SIGNS) {
        const resistance = sign > 0 ? positive : negative;
        const capacity = { strength: resistance * table.strengthCase.capacityFactor, service: resistance };
        const element = 2 * member + SIGNS.indexOf(sign);
        if (resistance < Infinity) table.addEffect(element, truss.memberEffect(member), sign, capacity);
      }
    });
    gussets.gussets.forEach((gusset, at) => table.addGusset(2 * truss.members.length + at, gusset, gussets));
    this.elements = 2 * truss.members.length + gussets.gussets.length;
    this.lines = new LineBounds(truss.deck, table.lines);
    const modes: number[] = [];
    for (const { strength, service, element, lines } of table.modes) {
      modes.push(-singleAbove(-strength), -singleAbove(-service), element, lines.length);
      for (const { line, weight } of lines) modes.push(line, singleAbove(weight));
    }
    this.modes = new Float32Array(modes);
  }

  get bytes(): number {
    return this.lines.bytes + this.modes.byteLength;
  }

  /** For each element, a bound on its least rating under one vehicle at the given load cases. */
  floors({ parts }: Loading, cases: readonly TrussLoadCase[]): Float64Array {
    const { modes } = this;
    const part = parts[0]!;
    const most = this.lines.of(part);
    const liveAt = (type: keyof Capacity): number =>
      part.factor * Math.max(0, ...cases.filter((one) => one.type === type).map(({ live }) => live));
    const [strengthLive, serviceLive] = [liveAt('strength'), liveAt('service')];
    const floors = new Float64Array(this.elements).fill(Infinity);
    for (let at = 0; at < modes.length;) {
      const reserve = Math.min(modes[at]! / strengthLive, modes[at + 1]! / serviceLive);
      const element = modes[at + 2]!;
      const end = at + HEADER + 2 * modes[at + 3]!;
      let live = 0;
      for (at += HEADER; at < end; at += 2) live += modes[at + 1]! * most[modes[at]!]!;
      floors[element] = Math.min(floors[element]!, reserve > 0 ? reserve / live : -Infinity);
    }
    return floors;
  }
}

/** Gathers modes, and keeps the least reserve of those that share an element and its lines. */
class ModeTable {
  readonly lines: SignedEffect[] = [];
  /** Those of one element are together. */
  readonly modes: Mode[] = [];
  readonly strengthCase: TrussLoadCase;
  private readonly positiveLines = new Map<LinearEffect, number>();
  private readonly negativeLines = new Map<LinearEffect, number>();

  constructor(private readonly settings: Settings) {
    this.strengthCase = deadLoadCase(settings);
  }

  /** With counters an effect always lies on one of its branches, so it cannot fail before one of them does. */
  addEffect(element: number, effect: Effect, sign: Sign, capacity: Capacity): void {
    // TRLRFD's way with counters goes with peak placement, and follows no branch.
    const followsBranches = effect instanceof LinearEffect || this.settings.placement !== 'peaks';
    const branches = followsBranches ? effect.branches() : undefined;
    if (!branches) return this.addUnbounded(element);
    for (const branch of branches) {
      const reserve = this.reserve(capacity, { dc: sign * branch.dc, dw: sign * branch.dw });
      this.add(element, reserve, [{ effect: branch, weight: sign }]);
    }
  }

  addGusset(element: number, { limits }: PreparedGusset, { rules }: PreparedGussets): void {
    const spliceCanGovern = limits.some(({ waivable }) => waivable);
    for (const limit of limits) {
      if (limit.check.spliceAlone && !spliceCanGovern) continue;
      // The resistance is least where live load is least beside dead load.
      const resistance = limit.measured * capacityFactor(rules, limit, { dw: true, live: 0 });
      const capacity = (kips: number): Capacity =>
        limit.type === 'strength' ? { strength: kips, service: Infinity } : { strength: Infinity, service: kips };
      if (rules.forces === 'envelope' && limit.terms.length > 1) this.addEnvelope(element, limit, capacity(resistance));
      else
        this.addEffect(element, limit.effect, limit.scale > 0 ? 1 : -1, capacity(resistance / Math.abs(limit.scale)));
    }
  }

  private addEnvelope(element: number, limit: Limit, capacity: Capacity): void {
    const terms = limit.terms.flatMap(({ effect, weight }) =>
      effect instanceof LinearEffect ? { effect, weight } : [],
    );
    if (terms.length < limit.terms.length) this.addUnbounded(element);
    else this.add(element, this.reserve(capacity, limit), terms);
  }

  private addUnbounded(element: number): void {
    this.add(element, { strength: -Infinity, service: -Infinity }, []);
  }

  private reserve({ strength, service }: Capacity, dead: { dc: number; dw: number }): Capacity {
    return {
      strength: strength - factoredDead(dead, this.strengthCase).deadLoad,
      service: service - factoredDead(dead, DEAD_FACTORS.service).deadLoad,
    };
  }

  /** −1 for a line that no load can add to in that sense. */
  private lineNumber(effect: LinearEffect, sign: Sign): number {
    const numbers = sign > 0 ? this.positiveLines : this.negativeLines;
    let number = numbers.get(effect);
    if (number === undefined) {
      number = hasSign(effect.line, sign) ? this.lines.push({ effect, sign }) - 1 : -1;
      numbers.set(effect, number);
    }
    return number;
  }

  private add(
    element: number,
    { strength, service }: Capacity,
    terms: readonly { effect: LinearEffect; weight: number }[],
  ): void {
    const lines: Mode['lines'] = [];
    for (const { effect, weight } of terms) {
      const line = this.lineNumber(effect, weight > 0 ? 1 : -1);
      if (line >= 0) lines.push({ line, weight: Math.abs(weight) });
    }
    if (lines.length === 0 && strength > 0 && service > 0) return;
    const { modes } = this;
    for (let at = modes.length - 1; at >= 0 && modes[at]!.element === element; at--) {
      const mode = modes[at]!;
      if (!areSame(mode.lines, lines)) continue;
      mode.strength = Math.min(mode.strength, strength);
      mode.service = Math.min(mode.service, service);
      return;
    }
    modes.push({ element, lines, strength, service });
  }
}

function hasSign(line: Float64Array, sign: Sign): boolean {
  for (let point = 0; point < line.length; point++) if (sign * line[point]! > 0) return true;
  return false;
}

function areSame(a: Mode['lines'], b: Mode['lines']): boolean {
  return a.length === b.length && a.every(({ line, weight }, at) => line === b[at]!.line && weight === b[at]!.weight);
}
