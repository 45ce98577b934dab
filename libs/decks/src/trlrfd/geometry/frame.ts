import type { MemberRole, TrussJoint } from '@steelspan/contracts';
import type { Deck, DeckRecord } from '../../syntax/deck';
import { jointsOf, LEVELS, mirrorName, roleOf, type DeckTruss, type MemberName } from '../names';
import { readHinges } from './hinges';
import { jointFreedoms, placeJoints } from './joints';
import { pastSymmetry, readOutline, type Outline } from './outline';
import { memberSlots, noSuchJoint, PAST_SYMMETRY, whyNoSlot, type Slot } from './slots';

export interface FrameMember {
  id: string;
  from: string;
  to: string;
  role: MemberRole;
  /** The id under which the deck gives its properties: its own, or its mirror image's. */
  source: string;
  /** In feet; of the whole member, where this is one piece of it. */
  length: number;
  tensionOnly: boolean;
  released: boolean;
}

/** The joints and members of the whole truss. */
export interface Frame extends DeckTruss {
  outline: Outline;
  joints: ReadonlyMap<string, TrussJoint>;
  members: readonly FrameMember[];
  /** False when a member is missing, so that what holds each joint is not known. */
  complete: boolean;
}

/** The commands that give members, by member id, and how many more were refused before their ids were read. */
export interface MemberCommands {
  records: ReadonlyMap<string, DeckRecord>;
  unread: number;
}

/** Takes the coordinates from GEO and the members from their commands, and checks the one against the other. */
export function readFrame(deck: Deck, { records, unread }: MemberCommands): Frame | undefined {
  const middleJoints = [...records.keys()].filter((id) => id.includes('M')).flatMap(jointsOf);
  const outline = readOutline(deck, new Set(middleJoints.map(({ id }) => id)));
  if (!outline) return undefined;
  const slots = memberSlots(outline, deck.first('CTL')?.text('liveLoadLevel') === 'U');
  const filled = fillSlots(outline, slots, records);
  const given = new Set(filled.map(({ slot }) => slot.id));
  const { narrowings, falseChords } = readHinges(deck, outline, slots, given);
  const empty = [...slots.values()].filter(({ id }) => !given.has(id));
  const missing = empty.filter(({ id, required }) => required && !falseChords.has(id));
  reportMissing(missing, unread);

  const present = filled.map(({ slot }) => slot);
  // Missing members still shape the truss, so that their absence draws one error and not many.
  const { joints, lengths } = placeJoints(outline, [...present, ...missing]);
  const members = filled.map(({ slot, source }, index): FrameMember => ({
    id: slot.id,
    from: slot.from.id,
    to: slot.to.id,
    role: roleOf(slot),
    source,
    length: lengths[index] ?? 0,
    tensionOnly: slot.tensionOnly,
    released: falseChords.has(slot.id),
  }));
  const complete = missing.length === 0 && unread === 0;
  if (complete) checkBracing(outline, [...present, ...empty.filter(({ id }) => falseChords.has(id))], narrowings);
  return {
    outline,
    joints,
    members,
    complete,
    joint: (record, key) => namedJoint(outline, joints, record, key),
    mirrorJoint(id) {
      const twin = outline.symmetric ? mirrorName(id, outline.stations.length - 1) : id;
      return twin === id ? undefined : twin;
    },
  };
}

/** The slots that the deck gives members for, in order. A member that fits no slot is an error. */
function fillSlots(
  outline: Outline,
  slots: ReadonlyMap<string, Slot>,
  records: MemberCommands['records'],
): { slot: Slot; source: string }[] {
  const filled = [];
  const unplaced = new Map(records);
  for (const slot of slots.values()) {
    let source;
    for (const id of slot.sources) {
      unplaced.delete(id);
      if (records.has(id)) source ??= id;
    }
    if (source) filled.push({ slot, source, order: memberOrder(slot) });
  }
  for (const [id, record] of unplaced) record.error(whyNoSlot(outline, id), 'member');
  return filled.sort((a, b) => a.order - b.order);
}

const ROLE_ORDER: readonly MemberRole[] = ['top-chord', 'bottom-chord', 'vertical', 'diagonal'];

/** By role, and then from left to right: the same whatever the order of the deck. */
function memberOrder(member: MemberName): number {
  const { from, to } = member;
  const levels = 3 * LEVELS.indexOf(from.level) + LEVELS.indexOf(to.level);
  return ROLE_ORDER.indexOf(roleOf(member)) * 1e4 + from.point * 10 + levels;
}

function reportMissing(missing: readonly Slot[], unread: number): void {
  // A mirror image is missing because its source is.
  const own = missing.filter(({ id, sources, tensionOnly }) => sources.at(tensionOnly ? 0 : -1) === id);
  if (own.length <= unread) return;
  const hint = unread > 0 ? 'unless it is on a line with another error' : 'or see whether the file is cut off';
  for (const { id, panel } of own) {
    panel.record.error(`Member ${id} is missing its properties. Add a PRP or T01 to T19 command for it, ${hint}.`);
  }
}

/**
 * A rigid truss of j joints has at least 2j − 3 members. The engine finds any mechanism, but a continuous truss can
 * stand with a diagonal forgotten, and would then be rated as a structure that was never built.
 */
function checkBracing(outline: Outline, members: readonly MemberName[], narrowings: number): void {
  const joints = jointFreedoms(members);
  const surplusUpTo = (last: number): number => {
    const present = members.filter(({ to }) => to.point <= last).length;
    const needed = joints.reduce((sum, { point, freedoms }) => sum + (point <= last ? freedoms : 0), -3);
    return present + narrowings - needed;
  };
  if (surplusUpTo(Infinity) >= 0) return;
  // The truss need not be rigid as far as a middle joint, which the next panel may hold.
  const panel = outline.panels.find(({ number, h2 }) => h2 === 0 && surplusUpTo(number) < 0) ?? outline.panels.at(-1);
  panel?.record.error(
    'The truss is a mechanism: it has too few members to be rigid at or before this panel. A diagonal or a vertical is missing its PRP or section command, or a post is missing.',
  );
}

function namedJoint(
  outline: Outline,
  joints: ReadonlyMap<string, TrussJoint>,
  record: DeckRecord,
  key: string,
): string | undefined {
  const [joint] = jointsOf(record.text(key));
  if (!joint) return undefined;
  if (!joints.has(joint.id)) record.error(noSuchJoint(outline, joint), key);
  else if (pastSymmetry(outline, joint)) record.error(PAST_SYMMETRY, key);
  else return joint.id;
  return undefined;
}
