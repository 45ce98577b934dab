import type { Loading } from '../loads/plan';
import { Climb, type Worst } from './climb';
import type { Branch, CounterResponse, Trial } from './counter-response';
import { rowOf } from './counters';
import type { LoadFactors } from './effect';
import { roundOff } from './follow';
import { combine } from './forces';
import { SIGNS, type Sign } from './influence';
import type { Placement } from './placement';
import { lanePerFoot } from './sweeps';

/** Where the states are too many to list, the search starts from reversing this many counters. */
const REVERSED_COUNTERS = 6;
/** How often the search may start again from the worst placement so far. */
const MAX_CLIMBS = 3;
/** Unlisted branches are swept for until those reached fall short by this share of the live load's largest effect. */
const DOUBT = 0.1;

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
    private readonly loading: Loading,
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

  /** Given a value to exceed, it spares the sweeps that cannot, and settles for less than the worst once one has. */
  worst(factors: LoadFactors, toExceed?: number): Worst {
    const { response } = this;
    const climb = new Climb(response, this.sign, factors);
    const branches = this.branchesFor(factors);
    const starts = [...this.reversals, ...branches.map((branch) => this.trialOf(branch))];
    for (const trial of starts) climb.consider(trial);

    const matters = (bound: number): boolean =>
      bound > Math.max(climb.worst.value, toExceed ?? -Infinity) + roundOff(bound);
    const doubt = this.doubt(starts, factors);
    const isOpen = (bound = (branch: Branch): number => this.bound(branch, factors)): boolean =>
      this.groups
        ? this.groups.some((group) => group.every((branch) => matters(bound(branch))))
        : branches.some((branch) => matters(bound(branch) + doubt));
    const wants = (placement: Placement, lane: Float64Array): boolean =>
      isOpen((branch) => this.bound(branch, factors) - factors.live * this.laneShortfall(branch, placement, lane));
    const passAbout = (trial: Trial): void => climb.sweepers(trial, wants).forEach((sweeper) => sweeper.pass());
    // A sweep moves the axles or the lane load, and the worst placement may need both moved.
    const passAboutWorst = (): void => {
      for (let step = 0, from; step < MAX_CLIMBS && from !== climb.worst && isOpen(); step++)
        passAbout((from = climb.worst).trial);
    };

    for (const branch of branches)
      if (matters(this.bound(branch, factors)) && isOpen()) passAbout(this.trialOf(branch));
    if (climb.worst.trial === response.noLiveLoad && isOpen()) this.reversals.forEach(passAbout);
    passAboutWorst();
    const start = [climb.worst.trial, ...starts].find(({ placements }) => placements.length > 0);
    if (start && !this.loading.peaksOnly && isOpen() && climb.worst.value <= (toExceed ?? Infinity)) {
      for (const sweeper of climb.sweepers(start, wants)) sweeper.passWidely();
      passAboutWorst();
    }
    response.forgetBranches();
    return climb.worst;
  }

  /** How much more than any that was reached an unlisted branch is supposed able to give. */
  private doubt(starts: readonly Trial[], factors: LoadFactors): number {
    const { response } = this;
    if (response.listed) return 0;
    const dead = response.value(response.noLiveLoad.forces, factors);
    // A counter that stays slack under them all has only its taut force to go by.
    const swings = starts.flatMap(({ forces }) => [
      response.value(forces, factors) - dead,
      factors.live * forces.at(-1)!,
    ]);
    return DOUBT * Math.max(...swings.map(Math.abs));
  }

  /** What a branch loses when a placement's lane load gives these forces, instead of lying where it adds most. */
  private laneShortfall(branch: Branch, placement: Placement, lane: Float64Array): number {
    const { response, sign } = this;
    const { area } = response.effectOf(branch).influence(sign, placement.part);
    return Math.abs(lanePerFoot(placement)) * area - sign * response.live(branch, lane);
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
