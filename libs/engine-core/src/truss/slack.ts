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
    return choices.map((slack) => ({ key: slack.join(), slack }));
  }

  /** Frees what loads have left behind. */
  forget(): void {
    this.elasticSlack?.forget();
  }

  /** `taut` has a force for each of `bars`. */
  settle(taut: Float64Array): SlackState {
    const forces = this.elasticForces;
    for (let at = 0; at < forces.length; at++) forces[at] = taut[at]!;
    const slack = this.counters.sets.map(({ bars, selfStress }, set) => {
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
      return this.setStarts[set]! + loosest;
    });
    const elastic = this.elasticSlack?.settle(forces);
    if (!elastic) return { key: slack.join(), slack };
    if (slack.length === 0) return { key: elastic.key, slack: elastic.loose, elastic };
    return { key: `${slack.join()},${elastic.key}`, slack: [...slack, ...elastic.loose], elastic };
  }

  /**
   * In one state the truss is linear. An effect is then its taut value plus these multiples of the taut forces of `bars`.
   * `effectOf` takes the effect from a whole set of forces.
   */
  weights(state: SlackState, effectOf: (forces: Float64Array) => number): Float64Array {
    const { sets, elastic } = this.counters;
    const weights = new Float64Array(this.bars.length);
    const loose = state.elastic?.loose ?? [];
    if (state.elastic) {
      const solved = this.elasticSlack!.gaps(state.elastic, (counter) => effectOf(elastic[counter]!.perInchOfSlack));
      loose.forEach((counter, at) => (weights[counter] = solved[at]!));
    }
    sets.forEach(({ selfStress }, set) => {
      const loosest = state.slack[set]!;
      if (loosest === this.setStarts[set]) return;
      const perKip = loose.reduce(
        (total, counter) => total + weights[counter]! * selfStress[rowOf(this.bars[counter]!)]!,
        effectOf(selfStress),
      );
      weights[loosest] = -perKip / selfStress[rowOf(this.bars[loosest]!)]!;
    });
    return weights;
  }
}
