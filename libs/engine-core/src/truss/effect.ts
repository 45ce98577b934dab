import type { TrussLoadCase } from '@steelspan/contracts';
import type { Action } from '../loads/patterns';
import type { LoadPart, Loading } from '../loads/plan';
import type { Deck } from './deck';
import { Influence, SIGNS, type Sign } from './influence';
import { worstPlacement, type Placement } from './placement';

export interface DeadFactors {
  dc: number;
  dw: number;
}

export interface LoadFactors extends DeadFactors {
  live: number;
}

export const UNFACTORED: LoadFactors = { dc: 1, dw: 1, live: 1 };

/** The live-load rules that apply to an effect in each sense. */
export interface Actions {
  positive: Action;
  negative: Action;
}

export function actionOf({ positive, negative }: Actions, sign: Sign): Action {
  return sign > 0 ? positive : negative;
}

/** Magnitudes; Infinity where a sense is not checked. */
export interface Resistances {
  positive: number;
  negative: number;
}

export interface Extreme {
  /** Signed, unfactored, with impact and distribution. */
  value: number;
  /** The lane load's part of it. */
  lane: number;
  placements: readonly Placement[];
}

export const NO_EXTREME: Extreme = { value: 0, lane: 0, placements: [] };

/** factor = (resistance − deadLoad) / liveLoad, each signed and factored. */
export interface EffectRating {
  factor: number;
  sign: Sign;
  resistance: number;
  dcFactor: number;
  dwFactor: number;
  deadLoad: number;
  liveLoad: number;
  placements: readonly Placement[];
  /** With counters: the members that are slack, and the factor by TRLRFD's approximation. */
  slack?: readonly number[];
  trlrfdFactor?: number;
}

export function blankRating(): EffectRating {
  return {
    factor: NaN,
    sign: 1,
    resistance: NaN,
    dcFactor: NaN,
    dwFactor: NaN,
    deadLoad: NaN,
    liveLoad: NaN,
    placements: [],
  };
}

/** A force that is a linear combination of member forces and reactions. */
export interface Effect {
  readonly dc: number;
  readonly dw: number;
  /** The effect of 1 kip at each panel point; with counters, as dead load leaves them. */
  readonly line: Float64Array;
  dead(factors: DeadFactors): number;
  /** With counters the live load's effect depends on the factors: it is what it adds to dead load, over `live`. */
  extreme(loading: Loading, sign: Sign, factors?: LoadFactors): Extreme;
  /**
   * The least rating over both senses and the dead-load factors; none if live load has no effect. With counters,
   * TRLRFD's factor takes a search of its own, so it is found only if asked for. The answer may be `spare`, written over.
   */
  rate(
    loading: Loading,
    loadCase: TrussLoadCase,
    resistances: Resistances,
    withTrlrfdFactor?: boolean,
    spare?: EffectRating,
  ): EffectRating | undefined;
  /** Linear effects, one of which it equals under any load; nothing if they are too many to list. */
  branches(): readonly LinearEffect[] | undefined;
  /** Frees what it remembers of loadings. */
  forget(): void;
}

const combinations = new WeakMap<TrussLoadCase, DeadFactors[]>();

/** The dead-load factors that a load case tries. TRLRFD does not mix largest with least (2.5). */
export function deadFactorsOf(loadCase: TrussLoadCase): readonly DeadFactors[] {
  const known = combinations.get(loadCase);
  if (known) return known;
  const { dcMax, dcMin, dwMax, dwMin, mixesDeadFactors } = loadCase;
  const factors = [{ dc: dcMax, dw: dwMax }];
  if (dcMin !== dcMax || dwMin !== dwMax) factors.push({ dc: dcMin, dw: dwMin });
  if (mixesDeadFactors && dcMin !== dcMax && dwMin !== dwMax)
    factors.push({ dc: dcMax, dw: dwMin }, { dc: dcMin, dw: dwMax });
  combinations.set(loadCase, factors);
  return factors;
}

export function signedResistance(resistances: Resistances, sign: Sign, { capacityFactor }: TrussLoadCase): number {
  return sign * capacityFactor * (sign > 0 ? resistances.positive : resistances.negative);
}

