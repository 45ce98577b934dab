import { CounterLines } from './counter-lines';
import { rowOf } from './counters';
import type { Actions, DeadFactors, LinearEffect, LoadFactors } from './effect';
import { combine, type TautForces, type Term } from './forces';
import { panelPointLoads, type Placement } from './placement';
import { SlackSolver, type SlackState } from './slack';

const MAX_LISTED_STATES = 16;

/** The effect while one set of counters is slack, where it is linear. */
export interface Branch extends DeadFactors {
  state: SlackState;
  /** What it adds to the taut effect, for each kip of taut force in each slack bar. */
  weights: readonly number[];
  effect?: LinearEffect;
}

/** A placement of the live load, with its taut forces: those of the solver's bars, then the effect. */
export interface Trial {
  placements: readonly Placement[];
  forces: Float64Array;
}

/** The true value of an effect that counters act on, under any one placement. */
export class CounterResponse {
  readonly noLiveLoad: Trial;
  /** Every branch, if there are few and statics decides them. */
  readonly listed?: readonly Branch[];
  private readonly dc: Float64Array;
  private readonly dw: Float64Array;
  private readonly scratch: Float64Array;
  private met?: Map<string, Branch>;
  private last?: Branch;
  private tautLines?: CounterLines;

  private constructor(
    readonly taut: TautForces,
    readonly terms: readonly Term[],
    readonly actions: Actions,
    readonly solver: SlackSolver,
  ) {
    const forcesOf = (all: Float64Array): Float64Array =>
      new Float64Array([...solver.bars.map((bar) => all[rowOf(bar)]!), combine(terms, all)]);
    this.dc = forcesOf(taut.dc);
    this.dw = forcesOf(taut.dw);
    this.scratch = new Float64Array(solver.bars.length);
    this.noLiveLoad = { placements: [], forces: new Float64Array(solver.bars.length + 1) };
    this.listed = solver.allStates(MAX_LISTED_STATES)?.map((state) => this.newBranch(state));
  }

  /** Nothing, if no counter bears on the effect. */
  static of(taut: TautForces, terms: readonly Term[], actions: Actions): CounterResponse | undefined {
    const { sets, elastic } = taut.solver.counters;
    if (elastic.some(({ perInchOfSlack }) => combine(terms, perInchOfSlack) !== 0)) {
      return new CounterResponse(taut, terms, actions, taut.solver);
    }
    const near = sets.filter(({ selfStress }) => combine(terms, selfStress) !== 0);
    if (near.length === 0) return undefined;
    return new CounterResponse(taut, terms, actions, new SlackSolver({ sets: near, elastic: [] }));
  }

  /** The influence lines of a trial's forces. */
  get lines(): CounterLines {
    const { taut, solver, terms } = this;
    return (this.tautLines ??= new CounterLines(taut.deck, [
      ...solver.bars.map((bar) => taut.line([{ member: rowOf(bar), weight: 1 }])),
      taut.line(terms),
    ]));
  }

  trial(placements: readonly Placement[]): Trial {
    const { taut, solver } = this;
    const loads = panelPointLoads(taut.deck, placements);
    const forces = new Float64Array(solver.bars.length + 1);
    solver.bars.forEach((bar, at) => (forces[at] = taut.live(rowOf(bar), loads)));
    for (const { member, weight } of this.terms) forces[solver.bars.length]! += weight * taut.live(member, loads);
    return { placements, forces };
  }

  /** A branch with its influence line. */
  effectOf(branch: Branch): LinearEffect {
    if (branch.effect) return branch.effect;
    const added = branch.state.slack.map((bar, at) => ({
      member: rowOf(this.solver.bars[bar]!),
      weight: branch.weights[at]!,
    }));
    return (branch.effect = this.taut.effect([...this.terms, ...added], this.actions));
  }

  /** Frees the branches that a search has met, of which there can be thousands. */
  forgetBranches(): void {
    this.met = this.last = undefined;
  }

  /** Frees all that loadings have left behind. */
  forget(): void {
    for (const { effect } of this.listed ?? []) effect?.forget();
    this.forgetBranches();
    this.tautLines = undefined;
  }

  /** The branch that holds under a trial's forces. */
  branchAt(forces: Float64Array, { dc, dw, live }: LoadFactors): Branch {
    const { scratch } = this;
    for (let at = 0; at < scratch.length; at++)
      scratch[at] = dc * this.dc[at]! + dw * this.dw[at]! + live * forces[at]!;
    const state = this.solver.settle(scratch);
    return state.key === this.last?.state.key ? this.last : (this.last = this.branch(state));
  }

  /** The unfactored live load's effect along a branch. */
  live({ state, weights }: Pick<Branch, 'state' | 'weights'>, forces: Float64Array): number {
    const { slack } = state;
    let live = forces[forces.length - 1]!;
    let size = Math.abs(live);
    for (let at = 0; at < slack.length; at++) {
      const added = weights[at]! * forces[slack[at]!]!;
      live += added;
      size += Math.abs(added);
    }
    return Math.abs(live) <= 1e-9 * size ? 0 : live;
  }

  value(forces: Float64Array, factors: LoadFactors, branch = this.branchAt(forces, factors)): number {
    return factors.dc * branch.dc + factors.dw * branch.dw + factors.live * this.live(branch, forces);
  }

  private branch(state: SlackState): Branch {
    if (this.listed) return this.listed.find((branch) => branch.state.key === state.key)!;
    let branch = (this.met ??= new Map()).get(state.key);
    if (!branch) this.met.set(state.key, (branch = this.newBranch(state)));
    return branch;
  }

  private newBranch(state: SlackState): Branch {
    const weights = this.solver.weights(state, (forces) => combine(this.terms, forces));
    const [dc, dw] = [this.live({ state, weights }, this.dc), this.live({ state, weights }, this.dw)];
    return { state, weights, dc, dw, effect: undefined };
  }
}
