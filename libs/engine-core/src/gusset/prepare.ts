import {
  InputError,
  type Diagnostic,
  type GussetCheckNotMade,
  type TrussModel,
  type TrussOptions,
} from '@steelspan/contracts';
import { settingsOf } from '../loads/plan';
import type { Effect } from '../truss/effect';
import type { Sign } from '../truss/influence';
import type { PreparedTruss } from '../truss/prepare';
import { planChecks } from './checks';
import type { PlannedCheck } from './checks/plan';
import { asBuilt, asMeasured, hasLosses } from './condition';
import { layOutJoint, type Joint, type MemberEnd } from './joint';
import { resolveRules, type Rules } from './rules';
import { jointFaults } from './validate';

/** A check in one direction, ready to rate. Its forces are in kips, and positive in that direction. */
export interface Limit {
  check: PlannedCheck;
  sign: Sign;
  type: 'strength' | 'service';
  /** The force is `scale` times this, so that checks of one member share that member's extremes. */
  effect: Effect;
  scale: number;
  terms: readonly { id: string; member: number; effect: Effect; weight: number }[];
  dc: number;
  dw: number;
  /** Factored resistances. */
  measured: number;
  asBuilt: number;
  /** Whether a chord splice that is adequate on its own can stand in for it. */
  waivable: boolean;
}

export interface PreparedGusset {
  id: string;
  /** Of the joint, in the truss. */
  index: number;
  joint: Joint;
  limits: readonly Limit[];
  notMade: readonly GussetCheckNotMade[];
}

/** All of a truss's gussets that no vehicle changes: resistances and influence lines. Build once, rate many times. */
export interface PreparedGussets {
  rules: Rules;
  gussets: readonly PreparedGusset[];
}

function endsAt(truss: PreparedTruss, joint: number): MemberEnd[] {
  const ends = truss.members.flatMap(({ id, from, to, cos, sin }, index): MemberEnd[] => {
    if (from !== joint && to !== joint) return [];
    const away = from === joint ? 1 : -1;
    const role = truss.roles[index]!;
    return [
      { index, id, ux: away * cos, uy: away * sin, role: role === 'diagonal' || role === 'vertical' ? role : 'chord' },
    ];
  });
  // Where the top chord comes down to the bottom one, the steeper is an end post, and a gusset takes it as a diagonal.
  const isEndPost = (end: MemberEnd) =>
    end.role === 'chord' &&
    ends.some(({ role, ux, uy }) => role === 'chord' && ux * end.ux > 0 && Math.abs(uy) < Math.abs(end.uy));
  return ends.map((end) => (isEndPost(end) ? { ...end, role: 'diagonal' } : end));
}

/** Finds the effect of each check's force, once for all the checks that share it. */
function effectFinder(truss: PreparedTruss): (check: PlannedCheck) => { effect: Effect; scale: number } {
  const known = new Map<string, Effect>();
  return ({ force, type }) => {
    if (force.length === 1) return { effect: truss.memberEffect(force[0]!.arm.index), scale: force[0]!.weight };
    const terms = force.map(({ arm, weight }) => ({ member: arm.index, weight }));
    const key = JSON.stringify(terms);
    // The force across a splice is that of the truss's moment, which takes the chord's live-load rules.
    const chord = type === 'chordSplice' ? force.find(({ arm }) => arm.role === 'chord') : undefined;
    if (!known.has(key)) known.set(key, truss.effect(terms, chord && truss.actionsOf(chord.arm.index)));
    return { effect: known.get(key)!, scale: 1 };
  };
}

/** At the chords of a joint without diagonals (TRLRFD 3.12.1). Lost fasteners are lost to the splice plates too. */
function isWaivable({ type, force }: PlannedCheck, { arms }: Joint): boolean {
  const ofFasteners = type === 'connection' || type === 'slip';
  return (
    type !== 'chordSplice' &&
    arms.every(({ role }) => role !== 'diagonal') &&
    force.every(({ arm }) => arm.role === 'chord' && !(ofFasteners && arm.connection.missingFasteners))
  );
}

export function prepareGusset(truss: PreparedTruss, index: number, joint: Joint, rules: Rules): PreparedGusset {
  const { gusset } = joint;
  const plans = planChecks({ joint, rules });
  const effectOf = effectFinder(truss);
  const today = asMeasured(gusset);
  const original = hasLosses(gusset) ? asBuilt(gusset) : undefined;
  const limits = plans.flatMap((check) => {
    if ('reason' in check) return [];
    const { effect, scale } = effectOf(check);
    const waivable = rules.provisions === 'penndot' && isWaivable(check, joint);
    return check.signs.map((sign): Limit => {
      const measured = check.resistance(today, sign);
      return {
        check,
        sign,
        type: check.type === 'slip' ? 'service' : 'strength',
        effect,
        scale: sign * scale,
        terms: check.force.map(({ arm, weight }) => ({
          id: arm.id,
          member: arm.index,
          effect: truss.memberEffect(arm.index),
          weight: sign * weight,
        })),
        dc: sign * scale * effect.dc,
        dw: sign * scale * effect.dw,
        measured,
        asBuilt: original ? check.resistance(original, sign) : measured,
        waivable,
      };
    });
  });
  return { id: gusset.joint, index, joint, limits, notMade: plans.filter((plan) => 'reason' in plan) };
}

/** Throws `InputError` with every fault of the model's gussets. */
export function prepareGussets(model: TrussModel, truss: PreparedTruss, options: TrussOptions = {}): PreparedGussets {
  const {
    gussetForces: forces = model.gussetRules.forces,
    gussetProvisions: provisions = model.gussetRules.provisions,
  } = options;
  const rules = resolveRules({ ...model.gussetRules, forces, provisions }, settingsOf(truss, options));
  const faults: Diagnostic[] = [];
  const taken = new Set<number>();
  const joints = model.gussets.flatMap((gusset, at) => {
    const path = `gussets[${at}]`;
    const index = truss.joints.findIndex(({ id }) => id === gusset.joint);
    if (index < 0 || taken.has(index)) {
      const message =
        index < 0 ? `There is no joint ${gusset.joint}.` : `Joint ${gusset.joint} has a gusset already. Remove one.`;
      faults.push({ severity: 'error', path: `${path}.joint`, message });
      return [];
    }
    taken.add(index);
    const ends = endsAt(truss, index);
    const onTopChord = ends.some((end) => truss.roles[end.index] === 'top-chord');
    const joint = layOutJoint(gusset, ends, onTopChord);
    faults.push(...jointFaults(joint, path));
    return [{ index, joint }];
  });
  if (faults.length > 0) throw new InputError(faults);
  return { rules, gussets: joints.map(({ index, joint }) => prepareGusset(truss, index, joint, rules)) };
}
