import type { Gusset, Model, TrussModel } from '@steelspan/contracts';
import { readByRule } from './rule';
import { gussetRule, modelRule, trussModelRule } from './rules.data';

/** What `modelSchema` would make of a plainly valid value; nothing if only the schema can tell. */
export function plainModel(value: unknown): Model | undefined {
  return readByRule(modelRule(), value) as Model | undefined;
}

/** The same for `trussModelSchema`. */
export function plainTrussModel(value: unknown): TrussModel | undefined {
  return readByRule(trussModelRule(), value) as TrussModel | undefined;
}

/** The same for `gussetSchema`. */
export function plainGusset(value: unknown): Gusset | undefined {
  return readByRule(gussetRule(), value) as Gusset | undefined;
}
