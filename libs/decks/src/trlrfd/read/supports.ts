import type { TrussJoint, TrussSupport } from '@steelspan/contracts';
import type { DeckRecord } from '../../syntax/deck';
import type { Frame } from '../geometry/frame';
import { feet, STEEPEST_GRADE } from '../geometry/outline';
import { jointsOf, plainId } from '../names';

/** The joint at a panel point on the wanted chord, or on the other where the truss narrows to that one. */
function jointAt({ joints }: Frame, point: number, level: string): string {
  return joints.has(`${level}${point}`) ? `${level}${point}` : `${level === 'L' ? 'U' : 'L'}${point}`;
}

/** The ends bear where CTL says, and piers under the lower chord. One bearing is pinned, and the others slide. */
export function readSupports(ctl: DeckRecord, spans: readonly DeckRecord[], frame: Frame): TrussSupport[] {
  const { bearings } = frame.outline;
  const level = ctl.text('endBearing');
  const joints = bearings.map((point, i) => jointAt(frame, point, i === 0 || i === bearings.length - 1 ? level : 'L'));
  const ends = [joints[0], joints.at(-1)];
  if (joints.length > 0 && ctl.given('endBearing') && !ends.some((id) => id?.startsWith(level))) {
    ctl.warn(`Neither end of the truss has such a joint, so it bears on ${ends.join(' and ')}.`, 'endBearing');
  }
  for (const [index, id] of joints.entries()) {
    if (!frame.complete || !frame.joints.get(id)?.passThrough) continue;
    spans[index - 1]?.error(`The span ends at ${id}, where no post or diagonal can take the reaction.`, 'length');
  }
  const pinned = pinnedJoint(ctl, joints);
  return joints.map((joint) => ({ joint, type: joint === pinned ? 'pin' : 'roller' }));
}

function pinnedJoint(ctl: DeckRecord, bearings: readonly string[]): string | undefined {
  const name = ctl.optionalText('pinnedSupport');
  if (name === undefined || bearings.length === 0) return bearings[0];
  const joint = bearings.find((id) => jointsOf(id)[0]?.point === jointsOf(name)[0]?.point);
  if (joint === undefined) ctl.error('The truss has no support here.', 'pinnedSupport', bearings.join(', '));
  else if (joint !== plainId(name))
    ctl.warn(`The bearing here is at ${joint}, so that joint is pinned.`, 'pinnedSupport');
  return joint;
}

/** The joints that carry the floor. Live load skips those that no post or diagonal holds. */
export function readFloor(ctl: DeckRecord, frame: Frame): string[] {
  const level = ctl.text('liveLoadLevel');
  const floor = frame.outline.stations
    .map((_, point) => jointAt(frame, point, level))
    .filter((id) => !frame.joints.get(id)?.passThrough);
  const others = floor.filter((id) => !id.startsWith(level));
  if (others.length > 0) {
    const chord = level === 'U' ? 'upper' : 'lower';
    ctl.warn(
      `The live load is on the ${chord} joints, but the truss has none at ${others.join(', ')}, where it is put on the other chord. Check that this is a ${level === 'U' ? 'deck' : 'through'} truss.`,
      'liveLoadLevel',
    );
  } else {
    checkGrade(
      ctl,
      floor.flatMap((id) => frame.joints.get(id) ?? []),
    );
  }
  return floor;
}

/** A wrong sign or datum in H3 gives a truss that stands, but is not the one that was built. */
function checkGrade(ctl: DeckRecord, floor: readonly TrussJoint[]): void {
  for (const [at, right] of floor.entries()) {
    const left = floor[at - 1] ?? right;
    const rise = Math.abs(right.y - left.y);
    if (rise <= STEEPEST_GRADE * (right.x - left.x)) continue;
    ctl.warn(
      `The floor slopes by ${feet(rise)} from ${left.id} to ${right.id}. Check this choice of chord, and H1 and H3 on GEO: H3 is measured upward from the left bearing joint.`,
      'liveLoadLevel',
    );
    return;
  }
}
