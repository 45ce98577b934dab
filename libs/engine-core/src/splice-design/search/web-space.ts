import { InputError, type WebSplice } from '@steelspan/contracts';
import { minimumBoltSpacing, sealingSpacing } from '../../aashto/bolt-spacing';
import { extend } from '../../extend';
import type { PreparedSplice } from '../../splice';
import { FLANGES } from '../../splice/girder';
import { openInWeb } from '../../splice/layout/open-dimensions';
import { overlap, priceOf, volumeOf, webFiller } from '../cost';
import { filletOf, leastEdges, lesser, USUAL_FLANGE_CLEARANCE, WIDEST_SPACING } from '../details';
import { choices, lengths, limitsOf, roundDown, roundUp, series } from '../dimensions';
import { lawOf, scaledLaw, type Family, type Law, type Point } from './family';
import { thickestInnerPlates, webSocketRoom } from './flange-space';
import { diameters, keptFamily, materialsOf, thicknesses, type Brief } from './stock';

type WebAxis = 'gauge' | 'girderEnd' | 'plateEnd' | 'thickness';

interface WebPattern {
  diameter: number;
  lines: number;
  perLine: number;
  pitch: number;
}

/** How each check of a web splice responds to its dimensions. */
function webLaws({ method }: PreparedSplice): Record<string, Law<WebAxis>> {
  const perThickness = (mends: WebAxis[], harms: WebAxis[] = []): Law<WebAxis> =>
    scaledLaw<WebAxis>(['thickness'], ({ thickness }) => 1 / thickness, mends, harms);
  // Only the earlier method puts a moment on the bolts.
  const bolts = method === 'lrfd-7' ? lawOf<WebAxis>(['gauge'], ['girderEnd']) : lawOf<WebAxis>([]);
  const plates = perThickness(['plateEnd'], ['gauge', 'girderEnd']);
  return {
    'bolt-shear': bolts,
    'bolt-slip': bolts,
    'bearing-girder': lawOf<WebAxis>(['gauge', 'girderEnd']),
    'bearing-plate': perThickness(['gauge', 'girderEnd', 'plateEnd']),
    'plate-flexure': plates,
    'plate-fatigue': plates,
    'plate-yield': perThickness(['plateEnd']),
    'plate-fracture': perThickness(['plateEnd']),
    'plate-shear-yield': perThickness(['plateEnd']),
    'plate-shear-rupture': perThickness(['plateEnd']),
    'block-shear-plate': perThickness(['gauge', 'plateEnd']),
    'block-shear-girder': lawOf<WebAxis>(['gauge', 'girderEnd']),
    'girder-fatigue': lawOf<WebAxis>([]),
    'spacing-min': lawOf<WebAxis>(['gauge', 'girderEnd']),
    'spacing-sealing': scaledLaw<WebAxis>(
      ['thickness'],
      ({ thickness }) => 1 / sealingSpacing(thickness),
      [],
      ['gauge', 'girderEnd'],
    ),
    'spacing-edge-min': lawOf<WebAxis>(['girderEnd', 'plateEnd']),
    'spacing-edge-max': lawOf<WebAxis>(['thickness'], ['girderEnd', 'plateEnd']),
    'plate-thickness': lawOf<WebAxis>(['thickness']),
    'clearance-tightening': lawOf<WebAxis>([], ['thickness']),
    'clearance-fillet': lawOf<WebAxis>([], ['plateEnd']),
  };
}

