import { gussetSchema, type Gusset, type GussetConnection, type GussetInput } from '@steelspan/contracts';
import { plainGusset } from '../../rules';
import type { Deck, DeckRecord } from '../../syntax/deck';
import type { DeckTruss } from '../names';
import { readMembers, type MemberData, type MembersBySlot } from './read-members';
import { readChordSplice } from './read-splice';
import { MIRRORED_SLOT, SLOTS, SLOT_ROLES, describeSlot, isUpper, sectionSides, slotOf, type Slot } from './slots';

type Plate = Omit<GussetInput, 'connections'>;

/** One command's records by their joint. */
function byJoint(deck: Deck, keyword: string, truss: DeckTruss): Map<string, DeckRecord> {
  const records = new Map<string, DeckRecord>();
  for (const record of deck.all(keyword)) {
    const joint = truss.joint(record, 'joint');
    if (joint === undefined) continue;
    const earlier = records.get(joint);
    if (earlier) record.error(`Line ${earlier.line} already gives ${keyword} for ${joint}. Remove one.`, 'joint');
    else records.set(joint, record);
  }
  return records;
}

function positive(gus: DeckRecord, key: string): number | undefined {
  const value = gus.optionalNumber(key);
  if (value === undefined || value > 0) return value;
  gus.error('The value must be above 0.', key);
  return undefined;
}

function readTensileStrength(gus: DeckRecord): number | undefined {
  const yieldStrength = gus.number('yieldStrength');
  if (!gus.given('tensileStrength') && yieldStrength !== 36) {
    gus.error('A value is needed: the tensile strength has a default only where Fy is 36 ksi.', 'tensileStrength');
    return undefined;
  }
  const strength = gus.optionalNumber('tensileStrength') ?? 58;
  if (strength < yieldStrength) gus.error('The tensile strength is below the yield strength.', 'tensileStrength');
  return strength;
}

function readFasteners(gus: DeckRecord): GussetInput['fasteners'] {
  const diameter = gus.number('diameter');
  const holeDiameter = gus.optionalNumber('holeDiameter');
  const largest = diameter + (diameter < 1 ? 1 / 16 : 1 / 8);
  // The allowance admits a sixteenth that was rounded to three decimals.
  if (holeDiameter !== undefined && (holeDiameter < diameter || holeDiameter > largest + 0.001)) {
    gus.error('The hole must fit the bolt and be a standard hole.', 'holeDiameter', `${diameter} to ${largest} in.`);
  }
  const pretension = positive(gus, 'pretension');
  return {
    diameter,
    tensileStrength: positive(gus, 'boltStrength'),
    surfaceClass: gus.text('surfaceClass') as Gusset['fasteners']['surfaceClass'],
    ...(holeDiameter !== undefined && { holeDiameter }),
    ...(pretension !== undefined && { pretension }),
  };
}

function readSections(gus: DeckRecord, joint: string): GussetInput['sections'] {
  const lengthOf = (section: string) => {
    const length = gus.optionalNumber(`length${section}`);
    // A zero stands for a section that is not there, as a blank does.
    return length === 0 ? undefined : positive(gus, `length${section}`);
  };
  const length = lengthOf('A');
  const sections: GussetInput['sections'] = length === undefined ? {} : { horizontal: { length } };
  for (const [section, side] of Object.entries(sectionSides(joint))) {
    const length = lengthOf(section);
    if (length !== undefined) sections[side] = { length, offset: gus.optionalNumber(`offset${section}`) ?? 0 };
  }
  return sections;
}

function readPlate(gus: DeckRecord, joint: string, gcs: DeckRecord | undefined): Plate | undefined {
  const yieldStrength = positive(gus, 'yieldStrength');
  const tensileStrength = readTensileStrength(gus);
  const thickness = positive(gus, 'thickness');
  const fasteners = readFasteners(gus);
  const sections = readSections(gus, joint);
  const unsupportedEdge = gus.optionalNumber('unsupportedEdge');
  if (unsupportedEdge !== undefined && unsupportedEdge < 0)
    gus.error('A length cannot be negative.', 'unsupportedEdge');
  const chordGap = gus.optionalNumber('chordGap');
  const depth = Math.max(sections?.left?.length ?? 0, sections?.right?.length ?? 0);
  const chordSplice = gcs && readChordSplice(gcs, isUpper(joint) && depth > 0 ? depth : undefined);
  if (yieldStrength === undefined || tensileStrength === undefined || thickness === undefined) return undefined;
  return {
    joint,
    yieldStrength,
    tensileStrength,
    thickness,
    fasteners,
    sections,
    ...(unsupportedEdge !== undefined && { unsupportedEdge }),
    ...(chordGap !== undefined && { chordGap }),
    ...(chordSplice && { chordSplice }),
  };
}

