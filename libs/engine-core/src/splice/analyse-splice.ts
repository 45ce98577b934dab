import {
  ENGINE_VERSION,
  InputError,
  type Check,
  type SpliceComponent,
  type SpliceMethod,
  type SpliceModel,
  type SpliceOptions,
  type SpliceResult,
} from '@steelspan/contracts';
import { extend } from '../extend';
import { decide, Work } from '../work';
import type { Layout } from './checks/bolts';
import { articleOf, CHECKS } from './checks/catalog';
import { checkFlange } from './checks/flange';
import { governingCheck, type Ledger } from './checks/ledger';
import { checkWeb } from './checks/web';
import type { SpliceDemands } from './demands/demand';
import { spliceDemands } from './demands/demands';
import { byFlange, MODEL_KEYS, SIDES, type FlangeId } from './girder';
import { layOutFlange, type FlangeLayout } from './layout/flange-layout';
import { openDimensions, refuseOpen } from './layout/open-dimensions';
import { layOutWeb, type WebLayout } from './layout/web-layout';
import { prepareSplice, type PreparedSplice } from './prepare';
import { assumptionsOf } from './result/assumptions';
import { geometryOf, girderResult } from './result/geometry';
import { tablesOf } from './result/tables';
import { warningsOf } from './result/warnings';

const EDITIONS: Record<SpliceMethod, string> = {
  'lrfd-7': 'AASHTO LRFD Bridge Design Specifications, 7th edition (2014)',
  'lrfd-8': 'AASHTO LRFD Bridge Design Specifications, 8th edition (2017)',
};

/** Runs the governing case of each check again, this time showing its work. */
function shownChecks(ledger: Ledger, method: SpliceMethod): Check[] {
  const order = Object.keys(CHECKS);
  return ledger
    .governing()
    .sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name))
    .map(({ id, name, location, limitState, loadCase, evaluate }) => {
      const work = new Work();
      const [demand, capacity] = evaluate(work);
      const spec = CHECKS[name];
      const title = `${spec.title} (${location})`;
      return decide({
        id,
        title,
        article: articleOf(spec, method),
        limitState,
        loadCase,
        demand,
        capacity,
        unit: spec.unit,
        steps: work.steps,
      });
    });
}

function summarise(
  { id, patterns, splice }: Layout,
  demands: SpliceDemands,
  checks: readonly Check[],
): SpliceComponent {
  const governing = governingCheck(checks);
  const forces =
    id === 'web'
      ? demands.web.strength.map(({ shear }) => shear)
      : demands[id].strength.map(({ force }) => Math.abs(force));
  return {
    id,
    bolts: Math.min(...patterns.map(({ group }) => group.bolts.length)),
    designForce: Math.max(...forces),
    passed: governing.passed,
    governingCheck: governing.id,
    utilization: governing.utilization,
    slipFactorOverride: splice.holes.slipFactor,
  };
}

/** Places every plate and bolt. Throws `InputError` for impossible geometry. */
export function layOutSplice(
  prepared: PreparedSplice,
  model: SpliceModel,
): { layouts: Record<FlangeId, FlangeLayout> & { web: WebLayout }; ordered: Layout[] } {
  const flanges = byFlange((id) => layOutFlange(prepared, id, model[MODEL_KEYS[id]]));
  const layouts = extend(flanges, { web: layOutWeb(prepared, model.web, Object.values(flanges)) });
  const ordered = [layouts['top-flange'], layouts.web, layouts['bottom-flange']];
  const faults = ordered.flatMap((layout) => layout.faults);
  if (faults.length > 0) throw new InputError(faults);
  return { layouts, ordered };
}

/** Checks a splice whose dimensions are all given. Throws `InputError` for an open dimension or impossible geometry. */
export function analyseSplice(model: SpliceModel, options: SpliceOptions = {}): SpliceResult {
  return asStored(draftResult(model, options));
}

/** The round trip drops absent fields and turns -0 into 0, so a result equals its stored copy. */
export function asStored(result: SpliceResult): SpliceResult {
  return JSON.parse(JSON.stringify(result)) as SpliceResult;
}

/** What `analyseSplice` finds, before `asStored`, which a result that is only read for its figures can do without. */
export function draftResult(model: SpliceModel, options: SpliceOptions = {}): SpliceResult {
  refuseOpen(openDimensions(model));
  const prepared = prepareSplice(model, options);
  const { layouts, ordered } = layOutSplice(prepared, model);

  const demands = spliceDemands(
    prepared,
    byFlange((id) => layouts[id].holeWidth),
  );
  const ledgers = ordered.map((layout) =>
    layout.id === 'web' ? checkWeb(prepared, layout, demands) : checkFlange(prepared, layout, demands),
  );
  const checks = ledgers.map((ledger) => shownChecks(ledger, prepared.method));
  const components = ordered.map((layout, index) => summarise(layout, demands, checks[index]!));
  return {
    kind: 'splice',
    title: model.title,
    engineVersion: ENGINE_VERSION,
    edition: EDITIONS[prepared.method],
    policy: model.policy,
    method: prepared.method,
    passed: components.every(({ passed }) => passed),
    components,
    warnings: warningsOf(prepared, ordered, ledgers),
    assumptions: assumptionsOf(prepared, ordered, demands),
    checks: checks.flat(),
    smallerSide: prepared.smallerSide,
    girders: SIDES.map((side) => girderResult(prepared, layouts, side)),
    geometry: geometryOf(prepared, layouts),
    tables: tablesOf(prepared, layouts, demands, ledgers),
    output: model.output,
  };
}
