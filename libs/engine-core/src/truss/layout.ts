import {
  InputError,
  type MemberCapacity,
  type MemberRole,
  type MemberSection,
  type Note,
  type TrussModel,
} from '@steelspan/contracts';
import { memberCapacity } from '../sections';
import { joinBars, type Bar } from './bars';
import { expandTruss } from './forms';
import { readGeometry, type Geometry } from './geometry';
import { rolesOf } from './roles';

export interface AssessedSection {
  section: MemberSection;
  capacity: MemberCapacity;
  warnings: Note[];
  assumptions: Note[];
}

/** A checked model: its shape, and what each member can carry. Nothing has been loaded yet. */
export interface Layout {
  model: TrussModel;
  geometry: Geometry;
  bars: Bar[];
  /** These three have an entry for each member. */
  barOf: Bar[];
  roles: MemberRole[];
  sections: AssessedSection[];
}

/** A member in pieces buckles over their whole length. */
export function assessSection(
  { model, geometry, barOf }: Pick<Layout, 'model' | 'geometry' | 'barOf'>,
  member: number,
  section: MemberSection,
  path: string,
): AssessedSection {
  const { length, tensionOnly } = barOf[member]!;
  const { id } = geometry.members[member]!;
  const { effectiveLengthFactor } = model.members[member]!;
  const { endCondition } = model;
  const place = { id, path, length, endCondition, effectiveLengthFactor, tensionOnly };
  const { capacity, warnings, assumptions } = memberCapacity(section, place);
  return { section, capacity, warnings, assumptions };
}

/** Whether two values of a model are the same throughout. */
function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return Object.is(a, b);
  const one = a as Record<string, unknown>;
  const other = b as Record<string, unknown>;
  for (const key in one) if (one[key] !== other[key] && !isSame(one[key], other[key])) return false;
  for (const key in other) if (!(key in one)) return false;
  return true;
}

/** A number that most different sections differ in. */
function sizeOf(section: MemberSection): number {
  if (section.type === 'given') return section.grossArea;
  return Object.values(section.dimensions).reduce((total: number, inches = 0) => total + inches, 0);
}

/** Members that are alike share an assessment, unless it has warnings, which name the member. */
function assessSections(layout: Pick<Layout, 'model' | 'geometry' | 'barOf'>): AssessedSection[] {
  const { members } = layout.model;
  const { barOf } = layout;
  const sections: AssessedSection[] = [];
  const lastAlike = new Map<number, number>();
  members.forEach(({ section, effectiveLengthFactor }, member) => {
    const { length, tensionOnly } = barOf[member]!;
    const key = length + 1000 * sizeOf(section);
    const twin = lastAlike.get(key);
    const isTwin =
      twin !== undefined &&
      sections[twin]!.warnings.length === 0 &&
      barOf[twin]!.length === length &&
      barOf[twin]!.tensionOnly === tensionOnly &&
      members[twin]!.effectiveLengthFactor === effectiveLengthFactor &&
      isSame(members[twin]!.section, section);
    sections.push(isTwin ? sections[twin]! : assessSection(layout, member, section, `members[${member}].section`));
    lastAlike.set(key, member);
  });
  return sections;
}

export function layOut(given: TrussModel): Layout {
  const model = expandTruss(given);
  const geometry = readGeometry(model);
  const bars = joinBars(geometry);
  const barOf = new Array<Bar>(model.members.length);
  const roles = new Array<MemberRole>(model.members.length);
  rolesOf(geometry, bars).forEach((role, bar) => {
    const { pieces } = bars[bar]!;
    for (let at = 0; at < pieces.length; at++) {
      barOf[pieces[at]!] = bars[bar]!;
      roles[pieces[at]!] = model.members[pieces[at]!]!.role ?? role;
    }
  });
  const sections = assessSections({ model, geometry, barOf });
  return { model, geometry, bars, barOf, roles, sections };
}

export function memberNamed({ geometry }: Layout, id: string, path: string): number {
  const member = geometry.members.findIndex((one) => one.id === id);
  if (member < 0) throw new InputError([{ severity: 'error', path, message: `There is no member ${id}.` }]);
  return member;
}
