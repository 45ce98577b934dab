import type { GussetRole } from '@steelspan/contracts';
import { jointsOf } from '../names';

/**
 * TRLRFD numbers the members at a gusset: 1 and 2 are chords, 3 and 5 diagonals, 4 the vertical. Members 1 and 5 and
 * section B-B lie to the left at a lower joint, and to the right at an upper one.
 */
export const SLOTS = [1, 2, 3, 4, 5] as const;
export type Slot = (typeof SLOTS)[number];

export const SLOT_ROLES: Readonly<Record<Slot, GussetRole>> = {
  1: 'chord',
  2: 'chord',
  3: 'diagonal',
  4: 'vertical',
  5: 'diagonal',
};

/** The number that a member has at the joint's mirror image. */
export const MIRRORED_SLOT: Readonly<Record<Slot, Slot>> = { 1: 2, 2: 1, 3: 5, 4: 4, 5: 3 };

export function isUpper(joint: string): boolean {
  return joint.startsWith('U');
}

/** The sides of sections B-B and C-C. */
export function sectionSides(joint: string): { B: 'left' | 'right'; C: 'left' | 'right' } {
  return isUpper(joint) ? { B: 'right', C: 'left' } : { B: 'left', C: 'right' };
}

/** A member's number at a joint, both by their names in a deck; none if it does not end there. */
export function slotOf(joint: string, member: string): Slot | undefined {
  const ends = jointsOf(member);
  const near = ends.find((end) => end.id === joint);
  const far = ends.find((end) => end !== near);
  if (!near || !far) return undefined;
  if (far.point === near.point) return 4;
  const onSideB = (far.point < near.point ? 'left' : 'right') === sectionSides(joint).B;
  if (far.level === near.level) return onSideB ? 1 : 2;
  return onSideB ? 5 : 3;
}

/** Such as "member 3 (the left diagonal)". */
export function describeSlot(joint: string, slot: Slot): string {
  const { B, C } = sectionSides(joint);
  const side = slot === 4 ? '' : `${slot === 1 || slot === 5 ? B : C} `;
  return `member ${slot} (the ${side}${SLOT_ROLES[slot]})`;
}
