import {
  InputError,
  optionsForKind,
  type AnalysisOptions,
  type Model,
  type Result,
  type SpliceResult,
} from '@steelspan/contracts';
import { analyseTruss, rateTruss, type TrussRatings } from './truss';
import { solveSplice } from './splice-design';

/** Analyses a model of either kind. Throws `InputError` where the model or the options are at fault. */
export function analyse(model: Model, options: AnalysisOptions = {}): Result {
  refuseForeignOptions(model, options);
  if (model.kind === 'truss') return analyseTruss(model, options);
  return solveSplice(model, options);
}

export type Ratings = TrussRatings | SpliceResult;

/** As `analyse`, but quicker for a truss: it leaves out deflections, influence lines and members' vehicle positions. */
export function rate(model: Model, options: AnalysisOptions = {}): Ratings {
  refuseForeignOptions(model, options);
  return model.kind === 'truss' ? rateTruss(model, options) : solveSplice(model, options);
}

function refuseForeignOptions({ kind }: Model, options: AnalysisOptions): void {
  const own = optionsForKind(kind, options);
  // Vehicles are a standing library, not a request: a model that needs none of them leaves them be.
  const foreign = Object.entries(options).filter(
    ([key, value]) => value !== undefined && key !== 'vehicles' && !Object.hasOwn(own, key),
  );
  if (foreign.length === 0) return;
  throw new InputError(
    foreign.map(([key]) => ({
      severity: 'error',
      message: `The option ${key} does not apply to a ${kind}. Leave it out.`,
    })),
  );
}
