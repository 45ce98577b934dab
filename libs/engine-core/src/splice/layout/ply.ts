import {
  steelStrengths,
  type SteelStrengths,
  type FlangeSplice,
  type SpliceComponentId,
  type SpliceSide,
  type WebSplice,
} from '@steelspan/contracts';
import { staggerAllowance } from '../../aashto/holes';
import { extend } from '../../extend';
import { countsAsSheared, SIDES } from '../girder';
import type { PreparedSplice } from '../prepare';
import type { Bolt, Pattern, PlyKind } from './pattern';

/** The bounds in y of one plate. */
export type Strip = readonly [low: number, high: number];

/** A layer of steel that the bolts pass through, on one side of the joint or on both. Inches and ksi. */
export interface Ply extends SteelStrengths {
  role: 'outer' | 'inner' | 'web' | 'girder';
  name: string;
  kind: PlyKind;
  pattern: Pattern;
  /** The sides of the joint that this describes. */
  sides: readonly SpliceSide[];
  /** Of one plate. */
  thickness: number;
  /** Plates on each bolt. */
  layers: number;
  strips: readonly Strip[];
  /** False for a girder's web, which runs into the flanges. */
  freeEdges: boolean;
  /** The x of the free end. */
  end: number;
  sheared: boolean;
  /** Its part of the component's force. */
  share: number;
  /** The width that holes take from the worst section of one plate. */
  holeWidth: number;
  grossArea: number;
  netArea: number;
}

export function stripOf({ strips }: Pick<Ply, 'strips'>, bolt: Bolt): Strip {
  return strips[strips.length > 1 && bolt.y > 0 ? 1 : 0]!;
}

/** From the centre of a hole to the ply's end, and to its nearer edge; negative off the ply. */
export function endDistance(ply: Ply, bolt: Bolt): number {
  return ply.kind === 'girder' ? bolt.x - ply.end : ply.end - bolt.x;
}

export function edgeDistance(ply: Ply, bolt: Bolt): number {
  const strip = stripOf(ply, bolt);
  return Math.min(bolt.y - strip[0], strip[1] - bolt.y);
}

/** The most width that any straight or zigzag chain of holes takes (LRFD 6.8.3). */
function chainWidth(holes: readonly Bolt[], kind: PlyKind): number {
  const sorted = holes.toSorted((a, b) => a.y - b.y);
  const widths: number[] = [];
  for (const bolt of sorted) {
    let before = 0;
    for (let i = 0; i < widths.length && sorted[i]!.y < bolt.y; i++)
      before = Math.max(before, widths[i]! - staggerAllowance(bolt.x - sorted[i]!.x, bolt.y - sorted[i]!.y));
    widths.push(before + bolt[kind].across);
  }
  return Math.max(0, ...widths);
}

/** Completes a ply with its areas. `critical` are the holes among which the worst chain lies. */
export function makePly(ply: Omit<Ply, 'holeWidth' | 'grossArea' | 'netArea'>, critical: readonly Bolt[]): Ply {
  const { strips, thickness, layers, kind } = ply;
  const holeWidth = Math.max(
    ...strips.map((strip) =>
      chainWidth(
        critical.filter((bolt) => stripOf(ply, bolt) === strip),
        kind,
      ),
    ),
  );
  const width = strips[0]![1] - strips[0]![0];
  const depth = thickness * layers * strips.length;
  return extend(ply, { holeWidth, grossArea: width * depth, netArea: Math.max(0, width - holeWidth) * depth });
}

/** The flange or web of the girder on one side. */
export function girderPly(
  prepared: PreparedSplice,
  id: SpliceComponentId,
  side: SpliceSide,
  pattern: Pattern,
  critical: readonly Bolt[],
): Ply {
  const { width, thickness, yieldStrength, tensileStrength, sheared } = prepared.girders[side][id];
  return makePly(
    {
      role: 'girder',
      name: `${side} ${id === 'web' ? 'web' : 'flange'}`,
      kind: 'girder',
      pattern,
      sides: [side],
      thickness,
      layers: 1,
      strips: [[-width / 2, width / 2]],
      freeEdges: id !== 'web',
      end: prepared.model.gap / 2,
      yieldStrength,
      tensileStrength,
      sheared,
      share: 1,
    },
    critical,
  );
}

type PlateShape = Pick<Ply, 'role' | 'name' | 'thickness' | 'layers' | 'strips' | 'end' | 'share'>;

/** Splice plates are of the weaker steel of the parts they join, unless the model names theirs. */
export function platePly(
  { girders, model }: PreparedSplice,
  id: SpliceComponentId,
  { steel, edge }: FlangeSplice | WebSplice,
  shape: PlateShape,
  pattern: Pattern,
  critical: readonly Bolt[],
): Ply {
  const weaker = (key: keyof SteelStrengths): number => Math.min(...SIDES.map((side) => girders[side][id][key]));
  const { yieldStrength, tensileStrength } = steel
    ? steelStrengths(steel, shape.thickness)
    : { yieldStrength: weaker('yieldStrength'), tensileStrength: weaker('tensileStrength') };
  const { sides } = pattern;
  const name = sides.length > 1 ? shape.name : `${shape.name}, ${sides[0]} side`;
  const sheared = countsAsSheared(edge, model);
  return makePly(
    extend(shape, {
      name,
      kind: 'plates' as const,
      pattern,
      sides,
      freeEdges: true,
      yieldStrength,
      tensileStrength,
      sheared,
    }),
    critical,
  );
}
