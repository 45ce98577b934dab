import type { Diagnostic, WebSplice } from '@steelspan/contracts';
import { extend } from '../../extend';
import { bySide, otherSide, type BySide } from '../girder';
import type { PreparedSplice } from '../prepare';
import { holeFaults, type EdgeRemedies } from './faults';
import { webFace, type FlangeLayout } from './flange-layout';
import { openInWeb, refuseOpen } from './open-dimensions';
import { buildPatterns, fault, inches, patternOf, type Bolt, type Grid, type Pattern } from './pattern';
import { girderPly, platePly, type Ply } from './ply';

/** A web splice resolved to its plates, fillers and holes; inches, with heights from mid-depth of the web. */
export interface WebLayout {
  id: 'web';
  splice: WebSplice;
  /** Impossible geometry. A layout with any cannot be checked. */
  faults: Diagnostic[];
  patterns: Pattern[];
  girder: BySide<Ply>;
  plates: Ply[];
  /** The flange splices that the web's plates and bolts must clear. */
  flanges: readonly FlangeLayout[];
  thickness: number;
  top: number;
  bottom: number;
  /** Half the depth of the shallower web. */
  halfDepth: number;
  /** Thickness of the filler on each face of the web. */
  fillers: BySide<number>;
  length: number;
  /** Between the top and bottom bolts. */
  jointLength: number;
}

const REMEDIES: EdgeRemedies = {
  girder: ['bolts.perLine', 'Reduce perLine, the pitch or topEdge'],
  web: ['plates.depth', 'Deepen the plates, change topEdge, or reduce perLine or the pitch'],
};

/** Webs that differ by no more than this need no filler, in. (LRFD 6.13.6.1.3c). */
const WEB_MISMATCH = 1 / 16;

/** The distance of each row below the first. */
function rowDepths({ perLine, pitch = 0, pitches = [pitch] }: WebSplice['bolts']): number[] {
  const depths = [0];
  for (let row = 1; row < perLine!; row++) depths.push(depths[row - 1]! + (pitches[row - 1] ?? pitches.at(-1)!));
  return depths;
}

/** From the web plates to the inside of a flange. */
export function roomToFlange(
  { halfDepth, top, bottom }: Pick<WebLayout, 'halfDepth' | 'top' | 'bottom'>,
  id: FlangeLayout['id'],
): number {
  return id === 'top-flange' ? halfDepth - top : halfDepth + bottom;
}

function placementFaults(prepared: PreparedSplice, layout: Omit<WebLayout, 'faults'>): Diagnostic[] {
  const faults: Diagnostic[] = [];
  const { pitch, pitches, perLine } = layout.splice.bolts;
  if (pitches && pitch !== undefined && pitches.some((step) => step !== pitch))
    faults.push(fault('web.bolts.pitch', 'This disagrees with pitches. Give one or the other.'));
  if (pitches && pitches.length >= perLine!)
    faults.push(
      fault(
        'web.bolts.pitches',
        `${perLine} bolts in a line have only ${perLine! - 1} spacings. Shorten the list, or increase perLine.`,
      ),
    );
  const overrun = -Math.min(roomToFlange(layout, 'top-flange'), roomToFlange(layout, 'bottom-flange'));
  if (overrun > 1e-9)
    return [
      ...faults,
      fault(
        'web.plates.depth',
        `The web plates run ${inches(overrun)} into a flange. Reduce their depth or topClearance.`,
      ),
    ];
  for (const { id, inner } of layout.flanges) {
    if (!inner || inner.near >= webFace(prepared) + layout.thickness) continue;
    const clash = inner.thickness - roomToFlange(layout, id);
    const message = `The web plates run ${inches(clash)} into the inner plates of the ${id.replace('-', ' ')}. Reduce their depth, or narrow the inner plates.`;
    if (clash > 1e-9) faults.push(fault('web.plates.depth', message));
  }
  return faults;
}

/** Resolves a web splice whose dimensions are all given. Impossible geometry is listed in `faults`, not thrown. */
export function layOutWeb(prepared: PreparedSplice, splice: WebSplice, flanges: readonly FlangeLayout[]): WebLayout {
  refuseOpen(openInWeb(splice));
  const { girders, model } = prepared;
  const { bolts } = splice;
  const [depth, thickness] = [splice.plates.depth!, splice.plates.thickness!];
  const halfDepth = Math.min(girders.left.web.width, girders.right.web.width) / 2;
  const top = splice.plates.topClearance === undefined ? depth / 2 : halfDepth - splice.plates.topClearance;
  const depths = rowDepths(bolts);
  const jointLength = depths.at(-1)!;
  const firstRow = top - (bolts.topEdge ?? (depth - jointLength) / 2);
  const grid: Grid = {
    lines: bolts.lines!,
    rows: depths.length,
    x: (line) => model.gap / 2 + bolts.girderEnd! + line * (bolts.gauge ?? 0),
    y: (_, row) => firstRow - depths[row]!,
  };
  const patterns = buildPatterns(splice, grid, prepared.method);
  const critical = ({ holes }: Pattern): Bolt[] => (splice.asBuilt.length > 0 ? holes : holes.slice(0, grid.rows));
  const end = grid.x(grid.lines - 1, 0) + bolts.plateEnd!;
  const shape = {
    role: 'web',
    name: 'web plates',
    thickness,
    layers: 2,
    strips: [[top - depth, top]],
    end,
    share: 1,
  } as const;
  const plates = patterns.map((pattern) => platePly(prepared, 'web', splice, shape, pattern, critical(pattern)));
  const girder = bySide((side) =>
    girderPly(prepared, 'web', side, patternOf(patterns, side), critical(patternOf(patterns, side))),
  );
  const fillers = bySide((side) => {
    const mismatch = girders[otherSide(side)].web.thickness - girders[side].web.thickness;
    return mismatch > WEB_MISMATCH + 1e-9 ? mismatch / 2 : 0;
  });
  const layout = {
    id: 'web',
    splice,
    patterns,
    girder,
    plates,
    flanges,
    thickness,
    top,
    bottom: top - depth,
    halfDepth,
    fillers,
    length: 2 * end,
    jointLength,
  } as const;
  const faults = [
    ...placementFaults(prepared, layout),
    ...holeFaults('web', splice, patterns, [girder.left, girder.right, ...plates], REMEDIES),
  ];
  return extend(layout, { faults });
}
