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
  const shape = { model, geometry, barOf };
  const sections = model.members.map(({ section }, member) =>
    assessSection(shape, member, section, `members[${member}].section`),
  );
  return { model, geometry, bars, barOf, roles, sections };
}

export function memberNamed({ geometry }: Layout, id: string, path: string): number {
  const member = geometry.members.findIndex((one) => one.id === id);
  if (member < 0) throw new InputError([{ severity: 'error', path, message: `There is no member ${id}.` }]);
  return member;
}
