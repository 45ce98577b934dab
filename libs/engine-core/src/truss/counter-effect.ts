import type { TrussLoadCase } from '@steelspan/contracts';
import type { Loading } from '../loads/plan';
import type { Branch, CounterResponse, Trial } from './counter-response';
import { CounterSearch } from './counter-search';
import {
  NO_EXTREME,
  UNFACTORED,
  deadFactorsOf,
  signedResistance,
  type DeadFactors,
  type Effect,
  type EffectRating,
  type Extreme,
  type LinearEffect,
  type Resistances,
} from './effect';
import { SIGNS, type Sign } from './influence';

/** Beyond this multiple of the live load, an effect is taken never to reach its resistance. */
const MAX_MULTIPLE = 1e5;
const MAX_STEPS = 60;
/** kips */
const TOLERANCE = 1e-7;

/** One sense of an effect, under one choice of dead-load factors. */
interface Limit {
  search: CounterSearch;
  sign: Sign;
  resistance: number;
  factors: DeadFactors;
  deadLoad: number;
}

/** A trial, and the multiple of it that uses up the resistance. */
interface Crossing {
  limit: Limit;
  trial: Trial;
  branch: Branch;
  multiple: number;
}

/** An effect that changes as counters go slack or take hold. */
export class CounterEffect implements Effect {
  readonly dc: number;
  readonly dw: number;
  readonly line: Float64Array;
  private readonly searches = new Map<Sign, CounterSearch>();
  /** By their limits, which load cases that differ only in the live-load factor share. */
  private readonly crossings = new Map<string, Crossing | undefined>();
  private loading?: Loading;

  constructor(private readonly response: CounterResponse) {
    this.dc = this.dead({ dc: 1, dw: 0 });
    this.dw = this.dead(UNFACTORED) - this.dc;
    this.line = response.effectOf(response.branchAt(response.noLiveLoad.forces, UNFACTORED)).line;
  }

  dead({ dc, dw }: DeadFactors): number {
    return this.response.value(this.response.noLiveLoad.forces, { dc, dw, live: 0 });
  }

  extreme(loading: Loading, sign: Sign, factors = UNFACTORED): Extreme {
    const search = this.search(loading, sign);
    const { trial, value } =
      factors === UNFACTORED ? (search.unfactored ??= search.worst(factors)) : search.worst(factors);
    const { placements } = trial;
    if (placements.length === 0) return NO_EXTREME;
    const axlesAlone = placements.map((placement) => ({
      ...placement,
      pattern: { ...placement.pattern, laneLoad: 0 },
    }));
    const withoutLane = this.response.value(this.response.trial(axlesAlone).forces, factors);
    const total = sign * value;
    return {
      value: (total - this.dead(factors)) / factors.live,
      lane: (total - withoutLane) / factors.live,
      placements,
    };
  }

  /**
   * The multiple of the live load that uses up the resistance. TRLRFD (3.5.2) instead takes what the factored load adds
   * to dead load as if it grew in proportion, which overrates a counter that the load has only begun to tighten.
   */
  rate(
    loading: Loading,
    loadCase: TrussLoadCase,
    resistances: Resistances,
    withTrlrfdFactor = false,
  ): EffectRating | undefined {
    const limits = SIGNS.flatMap((sign) => {
      const resistance = signedResistance(resistances, sign, loadCase);
      if (!Number.isFinite(resistance)) return [];
      const search = this.search(loading, sign);
      return deadFactorsOf(loadCase).map((factors) => ({
        search,
        sign,
        resistance,
        factors,
        deadLoad: this.dead(factors),
      }));
    });
    // TRLRFD has no elastic counters. Wanted or not, its factor stands where dead load leaves no reserve.
    const isWanted = loading.peaksOnly || (withTrlrfdFactor && this.response.solver.counters.elastic.length === 0);
    const proportional = leastOf(
      limits
        .filter(({ sign, deadLoad, resistance }) => isWanted || sign * (deadLoad - resistance) >= 0)
        .map((limit) => this.proportionalRating(limit, loadCase.live)),
    );
    if (loading.peaksOnly || (proportional && proportional.factor <= 0)) return proportional;
    const exact = this.exactRating(limits, loadCase.live);
    if (!exact || !proportional || Math.abs(exact.factor - proportional.factor) < 1e-6 * exact.factor) return exact;
    return { ...exact, trlrfdFactor: proportional.factor };
  }

