// Each rule comes from the very schema that it stands in for, so that a check added to that schema is never passed by.
import { gussetSchema, modelSchema, trussModelSchema } from '@steelspan/contracts';
import type { Rule } from './rule';
import { ruleOf } from './rule-of';

const rules: { model?: Rule; truss?: Rule; gusset?: Rule } = {};

export const modelRule = (): Rule => (rules.model ??= ruleOf(modelSchema));
export const trussModelRule = (): Rule => (rules.truss ??= ruleOf(trussModelSchema));
export const gussetRule = (): Rule => (rules.gusset ??= ruleOf(gussetSchema));
