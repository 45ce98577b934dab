import { jointName, memberBetween, memberName, mirrorJoint } from '../names';
import type { JointName, Level, MemberName } from '../names';
import { pastSymmetry, type Outline } from './outline';
import { runId, type Run } from './panel-types';
import type { Panel } from './panels';

/** A place where the geometry has, or may have, a member. */
export interface Slot extends MemberName {
  /** The panel that it, or its mirror image, belongs to. */
  panel: Panel;
  required: boolean;
  tensionOnly: boolean;
  /** The ids under which the deck may give its properties; the first one given counts. */
  sources: string[];
}

const ANY_DIAGONAL: readonly Run[] = ['LU', 'UL', 'LM', 'UM', 'ML', 'MU', 'MM'];

/** Every slot of the whole truss, by member id. */
export function memberSlots(outline: Outline, deckTruss: boolean): Map<string, Slot> {
  const { panels, symmetric, stations } = outline;
  const middle = symmetric && stations.length % 2 === 0 ? panels.at(-1) : undefined;
  const slots = new Map<string, Slot>();
  for (const panel of panels) {
    for (const slot of runSlots(outline, panel)) slots.set(slot.id, slot);
    if (panel !== middle) for (const slot of verticalSlots(outline, panel, deckTruss)) slots.set(slot.id, slot);
  }
  if (!symmetric) return slots;
  if (middle && middle.post !== panels.at(-2)?.post) {
    middle.record.error('The middle panel of a symmetric truss must have a post on both sides or on neither.', 'post');
  }
  const last = stations.length - 1;
  for (const { id, from, to, panel, required, tensionOnly, sources } of [...slots.values()]) {
    const twin = memberBetween(mirrorJoint(from, last), mirrorJoint(to, last));
    if (panel === middle) {
      // A lone diagonal in the middle panel has no twin, but one counter stands for both.
      if (tensionOnly) sources.push(twin.id);
    } else if (!slots.has(twin.id)) {
      // The vertical on the right of the middle panel belongs to that panel, so a deck may give it too.
      const given = twin.from.point === middle?.number && twin.to.point === middle.number;
      slots.set(twin.id, slot(twin, panel, required, tensionOnly, given ? [twin.id, id] : [id]));
    }
  }
  return slots;
}

function exists({ stations }: Outline, { level, point }: JointName): boolean {
  return stations[point]?.y[level] !== undefined;
}

function slot(
  { id, from, to }: MemberName,
  panel: Panel,
  required: boolean,
  tensionOnly = false,
  sources = [id],
): Slot {
  return { id, from, to, panel, required, tensionOnly, sources };
}

function runSlots(outline: Outline, panel: Panel): Slot[] {
  const { chords, diagonals, counters, number } = panel;
  const member = (left: Level, right: Level): MemberName =>
    memberBetween(jointName(left, number - 1), jointName(right, number));
  return [
    ...chords.map((level) => slot(member(level, level), panel, true)),
    ...(diagonals ?? ANY_DIAGONAL).map((run) =>
      slot(member(run[0] as Level, run[1] as Level), panel, diagonals !== undefined, counters?.includes(run)),
    ),
  ].filter(({ from, to }) => exists(outline, from) && exists(outline, to));
}

function verticalSlots({ stations }: Outline, panel: Panel, deckTruss: boolean): Slot[] {
  const { number: n, post, closes } = panel;
  const { L, M, U } = stations[n]?.y ?? {};
  if (L === undefined || U === undefined) return [];
  const member = (foot: Level, head: Level): MemberName => memberBetween(jointName(foot, n), jointName(head, n));
  if (M === undefined) return post || closes ? [slot(member('L', 'U'), panel, true)] : [];
  // The post is the half away from the floor; the other half holds the floorbeam (TRLRFD 6.11.3).
  const [lower, upper] = [member('L', 'M'), member('M', 'U')];
  const [floorHalf, farHalf] = deckTruss ? [upper, lower] : [lower, upper];
  return [slot(floorHalf, panel, post), ...(post ? [slot(farHalf, panel, true)] : [])];
}

export const PAST_SYMMETRY =
  'The truss is symmetric, so the deck gives its left half only, and this lies in the right.';

export function noSuchJoint({ stations }: Outline, joint: JointName): string {
  const levels = Object.keys(stations[joint.point]?.y ?? {}).map((level) => `${level}${joint.point}`);
  const known =
    levels.length > 0
      ? `Panel point ${joint.point} has ${levels.join(' and ')}.`
      : `Its panel points run from 0 to ${stations.length - 1}.`;
  return `The truss has no joint ${joint.id}. ${known}`;
}

/** Why no slot takes a member that the deck names. */
export function whyNoSlot(outline: Outline, id: string): string {
  const { from: left, to: right } = memberName(id);
  const absent = [left, right].find((joint) => !exists(outline, joint));
  if (absent) return noSuchJoint(outline, absent);
  if (left.id === right.id) return 'A member needs two different joints.';
  if (right.point - left.point > 1) {
    return `${id} crosses more than one panel. Give it as one piece for each panel, even where there is no post between them.`;
  }
  const panel = outline.panels.find(({ number }) => number === right.point);
  if (!panel)
    return pastSymmetry(outline, right) ? PAST_SYMMETRY : 'A vertical at the left end needs a GEO command for panel 0.';
  const where = `Panel ${panel.number} (GEO, line ${panel.record.line})`;
  if (left.point < right.point) {
    const diagonals = panel.diagonals?.map((run) => runId(run, panel.number)).join(' and ');
    return `${where} is of type ${panel.type}, which has ${diagonals} and no ${id}. Mend the name or the panel type.`;
  }
  return panel.h2 > 0 && left.level === 'L' && right.level === 'U'
    ? `${where} has a middle joint: give the vertical as its two halves.`
    : `${where} has no vertical post. Set Vertical post to Y there, or remove this member.`;
}
