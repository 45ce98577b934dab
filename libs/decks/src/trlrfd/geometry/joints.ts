import type { TrussJoint } from '@steelspan/contracts';
import { jointName, LEVELS, type JointName, type MemberName } from '../names';
import { feet, near, tidy, type Outline } from './outline';

/** A joint that members name, and the joints at their other ends. */
interface Junction {
  joint: JointName;
  around: JointName[];
}

/** The joints that the members name, from left to right and upward, and the whole length of each member. */
export function placeJoints(
  outline: Outline,
  members: readonly MemberName[],
): { joints: Map<string, TrussJoint>; lengths: number[] } {
  const junctions = junctionsOf(members);
  const joints = new Map<string, TrussJoint>();
  outline.stations.forEach(({ x, y: heights }, point) => {
    for (const level of LEVELS) {
      const y = heights[level];
      const junction = y !== undefined && junctions.get(jointName(level, point).id);
      if (!junction) continue;
      const { id } = junction.joint;
      joints.set(id, passesThrough(junction) ? { id, x, y, passThrough: true } : { id, x, y });
    }
  });
  /** The first real joint at or beyond `id`, coming from `previous`. */
  const farEnd = (id: string, previous: string): TrussJoint | undefined => {
    const joint = joints.get(id);
    const next = joint?.passThrough && junctions.get(id)?.around.find((other) => other.id !== previous);
    return next ? farEnd(next.id, id) : joint;
  };
  const lengths = members.map(({ from, to }) => {
    const start = farEnd(from.id, to.id);
    const end = farEnd(to.id, from.id);
    if (!start || !end) return 0;
    const joint = joints.get(to.id);
    if (joint?.passThrough && start.x !== end.x) straighten(outline, joint, to.point, start, end);
    return Math.hypot(end.x - start.x, end.y - start.y);
  });
  return { joints, lengths };
}

function junctionsOf(members: readonly MemberName[]): Map<string, Junction> {
  const junctions = new Map<string, Junction>();
  const join = (joint: JointName, other: JointName): void => {
    const junction = junctions.get(joint.id);
    if (junction) junction.around.push(other);
    else junctions.set(joint.id, { joint, around: [other] });
  };
  for (const { from, to } of members) {
    join(from, to);
    join(to, from);
  }
  return junctions;
}

/** How many ways each joint of the members is free to move: two, or one where it only lies on a member's way. */
export function jointFreedoms(members: readonly MemberName[]): { point: number; freedoms: number }[] {
  return [...junctionsOf(members).values()].map((junction) => ({
    point: junction.joint.point,
    freedoms: passesThrough(junction) ? 1 : 2,
  }));
}

/** Whether a joint only lies on the way of one member, as a chord joint does that has no post and no diagonal. */
function passesThrough({ joint: { level, point }, around }: Junction): boolean {
  if (around.length > 2) return false;
  const [a, b] = around;
  if (!a || !b || a.point + b.point !== 2 * point) return false;
  return level === 'M' || (a.level === level && b.level === level);
}

function straighten({ panels }: Outline, joint: TrussJoint, point: number, start: TrussJoint, end: TrussJoint): void {
  const y = tidy(start.y + ((end.y - start.y) * (joint.x - start.x)) / (end.x - start.x));
  if (!near(y, joint.y)) {
    const panel = panels.find(({ number }) => number === point);
    panel?.record.warn(
      `${joint.id} lies ${feet(Math.abs(y - joint.y))} off the line from ${start.id} to ${end.id}. No post or diagonal holds it there, so the member is taken as straight.`,
    );
  }
  joint.y = y;
}
