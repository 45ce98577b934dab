import type { Loading } from '../loads/plan';
import type { Branch, CounterResponse, Trial } from './counter-response';
import { rowOf } from './counters';
import type { LoadFactors } from './effect';
import { combine } from './forces';
import { Follower, roundOff } from './follow';
import { SIGNS, type Sign } from './influence';
import { Sweeper, type Sweep } from './sweeps';

/** Where the states are too many to list, the search starts from reversing this many counters. */
const REVERSED_COUNTERS = 6;
/** How often the search may start again from the worst placement so far. */
const MAX_CLIMBS = 3;

export interface Worst {
  trial: Trial;
  /** The total effect, turned so that the sense being sought is positive. */
  value: number;
}

/**
 * The worst placement of a loading for an effect that counters act on. Each branch has an influence line, and so an
 * exact worst placement. Where counters only add to the effect, the worst of those is the answer. Where they relieve
 * it, the answer can lie where a counter is just going slack, which sweeps find.
 */
export class CounterSearch {
  /** Many checks of a gusset ask for it. */
  unfactored?: Worst;
  /** By the key of each branch's state. */
  private readonly trials = new Map<string, Trial>();
  private readonly reversals: Trial[];
  /**
   * The listed branches, gathered so that those of a group differ only in counters that relieve the effect. Under any
   * load the effect is the least of some group, and the greatest of those.
   */
  private readonly groups?: Branch[][];

  constructor(
    private readonly response: CounterResponse,
    readonly loading: Loading,
    private readonly sign: Sign,
  ) {
    const { solver, terms, listed } = response;
    this.reversals = listed ? [] : this.reversingTrials();
    if (!listed) return;
    const adds = solver.counters.sets.map(({ selfStress }) => sign * combine(terms, selfStress) > 0);
    const keys = listed.map(({ state }) => state.slack.filter((_, set) => adds[set]).join());
    this.groups = [...new Set(keys)].map((key) => listed.filter((_, at) => keys[at] === key));
  }

  /** The trials that a rating starts from. */
  startingTrials(factors: LoadFactors): Trial[] {
    return [...this.reversals, ...this.branchesFor(factors).map((branch) => this.trialOf(branch))];
  }

  /** A value that no placement exceeds, under these factors or any smaller live load. It takes no sweep. */
  ceiling(factors: LoadFactors): number {
    if (!this.groups) return Infinity;
    return Math.max(...this.groups.map((group) => Math.min(...group.map((branch) => this.bound(branch, factors)))));
  }

  /** Spares the sweeps where the effect cannot exceed `ofInterest`. */
  worst(factors: LoadFactors, ofInterest = -Infinity): Worst {
    const { response, sign } = this;
    let worst = { trial: response.noLiveLoad, value: sign * response.value(response.noLiveLoad.forces, factors) };
    const consider = (trial: Trial): void => {
      const value = sign * response.value(trial.forces, factors);
      if (value > worst.value + roundOff(value)) worst = { trial, value };
    };
    const branches = this.branchesFor(factors);
    for (const trial of this.reversals) consider(trial);
    for (const branch of branches) consider(this.trialOf(branch));

    const bounds = branches.map((branch) => this.bound(branch, factors));
    const ceiling = this.ceiling(factors);
    const couldMatter = (bound: number): boolean =>
      Math.min(bound, ceiling) > Math.max(worst.value, ofInterest) + roundOff(bound);
    const sweeper = new Sweeper(response, response.effectOf(branches[0]!).action(sign));
    const follower = new Follower(response, sign, factors);
    const follow = (sweeps: Iterable<Sweep>): void => {
      for (const sweep of sweeps) {
        const shift = follower.follow(sweep, worst.value);
        if (shift !== undefined) consider(response.trial(sweep.placementsAt(shift)));
      }
    };
    branches.forEach((branch, at) => {
      if (couldMatter(bounds[at]!)) follow(sweeper.about(this.trialOf(branch).placements));
    });
    // A sweep moves the axles or the lane load, and the worst placement may need both moved.
    let from: Worst | undefined;
    for (let climb = 0; climb < MAX_CLIMBS && bounds.some(couldMatter) && from !== worst; climb++) {
      from = worst;
      follow(sweeper.about(from.trial.placements));
    }
    response.forgetBranches();
    return worst;
  }

  /** All the branches, or those reached from dead load and the reversals by going to each one's worst placement. */
  private branchesFor(factors: LoadFactors): readonly Branch[] {
    const { response } = this;
    if (response.listed) return response.listed;
    const branchAt = ({ forces }: Trial): Branch => response.branchAt(forces, factors);
    const reached = new Set([response.noLiveLoad, ...this.reversals].map(branchAt));
    for (const branch of reached) reached.add(branchAt(this.trialOf(branch)));
    return [...reached];
  }

  /** The worst placement on a branch's own line. */
  private trialOf(branch: Branch): Trial {
    const { response } = this;
    let trial = this.trials.get(branch.state.key);
    if (!trial) {
      trial = response.trial(response.effectOf(branch).extreme(this.loading, this.sign).placements);
      this.trials.set(branch.state.key, trial);
    }
    return trial;
  }

  /** The most that the effect can be while it is on a branch. */
  private bound(branch: Branch, factors: LoadFactors): number {
    return this.sign * this.response.value(this.trialOf(branch).forces, factors, branch);
  }

  /** The extremes, both ways, of the counters that bear most on the effect. */
  private reversingTrials(): Trial[] {
    const { response } = this;
    const { sets, elastic } = response.solver.counters;
    return [
      ...sets.map(({ bars, selfStress }) => ({ bar: bars[1]!, perKip: combine(response.terms, selfStress) })),
      ...elastic.map(({ bar, perInchOfSlack: forces }) => ({
        bar,
        perKip: combine(response.terms, forces) / forces[rowOf(bar)]!,
      })),
    ]
      .sort((a, b) => Math.abs(b.perKip) - Math.abs(a.perKip))
      .slice(0, REVERSED_COUNTERS)
      .map(({ bar }) => response.taut.effect([{ member: rowOf(bar), weight: 1 }], response.actions))
      .flatMap((effect) => SIGNS.map((sign) => response.trial(effect.extreme(this.loading, sign).placements)));
  }
}
