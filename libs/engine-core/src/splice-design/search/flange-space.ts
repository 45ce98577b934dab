import { InputError, type FlangeBounds, type FlangeSplice } from '@steelspan/contracts';
import { minimumBoltSpacing } from '../../aashto/bolt-spacing';
import { extend } from '../../extend';
import type { FlangeId } from '../../splice';
import { MODEL_KEYS } from '../../splice/girder';
import { arrangementOf, openInFlange } from '../../splice/layout/open-dimensions';
import { flangeFillers, overlap, priceOf, volumeOf } from '../cost';
import {
  leastEdges,
  lesser,
  placeLines,
  socketRoom,
  USUAL_FLANGE_CLEARANCE,
  WIDEST_SPACING,
  widestInnerPlate,
} from '../details';
import { choices, lengths, limitsOf, roundDown, roundUp, series } from '../dimensions';
import type { Family, Point } from './family';
import { flangeLaws, staggerOf, type FlangeAxis, type FlangePattern } from './flange-laws';
import { diameters, keptFamily, materialsOf, thicknesses, type Brief } from './stock';

const MOST_ROWS = 25;

/** Stands for the size of a plate that the arrangement leaves out. */
const ABSENT = [0];

function boundsOf({ design }: Brief, id: FlangeId): FlangeBounds {
  return design[MODEL_KEYS[id]] ?? {};
}

/** The room that a web bolt's socket needs above the inner plates. */
export function webSocketRoom({ prepared, design }: Brief): number {
  const { web } = prepared.model;
  return socketRoom(
    web,
    design.web?.keep ? (web.bolts.diameter ?? 1) : diameters('web', design.web?.boltDiameter).at(-1)!,
  );
}

/** The thickest inner plates that the search tries; the web's bolts are placed to clear them. */
export function thickestInnerPlates(brief: Brief, id: FlangeId): number {
  const { prepared, design } = brief;
  const given = prepared.model[MODEL_KEYS[id]];
  const { keep, innerThickness } = boundsOf(brief, id);
  const arrangement = arrangementOf(given);
  if (arrangement === 'outer') return 0;
  if (keep) return given.innerPlates?.thickness ?? 0;
  const room = (design.web?.flangeClearance ?? USUAL_FLANGE_CLEARANCE) - webSocketRoom(brief);
  const likely = roundUp(lesser(prepared, id, 'thickness') * (arrangement === 'inner' ? 1.75 : 0.875), 1 / 4);
  return limitsOf(innerThickness, 0, design.web?.flangeClearance === undefined ? Math.max(room, likely) : room)[1];
}

function plateAxes(
  brief: Brief,
  id: FlangeId,
): Pick<Family<FlangeSplice, FlangeAxis>['axes'], `${'outer' | 'inner'}${'Width' | 'Thickness'}`> {
  const { prepared } = brief;
  const path = MODEL_KEYS[id];
  const bounds = boundsOf(brief, id);
  const arrangement = arrangementOf(prepared.model[path]);
  const absent = { both: undefined, outer: 'inner', inner: 'outer' }[arrangement];
  const idle = Object.keys(bounds).find((key) => absent && key.startsWith(absent));
  if (idle) {
    const message = `The flange's arrangement has no ${absent} plate. Leave this out, or set ${path}.arrangement.`;
    throw new InputError([{ severity: 'error', path: `design.${path}.${idle}`, message }]);
  }
  const width = roundUp(lesser(prepared, id, 'width'));
  const widest = Math.max(1, roundDown(widestInnerPlate(prepared, id), 1 / 4));
  return {
    outerWidth: absent === 'outer' ? ABSENT : lengths(bounds.outerWidth, width, width, 0.5),
    outerThickness: absent === 'outer' ? ABSENT : thicknesses(brief, `${path}.outerThickness`, bounds.outerThickness),
    innerWidth: absent === 'inner' ? ABSENT : lengths(bounds.innerWidth, widest - 0.5, widest, 0.5),
    innerThickness:
      absent === 'inner'
        ? ABSENT
        : thicknesses(brief, `${path}.innerThickness`, bounds.innerThickness, thickestInnerPlates(brief, id)),
  };
}

