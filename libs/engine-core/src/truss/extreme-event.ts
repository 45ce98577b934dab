import { InputError, type Check, type ExtremeEvent } from '@steelspan/contracts';
import { extremeEventDeadLoadCase } from '../loads/load-factors';
import { decide } from '../work';
import { assessSection, memberNamed, type AssessedSection } from './layout';
import { memberForces, ratingTasks, type Analysis } from './member-ratings';
import { overloadedByDeadLoad } from './overload';
import { PreparedTruss } from './prepare';
import { asRated, summarise } from './summary';

/** Extreme Event IV: a force found elsewhere, against what is left of the member. */
function givenForceCheck(id: string, force: number, { capacity }: AssessedSection): Check {
  const sense = force < 0 ? 'compression' : 'tension';
  return decide({
    id: `${id}/extreme-event-IV`,
    title: `${id} in ${sense} after the loss of a member`,
    article: 'TRLRFD 3.11',
    limitState: 'extreme-event-IV',
    loadCase: sense,
    demand: Math.abs(force),
    capacity: capacity[sense].resistance,
    unit: 'kip',
    steps: capacity[sense].steps,
  });
}

/** Rates the truss with all its damaged members at once (TRLRFD 3.11). */
export function extremeEventOf({ layout, truss, plan, brief }: Analysis): ExtremeEvent | undefined {
  if (layout.model.extremeEvent.length === 0) return undefined;
  const sections = [...layout.sections];
  const damaged = layout.model.extremeEvent.map(({ member: id, section, force }, index) => {
    const path = `extremeEvent[${index}]`;
    const member = memberNamed(layout, id, `${path}.member`);
    if (sections[member] !== layout.sections[member]) {
      throw new InputError([{ severity: 'error', path, message: `Member ${id} is damaged twice. Keep one entry.` }]);
    }
    sections[member] = assessSection(layout, member, section, `${path}.section`);
    return { id, member, force };
  });

  const damagedLayout = { ...layout, sections };
  const loadings = plan.loadings
    .map((loading) => ({ ...loading, cases: loading.extremeEventCases }))
    .filter(({ cases }) => cases.length > 0);
  const analysis = {
    layout: damagedLayout,
    truss: new PreparedTruss(damagedLayout, truss),
    plan,
    tasks: ratingTasks(loadings, false),
    brief,
  };
  const affected = truss.isDeterminate ? damaged.map(({ member }) => member) : truss.members.map((_, member) => member);
  const members = affected.map((member) => memberForces(analysis, member));
  return {
    damaged: damaged.map(({ id, member }) => ({ id, capacity: sections[member]!.capacity })),
    loadCases: loadings.flatMap(({ cases }) => cases),
    members,
    overloaded: overloadedByDeadLoad(analysis.truss, extremeEventDeadLoadCase(plan.settings)),
    summary: summarise(loadings, asRated(members)),
    checks: damaged.flatMap(({ id, member, force }) =>
      force === undefined ? [] : [givenForceCheck(id, force, sections[member]!)],
    ),
  };
}
