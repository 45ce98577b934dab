import type { LoadedLength } from '@steelspan/contracts';
import type { Action, Train } from '../loads/patterns';
import type { CounterResponse } from './counter-response';
import { applies, type Placement } from './placement';
import {
  AxleSweep,
  BESIDE,
  countsAll,
  laneLengths,
  lanePerFoot,
  LaneSweep,
  stopsOf,
  type Move,
  type Sweep,
} from './sweeps';

/** How many panels beyond its own length a vehicle is moved each way. */
const SWEPT_PANELS = 3;
/** The same while its lane load is changed, which can do the work that the axles did. */
const WIDE_PANELS = 6;
/** The end of a lane load is tried at the tenth points of a panel, as in TRLRFD 3.5.2. */
const LANE_STEPS = 10;
/** Opening a gap at every stop takes time as the cube of the number of axles, so longer trains are spared it. */
const MAX_AXLES_FOR_GAPS = 20;

/** What a search does with the sweeps of one vehicle. */
export interface SweepUser {
  /** Whether any place of the axles could matter, with the lane load that gives these forces. */
  wants(placement: Placement, laneForces: Float64Array): boolean;
  follow(sweep: Sweep): void;
  /** Whether a search has yet to make the sweeps of this name. */
  isNew(name: string): boolean;
}

/** Chooses the sweeps about one vehicle's placement, while any others stay. */
export class Sweeper {
  private readonly others: Float64Array;
  private readonly name: string;

  constructor(
    private readonly response: CounterResponse,
    private readonly action: Action,
    private readonly user: SweepUser,
    private readonly moving: Placement,
    others: readonly Placement[],
  ) {
    this.others = (others.length > 0 ? response.trial(others) : response.noLiveLoad).forces;
    this.name = others.map(nameOf).join();
  }

  /** The vehicle passes through the nearby panels in each of its patterns and directions, and its lane load's end does. */
  pass(): void {
    for (const from of this.arrangements()) for (const loaded of loadingsOf(from)) this.passWithOpenings(loaded);
    this.moveLane();
  }

  /** Two things change at once. That is slow, so a search does it from one placement only. */
  passWidely(): void {
    this.openGaps();
    this.passWithLanes();
  }

  /** It passes with its lane load ending at each nearby panel point. */
  private passWithLanes(): void {
    const { start, end } = this.moving.line.deck;
    for (const from of this.arrangements()) {
      if (from.pattern.laneLoad === 0) continue;
      for (const x of pointsNear(this.moving, from.train.length, WIDE_PANELS)) {
        if (x === start || x === end) continue;
        this.passWithOpenings({ ...from, whole: true, lane: [{ from: start, to: x }] }, WIDE_PANELS);
        this.passWithOpenings({ ...from, whole: true, lane: [{ from: x, to: end }] }, WIDE_PANELS);
      }
    }
  }

  /** The axles on one side of a variable gap stand at each of their stops, while those on the other side open it. */
  private openGaps(): void {
    const { lines } = this.response;
    for (const from of this.arrangements()) {
      const { groups, loads } = from.train;
      if (loads.length > MAX_AXLES_FOR_GAPS) continue;
      for (let gap = 1; gap < groups.length; gap++) {
        const open = from.shifts[gap]! - from.shifts[gap - 1]!;
        const closed = { ...from, shifts: from.shifts.map((shift, group) => (group < gap ? shift : shift - open)) };
        const { play } = groups[gap]!;
        const range = this.passOf(closed, SWEPT_PANELS, play);
        const left = { first: 0, end: gap, from: -play, to: 0 };
        const right = { first: gap, end: groups.length, from: 0, to: play };
        for (const loaded of loadingsOf(closed)) {
          const fixed = this.fixedForces(loaded, `gap ${gap} ${range.from} ${range.to}`);
          if (!fixed) continue;
          for (const [held, move] of [
            [left, right],
            [right, left],
          ] as const) {
            for (const stop of stopsOf(loaded, { ...held, from: range.from, to: range.to + play })) {
              const shifts = loaded.shifts.map((shift) => shift + stop);
              this.user.follow(new AxleSweep(lines, fixed, { ...loaded, shifts }, move));
            }
          }
        }
      }
    }
  }

  /** Each pattern of one vehicle in each direction, with its first axle at zero and its gaps as they stand, or closed. */
  private arrangements(): Placement[] {
    const { moving } = this;
    return moving.part.vehicle.patterns
      .filter((pattern) => !pattern.spans && applies(pattern, this.action, moving.line.deck))
      .flatMap((pattern) =>
        pattern.trains.map((train) => {
          const shifts = train.groups.map((_, at) =>
            train === moving.train ? moving.shifts[at]! - moving.shifts[0]! : 0,
          );
          return { ...moving, pattern, train, shifts };
        }),
      );
  }