/** Makes the families of one bolt size, which share all but their pattern. */
function familiesOf(brief: Brief, diameter: number): (pattern: WebPattern) => Family<WebSplice, WebAxis> {
  const { prepared, prices, design } = brief;
  const bounds = design.web ?? {};
  const edges = leastEdges(prepared, 'web', diameter);
  const spacing = minimumBoltSpacing(diameter);
  const materials = materialsOf(prepared, prepared.model.web, diameter);
  const filler = webFiller(prepared);
  const laws = webLaws(prepared);
  const axes = {
    gauge: lengths(bounds.gauge, spacing, spacing + 1, 0.5),
    girderEnd: lengths(bounds.girderEnd, edges.girderEnd, roundUp(2.6 * diameter), 0.25),
    plateEnd: lengths(bounds.plateEnd, edges.plate, roundUp(2.6 * diameter), 0.25),
    thickness: thicknesses(brief, 'web.thickness', bounds.thickness),
  };
  return ({ lines, perLine, pitch }) => {
    const depthOf = ({ plateEnd }: Point<WebAxis>): number => (perLine - 1) * pitch + 2 * plateEnd;
    return {
      diameter,
      lines,
      axes,
      laws,
      cost(point) {
        const [lap, depth] = [overlap(point, (lines - 1) * point.gauge), depthOf(point)];
        return priceOf(prices, lines * perLine, volumeOf(prepared, lap, 2 * depth * point.thickness, depth * filler));
      },
      build(point) {
        const { gauge, girderEnd, plateEnd, thickness } = point;
        return extend(materials, {
          plates: { depth: depthOf(point), thickness },
          bolts: extend(materials.bolts, { lines, perLine, pitch, gauge, girderEnd, plateEnd }),
        });
      },
    };
  };
}

/** From each flange to the nearest web bolt: room for the socket over the inner plates, and for the plates' edge. */
function flangeClearance(brief: Brief): number {
  const inner = Math.max(...FLANGES.map((id) => thickestInnerPlates(brief, id)));
  const needed = Math.max(inner, filletOf(brief.prepared)) + webSocketRoom(brief);
  return brief.design.web?.flangeClearance ?? Math.max(USUAL_FLANGE_CLEARANCE, roundUp(needed));
}

/** Every layout of the web splice that the search may choose. The bolts spread over the whole depth that is free. */
export function webFamilies(brief: Brief): Family<WebSplice>[] {
  const { prepared, design } = brief;
  const bounds = design.web ?? {};
  if (bounds.keep) return [keptFamily(prepared.model.web, openInWeb(prepared.model.web))];
  const span = lesser(prepared, 'web', 'width') - 2 * flangeClearance(brief);
  const [least, most] = limitsOf(bounds.pitch, 0.5, WIDEST_SPACING);
  const counts = choices(bounds.boltsPerLine, series(2, 81, 1), 2, 81);
  const columns = counts
    .map((perLine) => ({
      perLine,
      pitch: Math.min(roundDown(span / (perLine - 1)), least === most ? most : roundDown(most)),
    }))
    .map((column) => (least === most && (column.perLine - 1) * most <= span ? { ...column, pitch: most } : column))
    .filter(({ pitch }) => pitch >= least);
  // Where the bounds leave no column that fills the depth, the fullest is the nearest to it.
  const full = columns.filter(({ perLine, pitch }) => perLine * pitch > span || pitch < roundDown(most));
  const patterns = diameters('web', bounds.boltDiameter).flatMap((diameter) =>
    choices(bounds.lines, series(2, 10, 1), 2, 10).flatMap((lines) =>
      (full.length > 0 ? full : columns.slice(-1)).map((column) => ({ diameter, lines, ...column })),
    ),
  );
  if (patterns.length === 0) {
    const message = `No line of bolts within these bounds fits the ${span} in. between the flange clearances. Relax boltsPerLine, pitch or flangeClearance.`;
    throw new InputError([{ severity: 'error', path: 'design.web', message }]);
  }
  const spaced = patterns.filter(({ diameter, pitch }) => pitch >= minimumBoltSpacing(diameter));
  const chosen = spaced.length > 0 ? spaced : patterns.slice(0, 1);
  return [...new Set(chosen.map(({ diameter }) => diameter))].flatMap((size) =>
    chosen.filter(({ diameter }) => diameter === size).map(familiesOf(brief, size)),
  );
}
