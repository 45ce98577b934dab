import {
  InputError,
  trussModelSchema,
  type Diagnostic,
  type StructureId,
  type TrussMember,
  type TrussModel,
  type TrussModelInput,
} from '@steelspan/contracts';
import { plainTrussModel } from '../rules';
import type { Deck, DeckRecord } from '../syntax/deck';
import { readFrame, type Frame } from './geometry/frame';
import { gussetsFromDeck } from './gussets';
import { origins } from './origins';
import { readDeadLoads } from './read/dead-loads';
import { defined } from './read/defined';
import { readFatigue } from './read/fatigue';
import { readLiveLoad } from './read/live-load';
import { readMemberCommands, readMembers } from './read/members';
import { readFloor, readSupports } from './read/supports';

/** The truss that a TRLRFD deck describes. Throws an InputError with all of the deck's faults. */
export function trussFromDeck(deck: Deck): TrussModel {
  const commands = readMemberCommands(deck);
  const frame = readFrame(deck, commands);
  const ctl = deck.first('CTL');
  const { members, extremeEvent } = readMembers(deck, commands, frame);
  const fatigue = readFatigue(deck);
  const input: TrussModelInput = {
    kind: 'truss',
    policy: 'penndot',
    ...readHeading(deck),
    ...(ctl && {
      endCondition: ctl.text('endCondition') === 'R' ? 'bolted' : 'pinned',
      temperatureChange: ctl.number('temperatureChange'),
      liveLoad: readLiveLoad(deck, ctl),
    }),
    ...(frame && readOnFrame(deck, frame)),
    ...(ctl?.text('liveLoad') === 'F' ? withLoadedLanes(deck, members) : defined({ members, fatigue, extremeEvent })),
    output: readOutput(deck),
  };
  deck.stopOnErrors();
  return plainTrussModel(input) ?? parseModel(deck, input);
}

function parseModel(deck: Deck, input: TrussModelInput): TrussModel {
  const parsed = trussModelSchema.safeParse(input);
  if (parsed.success) return parsed.data;
  const originOf = origins(deck, input);
  // What passed the deck's limits with a warning may still lie outside the model's. Mirror images count once.
  const faults = new Map<string, Diagnostic>();
  for (const { path, message } of parsed.error.issues) {
    const origin = originOf(path.map(String));
    const text = `The value for ${String(path.findLast((key) => typeof key === 'string'))} cannot be analysed. ${message}.`;
    faults.set(`${origin?.line} ${text}`, { severity: 'error', message: text, ...origin });
  }
  throw new InputError([...deck.warnings, ...faults.values()]);
}

function readHeading(deck: Deck): Partial<TrussModel> {
  const [title = '', ...description] = deck.all('TTL').map((ttl) => ttl.text('title'));
  const sid = deck.first('SID');
  return defined({ title, description, structureId: sid && readStructureId(sid) });
}

function readStructureId(sid: DeckRecord): StructureId {
  const numbers = ['county', 'stateRoute', 'segment', 'offset'].map((key) => [key, String(sid.number(key))]);
  return defined({ program: 'TRLRFD', ...Object.fromEntries(numbers), span: sid.optionalText('span') });
}

function readOnFrame(deck: Deck, frame: Frame): Partial<TrussModelInput> {
  const ctl = deck.first('CTL');
  const order = [...frame.joints.keys()];
  const gussets = frame.complete ? gussetsFromDeck(deck, frame) : [];
  const counters = frame.outline.panels.find(({ type }) => type === 14);
  counters?.record.warn(
    'Types 14 and 15 are read as crossed diagonals over two panels, whose lower halves are the counters. Check this against the drawings.',
    'type',
  );
  return {
    joints: [...frame.joints.values()],
    ...(ctl && { supports: readSupports(ctl, deck.all('SPL'), frame), deck: readFloor(ctl, frame) }),
    deadLoads: readDeadLoads(deck, frame),
    gussets: gussets.toSorted((a, b) => order.indexOf(a.joint) - order.indexOf(b.joint)),
    gussetRules: { forces: 'envelope' },
  };
}

/** Loaded lanes rule out fatigue and extreme events (TRLRFD 2.5). */
function withLoadedLanes(deck: Deck, members: readonly TrussMember[]): Partial<TrussModel> {
  const reason = 'fatigue and extreme events are not analysed with live load F.';
  for (const keyword of ['EEV', 'FTL', 'FGV']) deck.first(keyword)?.warn(`${keyword} is ignored: ${reason}`);
  if (members.some(({ section }) => section.fatigueCategory)) {
    deck.first('CTL')?.warn(`The members' fatigue categories are ignored: ${reason}`, 'liveLoad');
  }
  return {
    members: members.map(({ section: { fatigueCategory, ...section }, ...member }) => ({ ...member, section })),
  };
}

function readOutput(deck: Deck): TrussModelInput['output'] {
  const cfg = deck.first('CFG');
  for (const parameter of cfg?.spec.parameters ?? []) {
    if (cfg?.number(parameter.key) === parameter.default) continue;
    cfg?.warn('This is ignored, since reports lay out their own pages.', parameter.key);
  }
  const switches = [...deck.all('OIN'), ...deck.all('OUT')].flatMap((record) =>
    record.spec.parameters.map(({ key }) => [key, record.number(key) === 1]),
  );
  return Object.fromEntries(switches);
}