/** An effect in a truss whose members all stay taut. It remembers its extremes for the last loading. */
export class LinearEffect implements Effect {
  private positive?: Influence;
  private negative?: Influence;
  private loading?: Loading;
  private greatest?: Extreme;
  private least?: Extreme;

  constructor(
    private readonly deck: Deck,
    readonly line: Float64Array,
    readonly dc: number,
    readonly dw: number,
    private readonly actions: Actions,
  ) {}

  dead({ dc, dw }: DeadFactors): number {
    return dc * this.dc + dw * this.dw;
  }

  /** The line that a part must make most of: the opposite one, if its lanes lift this truss. */
  influence(sign: Sign, { factor }: LoadPart): Influence {
    return sign * factor >= 0
      ? (this.positive ??= new Influence(this.deck, this.line, 1))
      : (this.negative ??= new Influence(this.deck, this.line, -1));
  }

  action(sign: Sign): Action {
    return actionOf(this.actions, sign);
  }

  extreme(loading: Loading, sign: Sign): Extreme {
    if (loading !== this.loading) {
      this.loading = loading;
      this.greatest = this.least = undefined;
    }
    return sign > 0 ? (this.greatest ??= this.search(loading, 1)) : (this.least ??= this.search(loading, -1));
  }

  rate(
    loading: Loading,
    loadCase: TrussLoadCase,
    resistances: Resistances,
    _withTrlrfdFactor?: boolean,
    spare?: EffectRating,
  ): EffectRating | undefined {
    const { dc, dw } = this;
    const { dcMax, dcMin, dwMax, dwMin, mixesDeadFactors } = loadCase;
    let least: EffectRating | undefined;
    for (let sense = 0; sense < SIGNS.length; sense++) {
      const sign = SIGNS[sense]!;
      const resistance = signedResistance(resistances, sign, loadCase);
      if (!Number.isFinite(resistance)) continue;
      const { value, placements } = this.extreme(loading, sign);
      if (value === 0) continue;
      // The worst of `deadFactorsOf`, told by what each largest factor adds.
      const dcAdds = sign * (dcMax - dcMin) * dc;
      const dwAdds = sign * (dwMax - dwMin) * dw;
      const dcFactor = (mixesDeadFactors && dcAdds !== 0 ? dcAdds : dcAdds + dwAdds) >= 0 ? dcMax : dcMin;
      const dwFactor = (mixesDeadFactors && dwAdds !== 0 ? dwAdds : dcAdds + dwAdds) >= 0 ? dwMax : dwMin;
      const deadLoad = dcFactor * dc + dwFactor * dw;
      const liveLoad = loadCase.live * value;
      const factor = (resistance - deadLoad) / liveLoad;
      if (least && least.factor <= factor) continue;
      least ??= spare ?? blankRating();
      least.factor = factor;
      least.sign = sign;
      least.resistance = resistance;
      least.dcFactor = dcFactor;
      least.dwFactor = dwFactor;
      least.deadLoad = deadLoad;
      least.liveLoad = liveLoad;
      least.placements = placements;
    }
    return least;
  }

  branches(): readonly LinearEffect[] {
    return [this];
  }

  forget(): void {
    this.loading = this.greatest = this.least = this.positive = this.negative = undefined;
  }

  private search({ parts, peaksOnly }: Loading, sign: Sign): Extreme {
    let extreme = NO_EXTREME;
    for (let at = 0; at < parts.length; at++) {
      const part = parts[at]!;
      if (part.factor === 0) continue;
      const worst = worstPlacement(
        this.influence(sign, part),
        part,
        part.vehicle.patterns,
        this.action(sign),
        peaksOnly,
      );
      if (!worst) continue;
      const share = sign * Math.abs(part.factor);
      extreme = {
        value: extreme.value + share * worst.effect,
        lane: extreme.lane + share * worst.laneEffect,
        placements: extreme === NO_EXTREME ? [worst] : [...extreme.placements, worst],
      };
    }
    return extreme;
  }
}
