import { trussMemberId, type TrussJoint, type TrussMember, type TrussModel } from '@steelspan/contracts';
import { MAX_PANELS } from '../commands/structure';
import { tidy } from '../geometry/outline';
import { plainId, type Level } from '../names';
import { refuse } from './refuse';

/** Joints closer than this, in feet, are taken to be on one vertical line. */
export const COINCIDENT = 1e-6;

/** A member of the deck: a model's member, or the piece of it that lies in one panel. */
export interface Piece {
  /** Its member's place in the model. */
  index: number;
  member: TrussMember;
}

/** A model's joints and members under the names that a deck gives them. */
export interface Grid {
  /** The x of each panel point, from the left end. */
  points: number[];
  /** Elevations above the left bearing, by deck name. */
  heights: Map<string, number>;
  /** The deck name of each of the model's joints. */
  names: Map<string, string>;
  pieces: Map<string, Piece>;
}

/** A joint of the model, or the place where a member crosses a panel point's line without one. */
interface Node {
  y: number;
  id?: string;
  name: string;
}

export function gridOf(model: TrussModel): Grid {
  const xs = model.joints
    .map(({ x }) => x)
    .toSorted((a, b) => a - b)
    .filter((x, i, all) => i === 0 || x - (all[i - 1] ?? 0) > COINCIDENT);
  if (xs.length < 2 || xs.length > MAX_PANELS + 1) {
    refuse('joints', `The joints must lie on 2 to ${MAX_PANELS + 1} vertical lines, and these lie on ${xs.length}.`);
  }
  const columns = xs.map((): Node[] => []);
  const placed = new Map<string, { joint: TrussJoint; point: number; node: Node }>();
  for (const [index, joint] of model.joints.entries()) {
    if (placed.has(joint.id)) refuse(`joints[${index}].id`, `Two joints are named ${joint.id}.`);
    const point = xs.findLastIndex((x) => x <= joint.x);
    const node = { y: joint.y, id: joint.id, name: '' };
    columns[point]?.push(node);
    placed.set(joint.id, { joint, point, node });
  }
  const paths = model.members.map((member, index) => {
    const [a, b] = [member.from, member.to]
      .map((id) => placed.get(id) ?? refuse(`members[${index}]`, `The model has no joint ${id}.`))
      .toSorted((p, q) => p.point - q.point);
    if (!a || !b) return [];
    const slope = (b.joint.y - a.joint.y) / (b.joint.x - a.joint.x);
    const crossings = xs
      .slice(a.point + 1, b.point)
      .map((x): Node => ({ y: a.joint.y + slope * (x - a.joint.x), name: '' }));
    crossings.forEach((node, i) => columns[a.point + 1 + i]?.push(node));
    return [a.node, ...crossings, b.node];
  });
  nameNodes(columns, xs, model);

  const bearing = columns[0]?.find(({ id }) => model.supports.some(({ joint }) => joint === id));
  if (!bearing) refuse('supports', 'The truss must have a support at each end.');
  return {
    points: xs.map((x) => tidy(x - (xs[0] ?? 0))),
    heights: new Map(columns.flat().map(({ name, y }) => [name, tidy(y - bearing.y)])),
    names: new Map([...placed].map(([id, { node }]) => [id, node.name])),
    pieces: piecesOf(model, paths),
  };
}

function nameNodes(columns: readonly Node[][], xs: readonly number[], model: TrussModel): void {
  for (const [point, column] of columns.entries()) {
    column.sort((a, b) => a.y - b.y);
    if (column.length > 3 || column.some((node, i) => i > 0 && node.y - (column[i - 1]?.y ?? 0) < COINCIDENT)) {
      refuse(
        'joints',
        `The vertical line at x = ${xs[point]} may meet only a lower, a middle and an upper joint or member, each in its own place.`,
      );
    }
    const levels = column.length === 3 ? 'LMU' : 'LU';
    column.forEach((node, i) => (node.name = `${levels[i]}${point}`));
  }
  const onFloor = columns
    .filter((column) => column.length > 1)
    .flat()
    .find(({ id }) => id !== undefined && model.deck.includes(id));
  for (const [point, [lone, other]] of columns.entries()) {
    if (!lone || other) continue;
    const floorLevel = lone.id !== undefined && model.deck.includes(lone.id) ? onFloor?.name[0] : undefined;
    const ownLevel = lone.id === `U${point}` || lone.id === `L${point}` ? lone.id[0] : undefined;
    lone.name = `${ownLevel ?? floorLevel ?? nearerChord(lone, columns[point + 1] ?? columns[point - 1] ?? [])}${point}`;
  }
}

function nearerChord({ y }: Node, beside: readonly Node[]): Level {
  return Math.abs((beside.at(-1)?.y ?? y) - y) < Math.abs((beside[0]?.y ?? y) - y) ? 'U' : 'L';
}

function piecesOf(model: TrussModel, paths: readonly Node[][]): Map<string, Piece> {
  const pieces = new Map<string, Piece>();
  for (const [index, member] of model.members.entries()) {
    const names = paths[index]?.map(({ name }) => name) ?? [];
    for (const id of names.slice(1).map((name, i) => plainId(`${names[i]}${name}`))) {
      const other = pieces.get(id)?.member;
      if (other) refuse(`members[${index}]`, `It joins the same joints as ${trussMemberId(other)}.`);
      pieces.set(id, { index, member });
    }
  }
  return pieces;
}

/** The deck names of the pieces of one of the model's members. */
export function pieceNames({ pieces }: Grid, id: string): string[] {
  return [...pieces].filter(([, { member }]) => trussMemberId(member) === id).map(([name]) => name);
}