/** Nothing if the lines don't fit at any gauge. */
function familyOf(
  brief: Brief,
  id: FlangeId,
  pattern: FlangePattern,
  mustFit: boolean,
): Family<FlangeSplice, FlangeAxis> | undefined {
  const { prepared, prices } = brief;
  const { diameter, lines, staggered } = pattern;
  const bounds = boundsOf(brief, id);
  const plates = plateAxes(brief, id);
  const edges = leastEdges(prepared, id, diameter);
  const spacing = minimumBoltSpacing(diameter);
  const place = (gauge: number, outerWidth: number, innerWidth: number): ReturnType<typeof placeLines> =>
    placeLines(prepared, id, {
      diameter,
      lines,
      gauge,
      outerWidth: outerWidth || undefined,
      innerWidth: innerWidth || undefined,
    });
  const gauges = lengths(bounds.gauge, staggered ? 2 * diameter : spacing, staggered ? spacing : WIDEST_SPACING, 0.5);
  const fitting = gauges.filter((gauge) =>
    plates.innerWidth.some(
      (innerWidth) => place(gauge, plates.outerWidth.at(-1)!, innerWidth).outerEdge >= edges.girder - 1e-9,
    ),
  );
  if (fitting.length === 0 && mustFit) return undefined;

  const materials = materialsOf(prepared, prepared.model[MODEL_KEYS[id]], diameter);
  const [left, right] = [flangeFillers(prepared, id, 'left'), flangeFillers(prepared, id, 'right')];
  return {
    diameter,
    lines,
    axes: {
      boltsPerLine: choices(bounds.boltsPerLine, series(2, 50, 1), 2, MOST_ROWS),
      girderEnd: lengths(bounds.girderEnd, edges.girderEnd, roundUp(2.6 * diameter), 0.25),
      plateEnd: lengths(bounds.plateEnd, edges.plate, roundUp(2.6 * diameter), 0.25),
      pitch: staggered
        ? lengths(bounds.pitch, 4 * diameter, WIDEST_SPACING, 0.5)
        : lengths(bounds.pitch, spacing, spacing + 1, 0.25),
      gauge: lines === 2 || fitting.length === 0 ? gauges.slice(0, 1) : fitting,
      ...plates,
    },
    laws: flangeLaws(prepared, id, pattern),
    cost(point) {
      const { boltsPerLine, pitch, outerWidth, outerThickness, innerWidth, innerThickness } = point;
      const lap = overlap(point, (boltsPerLine - 1) * pitch + staggerOf(pattern, pitch));
      const plateArea = outerWidth * outerThickness + 2 * innerWidth * innerThickness;
      const fillerArea = outerWidth * (left.outer + right.outer) + 2 * innerWidth * (left.inner + right.inner);
      return priceOf(prices, lines * boltsPerLine, volumeOf(prepared, lap, plateArea, fillerArea));
    },
    build(point: Point<FlangeAxis>): FlangeSplice {
      const { boltsPerLine, pitch, gauge, girderEnd, plateEnd, outerWidth, innerWidth } = point;
      const { centerGauge, innerEdge } = place(gauge, outerWidth, innerWidth);
      const stagger = staggerOf(pattern, pitch) || undefined;
      return extend(materials, {
        arrangement: arrangementOf(prepared.model[MODEL_KEYS[id]]),
        outerPlate: outerWidth ? { width: outerWidth, thickness: point.outerThickness } : undefined,
        innerPlates: innerWidth
          ? { width: innerWidth, thickness: point.innerThickness, edgeDistance: innerEdge }
          : undefined,
        bolts: extend(materials.bolts, {
          lines,
          perLine: boltsPerLine,
          pitch,
          gauge,
          centerGauge,
          stagger,
          girderEnd,
          plateEnd,
        }),
      });
    },
  };
}

/** Every layout of a flange splice that the search may choose. */
export function flangeFamilies(brief: Brief, id: FlangeId): Family<FlangeSplice>[] {
  const path = MODEL_KEYS[id];
  const given = brief.prepared.model[path];
  const bounds = boundsOf(brief, id);
  if (bounds.keep) return [keptFamily(given, openInFlange(path, given))];
  const patterns = diameters(path, bounds.boltDiameter).flatMap((diameter) =>
    choices(bounds.lines, series(2, 12, 2), 2, 12).flatMap((lines) =>
      [false, true]
        .filter((staggered) => (bounds.staggered ?? staggered) === staggered && (!staggered || lines >= 4))
        .map((staggered) => ({ diameter, lines, staggered })),
    ),
  );
  if (patterns.length === 0 || patterns.some(({ lines }) => lines % 2 !== 0)) {
    const message = 'A flange needs an even number of lines, and at least four to be staggered.';
    throw new InputError([{ severity: 'error', path: `design.${path}.lines`, message }]);
  }
  const fitting = patterns.flatMap((pattern) => familyOf(brief, id, pattern, true) ?? []);
  return fitting.length > 0 ? fitting : [familyOf(brief, id, patterns[0]!, false)!];
}
