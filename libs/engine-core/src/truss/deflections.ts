import type { LiveDeflection, TrussJointResult } from '@steelspan/contracts';
import type { Loading } from '../loads/plan';
import type { Bar } from './bars';
import { dropNoise, largestOf } from './case-table';
import { Influence } from './influence';
import type { Analysis } from './member-ratings';
import { worstPlacement } from './placement';
import { INCHES_PER_FOOT, MOVEMENT_NOISE, type PreparedTruss } from './prepare';

/** Per °F (LRFD 6.4.1). */
const THERMAL_EXPANSION = 6.5e-6;

const DIRECTIONS = [
  { name: 'down', pattern: 'downPattern', sign: 1 },
  { name: 'up', pattern: 'upPattern', sign: -1 },
  { name: 'right', pattern: 'rightPattern', sign: 1 },
  { name: 'left', pattern: 'leftPattern', sign: -1 },
] as const;

/** A pass-through joint moves with the straight line between its member's ends. */
function withInnerJoints(movements: Float64Array, { layout, truss }: Analysis): Float64Array {
  for (const { from, to, innerJoints, length } of layout.bars) {
    for (const joint of innerJoints) {
      const [start, inner] = [truss.joints[from]!, truss.joints[joint]!];
      const share = Math.hypot(inner.x - start.x, inner.y - start.y) / length;
      for (const axis of [0, 1]) {
        movements[2 * joint + axis] = (1 - share) * movements[2 * from + axis]! + share * movements[2 * to + axis]!;
      }
    }
  }
  dropNoise(movements, 0, 1, MOVEMENT_NOISE * largestOf(movements, 0, 1));
  return movements;
}

function liveDeflection(lines: readonly Influence[], { name, parts, peaksOnly }: Loading): LiveDeflection {
  const deflection: LiveDeflection = { vehicle: name, down: 0, up: 0, right: 0, left: 0 };
  for (let at = 0; at < DIRECTIONS.length; at++) {
    const direction = DIRECTIONS[at]!;
    for (const part of parts) {
      const patterns = part.vehicle.deflectionPatterns;
      const worst = worstPlacement(lines[at]!, part, patterns, 'moment', peaksOnly);
      if (!worst) continue;
      deflection[direction.name] += direction.sign * part.deflectionFactor * worst.effect;
      if (parts.length === 1 && patterns.length > 1) deflection[direction.pattern] = worst.pattern.name;
    }
  }
  return deflection;
}

/** For each joint of the deck. */
function liveDeflections(truss: PreparedTruss, loadings: readonly Loading[]): Map<number, LiveDeflection[]> {
  if (loadings.length === 0) return new Map();
  const { deck } = truss;
  const points = deck.joints.length;
  const movements = truss.deckMovements();
  return new Map(
    deck.joints.map((joint, point) => {
      const across = movements.subarray(2 * point * points, (2 * point + 1) * points);
      const upward = movements.subarray((2 * point + 1) * points, (2 * point + 2) * points);
      const lines = [
        new Influence(deck, upward, -1),
        new Influence(deck, upward, 1),
        new Influence(deck, across, 1),
        new Influence(deck, across, -1),
      ];
      return [joint, loadings.map((loading) => liveDeflection(lines, loading))];
    }),
  );
}

export function jointResults(analysis: Analysis): TrussJointResult[] {
  const { layout, truss, plan } = analysis;
  const { settled } = truss;
  const expansion = ({ length }: Bar): number =>
    THERMAL_EXPANSION * layout.model.temperatureChange * length * INCHES_PER_FOOT;
  const dead = withInnerJoints(settled.movements(settled.deadLoads()), analysis);
  const thermal = withInnerJoints(settled.movements(settled.noLoads(), expansion), analysis);
  const live = liveDeflections(truss, plan.loadings);
  return truss.joints.map(({ id, x, y, passThrough, dc, dw }, joint) => ({
    id,
    x: x + 0,
    y: y + 0,
    passThrough,
    dc,
    dw,
    deadLoadDeflection: 0 - dead[2 * joint + 1]!,
    deadLoadHorizontal: dead[2 * joint]!,
    temperatureDeflection: 0 - thermal[2 * joint + 1]!,
    temperatureHorizontal: thermal[2 * joint]!,
    liveLoads: live.get(joint) ?? [],
  }));
}
