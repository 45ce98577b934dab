import type { MemberRole } from '@steelspan/contracts';
import type { DeckRecord } from '../syntax/deck';
import type { ChoiceParameter, TextParameter, Value } from '../syntax/table';

/** Lower, middle or upper: where a joint lies on the vertical line of its panel point. */
export type Level = 'L' | 'M' | 'U';

export interface JointName {
  /** As results name it: "L1". */
  id: string;
  level: Level;
  point: number;
}

/** A member's ends are in the order of its id: the left joint first, and a vertical upward. */
export interface MemberName {
  id: string;
  from: JointName;
  to: JointName;
}

/** A command to be written to a deck. */
export interface DeckCommand {
  keyword: string;
  values: Record<string, Value>;
}

/** The whole truss of a deck, both halves if it is symmetric, for commands that attach things to its joints. */
export interface DeckTruss {
  /** In feet, with y upward. */
  joints: ReadonlyMap<string, { x: number; y: number }>;
  members: readonly { id: string; from: string; to: string }[];
  /** The joint that a parameter names. Reports one that does not exist or lies past the point of symmetry. */
  joint(record: DeckRecord, key: string): string | undefined;
  /** The joint's twin in a symmetric truss; none on the axis. */
  mirrorJoint(id: string): string | undefined;
}

export const MEMBER_PARAMETER: TextParameter = {
  key: 'member',
  name: 'Member',
  type: 'text',
  help: 'Its two joints, in either order.',
  form: { pattern: /^[LMU] *\d{1,3} *[LMU] *\d{1,3}$/, allowed: 'two joints, such as L0U1 or U14M15' },
};

export const FATIGUE_CATEGORY_PARAMETER: ChoiceParameter = {
  key: 'fatigueCategory',
  name: 'Fatigue category',
  type: 'choice',
  choices: ['A', 'B', 'BP', 'C', 'CP', 'D', 'E', 'EP'],
  optional: true,
  help: "BP, CP and EP stand for B', C' and E'. Blank skips the fatigue check.",
};

/** A parameter that names an upper or a lower joint. */
export function jointParameter(key: string, name: string): TextParameter {
  return {
    key,
    name,
    type: 'text',
    form: { pattern: /^[LU] *\d{1,3}$/, allowed: 'an upper or lower joint, such as L0 or U13' },
  };
}

export const LEVELS: readonly Level[] = ['L', 'M', 'U'];

export function jointName(level: Level, point: number): JointName {
  return { id: level + point, level, point };
}

export function memberBetween(a: JointName, b: JointName): MemberName {
  // L, M and U run upward in the alphabet too.
  const isBackward = a.point === b.point ? a.level > b.level : a.point > b.point;
  return isBackward ? { id: b.id + a.id, from: b, to: a } : { id: a.id + b.id, from: a, to: b };
}

const JOINT = /([LMU]) *(\d+)/g;

/** The joints in a joint's or a member's name, however it is padded. */
export function jointsOf(name: string): JointName[] {
  const joints: JointName[] = [];
  // `matchAll` would copy the pattern at each call.
  for (let match; (match = JOINT.exec(name));) joints.push(jointName(match[1] as Level, Number(match[2])));
  return joints;
}

export function memberName(name: string): MemberName {
  const [a, b] = jointsOf(name);
  if (!a || !b) throw new TypeError(`${name} is not the name of a member`);
  return memberBetween(a, b);
}

/** The id of one joint, or of the member between two. */
function idOf(joints: readonly JointName[]): string {
  const a = joints[0];
  const b = joints[1];
  return a && b ? memberBetween(a, b).id : (a?.id ?? '');
}

/** A joint or a member as results name it: "L1" for "L01", and "U1L2" for "L02U01". */
export function plainId(name: string): string {
  return idOf(jointsOf(name));
}

/** End posts count as diagonals. */
export function roleOf({ from, to }: MemberName): MemberRole {
  if (from.point === to.point) return 'vertical';
  if (from.level !== to.level || from.level === 'M') return 'diagonal';
  return from.level === 'U' ? 'top-chord' : 'bottom-chord';
}

/** A joint's mirror image in a truss of so many panels. */
export function mirrorJoint({ level, point }: JointName, panels: number): JointName {
  return jointName(level, panels - point);
}

/** The id of the mirror image of a joint or a member. */
export function mirrorName(id: string, panels: number): string {
  return idOf(jointsOf(id).map((joint) => mirrorJoint(joint, panels)));
}
