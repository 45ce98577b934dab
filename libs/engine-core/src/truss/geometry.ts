import { InputError, trussMemberId, type Diagnostic, type TrussModel, type TrussSupport } from '@steelspan/contracts';

/** Joints nearer than this are in one place, ft. */
export const SAME_PLACE = 1e-4;

export interface Joint {
  id: string;
  x: number;
  y: number;
  passThrough: boolean;
  /** Applied loads, kips, downward. */
  dc: number;
  dw: number;
}

export interface Member {
  id: string;
  from: number;
  to: number;
  /** ft */
  length: number;
  /** The direction from `from` to `to`. */
  cos: number;
  sin: number;
  tensionOnly: boolean;
  released: boolean;
}

export interface Support {
  joint: number;
  type: TrussSupport['type'];
}

/** A checked model's joints, members and supports, which name each other by index. */
export interface Frame {
  joints: readonly Joint[];
  members: readonly Member[];
  supports: readonly Support[];
}

export interface Geometry extends Frame {
  /** The joints that live load bears on, left to right. */
  deckJoints: number[];
}

class Faults {
  private readonly diagnostics: Diagnostic[] = [];

  add(path: string, message: string): void {
    this.diagnostics.push({ severity: 'error', path, message });
  }

  stopIfAny(): void {
    if (this.diagnostics.length > 0) throw new InputError(this.diagnostics);
  }
}

/** The index of a joint, or nothing once its absence is reported at `list[item]field`. */
type FindJoint = (id: string, list: string, item: number, field: string) => number | undefined;

function jointFinder(joints: readonly Joint[], faults: Faults): FindJoint {
  const indices = new Map<string, number>();
  joints.forEach(({ id }, index) => {
    if (indices.has(id)) faults.add(`joints[${index}].id`, `Two joints are named ${id}. Rename or remove one.`);
    else indices.set(id, index);
  });
  return (id, list, item, field) => {
    const index = indices.get(id);
    if (index === undefined) faults.add(`${list}[${item}]${field}`, `There is no joint ${id}.`);
    return index;
  };
}

function readMembers(model: TrussModel, joints: readonly Joint[], find: FindJoint, faults: Faults): Member[] {
  const ids = new Set<string>();
  const byEnds = new Map<number, string>();
  const members: Member[] = [];
  const refuse = (index: number, message: string): void => faults.add(`members[${index}]`, message);
  model.members.forEach((member, index) => {
    const id = trussMemberId(member);
    const from = find(member.from, 'members', index, '.from');
    const to = find(member.to, 'members', index, '.to');
    if (from === undefined || to === undefined) return;

    const ends = Math.min(from, to) * joints.length + Math.max(from, to);
    const twin = byEnds.get(ends);
    if (twin !== undefined) refuse(index, `Members ${twin} and ${id} join the same two joints. Remove one.`);
    else if (ids.has(id)) refuse(index, `Two members are named ${id}. Give one another id.`);
    byEnds.set(ends, id);
    ids.add(id);

    const run = joints[to]!.x - joints[from]!.x;
    const rise = joints[to]!.y - joints[from]!.y;
    const length = Math.hypot(run, rise);
    if (length < SAME_PLACE) refuse(index, `Member ${id} has no length: both its ends are in one place.`);
    const { tensionOnly = false, released = false } = member;
    members.push({ id, from, to, length, cos: run / length, sin: rise / length, tensionOnly, released });
  });
  return members;
}

function readSupports(model: TrussModel, joints: readonly Joint[], find: FindJoint, faults: Faults): Support[] {
  const supported = new Set<number>();
  return model.supports.flatMap(({ joint: id, type }, index) => {
    const path = `supports[${index}]`;
    const joint = find(id, 'supports', index, '.joint');
    if (joint === undefined) return [];
    if (supported.has(joint)) faults.add(path, `Joint ${id} has two supports. Keep one; a pin holds it both ways.`);
    if (joints[joint]!.passThrough) faults.add(path, `Joint ${id} has no web member, so it cannot be a support.`);
    supported.add(joint);
    return [{ joint, type }];
  });
}

function applyDeadLoads(model: TrussModel, joints: readonly Joint[], find: FindJoint, faults: Faults): void {
  model.deadLoads.forEach(({ joint: id, dc, dw }, index) => {
    const joint = joints[find(id, 'deadLoads', index, '.joint') ?? -1];
    if (!joint) return;
    if (joint.passThrough && (dc !== 0 || dw !== 0)) {
      faults.add(`deadLoads[${index}]`, `Joint ${id} has no web member to carry a load. Move it to the joints beside.`);
    }
    joint.dc += dc;
    joint.dw += dw;
  });
}

function readDeckJoints(model: TrussModel, joints: readonly Joint[], find: FindJoint, faults: Faults): number[] {
  const deck = model.deck
    .flatMap((id, index) => find(id, 'deck', index, '') ?? [])
    .filter((joint) => !joints[joint]!.passThrough)
    .sort((a, b) => joints[a]!.x - joints[b]!.x);
  if (model.deck.length > 0 && deck.length < 2) faults.add('deck', 'The deck needs two joints or more that take load.');
  for (let at = 1; at < deck.length; at++) {
    const left = joints[deck[at - 1]!]!;
    const right = joints[deck[at]!]!;
    if (right.x - left.x < SAME_PLACE) {
      faults.add(
        'deck',
        `Deck joints ${left.id} and ${right.id} are at the same x. List one joint at each panel point.`,
      );
    }
  }
  return deck;
}

/** Resolves a model's names, and reports at once all that is wrong with them. */
export function readGeometry(model: TrussModel): Geometry {
  const faults = new Faults();
  if (model.members.length === 0) faults.add('members', 'A truss needs members.');
  if (model.supports.length === 0) faults.add('supports', 'A truss needs supports, such as a pin and a roller.');
  const joints = model.joints.map(({ id, x, y, passThrough = false }) => ({ id, x, y, passThrough, dc: 0, dw: 0 }));
  const find = jointFinder(joints, faults);
  const members = readMembers(model, joints, find, faults);
  const supports = readSupports(model, joints, find, faults);
  applyDeadLoads(model, joints, find, faults);
  const deckJoints = readDeckJoints(model, joints, find, faults);
  faults.stopIfAny();
  return { joints, members, supports, deckJoints };
}
