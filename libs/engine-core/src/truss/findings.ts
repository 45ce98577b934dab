import type { Note, TrussResult } from '@steelspan/contracts';
import { deadLoadCase } from '../loads/load-factors';
import { listed, noteIf, noteOn } from '../loads/notes';
import { SAME_PLACE } from './geometry';
import type { Analysis } from './member-ratings';
import { overloadedByDeadLoad } from './overload';
import { asRated, type RatedElement } from './summary';

type Findings = Pick<TrussResult, 'members' | 'supports' | 'fatigue' | 'extremeEvent' | 'memberLoss'>;

function idsOf<T extends { id: string }>(items: readonly T[] | undefined, test: (item: T) => unknown): string[] {
  return (items ?? []).filter(test).map(({ id }) => id);
}

function distinctNotes(notes: readonly Note[]): Note[] {
  return [...new Map(notes.map((note) => [note.message, note])).values()];
}

/** TRLRFD 7.10, and what else an engineer should look at. */
export function warningsOf({ layout, truss, plan }: Analysis, findings: Findings): Note[] {
  const { members, supports, fatigue, extremeEvent, memberLoss } = findings;
  const lifted = idsOf(supports, ({ uplift }) => uplift);
  const { model } = layout;
  const { bearings, start, end, joints } = truss.deck;
  const stopsShort = joints.length > 0 && (start > bearings[0]! + SAME_PLACE || end < bearings.at(-1)! - SAME_PLACE);
  const reversed = (member: (typeof members)[number], at: number): boolean =>
    member.tensionOnly &&
    truss.resistances[at]!.negative < Infinity &&
    member.ratings.some(({ governs, factor }) => governs === 'compression' && factor < 1);
  return [
    ...model.importWarnings,
    ...plan.warnings,
    ...layout.sections.flatMap(({ warnings }) => warnings),
    ...noteIf(
      truss.joints.every(({ dc }) => dc === 0),
      'no-dead-load',
      'No joint has a DC load, so the ratings leave out the weight of the bridge.',
    ),
    ...noteIf(
      stopsShort,
      'short-deck',
      'The deck stops short of an end support, so no live load stands in that panel.',
    ),
    ...noteOn(
      lifted,
      'uplift',
      (ids) => `Unfactored loads lift the truss at ${ids}. The analysis assumes that it is held down there.`,
    ),
    ...noteOn(
      idsOf(memberLoss, ({ uplift }) => uplift.some((id) => !lifted.includes(id))),
      'member-loss-uplift',
      (ids) =>
        `Without any one of ${ids}, the truss lifts off a further support. It stands only if it is held down there.`,
    ),
    ...noteIf(
      extremeEvent?.loadCases.length === 0,
      'extreme-event-not-rated',
      'None of the vehicles is rated at Extreme Event III, so the damaged truss is checked under dead load only.',
    ),
    ...noteOn(
      idsOf(members, ({ slenderness }) => slenderness?.passed === false),
      'slenderness',
      (ids) => `These members are more slender than LRFD 6.8.4 or 6.9.3 allows, which changes no rating: ${ids}.`,
    ),
    ...noteOn(
      members.filter(reversed).map(({ id }) => id),
      'no-counter',
      (ids) =>
        `Live load slackens these tension-only members, and no other takes over: ${ids}. That limits their ratings.`,
    ),
    ...noteIf(
      model.fatigue && !fatigue,
      'fatigue-not-checked',
      'Fatigue is not checked: it needs a deck, and a member with a fatigue category.',
    ),
  ];
}

