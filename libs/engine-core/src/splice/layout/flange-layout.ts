import type { Diagnostic, FlangeSplice, SpliceSide } from '@steelspan/contracts';
import { extend } from '../../extend';
import { bySide, MODEL_KEYS, SIDES, type BySide, type FlangeId } from '../girder';
import type { PreparedSplice } from '../prepare';
import { holeFaults, type EdgeRemedies } from './faults';
import { arrangementOf, openInFlange, refuseOpen } from './open-dimensions';
import { buildPatterns, fault, inches, patternOf, type Bolt, type Grid, type Pattern } from './pattern';
import { girderPly, platePly, type Ply } from './ply';

interface FlangePlate {
  width: number;
  thickness: number;
  /** Of the outer plate, or of both inner plates. */
  area: number;
  share: number;
}

/** A flange splice resolved to its plates, fillers and holes; inches. */
export interface FlangeLayout {
  id: FlangeId;
  splice: FlangeSplice;
  /** Impossible geometry. A layout with any cannot be checked. */
  faults: Diagnostic[];
  patterns: Pattern[];
  girder: BySide<Ply>;
  plates: Ply[];
  outer?: FlangePlate;
  /** `near` is from the centre of the web to the plate's nearer edge. */
  inner?: FlangePlate & { near: number };
  /** Thickness of the fillers under the outer plate and under the inner plates. */
  fillers: BySide<{ outer: number; inner: number }>;
  /** The width that holes take from each girder's flange. */
  holeWidth: BySide<number>;
  /** Of the splice plates. */
  length: number;
  /** Between the extreme bolts on one side. */
  jointLength: number;
}

const REMEDIES: EdgeRemedies = {
  girder: ['bolts.gauge', 'Reduce gauge, centerGauge or lines'],
  outer: ['outerPlate.width', 'Widen the plate, or reduce gauge or centerGauge'],
  inner: ['innerPlates.width', 'Widen the plates, change their edgeDistance, or reduce gauge'],
};

function gridOf({ bolts }: FlangeSplice, gap: number): Grid {
  const { pitch = 0, gauge = 0, stagger = 0 } = bolts;
  const lines = bolts.lines!;
  const fromEdge = (line: number): number => Math.min(line, lines - 1 - line);
  return {
    lines,
    rows: bolts.perLine!,
    x: (line, row) => gap / 2 + bolts.girderEnd! + row * pitch + (fromEdge(line) % 2) * stagger,
    y: (line) => (line < lines / 2 ? -1 : 1) * (bolts.centerGauge! / 2 + (lines / 2 - 1 - fromEdge(line)) * gauge),
  };
}

/** The force divides equally only where the inner plates' area is within 10% of the outer's (LRFD C6.13.6.1.3b). */
export function withinTenPercent(outerArea: number, innerArea: number): boolean {
  return Math.abs(innerArea - outerArea) <= 0.1 * outerArea + 1e-9;
}

function platesOf(
  { forceSharing }: PreparedSplice,
  splice: FlangeSplice,
  outermostLine: number,
): Pick<FlangeLayout, 'outer' | 'inner'> {
  const arrangement = arrangementOf(splice);
  const size = (plate: FlangeSplice['outerPlate'], count: number): Omit<FlangePlate, 'share'> => ({
    width: plate!.width!,
    thickness: plate!.thickness!,
    area: count * plate!.width! * plate!.thickness!,
  });
  const outer = arrangement === 'inner' ? undefined : size(splice.outerPlate, 1);
  const inner = arrangement === 'outer' ? undefined : size(splice.innerPlates, 2);
  const equal = forceSharing === 'equal' && outer && inner && withinTenPercent(outer.area, inner.area);
  const share = (area: number): number => (equal ? 0.5 : area / ((outer?.area ?? 0) + (inner?.area ?? 0)));
  const span = outermostLine - splice.bolts.centerGauge! / 2;
  const near = (width: number): number =>
    outermostLine + (splice.innerPlates?.edgeDistance ?? (width - span) / 2) - width;
  return {
    outer: outer && extend(outer, { share: share(outer.area) }),
    inner: inner && extend(inner, { share: share(inner.area), near: near(inner.width) }),
  };
}

function fillersOf(
  { girders }: PreparedSplice,
  id: FlangeId,
  { outer, inner }: Pick<FlangeLayout, 'outer' | 'inner'>,
): FlangeLayout['fillers'] {
  const inside = (side: SpliceSide): number => girders[side].web.width / 2;
  const outside = (side: SpliceSide): number => inside(side) + girders[side][id].thickness;
  return bySide((side) => ({
    outer: outer ? Math.max(...SIDES.map(outside)) - outside(side) : 0,
    inner: inner ? inside(side) - Math.min(...SIDES.map(inside)) : 0,
  }));
}

