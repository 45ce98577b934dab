import { z } from 'zod';
import type { FieldRule, Rule } from './rule';

const OTHER: Rule = { type: 'other' };
const EMPTY_LIST: Rule = { type: 'array', item: OTHER, min: 0, max: 0 };

/** The rule that accepts no more than a schema does. What it cannot express, it leaves to the schema. */
export function ruleOf(schema: z.core.$ZodType): Rule {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  const checks = (def.checks ?? []).map((check) => (check as z.core.$ZodChecks)._zod.def);
  if ('coerce' in def && def.coerce) return OTHER;
  if (def.type === 'number') return numberRule('format' in def ? def.format : undefined, checks);
  if (def.type === 'array') {
    const length = lengthLimits(checks);
    if (length) return { type: 'array', item: ruleOf(def.element), ...length };
    // A list with a refinement is often empty, and the schema can judge that case now.
    return JSON.stringify(z.safeParse(schema, []).data) === '[]' ? EMPTY_LIST : OTHER;
  }
  if (def.type === 'string') {
    const length = lengthLimits(checks);
    // Zod counts code points, of which a text may have as few as half its length.
    return length && length.min <= 1 && !('format' in def) ? { type: 'string', ...length } : OTHER;
  }
  if (checks.length > 0) return OTHER;
  switch (def.type) {
    case 'boolean':
      return { type: 'options', values: [true, false] };
    case 'enum':
    case 'literal':
      return { type: 'options', values: [...(schema._zod.values ?? [])] };
    case 'optional':
    case 'default':
    case 'prefault':
      return ruleOf(def.innerType);
    case 'lazy':
      return ruleOf((schema as z.core.$ZodLazy)._zod.innerType);
    case 'object':
      return def.catchall instanceof z.ZodNever ? { type: 'object', fields: fieldRules(def.shape) } : OTHER;
    case 'union':
      return schema instanceof z.ZodDiscriminatedUnion ? unionRule(schema.def) : OTHER;
    default:
      return OTHER;
  }
}

type Check = z.core.$ZodChecks['_zod']['def'];

function numberRule(format: unknown, checks: readonly Check[]): Rule {
  if (format !== undefined && format !== 'safeint') return OTHER;
  let [min, above, max] = [-Number.MAX_VALUE, -Number.MAX_VALUE, Number.MAX_VALUE];
  for (const check of checks) {
    if (check.check === 'greater_than' && check.inclusive) min = Math.max(min, Number(check.value));
    else if (check.check === 'greater_than') above = Math.max(above, Number(check.value));
    else if (check.check === 'less_than' && check.inclusive) max = Math.min(max, Number(check.value));
    else return OTHER;
  }
  return { type: 'number', integer: format === 'safeint', min, above, max };
}

function lengthLimits(checks: readonly Check[]): { min: number; max: number } | undefined {
  let [min, max] = [0, Number.MAX_VALUE];
  for (const check of checks) {
    if (check.check === 'min_length') min = Math.max(min, check.minimum);
    else if (check.check === 'max_length') max = Math.min(max, check.maximum);
    else return undefined;
  }
  return { min, max };
}

function fieldRules(shape: z.core.$ZodShape): FieldRule[] {
  return Object.entries(shape).map(([key, field]) => {
    const absent = field._zod.optin === undefined ? undefined : z.safeParse(field, undefined);
    return { key, rule: ruleOf(field), required: !absent?.success, fallback: JSON.stringify(absent?.data) };
  });
}

function unionRule({ discriminator: key, options }: z.core.$ZodDiscriminatedUnionDef): Rule {
  const forms = options.flatMap((option) =>
    [...(option._zod.propValues?.[key] ?? [])].map((tag) => ({ tag, rule: ruleOf(option) })),
  );
  return { type: 'union', key, forms };
}
