import type { TrussModel } from '@steelspan/contracts';
import { tidy } from '../geometry/outline';
import { PANEL_TYPES, runId, type Run } from '../geometry/panel-types';
import { jointsOf, memberName, roleOf, type DeckCommand } from '../names';
import type { Grid } from './grid';
import { refuse } from './refuse';

export interface Bearing {
  name: string;
  point: number;
  pinned: boolean;
}

/** From left to right. */
export function bearingsOf({ supports }: TrussModel, { names, points }: Grid): Bearing[] {
  const bearings = supports
    .map(({ joint, type }, index): Bearing => {
      const name = names.get(joint) ?? refuse(`supports[${index}].joint`, `The model has no joint ${joint}.`);
      if (type === 'guide') refuse(`supports[${index}].type`, 'Its supports are one pin, and rollers.');
      return { name, point: jointsOf(name)[0]?.point ?? 0, pinned: type === 'pin' };
    })
    .toSorted((a, b) => a.point - b.point);
  if (bearings.filter(({ pinned }) => pinned).length !== 1) refuse('supports', 'Exactly one support must be a pin.');
  if (bearings.at(-1)?.point !== points.length - 1) refuse('supports', 'The truss must have a support at each end.');
  return bearings;
}

export function spanCommands({ points }: Grid, bearings: readonly Bearing[]): DeckCommand[] {
  const xs = bearings.map(({ point }) => points[point] ?? 0);
  return xs.slice(1).map((x, i) => ({ keyword: 'SPL', values: { length: tidy(x - (xs[i] ?? 0)) } }));
}

/** The diagonals of the panel to the left of a panel point. */
function diagonalsOf({ pieces }: Grid, point: number): Run[] {
  return [...pieces.keys()]
    .map(memberName)
    .filter((member) => roleOf(member) === 'diagonal' && member.to.point === point)
    .map(({ from, to }): Run => `${from.level}${to.level}`);
}

/** Where a chord is absent or released, the truss turns about the diagonal's joint on the other chord. */
export function hingeCommands(grid: Grid, bearings: readonly Bearing[]): DeckCommand[] {
  const { points, pieces } = grid;
  const hinges = new Set<number>();
  for (let point = 1; point < points.length; point++) {
    for (const [chord, other] of [
      ['LL', 'U'],
      ['UU', 'L'],
    ] as const) {
      const piece = pieces.get(runId(chord, point));
      if (piece && !piece.member.released) continue;
      const run = diagonalsOf(grid, point).find((diagonal) => diagonal.includes(other));
      if (run) hinges.add(run.startsWith(other) ? point - 1 : point);
    }
  }
  return [...hinges]
    .filter((point) => point > 0 && point < points.length - 1)
    .toSorted((a, b) => a - b)
    .map((point) => {
      const span = bearings.findLastIndex((bearing) => bearing.point < point);
      const distance = tidy((points[point] ?? 0) - (points[bearings[span]?.point ?? 0] ?? 0));
      return { keyword: 'HNG', values: { span: span + 1, distance } };
    });
}

export function panelCommands(grid: Grid, deckTruss: boolean): DeckCommand[] {
  const { points, heights, pieces } = grid;
  return points.flatMap((x, n) => {
    const [lower, middle, upper] = ['L', 'M', 'U'].map((level) => heights.get(`${level}${n}`));
    const full = lower !== undefined && upper !== undefined;
    if (n === 0 && !full) return [];
    const post = middle === undefined ? `L${n}U${n}` : deckTruss ? `L${n}M${n}` : `M${n}U${n}`;
    const values = {
      panel: n,
      width: tidy(x - (points[n - 1] ?? 0)),
      post: full ? (pieces.has(post) ? 'Y' : 'N') : undefined,
      h1: full ? tidy(upper - (middle ?? lower)) : undefined,
      h2: full && middle !== undefined ? tidy(middle - lower) : undefined,
      h3: lower ?? upper,
      type: n === 0 ? 0 : panelType(grid, n),
    };
    return [{ keyword: 'GEO', values }];
  });
}

/** The type whose members are exactly the panel's, or else one that takes them from the member commands. */
function panelType(grid: Grid, point: number): number {
  const { pieces, heights } = grid;
  const diagonals = diagonalsOf(grid, point);
  const counters = diagonals.filter((run) => pieces.get(runId(run, point))?.member.tensionOnly);
  const chords = (['L', 'U'] as const).filter((level) => pieces.has(runId(`${level}${level}`, point)));
  const same = (a: readonly string[], b: readonly string[]): boolean =>
    a.length === b.length && a.every((item) => b.includes(item));
  const exact = PANEL_TYPES.findIndex(
    (type) =>
      type.diagonals &&
      same(type.chords, chords) &&
      same(type.diagonals, diagonals) &&
      same(type.counters ?? [], counters),
  );
  if (exact > 0) return exact;
  if (heights.has(`M${point}`)) return 8;
  if (!heights.has(`M${point - 1}`)) return 7;
  return diagonals.includes('MU') ? 12 : 11;
}