  private passWithOpenings(from: Placement, panels = SWEPT_PANELS): void {
    for (const shifts of [from.shifts, ...openingsOf(from.train)]) {
      const opened = { ...from, shifts };
      const move = this.passOf(opened, panels);
      const fixed = this.fixedForces(opened, `${move.from} ${move.to}`);
      if (fixed) this.user.follow(new AxleSweep(this.response.lines, fixed, opened, move));
    }
  }

  private passOf({ train, shifts }: Placement, panels: number, play = 0): Move {
    const length = Math.max(train.length + shifts.at(-1)! + play, this.moving.train.length);
    const near = pointsNear(this.moving, length, panels);
    return { first: 0, end: shifts.length, from: near[0]! - length - BESIDE, to: near.at(-1)! + BESIDE };
  }

  /** The forces that stay while the axles move; nothing if they have made that move, or it cannot matter. */
  private fixedForces(placement: Placement, move: string): Float64Array | undefined {
    const { lines, noLiveLoad } = this.response;
    const forces = noLiveLoad.forces.slice();
    for (const { from, to } of laneLengths(placement)) {
      lines.addLaneUpTo(forces, to, lanePerFoot(placement));
      lines.addLaneUpTo(forces, from, -lanePerFoot(placement));
    }
    if (!this.user.wants(placement, forces) || !this.isNew(placement, move)) return undefined;
    for (let at = 0; at < forces.length; at++) forces[at]! += this.others[at]!;
    return forces;
  }

  /** The lane load runs from either end of the deck to a point that moves. */
  private moveLane(): void {
    const { moving, response } = this;
    if (moving.pattern.laneLoad === 0 || !this.isNew({ ...moving, lane: [] }, 'lane')) return;
    const { x, start, end } = moving.line.deck;
    const stops = [start];
    for (let at = 1; at < x.length; at++)
      for (let left = LANE_STEPS - 1; left >= 0; left--)
        stops.push(x[at]! - ((x[at]! - x[at - 1]!) * left) / LANE_STEPS);
    for (const side of ['to', 'from'] as const) {
      const lane = side === 'to' ? [] : [{ from: start, to: end }];
      const fixed = response.trial([{ ...moving, lane }]).forces.map((force, at) => force + this.others[at]!);
      this.user.follow(new LaneSweep(response.lines, fixed, moving, side, stops));
    }
  }

  private isNew(placement: Placement, move: string): boolean {
    return this.user.isNew(`${move} ${nameOf(placement)} ${this.name}`);
  }
}

/** The panel points within reach of a placement, for a vehicle of the given length. */
function pointsNear({ line: { deck }, shifts }: Placement, length: number, panels: number): Float64Array {
  const first = Math.max(0, deck.panelAt(shifts[0]! - length) - panels);
  const last = deck.panelAt(shifts[0]! + 2 * length);
  return deck.x.subarray(first, last < 0 ? undefined : last + 2 + panels);
}

/** How far each group lags the first with the gaps closed, half open and open. */
function openingsOf({ groups }: Train): number[][] {
  if (groups.length === 1) return [];
  return [0, 0.5, 1].map((share) => {
    let lag = 0;
    return groups.map(({ play }) => (lag += share * play));
  });
}

/** A load that lessens the effect on one branch can add to it on another, so more and less than its line asks are tried. */
function loadingsOf(from: Placement): Placement[] {
  const { start, end } = from.line.deck;
  const whole = { ...from, whole: true };
  const lanes = from.pattern.laneLoad > 0 ? [[], [{ from: start, to: end }]] : [];
  return [from, ...(countsAll(from) ? [] : [whole]), ...lanes.map((lane) => ({ ...whole, lane }))];
}

/** The same for two placements of a loading only if their loads are. */
function nameOf(placement: Placement): string {
  const { part, pattern, train, shifts, line } = placement;
  const named = (lengths: readonly LoadedLength[]): string => lengths.map(({ from, to }) => `${from}:${to}`).join();
  const vehicle = `${part.vehicle.name} ${part.factor} ${part.vehicle.patterns.indexOf(pattern)} ${train.direction}`;
  const counted = countsAll(placement) ? 'all' : named(line.positiveLengths());
  return `${vehicle} ${shifts.join()} ${named(laneLengths(placement))} ${counted}`;
}
