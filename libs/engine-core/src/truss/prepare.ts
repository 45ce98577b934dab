import type { MemberRole, TrussModel } from '@steelspan/contracts';
import { ELASTIC_MODULUS } from '../aashto/steel';
import type { LoadedBridge } from '../loads/plan';
import { joinBars } from './bars';
import { addRow, dropNoise, largestOf } from './case-table';
import { CounterEffect } from './counter-effect';
import { CounterResponse } from './counter-response';
import { findCounters, rowOf } from './counters';
import { Deck } from './deck';
import type { Actions, Effect, LoadFactors, Resistances } from './effect';
import { TautForces, type Term } from './forces';
import { SAME_PLACE, type Joint, type Member, type Support } from './geometry';
import { layOut, type Layout } from './layout';
import { Packable } from './packable';
import { panelPointLoads, type Placement } from './placement';
import { MechanismError, Structure, type ElasticBar } from './structure';

export const INCHES_PER_FOOT = 12;
/** A counter's compression beyond round-off, kips. */
const COMPRESSED = 1e-4;

/** Movements below this share of a load case's largest are round-off. */
export const MOVEMENT_NOISE = 1e-11;

const SHEAR: Actions = { positive: 'shear', negative: 'shear' };
const MOMENT: Actions = { positive: 'moment', negative: 'moment' };

/** Forces that act together, kips. */
export interface ConcurrentForces {
  members: Float64Array;
  /** By support: upward, and to the right. */
  reactions: Float64Array;
  thrusts: Float64Array;
  /** By joint, downward. */
  jointLoads: Float64Array;
}

function elasticBars({ geometry, bars, sections }: Layout): ElasticBar[] {
  const elastic: ElasticBar[] = [];
  bars.forEach(({ from, to, pieces, innerJoints, length, cos, sin, tensionOnly, released }) => {
    if (released) return;
    let flexibility = 0;
    for (let at = 0; at < pieces.length; at++) {
      const { grossArea } = sections[pieces[at]!]!.capacity.properties;
      flexibility += (geometry.members[pieces[at]!]!.length * INCHES_PER_FOOT) / (ELASTIC_MODULUS * grossArea);
    }
    elastic.push({
      from,
      to,
      pieces,
      innerJoints,
      length,
      cos,
      sin,
      tensionOnly,
      released,
      stiffness: 1 / flexibility,
    });
  });
  return elastic;
}

/** All of a truss that no vehicle changes: influence lines, dead load and resistances. Build once, rate many times. */
export class PreparedTruss implements LoadedBridge {
  readonly policy: TrussModel['policy'];
  readonly liveLoad: TrussModel['liveLoad'];
  readonly rating: TrussModel['rating'];
  readonly supports: readonly Support[];
  readonly deck: Deck;
  /** Whether any member can go slack. */
  readonly hasCounters: boolean;
  /** Whether the forces are independent of the sections. */
  readonly isDeterminate: boolean;
  readonly roles: readonly MemberRole[];
  private readonly taut: TautForces;
  private readonly deadForces: readonly Float64Array[];
  private readonly jointList: Packable<Joint>;
  private readonly memberList: Packable<Member>;
  private readonly resistanceList: Packable<Resistances>;
  private structure: Structure | undefined;
  /** Kept in place of the settled structure: the stiffness of each of its bars, by row, and 0 in other rows. */
  private stiffnesses: Float64Array | undefined;
  private memberEffects: Effect[] = [];
  /** Of the settled structure under the deck's unit loads, where the influence lines have needed them already. */
  private unitMovements: Float64Array | undefined;

