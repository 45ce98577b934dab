import { formatRating, formatTons, formatUtilization } from '@steelspan/contracts';
import type { Note, PricedSplice, SpliceResult } from '@steelspan/contracts';
import type { Ratings, TrussRatings } from '@steelspan/engine-core';
import { table } from '../io/terminal';
import { outcomeOf } from './outcome';

/** The few lines that answer the question, for a terminal. */
export function summarise(result: Ratings): string {
  const { verdict, governs } = outcomeOf(result);
  const policy = result.policy === 'penndot' ? ', PennDOT policy' : '';
  const head = [`Steelspan ${result.engineVersion}: ${result.title || 'untitled'}`, `${result.edition}${policy}`];
  return [
    head.join('\n'),
    `${result.kind === 'truss' ? 'Truss' : `Splice by ${result.method}`}: ${verdict}${governs && ` (${governs})`}`,
    ...(result.kind === 'truss' ? trussParts(result) : spliceParts(result)),
    notes('Warnings', result.warnings),
    notes('Assumptions', result.assumptions),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function notes(heading: string, list: readonly Pick<Note, 'message'>[]): string {
  return list.length === 0 ? '' : [`${heading}:`, ...list.map(({ message }) => `- ${message}`)].join('\n');
}

function tableOf<T>(headings: string[], items: readonly T[], row: (item: T) => string[]): string {
  return items.length === 0 ? '' : table(headings, items.map(row));
}

function trussParts(result: TrussRatings): string[] {
  const ratings = (list: TrussRatings['summary']): string =>
    tableOf(['Vehicle', 'Limit state', 'Factor', 'Tons', 'Governs'], list, (rating) => [
      `${rating.vehicle}${rating.provisional ? ' (provisional)' : ''}`,
      rating.limitState,
      formatRating(rating.factor),
      formatTons(rating.tons),
      `${rating.element} ${rating.id}, ${rating.governs}`,
    ]);
  const { fatigue, extremeEvent } = result;
  return [
    ratings([...result.summary, ...(extremeEvent?.summary ?? [])]),
    result.vehiclesLeftOut.length > 0 ? `Not rated: ${result.vehiclesLeftOut.join(', ')}. See the warnings.` : '',
    tableOf(['Vehicle', 'Posting', 'Tons allowed'], result.postings, ({ vehicle, action, postingTons }) => [
      vehicle,
      action,
      formatTons(postingTons),
    ]),
    tableOf(['Member lost', 'Outcome'], result.memberLoss, ({ id, collapses, overloaded, controlling }) => [
      id,
      collapses
        ? 'collapse'
        : controlling
          ? `rating factor ${formatRating(controlling.factor)} at ${controlling.id}`
          : overloaded.length > 0
            ? `dead load overloads ${overloaded.join(', ')}`
            : 'stands under dead load',
    ]),
    fatigue?.remainingYears === undefined
      ? ''
      : `Remaining fatigue life: ${fatigue.remainingYears.toFixed(1)} years, at ${fatigue.criticalMember}.`,
    notes('Failures', result.failures),
  ];
}

function spliceParts({ components, checks, design }: SpliceResult): string[] {
  const layout = ({ label, totalBolts, weight, cost, passed, governingCheck, utilization }: PricedSplice): string[] => [
    label,
    String(totalBolts),
    weight.toFixed(0),
    cost.toFixed(0),
    formatUtilization(utilization),
    `${governingCheck}${passed ? '' : ' (fails)'}`,
  ];
  return [
    tableOf(['Component', 'Bolts a side', 'Design force, kips', 'Utilization', 'Governs'], components, (component) => [
      component.id,
      String(component.bolts),
      component.designForce.toFixed(1),
      formatUtilization(component.utilization),
      component.governingCheck,
    ]),
    tableOf(
      ['Failed check', 'Article', 'Demand', 'Capacity', 'Unit', 'Utilization'],
      checks.filter(({ passed }) => !passed),
      ({ id, article, demand, capacity, unit, utilization }) => [
        id,
        article,
        demand.toFixed(2),
        capacity.toFixed(2),
        unit,
        formatUtilization(utilization),
      ],
    ),
    ...(design
      ? [
          notes(
            `Design (${design.procedure})`,
            design.chosen.components.map(({ id, description }) => ({ message: `${id}: ${description}` })),
          ),
          tableOf(
            ['Layout', 'Bolts', 'Steel, lb', 'Cost, $', 'Utilization', 'Governs'],
            [design.chosen, ...design.alternatives, ...(design.given ? [design.given] : [])],
            layout,
          ),
          notes('No design passes', design.obstacles),
        ]
      : []),
  ];
}
