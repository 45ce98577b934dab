import type { Gusset, TrussModel } from '@steelspan/contracts';
import { readByRule } from './rule';
import { trussModelRule } from './truss.data';

/** What `trussModelSchema` would make of a plainly valid value; nothing if only the schema can tell. */
export function plainTrussModel(value: unknown): TrussModel | undefined {
  return readByRule(trussModelRule(), value) as TrussModel | undefined;
}

/** The same for `gussetSchema`. */
export function plainGusset(value: unknown): Gusset | undefined {
  return plainTrussModel({ kind: 'truss', gussets: [value] })?.gussets[0];
}