export function assumptionsOf(
  { layout, truss, plan }: Analysis,
  { fatigue, extremeEvent, memberLoss }: Findings,
): Note[] {
  return [
    ...plan.assumptions,
    ...distinctNotes(layout.sections.flatMap(({ assumptions }) => assumptions)),
    {
      code: 'braced-joints',
      message:
        'Unless its unbraced length is given, a member buckles between its joints, each taken as held sideways. ' +
        "A pony truss's top chord, or a member through a middle joint, may need a longer one.",
    },
    ...noteIf(
      truss.hasCounters,
      'counters',
      'Counters have no initial tension. Deflections and influence lines are those of the truss as dead load leaves it.',
    ),
    ...noteIf(
      truss.hasCounters && !truss.isDeterminate,
      'counter-search',
      'With counters in an indeterminate truss, the worst placement is searched for, and can fall slightly short of the true one.',
    ),
    ...noteIf(
      fatigue && (layout.model.fatigue?.distributionFactor ?? plan.distribution?.singleLane) === undefined,
      'fatigue-distribution',
      'No single-lane distribution factor is given, so fatigue takes the one for member forces.',
    ),
    ...noteIf(
      extremeEvent,
      'extreme-event',
      'Extreme Event III leaves out DW, as TRLRFD table 3.6-1 does, and keeps the resistance factors of strength.',
    ),
    ...noteIf(
      memberLoss.length > 0,
      'member-loss',
      'After the loss of a member the truss is planar and elastic, with its usual load factors and unbraced lengths. ' +
        'There is no dynamic effect of the fracture, no help from the floor, and no check of gussets.',
    ),
  ];
}

function lowRatings(rated: readonly RatedElement[], code: string, context: string): Note[] {
  const byVehicle = new Map<string, Set<string>>();
  for (const { element, id, ratings } of rated) {
    for (let at = 0; at < ratings.length; at++) {
      const { vehicle, factor } = ratings[at]!;
      if (factor >= 1) continue;
      byVehicle.set(vehicle, (byVehicle.get(vehicle) ?? new Set()).add(element === 'member' ? id : `${element} ${id}`));
    }
  }
  return [...byVehicle].map(([vehicle, ids]) => ({
    code,
    message: `${vehicle} rates below 1.0${context}: ${listed([...ids])}.`,
  }));
}

/** TRLRFD 7.11. */
export function failuresOf(analysis: Analysis, findings: Findings, rated: readonly RatedElement[]): Note[] {
  const { fatigue, extremeEvent, memberLoss } = findings;
  return [
    ...noteOn(
      overloadedByDeadLoad(analysis.truss, deadLoadCase(analysis.plan.settings)),
      'dead-load',
      (ids) => `Factored dead load alone exceeds the resistance of ${ids}.`,
    ),
    ...lowRatings(rated, 'rating', ''),
    ...noteOn(
      idsOf(fatigue?.members, ({ detail }) => detail.rangeExceeded),
      'fatigue-range',
      (ids) => `The fatigue stress range exceeds the resistance of ${ids}.`,
    ),
    ...noteOn(
      idsOf(fatigue?.members, ({ detail }) => detail.lifeExhausted),
      'fatigue-life',
      (ids) => `No fatigue life remains in ${ids}.`,
    ),
    ...noteOn(
      extremeEvent?.overloaded ?? [],
      'extreme-event-dead-load',
      (ids) => `At Extreme Event III, factored dead load alone exceeds the resistance of ${ids}.`,
    ),
    ...lowRatings(asRated(extremeEvent?.members ?? []), 'extreme-event-III', ' at Extreme Event III'),
    ...noteOn(
      (extremeEvent?.checks ?? []).filter(({ passed }) => !passed).map(({ id }) => id.slice(0, id.lastIndexOf('/'))),
      'extreme-event-IV',
      (ids) => `The force given for Extreme Event IV exceeds the resistance of ${ids}.`,
    ),
    ...noteOn(
      idsOf(memberLoss, ({ collapses }) => collapses),
      'member-loss',
      (ids) => `All or part of the truss collapses without any one of ${ids}.`,
    ),
    ...noteOn(
      idsOf(memberLoss, ({ overloaded }) => overloaded.length > 0),
      'member-loss-dead-load',
      (ids) => `Without any one of ${ids}, factored dead load alone overloads another member.`,
    ),
    ...noteOn(
      idsOf(memberLoss, ({ controlling }) => controlling?.passed === false),
      'member-loss-rating',
      (ids) => `The truss is stable, but rates below 1.0, without any one of ${ids}.`,
    ),
  ];
}