  branches(): readonly LinearEffect[] | undefined {
    return this.response.listed?.map((branch) => this.response.effectOf(branch));
  }

  forget(): void {
    this.searches.clear();
    this.crossings.clear();
    this.response.forget();
  }

  private search(loading: Loading, sign: Sign): CounterSearch {
    if (loading !== this.loading) {
      this.loading = loading;
      this.searches.clear();
      this.crossings.clear();
    }
    let search = this.searches.get(sign);
    if (!search) this.searches.set(sign, (search = new CounterSearch(this.response, loading, sign)));
    return search;
  }

  private proportionalRating(limit: Limit, live: number): EffectRating | undefined {
    const { trial, value } = limit.search.worst({ ...limit.factors, live });
    if (trial.placements.length === 0) return undefined;
    return ratingOf(limit, trial, limit.deadLoad, limit.sign * value - limit.deadLoad);
  }

  private exactRating(limits: readonly Limit[], live: number): EffectRating | undefined {
    const key = limits.map(({ sign, resistance, factors }) => [sign, resistance, factors.dc, factors.dw]).join();
    if (!this.crossings.has(key)) this.crossings.set(key, this.leastCrossing(limits));
    const least = this.crossings.get(key);
    if (!least) return undefined;
    const { limit, trial, branch } = least;
    const liveLoad = live * this.response.live(branch, trial.forces);
    const slack = branch.state.slack.flatMap((at) => this.response.solver.bars[at]!.pieces);
    return { ...ratingOf(limit, trial, this.response.effectOf(branch).dead(limit.factors), liveLoad), slack };
  }

  /** Lowers the multiple until no placement exceeds the resistance under it. */
  private leastCrossing(limits: readonly Limit[]): Crossing | undefined {
    let least: Crossing | undefined;
    const lowerTo = (limit: Limit, trial: Trial): boolean => {
      const crossing = this.crossing(limit, trial, least?.multiple ?? MAX_MULTIPLE);
      least = crossing ?? least;
      return crossing !== undefined;
    };
    for (const limit of limits) {
      for (const trial of limit.search.startingTrials({ ...limit.factors, live: 1 })) lowerTo(limit, trial);
    }
    for (const limit of limits) {
      const resistance = limit.sign * limit.resistance;
      for (let step = 0; step < MAX_STEPS; step++) {
        const { trial, value } = limit.search.worst(
          { ...limit.factors, live: least?.multiple ?? MAX_MULTIPLE },
          resistance + TOLERANCE,
        );
        if (value <= resistance + TOLERANCE || !lowerTo(limit, trial)) break;
      }
    }
    return least;
  }

  /** Where a trial reaches the resistance, if it has by the given multiple: Newton's method, kept in a bracket. */
  private crossing(limit: Limit, trial: Trial, most: number): Crossing | undefined {
    const { sign, resistance, factors, deadLoad } = limit;
    const { response } = this;
    if (sign * (deadLoad - resistance) > 0) return undefined;
    let [low, high, multiple] = [0, most, most];
    for (let step = 0; step < MAX_STEPS; step++) {
      const loaded = { ...factors, live: multiple };
      const branch = response.branchAt(trial.forces, loaded);
      const excess = sign * (response.value(trial.forces, loaded, branch) - resistance);
      const slope = sign * response.live(branch, trial.forces);
      if (step === 0 && excess <= TOLERANCE) return undefined;
      if (Math.abs(excess) <= TOLERANCE && slope > 0) return { limit, trial, branch, multiple };
      if (excess > 0) high = multiple;
      else low = multiple;
      const next = multiple - excess / slope;
      multiple = slope > 0 && next >= low && next <= high ? next : (low + high) / 2;
    }
    return undefined;
  }
}

function ratingOf(
  { sign, resistance, factors }: Limit,
  trial: Trial,
  deadLoad: number,
  liveLoad: number,
): EffectRating {
  const factor = (resistance - deadLoad) / liveLoad;
  const { placements } = trial;
  return {
    factor,
    sign,
    resistance,
    dcFactor: factors.dc,
    dwFactor: factors.dw,
    deadLoad,
    liveLoad,
    placements,
    slack: [],
  };
}

function leastOf(ratings: readonly (EffectRating | undefined)[]): EffectRating | undefined {
  return ratings.reduce(
    (least, rating) => (rating && (!least || rating.factor < least.factor) ? rating : least),
    undefined,
  );
}
