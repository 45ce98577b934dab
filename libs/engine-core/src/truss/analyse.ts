import {
  ENGINE_VERSION,
  type RatedVehicle,
  type TrussModel,
  type TrussOptions,
  type TrussResult,
} from '@steelspan/contracts';
import { analyseGussets } from '../gusset/analyse';
import { planLoads, type LoadPart } from '../loads/plan';
import { jointResults } from './deflections';
import { extremeEventOf } from './extreme-event';
import { fatigueOf } from './fatigue';
import { assumptionsOf, failuresOf, warningsOf } from './findings';
import { layOut } from './layout';
import { memberLossOf } from './member-loss';
import { ratingTasks, type Analysis } from './member-ratings';
import { contraflexureOf, memberResult, roundedLine } from './members';
import { PreparedTruss } from './prepare';
import { tabulateStances } from './stance-table';
import { asRated, lowest, postings, summarise } from './summary';
import { supportResults } from './supports';

const EDITIONS = {
  penndot: 'AASHTO LRFD, 8th edition (2017), rated by PennDOT DM-4 (2019)',
  mbe: 'AASHTO LRFD, 8th edition (2017), rated by the Manual for Bridge Evaluation (LRFR)',
};

/** A result holds every member's influence line unless together they have more ordinates than this. */
const MAX_ORDINATES = 100_000;

export type TrussRatings = Omit<TrussResult, 'joints'>;

function ratedVehicle({ vehicle, impact, factor }: LoadPart): RatedVehicle {
  const { patterns, deflectionPatterns, takesPermitImpact, hasFollowingTraffic, ...facts } = vehicle;
  return { ...facts, impact, distributionFactor: factor };
}

function begin(model: TrussModel, options: TrussOptions, brief: boolean): Analysis {
  const layout = layOut(model);
  const truss = new PreparedTruss(layout);
  const plan = planLoads(truss, options);
  tabulateStances(plan, truss.deck);
  const alsoWithoutFws = model.output.withoutFws && truss.joints.some(({ dw }) => dw !== 0);
  return { layout, truss, plan, tasks: ratingTasks(plan.loadings, alsoWithoutFws), brief };
}

/** Those that govern a rating or meet at a gusset that does, and the lowest-rated. */
function governingMembers({ summary, members, gussets }: TrussResult): Set<string> {
  const least = members.reduce((factor, { leastRating = Infinity }) => Math.min(factor, leastRating), Infinity);
  const named = summary.flatMap(({ element, id }) =>
    element === 'member' ? [{ id }] : gussets.find((gusset) => gusset.id === id)!.members,
  );
  return new Set([...named, ...members.filter(({ leastRating }) => leastRating === least)].map(({ id }) => id));
}

/** With no joints yet. */
function resultOf(analysis: Analysis, options: TrussOptions): TrussResult {
  const { layout, truss, plan } = analysis;
  const { model } = layout;
  const { settings, loadings, distribution } = plan;
  const members = truss.members.map((_, member) => memberResult(analysis, member));
  const fatigue = fatigueOf(analysis);
  const extremeEvent = extremeEventOf(analysis);
  const findings = {
    members,
    supports: supportResults(analysis),
    ...(fatigue && { fatigue }),
    ...(extremeEvent && { extremeEvent }),
    memberLoss: memberLossOf(analysis),
  };
  const { gussets, ...ofGussets } = analyseGussets(analysis, options);
  const rated = [
    ...asRated(members),
    ...gussets.map(({ id, ratings }) => ({ element: 'gusset' as const, id, ratings })),
  ];
  const summary = summarise(loadings, rated);
  const controlling = lowest(summary);

  return {
    kind: 'truss',
    title: model.title,
    engineVersion: ENGINE_VERSION,
    edition: EDITIONS[settings.ratingMethod],
    policy: model.policy,
    warnings: [...warningsOf(analysis, findings), ...ofGussets.warnings],
    assumptions: [...assumptionsOf(analysis, findings), ...ofGussets.assumptions],
    ratingMethod: settings.ratingMethod,
    placement: settings.placement ?? 'exact',
    ...(controlling && { controlling }),
    summary,
    postings: postings(loadings, summary),
    failures: [...failuresOf(analysis, findings, rated), ...ofGussets.failures],
    distributionFactor: distribution?.force ?? 0,
    ...(distribution && { distribution }),
    vehicles: loadings.flatMap(({ parts }) => parts.map(ratedVehicle)),
    vehiclesLeftOut: plan.fleet.leftOut,
    loadCases: loadings.flatMap(({ cases }) => cases),
    spans: truss.deck.spans,
    redundancy: truss.settled.redundancy,
    deck: truss.deck.joints.map((joint) => truss.joints[joint]!.id),
    contraflexure: contraflexureOf(analysis),
    joints: [],
    ...findings,
    gussets,
    gussetSummary: ofGussets.summary,
    output: model.output,
  };
}

/** Analyses and rates a truss. Throws `InputError` where the model or the options are at fault. */
export function analyseTruss(model: TrussModel, options: TrussOptions = {}): TrussResult {
  const analysis = begin(model, options, false);
  const { truss } = analysis;
  const result = resultOf(analysis, options);
  const { members } = result;
  const allLines = options.influenceLines ?? members.length * truss.deck.joints.length <= MAX_ORDINATES;
  const governing = allLines ? undefined : governingMembers(result);
  members.forEach((member, at) => {
    if (!governing || governing.has(member.id)) member.influenceLine = roundedLine(truss.memberEffect(at).line);
  });
  result.joints = jointResults(analysis);
  return result;
}

/** Every force, rating, warning and failure of `analyseTruss`, without deflections, influence lines or members' vehicle positions. */
export function rateTruss(model: TrussModel, options: TrussOptions = {}): TrussRatings {
  const { joints, ...ratings } = resultOf(begin(model, options, true), options);
  return ratings;
}
