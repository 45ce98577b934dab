import { rowOf, type Counters } from './counters';
import { ElasticSlack, NO_FORCE, type LooseSet } from './elastic-slack';
import type { ElasticBar } from './structure';

/** Which counters are slack, by their place in `SlackSolver.bars`: one of each set, then any elastic ones. */
export interface SlackState {
  key: string;
  slack: readonly number[];
  elastic?: LooseSet;
}

/** Finds which counters are slack, from the forces that they would have in the taut structure. */
export class SlackSolver {
  /** The elastic counters, then the bars of each set. */
  readonly bars: ElasticBar[];
  private readonly setStarts: number[] = [];
  private readonly elasticSlack?: ElasticSlack;
  private readonly elasticForces: Float64Array;
  /** Successive loads are alike, and mostly leave the same counters slack. */
  private last?: SlackState;

  constructor(readonly counters: Counters) {
    this.bars = counters.elastic.map(({ bar }) => bar);
    this.elasticForces = new Float64Array(this.bars.length);
    if (this.bars.length > 0) this.elasticSlack = new ElasticSlack(counters.elastic);
    for (const { bars } of counters.sets) {
      this.setStarts.push(this.bars.length);
      this.bars.push(...bars);
    }
  }

  /** Every state, if there are few and statics decides them. */
  allStates(limit: number): SlackState[] | undefined {
    const { sets } = this.counters;
    if (this.elasticSlack || sets.reduce((count, { bars }) => count * bars.length, 1) > limit) return undefined;
    let choices: number[][] = [[]];
    sets.forEach(({ bars }, set) => {
      choices = choices.flatMap((slack) => bars.map((_, at) => [...slack, this.setStarts[set]! + at]));
    });
    return choices.map((slack) => ({ key: slack.join(), slack, elastic: undefined }));
  }

  /** `taut` has a force for each of `bars`. */
  settle(taut: Float64Array): SlackState {
    const forces = this.elasticForces;
    for (let at = 0; at < forces.length; at++) forces[at] = taut[at]!;
    const { sets } = this.counters;
    let slack = this.last?.slack ?? [];
    for (let set = 0; set < sets.length; set++) {
      const { bars, selfStress } = sets[set]!;
      // The least tension in the first bar that leaves none of the others in compression.
      let tension = 0;
      let loosest = 0;
      for (let at = 1; at < bars.length; at++) {
        const needed = -taut[this.setStarts[set]! + at]! / selfStress[rowOf(bars[at]!)]!;
        if (needed <= tension + NO_FORCE) continue;
        tension = needed;
        loosest = at;
      }
      for (let at = 0; at < forces.length; at++) forces[at]! += tension * selfStress[rowOf(this.bars[at]!)]!;
      if (slack[set] !== this.setStarts[set]! + loosest)
        slack = slack.toSpliced(set, 1, this.setStarts[set]! + loosest);
    }
    const elastic = this.elasticSlack?.settle(forces);
    if (slack === this.last?.slack && elastic === this.last.elastic) return this.last;
    if (!elastic) return (this.last = { key: slack.join(), slack, elastic });
    if (sets.length === 0) return (this.last = { key: elastic.key, slack: elastic.loose, elastic });
    const ofSets = slack.slice(0, sets.length);
    return (this.last = { key: `${ofSets.join()},${elastic.key}`, slack: [...ofSets, ...elastic.loose], elastic });
  }

  /**
   * In one state the truss is linear. An effect is then its taut value plus these multiples of the taut forces of the
   * slack bars. `effectOf` takes the effect from a whole set of forces.
   */
  weights(state: SlackState, effectOf: (forces: Float64Array) => number): number[] {
    const { sets, elastic } = this.counters;
    const loose = state.elastic?.loose ?? [];
    const ofLoose = state.elastic
      ? this.elasticSlack!.gaps(state.elastic, (counter) => effectOf(elastic[counter]!.perInchOfSlack))
      : [];
    const weights = sets.map(({ selfStress }, set) => {
      const loosest = state.slack[set]!;
      if (loosest === this.setStarts[set]) return 0;
      const perKip = loose.reduce(
        (total, counter, at) => total + ofLoose[at]! * selfStress[rowOf(this.bars[counter]!)]!,
        effectOf(selfStress),
      );
      return -perKip / selfStress[rowOf(this.bars[loosest]!)]!;
    });
    for (let at = 0; at < ofLoose.length; at++) weights.push(ofLoose[at]!);
    return weights;
  }

  /** Frees the states that loads have led to. */
  forget(): void {
    this.elasticSlack?.forget();
    this.last = undefined;
  }
}