function membersBySlot(truss: DeckTruss, joint: string): MembersBySlot {
  const members = truss.members.filter(({ from, to }) => from === joint || to === joint);
  return (slot) => members.filter(({ from, to }) => slotOf(joint, from + to) === slot).map(({ id }) => id);
}

function connect(membersAt: MembersBySlot, dataAt: (slot: Slot) => MemberData | undefined): GussetConnection[] {
  return SLOTS.flatMap((slot) =>
    membersAt(slot).map((member) => ({ member, role: SLOT_ROLES[slot], ...dataAt(slot) })),
  );
}

function mirrored(gus: DeckRecord, plate: Plate, data: Map<Slot, MemberData>, truss: DeckTruss): GussetInput[] {
  const joint = truss.mirrorJoint(plate.joint);
  if (joint === undefined) return [];
  const membersAt = membersBySlot(truss, joint);
  const dataAt = (slot: Slot) => data.get(MIRRORED_SLOT[slot]);
  // The lone diagonal of a centre panel has no twin.
  for (const slot of SLOTS.filter((slot) => dataAt(slot)?.pattern && membersAt(slot).length === 0)) {
    gus.warn(`The mirror image at ${joint} has no ${describeSlot(joint, slot)}, and is rated without it.`, 'joint');
  }
  const { left, right, ...rest } = plate.sections ?? {};
  const sections = { ...rest, ...(right && { left: right }), ...(left && { right: left }) };
  return [{ ...plate, joint, sections, connections: connect(membersAt, dataAt) }];
}

function reportStrays(deck: Deck, plates: ReadonlyMap<string, unknown>, records: Map<string, DeckRecord>): void {
  if (deck.broken.has('GUS')) return;
  for (const [joint, record] of records) {
    if (plates.has(joint)) continue;
    if (record.keyword === 'GFL') record.warn(`No GUS command gives a gusset at ${joint}: this is not used.`, 'joint');
    else record.error(`No GUS command gives a gusset at ${joint}. Add one, or remove this command.`, 'joint');
  }
}

/** The gussets of GUS, GMB, GFL and GCS, with their mirror images in a symmetric truss. */
export function gussetsFromDeck(deck: Deck, truss: DeckTruss): Gusset[] {
  const plates = byJoint(deck, 'GUS', truss);
  const members = byJoint(deck, 'GMB', truss);
  const fillers = byJoint(deck, 'GFL', truss);
  const splices = byJoint(deck, 'GCS', truss);
  for (const records of [members, fillers, splices]) reportStrays(deck, plates, records);
  const anyMembers = deck.broken.has('GMB') || deck.first('GMB') !== undefined;
  if (plates.size > 0 && !anyMembers) deck.error('GUS needs a GMB command, with the fasteners of its members.', 'GMB');

  return [...plates].flatMap(([joint, gus]) => {
    const faultsBefore = deck.diagnostics.length;
    const membersAt = membersBySlot(truss, joint);
    const data = readMembers(joint, membersAt, members.get(joint), fillers.get(joint));
    const gcs = splices.get(joint);
    if (gcs && (membersAt(1).length === 0 || membersAt(2).length === 0)) {
      gcs.warn(`Only one chord ends at ${joint}. The splice is checked on that side alone.`, 'joint');
    }
    const plate = readPlate(gus, joint, gcs);
    if (!plate || deck.diagnostics.slice(faultsBefore).some(({ severity }) => severity === 'error')) return [];
    const gusset = { ...plate, connections: connect(membersAt, (slot) => data.get(slot)) };
    return [gusset, ...mirrored(gus, plate, data, truss)].flatMap((input) => {
      const plain = plainGusset(input);
      if (plain) return [plain];
      const parsed = gussetSchema.safeParse(input);
      for (const { path, message } of parsed.error?.issues ?? []) {
        gus.error(`The gusset at ${input.joint} is out of range in ${path.join('.')}. ${message}.`);
      }
      return parsed.success ? [parsed.data] : [];
    });
  });
}
