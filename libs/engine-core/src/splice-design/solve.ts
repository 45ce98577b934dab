import {
  InputError,
  spliceModelSchema,
  splicePricesSchema,
  type DesignProcedure,
  type Note,
  type PricedSplice,
  type SpliceDesignOptions,
  type SpliceModel,
  type SpliceOptions,
  type SplicePrices,
  type SpliceResult,
} from '@steelspan/contracts';
import { analyseSplice, asStored, draftResult, openDimensions, prepareSplice } from '../splice';
import { Checker } from './checker';
import { designAssumptions, designWarnings, hasBounds } from './notes';
import { obstaclesOf } from './obstacles';
import { priced } from './priced';
import { nsbaDesign } from './procedures/nsba';
import type { Worked } from './procedures/procedure';
import { splrfdDesign } from './procedures/splrfd';
import type { Layouts } from './search/least-cost';
import { optimize, type Optimum } from './search/optimize';

type Options = SpliceOptions & SpliceDesignOptions;

function procedureOf(model: SpliceModel, { optimize }: Options): DesignProcedure | undefined {
  const named = model.design?.procedure;
  if (optimize) return 'least-cost';
  if (named && (named !== 'least-cost' || optimize === undefined)) return named;
  if (openDimensions(model).length === 0) return undefined;
  if (hasBounds(model) && optimize === undefined) return 'least-cost';
  return model.method === 'lrfd-7' ? 'splrfd' : 'nsba';
}

/** Designs what a splice leaves open, or searches for its least cost; a complete splice is otherwise just analysed. */
export function solveSplice(given: SpliceModel, options: Options = {}): SpliceResult {
  const {
    method = given.method,
    forceSharing = given.forceSharing,
    compressionFactor = given.compressionFactor,
  } = options;
  const model = { ...given, method, forceSharing, compressionFactor };
  const procedure = procedureOf(model, options);
  if (procedure) return design(model, procedure);
  const result = analyseSplice(given, options);
  return withNotes(result, designWarnings(model, undefined, false), []);
}

interface Analysed {
  result: SpliceResult;
  summary: PricedSplice;
}

/** Analyses a layout as the saved model would be: through JSON and the schema, with no request for a design. */
function analysed(
  label: string,
  { design, ...model }: SpliceModel,
  layouts: Partial<Layouts>,
  prices: SplicePrices,
): Analysed {
  const complete = validModel(JSON.parse(JSON.stringify({ ...model, ...layouts })));
  const result = draftResult(complete);
  return { result, summary: priced(label, complete, result, prices) };
}

function validModel(value: unknown): SpliceModel {
  const parsed = spliceModelSchema.safeParse(value);
  if (parsed.success) return parsed.data;
  throw new InputError(
    parsed.error.issues.map(({ path, message }) => ({
      severity: 'error',
      path: path.join('.'),
      message: `The girders leave no room for a splice: the design of this dimension is out of range. ${message}.`,
    })),
  );
}

function design(model: SpliceModel, procedure: DesignProcedure): SpliceResult {
  const prices = model.design?.prices ?? splicePricesSchema.parse({});
  const checker = new Checker(prepareSplice(model));
  const searched = procedure === 'least-cost';
  const found: Worked & Optimum = {
    ...{ trials: [], steps: [], boltCounts: [], warnings: [], alternatives: [], exhausted: false },
    ...(searched
      ? optimize({ prepared: checker.prepared, design: model.design ?? {}, prices }, checker)
      : (procedure === 'nsba' ? nsbaDesign : splrfdDesign)(checker)),
  };
  const designed = analysed(searched ? 'Least cost' : 'As designed', model, found.layouts, prices);
  const given = searched ? asGiven(model, prices) : undefined;
  // The model's own layout may lie between the values that the search tries.
  const better =
    given?.result.passed &&
    !hasBounds(model) &&
    (!designed.result.passed || given.summary.cost < designed.summary.cost);
  const { result, summary } = better ? given : designed;
  const obstacles = obstaclesOf(model, procedure, result.checks);
  const warnings = [
    ...found.warnings,
    ...designWarnings(model, procedure, found.exhausted),
    ...obstacles.map(({ message }) => ({ code: 'design-obstacle', message })),
  ];
  const outcome = {
    procedure,
    prices,
    chosen: searched && !result.passed ? { ...summary, label: 'Closest to passing' } : summary,
    given: given?.summary,
    alternatives: found.alternatives.map(({ label, layouts }) => analysed(label, model, layouts, prices).summary),
    trials: found.trials,
    steps: found.steps,
    boltCounts: found.boltCounts,
    obstacles,
    layoutsChecked: checker.layoutsChecked,
  };
  return asStored({ ...withNotes(result, warnings, designAssumptions(model, procedure)), design: outcome });
}

/** The model's own layout, if it has a whole one that can be built. */
function asGiven(model: SpliceModel, prices: SplicePrices): Analysed | undefined {
  try {
    return openDimensions(model).length > 0 ? undefined : analysed('As given', model, {}, prices);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function withNotes(result: SpliceResult, warnings: readonly Note[], assumptions: readonly Note[]): SpliceResult {
  return {
    ...result,
    warnings: [...result.warnings, ...warnings],
    assumptions: [...result.assumptions, ...assumptions],
  };
}