  /** `like` is the same truss with other sections, if that has been prepared. */
  constructor(layout: Layout, like?: PreparedTruss) {
    const { model, geometry, sections } = layout;
    ({ policy: this.policy, liveLoad: this.liveLoad, rating: this.rating } = model);
    this.jointList = new Packable(geometry.joints);
    this.memberList = new Packable(geometry.members);
    this.supports = geometry.supports;
    this.roles = layout.roles;
    this.deck = like?.deck ?? new Deck(geometry);
    const whole = new Structure(geometry, elasticBars(layout), like?.hasCounters ? undefined : like?.settled);
    const { taut, counters } = findCounters(whole);
    const unitLoads = taut.unitLoads(this.deck.joints);
    const movements = taut.movements(unitLoads);
    this.taut = new TautForces(taut, this.deck, counters, { unitLoads, movements });
    this.hasCounters = counters.sets.length + counters.elastic.length > 0;
    this.isDeterminate = taut.redundancy === 0;

    const dc = this.taut.dc.slice();
    const dead = dc.slice();
    addRow(dead, 0, 1, this.taut.dw, 0, dead.length);
    this.taut.settle(dc);
    this.structure = taut.without(this.taut.settle(dead).filter((bar) => taut.bars.includes(bar)));
    this.unitMovements = this.settled === taut ? movements : undefined;
    this.deadForces = [dc, dead];
    this.refuseCompressedCounter(dead);

    const resistances = sections.map(({ capacity }) => ({
      positive: capacity.tension.resistance,
      negative: capacity.compression.resistance,
    }));
    // Going slack is no failure. An elastic counter fails only if the truss cannot do without it.
    for (const piece of counters.sets.flatMap(({ bars }) => bars.flatMap(({ pieces }) => pieces))) {
      resistances[piece]!.negative = Infinity;
    }
    for (const piece of counters.elastic.flatMap(({ bar }) => bar.pieces)) resistances[piece]!.negative = COMPRESSED;
    this.resistanceList = new Packable(resistances);
  }

  get joints(): readonly Joint[] {
    return this.jointList.all;
  }

  get members(): readonly Member[] {
    return this.memberList.all;
  }

  get resistances(): readonly Resistances[] {
    return this.resistanceList.all;
  }

  /** Without the counters that dead load slackens. */
  get settled(): Structure {
    if (this.structure) return this.structure;
    const geometry = { joints: this.joints, members: this.members, supports: this.supports };
    const bars = joinBars(geometry).map((bar) => ({ ...bar, stiffness: this.stiffnesses![bar.pieces[0]!]! }));
    return (this.structure = new Structure(
      geometry,
      bars.filter(({ stiffness }) => stiffness > 0),
    ));
  }

  get memberCount(): number {
    return this.memberList.length;
  }

  /** What its arrays hold once it is compacted. */
  get bytes(): number {
    const records = this.jointList.bytes + this.memberList.bytes + this.resistanceList.bytes;
    // Two sets of dead forces, the stiffnesses and the roles.
    return records + this.taut.bytes + 4 * this.deadForces[0]!.byteLength;
  }

  jointAt(joint: number): Joint {
    return this.jointList.at(joint);
  }

  memberAt(member: number): Member {
    return this.memberList.at(member);
  }

  resistancesOf(member: number): Resistances {
    return this.resistanceList.at(member);
  }

  /**
   * Keeps the influence lines, dead load and resistances in arrays, and frees all else until it is asked for. After
   * this, read one joint or member at a time: the whole lists, and `settled`, are slow to make again.
   */
  compact(): void {
    if (!this.stiffnesses) {
      this.stiffnesses = new Float64Array(this.memberCount);
      for (const bar of this.settled.bars) this.stiffnesses[rowOf(bar)] = bar.stiffness;
    }
    this.jointList.pack();
    this.memberList.pack();
    this.resistanceList.pack();
    this.structure = this.unitMovements = undefined;
    this.memberEffects = [];
    this.taut.solver.forget();
  }

