import type { CounterResponse, Trial } from './counter-response';
import { actionOf, type LoadFactors } from './effect';
import { Follower, roundOff } from './follow';
import type { Sign } from './influence';
import type { Placement } from './placement';
import { Sweeper, type SweepUser } from './sweeper';
import type { Sweep } from './sweeps';

export interface Worst {
  trial: Trial;
  /** The total effect, turned so that the sense being sought is positive. */
  value: number;
}

/** The worst placement so far under one choice of factors, and the sweeps that may better it. None is made twice. */
export class Climb {
  worst: Worst;
  private readonly made = new Set<string>();
  private readonly follower: Follower;

  constructor(
    private readonly response: CounterResponse,
    private readonly sign: Sign,
    private readonly factors: LoadFactors,
  ) {
    this.worst = { trial: response.noLiveLoad, value: sign * response.value(response.noLiveLoad.forces, factors) };
    this.follower = new Follower(response, sign, factors);
  }

  consider(trial: Trial): void {
    const value = this.sign * this.response.value(trial.forces, this.factors);
    if (value > this.worst.value + roundOff(value)) this.worst = { trial, value };
  }

  /** One for each vehicle of a trial. */
  sweepers({ placements }: Trial, wants: SweepUser['wants']): Sweeper[] {
    const { response, made } = this;
    const isNew = (name: string): boolean => made.size < made.add(name).size;
    return placements.map((moving) => {
      const follow = (sweep: Sweep): void => {
        const shift = this.follower.follow(sweep, this.worst.value);
        if (shift === undefined) return;
        const moved = (one: Placement): Placement => (one === moving ? sweep.placementAt(shift) : one);
        this.consider(response.trial(placements.map(moved)));
      };
      const others = placements.filter((one) => one !== moving);
      return new Sweeper(response, actionOf(response.actions, this.sign), { wants, isNew, follow }, moving, others);
    });
  }
}
