import { InputError } from '@steelspan/contracts';
import type { Frame } from './geometry';

/** A pass-through joint may lie off its member's line by this share of the length, as rounded heights leave it. */
const STRAIGHT = 0.01;
const NONE: readonly number[] = [];

/** What spans between two pins: a member, or its pieces on each side of pass-through joints. */
export interface Bar {
  from: number;
  to: number;
  /** The members, in order from `from`. */
  pieces: number[];
  /** The pass-through joints between them. */
  innerJoints: readonly number[];
  /** ft */
  length: number;
  cos: number;
  sin: number;
  tensionOnly: boolean;
  released: boolean;
}

function refuse(joint: number, message: string): never {
  throw new InputError([{ severity: 'error', path: `joints[${joint}]`, message }]);
}

function membersAtPassThroughs({ joints, members }: Frame): Map<number, number[]> {
  const meeting = new Map<number, number[]>();
  joints.forEach(({ passThrough }, joint) => passThrough && meeting.set(joint, []));
  if (meeting.size === 0) return meeting;
  members.forEach(({ from, to }, member) => {
    meeting.get(from)?.push(member);
    meeting.get(to)?.push(member);
  });
  for (const [joint, { length }] of meeting) {
    if (length !== 2) refuse(joint, `Pass-through joint ${joints[joint]!.id} needs two members, but has ${length}.`);
  }
  return meeting;
}

function checkStraight({ joints }: Frame, { from, innerJoints, length, cos, sin }: Bar): void {
  let reached = 0;
  for (const joint of innerJoints) {
    const [run, rise] = [joints[joint]!.x - joints[from]!.x, joints[joint]!.y - joints[from]!.y];
    const along = run * cos + rise * sin;
    if (!(along > reached && along < length && Math.abs(rise * cos - run * sin) <= STRAIGHT * length)) {
      refuse(joint, `The members bend at joint ${joints[joint]!.id}, which has no web member. Put it on their line.`);
    }
    reached = along;
  }
}

/** Joins the pieces that meet at pass-through joints (TRLRFD 6.11). */
export function joinBars(geometry: Frame): Bar[] {
  const { joints, members } = geometry;
  const meeting = membersAtPassThroughs(geometry);
  const farEnd = (member: number, near: number): number => members[member]!.from + members[member]!.to - near;
  const joined = new Uint8Array(members.length);
  const bars: Bar[] = [];
  members.forEach((member, first) => {
    if (!joints[member.from]!.passThrough && !joints[member.to]!.passThrough) {
      const { from, to, length, cos, sin, tensionOnly, released } = member;
      joined[first] = 1;
      bars.push({ from, to, pieces: [first], innerJoints: NONE, length, cos, sin, tensionOnly, released });
      return;
    }
    const from = meeting.has(member.from) ? member.to : member.from;
    if (joined[first] || meeting.has(from)) return;
    const pieces = [first];
    const innerJoints: number[] = [];
    let to = farEnd(first, from);
    for (let pair = meeting.get(to); pair; pair = meeting.get(to)) {
      innerJoints.push(to);
      pieces.push(pair[0] === pieces.at(-1) ? pair[1]! : pair[0]!);
      to = farEnd(pieces.at(-1)!, to);
    }
    for (const piece of pieces) joined[piece] = 1;
    const [run, rise] = [joints[to]!.x - joints[from]!.x, joints[to]!.y - joints[from]!.y];
    const length = Math.hypot(run, rise);
    const tensionOnly = pieces.some((piece) => members[piece]!.tensionOnly);
    const released = pieces.some((piece) => members[piece]!.released);
    const bar = { from, to, pieces, innerJoints, length, cos: run / length, sin: rise / length, tensionOnly, released };
    checkStraight(geometry, bar);
    bars.push(bar);
  });
  const loose = members[joined.indexOf(0)];
  if (loose) refuse(loose.from, `Member ${loose.id} is in a ring of pass-through joints, which reaches no pin.`);
  return bars;
}