  /**
   * How the deck's joints move under 1 kip at each panel point, in.: for each joint, a line to the right and then one
   * upward.
   */
  deckMovements(): Float64Array {
    const { settled } = this;
    const { joints } = this.deck;
    const points = joints.length;
    const all = this.unitMovements ?? settled.movements(settled.unitLoads(joints));
    const lines = new Float64Array(2 * points * points);
    joints.forEach((joint, point) =>
      lines.set(all.subarray(2 * joint * points, 2 * (joint + 1) * points), 2 * point * points),
    );
    for (let point = 0; point < points; point++) {
      dropNoise(lines, point, points, MOVEMENT_NOISE * largestOf(all, point, points));
    }
    return lines;
  }

  /** Any linear combination of member forces. Unless told, it takes the live-load rules that all its terms share. */
  effect(terms: readonly Term[], actions = this.sharedActions(terms)): Effect {
    const response = CounterResponse.of(this.taut, terms, actions);
    return response ? new CounterEffect(response) : this.taut.effect(terms, actions);
  }

  memberEffect(member: number): Effect {
    return (this.memberEffects[member] ??= this.effect([{ member, weight: 1 }], this.actionsOf(member)));
  }

  /** A support's upward reaction. */
  reactionEffect(support: number): Effect {
    const { x } = this.jointAt(this.supports[support]!.joint);
    const isPier = this.deck.piers.some((pier) => Math.abs(pier - x) <= SAME_PLACE);
    const terms = [{ member: this.memberCount + support, weight: 1 }];
    return this.effect(terms, isPier ? { ...SHEAR, positive: 'pier-reaction' } : SHEAR);
  }

  /** A chord is in negative moment where DC, or all dead load, pulls a top chord or pushes a bottom one (TRLRFD 3.5.5). */
  actionsOf(member: number): Actions {
    const role = this.roles[member];
    if (role !== 'top-chord' && role !== 'bottom-chord') return SHEAR;
    if (this.deck.piers.length === 0) return MOMENT;
    const hogging = role === 'top-chord' ? 1 : -1;
    const dead = this.deadForces.map((forces) => forces[member]!);
    // With no dead load to go by, a uniform one stands in.
    if (!dead.some((force) => force !== 0)) dead.push(this.taut.live(member, this.deck.uniformLoad()));
    if (!dead.some((force) => hogging * force > 0)) return MOMENT;
    return hogging > 0 ? { ...MOMENT, positive: 'negative-moment' } : { ...MOMENT, negative: 'negative-moment' };
  }

  forcesAt(placements: readonly Placement[], { dc, dw, live }: LoadFactors): ConcurrentForces {
    const { taut, members, supports } = this;
    const loads = panelPointLoads(this.deck, placements);
    const forces = taut.dc.map((force, row) => dc * force + dw * taut.dw[row]! + live * taut.live(row, loads));
    taut.settle(forces);
    const jointLoads = Float64Array.from(this.joints, (joint) => dc * joint.dc + dw * joint.dw);
    this.deck.joints.forEach((joint, point) => (jointLoads[joint]! += live * loads[point]!));
    return {
      members: forces.subarray(0, members.length),
      reactions: forces.subarray(members.length, members.length + supports.length),
      thrusts: forces.subarray(members.length + supports.length),
      jointLoads,
    };
  }

  private sharedActions(terms: readonly Term[]): Actions {
    const shared = (sign: number): Actions['positive'] => {
      const actions = terms.map(
        ({ member, weight }) => this.actionsOf(member)[sign * weight > 0 ? 'positive' : 'negative'],
      );
      return actions.includes('shear') ? 'shear' : actions.includes('moment') ? 'moment' : 'negative-moment';
    };
    return { positive: shared(1), negative: shared(-1) };
  }

  private refuseCompressedCounter(dead: Float64Array): void {
    const bar = this.settled.bars.find((one) => one.tensionOnly && dead[rowOf(one)]! < -COMPRESSED);
    if (!bar) return;
    const advice = `Dead load slackens the tension-only member ${this.members[rowOf(bar)]!.id}, and no other takes over.`;
    throw new MechanismError(this.settled.jointsFreedBy(bar), advice);
  }
}

export function prepareTruss(model: TrussModel): PreparedTruss {
  return new PreparedTruss(layOut(model));
}
