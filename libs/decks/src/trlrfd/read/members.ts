import {
  SECTION_TYPES,
  type DamagedMember,
  type GivenSection,
  type MemberSection,
  type ShapedSection,
  type TrussMember,
} from '@steelspan/contracts';
import type { Deck, DeckRecord } from '../../syntax/deck';
import type { Frame, FrameMember, MemberCommands } from '../geometry/frame';
import { feet, near } from '../geometry/outline';
import { whyNoSlot } from '../geometry/slots';
import { plainId } from '../names';
import { sectionFromRecord } from '../sections';
import { defined } from './defined';

const SHIFTED = 'A dropped comma may have shifted the values.';

/** In ksi; allowed only with a yield strength of 36. */
const DEFAULT_TENSILE_STRENGTH = 58;

function givesMember(keyword: string | undefined): boolean {
  return keyword === 'PRP' || (keyword !== undefined && keyword in SECTION_TYPES);
}

export function readMemberCommands(deck: Deck): MemberCommands {
  const refused = deck.diagnostics.filter(({ severity, command }) => severity === 'error' && givesMember(command));
  const unread = new Set(refused.map(({ line }) => line)).size;
  return { records: byMember(deck.records.filter(({ keyword }) => givesMember(keyword))), unread };
}

/** The members and their damaged forms. Without a frame there are none, but their commands are still checked. */
export function readMembers(
  deck: Deck,
  { records }: MemberCommands,
  frame: Frame | undefined,
): { members: TrussMember[]; extremeEvent: DamagedMember[] } {
  const placed = frame?.members ?? [];
  const lengths = new Map<string, number>();
  for (const { source, length } of placed) lengths.set(source, length);
  const [bracing, damage] = [byMember(deck.all('UBL')), byMember(deck.all('EEV'))];
  for (const [id, record] of [...bracing, ...damage]) {
    if (frame?.complete && !records.has(id)) record.error(whyNoMember(frame, id), 'member');
  }
  const sections = new Map<string, MemberSection>();
  const damaged = new Map<string, Omit<DamagedMember, 'member'>>();
  records.forEach((record, id) => {
    const section = readSection(record, bracing.get(id), lengths.get(id));
    sections.set(id, section);
    const eev = damage.get(id);
    if (eev) damaged.set(id, readDamage(eev, section));
  });
  const members: TrussMember[] = [];
  const extremeEvent: DamagedMember[] = [];
  for (const member of placed) {
    const section = sections.get(member.source);
    if (section) members.push(modelMember(member, section));
    const remains = damaged.get(member.source);
    if (remains) extremeEvent.push({ member: member.id, ...remains });
  }
  return { members, extremeEvent };
}

function modelMember({ id, from, to, role, tensionOnly, released }: FrameMember, section: MemberSection): TrussMember {
  const member: TrussMember = { id, from, to, section, role };
  if (tensionOnly) member.tensionOnly = true;
  if (released) member.released = true;
  return member;
}

function whyNoMember(frame: Frame, id: string): string {
  const twin = frame.members.find((member) => member.id === id)?.source;
  if (twin) return `The truss is symmetric, and ${id} takes its data from ${twin}. Name that member.`;
  const known = id.match(/[LMU]\d+/g)?.every((joint) => frame.joints.has(joint));
  return known ? `The truss has no member ${id}.` : whyNoSlot(frame.outline, id);
}

/** One command's records by member id. A member that comes twice is an error. */
function byMember(records: readonly DeckRecord[]): Map<string, DeckRecord> {
  const found = new Map<string, DeckRecord>();
  for (const record of records) {
    const id = plainId(record.text('member'));
    const earlier = found.get(id);
    if (!earlier) found.set(id, record);
    else
      record.error(
        `Duplicate: member ${id} is already given by ${earlier.keyword} on line ${earlier.line}. Remove one.`,
        'member',
      );
  }
  return found;
}

/** `length` is the member's, in feet, where the geometry is known. */
function readSection(record: DeckRecord, ubl: DeckRecord | undefined, length: number | undefined): MemberSection {
  const unbracedLength = readUnbracedLength(record, 'unbracedLength', length);
  if (record.keyword === 'PRP') {
    ubl?.warn('UBL is ignored for a member given by PRP. Put the unbraced length on its PRP command.', 'member');
    return readProperties(record, unbracedLength);
  }
  const section = { tensileStrength: DEFAULT_TENSILE_STRENGTH, ...sectionFromRecord(record) };
  if (!ubl) return defined({ ...section, unbracedLength });
  if (unbracedLength !== undefined) {
    record.warn("The member's UBL command is used in place of this length. Leave this blank.", 'unbracedLength');
  }
  return defined({ ...section, unbracedLength: undefined, ...readBracing(ubl, section, length) });
}

