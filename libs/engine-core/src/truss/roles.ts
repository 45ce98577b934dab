import type { MemberRole } from '@steelspan/contracts';
import type { Bar } from './bars';
import { SAME_PLACE, type Geometry, type Joint } from './geometry';

/** Steeper than this, as a cosine, a member is a vertical. */
const UPRIGHT = 0.02;

/** The middle of a sloping bar. */
interface Middle {
  bar: number;
  x: number;
  y: number;
  /** The x of its ends. */
  left: number;
  right: number;
  slope: number;
  hasAbove: boolean;
  hasBelow: boolean;
}

/** Each bar's role by whether sloping bars pass above and below its middle. */
function outlineOf(joints: readonly Joint[], bars: readonly Bar[]): MemberRole[] {
  const outline = new Array<MemberRole>(bars.length).fill('vertical');
  const middles: Middle[] = [];
  bars.forEach(({ from, to, cos, sin }, bar) => {
    if (Math.abs(cos) < UPRIGHT) return;
    const a = joints[from]!;
    const b = joints[to]!;
    const x = (a.x + b.x) / 2;
    const y = (a.y + b.y) / 2;
    const left = Math.min(a.x, b.x);
    const right = Math.max(a.x, b.x);
    middles.push({ bar, x, y, left, right, slope: sin / cos, hasAbove: false, hasBelow: false });
  });
  middles.sort((a, b) => a.x - b.x);
  middles.forEach(({ x, y, left, right, slope }, own) => {
    let at = own;
    while (at > 0 && middles[at - 1]!.x >= left) at--;
    for (; at < middles.length && middles[at]!.x <= right; at++) {
      const passed = middles[at]!;
      const height = y + slope * (passed.x - x) - passed.y;
      passed.hasAbove ||= height > SAME_PLACE;
      passed.hasBelow ||= height < -SAME_PLACE;
    }
  });
  middles.forEach(({ bar, hasAbove, hasBelow }) => {
    outline[bar] = hasAbove === hasBelow ? 'diagonal' : hasAbove ? 'bottom-chord' : 'top-chord';
  });
  return outline;
}

/**
 * Tells chords from web members by the truss's outline: a chord has no member beyond it at its middle. Where the top
 * and bottom meet, the steeper of the two is an end post, which carries shear as a diagonal does.
 */
export function rolesOf({ joints }: Geometry, bars: readonly Bar[]): MemberRole[] {
  const outline = outlineOf(joints, bars);
  /** At each joint, the least sine of a chord. */
  const top = new Float64Array(joints.length).fill(Infinity);
  const bottom = top.slice();
  bars.forEach(({ from, to, sin }, bar) => {
    const own = outline[bar] === 'top-chord' ? top : outline[bar] === 'bottom-chord' ? bottom : undefined;
    if (!own) return;
    own[from] = Math.min(own[from]!, Math.abs(sin));
    own[to] = Math.min(own[to]!, Math.abs(sin));
  });
  return bars.map(({ from, to, sin }, bar) => {
    const role = outline[bar]!;
    const other = role === 'top-chord' ? bottom : role === 'bottom-chord' ? top : undefined;
    return other && Math.abs(sin) > Math.min(other[from]!, other[to]!) + UPRIGHT ? 'diagonal' : role;
  });
}