/** From the centre of the girder to the face of the thicker web. */
export function webFace({ girders }: PreparedSplice): number {
  return Math.max(girders.left.web.thickness, girders.right.web.thickness) / 2;
}

function placementFaults(
  prepared: PreparedSplice,
  path: string,
  splice: FlangeSplice,
  { outer, inner }: Pick<FlangeLayout, 'outer' | 'inner'>,
  patterns: Pattern[],
): Diagnostic[] {
  const faults: Diagnostic[] = [];
  const face = webFace(prepared);
  const { stagger = 0, pitch = Infinity } = splice.bolts;
  if (!outer && splice.outerPlate)
    faults.push(
      fault(`${path}.outerPlate`, 'The arrangement has no outer plate. Leave it out, or change arrangement.'),
    );
  if (!inner && splice.innerPlates)
    faults.push(
      fault(`${path}.innerPlates`, 'The arrangement has no inner plates. Leave them out, or change arrangement.'),
    );
  if (stagger > 0 && splice.bolts.lines === 2)
    faults.push(
      fault(
        `${path}.bolts.stagger`,
        'Staggered bolts need two lines on each side of the web. Add lines, or leave this out.',
      ),
    );
  else if (stagger >= pitch)
    faults.push(fault(`${path}.bolts.stagger`, 'The stagger must be less than the pitch along one line.'));
  if (patterns.some(({ holes }) => holes.some((bolt) => Math.abs(bolt.y) - bolt.girder.across / 2 < face)))
    faults.push(fault(`${path}.bolts.centerGauge`, 'The holes beside the web cut into it. Increase centerGauge.'));
  if (inner && inner.near < face - 1e-9) {
    const message = `The inner plates run ${inches(face - inner.near)} into the web. Narrow them, or increase their edgeDistance or centerGauge.`;
    faults.push(fault(`${path}.innerPlates.width`, message));
  }
  return faults;
}

/** Resolves a flange splice whose dimensions are all given. Impossible geometry is listed in `faults`, not thrown. */
export function layOutFlange(prepared: PreparedSplice, id: FlangeId, splice: FlangeSplice): FlangeLayout {
  const path = MODEL_KEYS[id];
  refuseOpen(openInFlange(path, splice));
  const grid = gridOf(splice, prepared.model.gap);
  const patterns = buildPatterns(splice, grid, prepared.method);
  // A regular pattern repeats, so its worst chain of holes lies within any two rows.
  const critical = ({ holes }: Pattern): Bolt[] =>
    splice.asBuilt.length > 0 ? holes : holes.filter(({ row }) => row <= (splice.bolts.stagger ? 2 : 1));
  const lastBolt = grid.x(1, grid.rows - 1);
  const end = lastBolt + splice.bolts.plateEnd!;
  const sizes = platesOf(prepared, splice, -grid.y(0, 0));
  const { outer, inner } = sizes;
  const plates = patterns.flatMap((pattern) => {
    const ply = (
      role: 'outer' | 'inner',
      name: string,
      { thickness, share }: FlangePlate,
      strips: Ply['strips'],
    ): Ply =>
      platePly(
        prepared,
        id,
        splice,
        { role, name, thickness, share, strips, layers: 1, end },
        pattern,
        critical(pattern),
      );
    const far = inner ? inner.near + inner.width : 0;
    return [
      ...(outer ? [ply('outer', 'outer plate', outer, [[-outer.width / 2, outer.width / 2]])] : []),
      ...(inner
        ? [
            ply('inner', 'inner plates', inner, [
              [-far, -inner.near],
              [inner.near, far],
            ]),
          ]
        : []),
    ];
  });
  const girder = bySide((side) =>
    girderPly(prepared, id, side, patternOf(patterns, side), critical(patternOf(patterns, side))),
  );
  return {
    id,
    splice,
    faults: [
      ...placementFaults(prepared, path, splice, sizes, patterns),
      ...holeFaults(path, splice, patterns, [girder.left, girder.right, ...plates], REMEDIES),
    ],
    patterns,
    girder,
    plates,
    ...sizes,
    fillers: fillersOf(prepared, id, sizes),
    holeWidth: bySide((side) => girder[side].holeWidth),
    length: 2 * end,
    jointLength: Math.max(lastBolt - grid.x(0, 0), splice.bolts.jointLength ?? 0),
  };
}