function readUnbracedLength(record: DeckRecord, key: string, length: number | undefined): number | undefined {
  const value = record.optionalNumber(key);
  if (value === 0) {
    record.warn("A length of 0 would rule out buckling, so the member's own length is used.", key);
    return undefined;
  }
  if (value !== undefined && length !== undefined && value > length && !near(value, length)) {
    const slip = value > 2 * length && value <= 12 * length + 1 ? ' Is it in inches? The unit here is ft.' : '';
    record.warn(`This is more than the member's length of ${feet(length)}, and is used as given.${slip}`, key);
  }
  return value;
}

function readBracing(ubl: DeckRecord, { type }: ShapedSection, length: number | undefined): Partial<ShapedSection> {
  if (ubl.optionalNumber('z') && !SECTION_TYPES[type].twists) {
    ubl.error(`A section of type ${type} is not checked for twisting. Leave this blank.`, 'z');
  }
  return {
    unbracedLengthX: readUnbracedLength(ubl, 'x', length),
    unbracedLengthY: readUnbracedLength(ubl, 'y', length),
    unbracedLengthZ: SECTION_TYPES[type].twists ? readUnbracedLength(ubl, 'z', length) : undefined,
  };
}

function readProperties(prp: DeckRecord, unbracedLength: number | undefined): GivenSection {
  const yieldStrength = prp.number('fy');
  const tensileStrength = prp.optionalNumber('fu') ?? DEFAULT_TENSILE_STRENGTH;
  if (!prp.given('fu') && yieldStrength !== 36) {
    prp.error(`A value is needed: it has a default only with a yield strength of 36 ksi. ${SHIFTED}`, 'fu');
  } else if (tensileStrength < yieldStrength) {
    prp.error(`The tensile strength is below the yield strength. ${SHIFTED}`, 'fu');
  }
  const section = readGiven(prp, yieldStrength, tensileStrength, prp.number('eccentricity'));
  const fatigueCategory = prp.optionalText('fatigueCategory') as GivenSection['fatigueCategory'];
  if (unbracedLength !== undefined) section.unbracedLength = unbracedLength;
  if (fatigueCategory) section.fatigueCategory = fatigueCategory;
  return section;
}

/** What PRP and EEV have in common. */
function readGiven(
  record: DeckRecord,
  yieldStrength: number,
  tensileStrength: number | undefined,
  eccentricity: number,
): GivenSection {
  const grossArea = record.number('grossArea');
  const netArea = record.number('netArea');
  if (netArea > grossArea)
    record.error(`The net area exceeds the gross area. ${SHIFTED}`, 'netArea', `at most ${grossArea}`);
  const moment = record.optionalNumber('momentResistance');
  const tensionResistance = record.optionalNumber('tensionResistance');
  const compressionResistance = record.optionalNumber('compressionResistance');
  // TRLRFD needs the compressive resistance, the last value; a line that stops short of it has likely lost a comma.
  const stopsShort = compressionResistance === undefined;
  if (eccentricity > 0 && !moment) {
    record.error(`A member with an eccentricity needs a moment resistance. ${SHIFTED}`, 'momentResistance');
  } else if (eccentricity === 0 && moment && stopsShort) {
    record.error(`A member without an eccentricity has no use for this. ${SHIFTED}`, 'momentResistance');
  } else if (eccentricity === 0 && moment) {
    record.warn('A member without an eccentricity has no use for this, so it is ignored.', 'momentResistance');
  } else if (tensionResistance !== undefined && stopsShort) {
    record.warn(
      `This is read as the tensile resistance, and the compressive one is computed. ${SHIFTED}`,
      'tensionResistance',
    );
  }
  if (tensionResistance === 0) {
    record.warn('The member is taken to resist no tension. Leave this blank to have it computed.', 'tensionResistance');
  }
  const section: GivenSection = {
    type: 'given',
    grossArea,
    netArea,
    momentOfInertia: record.number('inertia'),
    yieldStrength,
    tensileStrength,
    eccentricity,
    areaLoss: 0,
  };
  if (eccentricity > 0 && moment !== undefined) section.momentResistance = moment;
  if (tensionResistance !== undefined) section.tensionResistance = tensionResistance;
  if (compressionResistance !== undefined) section.compressionResistance = compressionResistance;
  return section;
}

function readDamage(eev: DeckRecord, intact: MemberSection): Omit<DamagedMember, 'member'> {
  const { yieldStrength, tensileStrength, eccentricity } = intact;
  const section = {
    ...readGiven(eev, yieldStrength, tensileStrength, eccentricity),
    unbracedLength: longestUnbraced(intact),
  };
  return defined({ section: defined(section), force: eev.optionalNumber('force') });
}

/** EEV gives one moment of inertia and does not say about which axis, so the longer length goes with it. */
function longestUnbraced(section: MemberSection): number | undefined {
  if (section.type === 'given') return section.unbracedLength;
  const { unbracedLength, unbracedLengthX: x = unbracedLength, unbracedLengthY: y = unbracedLength } = section;
  return x === undefined || y === undefined ? undefined : Math.max(x, y);
}
