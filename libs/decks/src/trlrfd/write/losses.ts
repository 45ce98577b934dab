import { trussMemberId, vehicleKey, type Diagnostic, type TrussModel } from '@steelspan/contracts';
import { formatPath, type JsonPath } from '../../input/json';
import { gussetsToCommands } from '../gussets';
import { memberName, roleOf } from '../names';
import { COINCIDENT, gridOf, pieceNames, type Grid } from './grid';
import { jointLoads, liveLoadCode } from './loads';
import { deckForm } from './members';

const ZERO_BY_DEFAULT: JsonPath = [
  'dimensions',
  'holes',
  'deterioration',
  'laneLoad',
  'percentIncrease',
  'includedTolerance',
];

/** The paths at which two values differ. What is absent, false or empty counts as the same. */
function differences(a: unknown, b: unknown, path: JsonPath): JsonPath[] {
  const [objectA, objectB] = [a, b].map((value) => (typeof value === 'object' && value ? value : undefined));
  // A section's holes, perforations and losses, and a vehicle's extras, are 0 unless given; elsewhere 0 means something.
  const absent = path.some((key) => ZERO_BY_DEFAULT.includes(key)) ? 0 : false;
  if (!objectA && !objectB) return (a ?? absent) === (b ?? absent) ? [] : [path];
  const keys = new Set([...Object.keys(objectA ?? {}), ...Object.keys(objectB ?? {})]);
  const inner = [...keys].flatMap((key) =>
    differences(objectA && Reflect.get(objectA, key), objectB && Reflect.get(objectB, key), [
      ...path,
      /^\d+$/.test(key) ? Number(key) : key,
    ]),
  );
  return objectA && objectB ? inner : inner.slice(0, 1).map(() => path);
}

/** The values of a model that do not come back from the deck written for it, each as an error. */
export function lostValues(model: TrussModel, grid: Grid, readBack: TrussModel): Diagnostic[] {
  const backGrid = gridOf(readBack);
  const [ours, theirs] = [layout(model, grid), layout(readBack, backGrid)];
  const paths = [
    ...differences(settings(model), settings(readBack), []),
    ...Object.entries(ours).flatMap(([key, value]) =>
      differences(value, Reflect.get(theirs, key), []).length > 0 ? [[key]] : [],
    ),
    ...movedJoints(model, grid, backGrid),
    ...changedMembers(model, grid, readBack),
  ];
  return [...new Set(paths.map(formatPath))].map((path) => ({
    severity: 'error',
    path,
    message: `A TRLRFD deck cannot express this. ${REASONS[path] ?? 'Remove it, or keep the model as JSON.'}`,
  }));
}

const REASONS: Readonly<Record<string, string>> = {
  policy: 'A deck is always rated by PennDOT\'s rules: set "policy" to "penndot".',
  deck: 'Its floor rests on every upper joint, or every lower joint, that a vertical or a diagonal holds.',
  supports: 'Its ends bear on the same chord, and its piers on the lower chord.',
  'gussetRules.forces': 'Its gussets are rated for envelope forces: set this to "envelope".',
};

/** Everything but the truss itself and the text that no number depends on. A field added later is compared too. */
function settings(model: TrussModel): object {
  const { $schema, title, description, structureId, importWarnings, ...analysed } = model;
  const { joints, members, supports, deck, deadLoads, extremeEvent, gussets, ...rest } = analysed;
  const { liveLoad, rating, gussetRules } = rest;
  return {
    ...rest,
    rating: { ...rating, ratingMethod: rating.ratingMethod ?? 'penndot', placement: rating.placement ?? 'exact' },
    gussetRules: gussets.length > 0 && gussetRules,
    liveLoad: {
      ...liveLoad,
      vehicles: liveLoad.lanes ? liveLoad.vehicles : liveLoadCode(liveLoad),
      lanes: liveLoad.lanes?.map((lane) => ({ ...lane, vehicle: vehicleKey(lane.vehicle) })),
      definitions: liveLoad.definitions.map(
        ({ name, source, category = 'special', impact = 'design', ...vehicle }) => ({ ...vehicle, category, impact }),
      ),
    },
  };
}

/** The parts that refer to joints and members, under their deck names. */
function layout(model: TrussModel, grid: Grid): Record<string, unknown> {
  const name = (id: string): string => grid.names.get(id) ?? id;
  const gussets = gussetsToCommands(model.gussets, { joint: name, member: (id) => pieceNames(grid, id)[0] ?? id });
  return {
    supports: Object.fromEntries(model.supports.map(({ joint, type }) => [name(joint), type])),
    deck: Object.fromEntries(model.deck.map((id) => [name(id), true])),
    deadLoads: Object.fromEntries(jointLoads(model, grid.names)),
    members: [grid.pieces.size],
    extremeEvent: [model.extremeEvent.flatMap(({ member }) => pieceNames(grid, member)).length],
    gussets: Object.fromEntries(gussets.map(({ keyword, values }) => [`${keyword} ${values.joint}`, values])),
  };
}

function movedJoints({ joints }: TrussModel, grid: Grid, back: Grid): JsonPath[] {
  return joints.flatMap(({ id, passThrough }, index) => {
    const name = grid.names.get(id) ?? id;
    const point = Number(name.slice(1));
    const shift = (a?: number, b?: number): number => Math.abs((a ?? Infinity) - (b ?? -Infinity));
    const moved =
      shift(grid.points[point], back.points[point]) > COINCIDENT ||
      (!passThrough && shift(grid.heights.get(name), back.heights.get(name)) > COINCIDENT);
    return moved ? [['joints', index]] : [];
  });
}

/** Either of the idle chords beside a hinge may be the released one: the forces are the same. */
function standsFor(releasedChord: string, member: string): boolean {
  const name = memberName(member);
  const apart = Math.abs(memberName(releasedChord).from.point - name.from.point);
  return releasedChord === member || (apart === 1 && roleOf(name).endsWith('chord'));
}

function changedMembers(model: TrussModel, grid: Grid, readBack: TrussModel): JsonPath[] {
  const members = new Map(readBack.members.map((member) => [trussMemberId(member), member]));
  const damaged = new Map(readBack.extremeEvent.map((entry) => [entry.member, entry]));
  const released = readBack.members.filter((member) => member.released).map(trussMemberId);
  const passThrough = new Set(readBack.joints.filter((joint) => joint.passThrough).map(({ id }) => id));
  const comparable = ({ id, from, to, released, role, section, ...rest }: TrussModel['members'][number]): object => ({
    ...rest,
    section: deckForm(section),
  });
  return [
    ...model.joints.flatMap(({ id, passThrough: own = false }, index) =>
      own === passThrough.has(grid.names.get(id) ?? id) ? [] : [['joints', index, 'passThrough']],
    ),
    ...[...grid.pieces].flatMap(([name, { index, member }]) => {
      const back = members.get(name);
      if (!back) return [['members', index]];
      const lostRelease = member.released && !released.some((id) => standsFor(id, name));
      return [
        ...differences(comparable(member), comparable(back), ['members', index]),
        ...(member.role && member.role !== back.role ? [['members', index, 'role']] : []),
        ...(lostRelease ? [['members', index, 'released']] : []),
      ];
    }),
    ...model.extremeEvent.flatMap(({ member, section, force }, index) =>
      pieceNames(grid, member).flatMap((name) => {
        const back = damaged.get(name);
        return differences(
          { force, section: deckForm(section) },
          back && { force: back.force, section: deckForm(back.section) },
          ['extremeEvent', index],
        );
      }),
    ),
  ];
}
