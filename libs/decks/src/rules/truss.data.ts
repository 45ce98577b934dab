import { trussModelSchema } from '@steelspan/contracts';
import type { Rule } from './rule';
import { ruleOf } from './rule-of';

let rule: Rule | undefined;

export function trussModelRule(): Rule {
  return (rule ??= ruleOf(trussModelSchema));
}
