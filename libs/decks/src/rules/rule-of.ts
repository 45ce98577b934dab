import { z } from 'zod';
import { isPlainObject, type FieldRule, type Rule } from './rule';

const OTHER: Rule = { type: 'other' };
const EMPTY_LIST: Rule = { type: 'array', item: OTHER, min: 0, max: 0 };

/** The kinds of schema whose ways are known here. Another may give one of their types, and parse as it likes. */
const KNOWN = new Set<unknown>([
  ...[z.ZodNumber, z.ZodNumberFormat, z.ZodString, z.ZodBoolean, z.ZodEnum, z.ZodLiteral],
  ...[z.ZodOptional, z.ZodDefault, z.ZodPrefault, z.ZodLazy, z.ZodArray, z.ZodObject, z.ZodDiscriminatedUnion],
]);

type Ancestors = readonly z.core.$ZodType[];

/**
 * The rule that accepts no more than a schema does. What it cannot express, it leaves to the schema. Defaults and
 * refinements must not depend on the clock or the machine, as a model's hash already requires.
 */
export function ruleOf(schema: z.core.$ZodType, ancestors: Ancestors = []): Rule {
  if (!KNOWN.has(schema._zod.constr) || ancestors.includes(schema)) return OTHER;
  const within = [...ancestors, schema];
  const { def } = (schema as z.core.$ZodTypes)._zod;
  const checks = (def.checks ?? []).map((check) => (check as z.core.$ZodChecks)._zod.def);
  if ('coerce' in def && def.coerce) return OTHER;
  if (def.type === 'number') return numberRule('format' in def ? def.format : undefined, checks);
  if (def.type === 'array') {
    const length = lengthLimits(checks);
    if (length) return { type: 'array', item: ruleOf(def.element, within), ...length };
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
      return ruleOf(def.innerType, within);
    case 'lazy':
      return ruleOf((schema as z.core.$ZodLazy)._zod.innerType, within);
    case 'object':
      return def.catchall instanceof z.ZodNever
        ? { type: 'object', fields: Object.entries(def.shape).map(([key, field]) => fieldRule(key, field, within)) }
        : OTHER;
    case 'union':
      return schema instanceof z.ZodDiscriminatedUnion ? unionRule(schema.def, within) : OTHER;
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

function fieldRule(key: string, field: z.core.$ZodType, within: Ancestors): FieldRule {
  const rule = ruleOf(field, within);
  if (field._zod.optin === undefined) return { key, rule, required: true };
  // Only an object can say what becomes of an absent field. It is asked twice, in case a default is not constant.
  const holder = z.object({ field });
  const absent = (): { field?: unknown } | undefined => holder.safeParse({}, { jitless: true }).data;
  const [first, second] = [absent(), absent()];
  if (!first || !isJson(first) || JSON.stringify(first) !== JSON.stringify(second))
    return { key, rule, required: true };
  return { key, rule, required: false, fallback: JSON.stringify(first.field) };
}

/** Whether a value comes back the same from JSON. */
function isJson(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  if (Array.isArray(value)) return Array.from(value).every(isJson);
  if (isPlainObject(value)) return Object.values(value).every(isJson);
  return value === null || typeof value === 'string' || typeof value === 'boolean';
}

function unionRule({ discriminator: key, options }: z.core.$ZodDiscriminatedUnionDef, within: Ancestors): Rule {
  const forms = options.flatMap((option) =>
    [...(option._zod.propValues?.[key] ?? [])].map((tag) => ({ tag, rule: ruleOf(option, within) })),
  );
  // Zod refuses a tag that two forms claim, as they do an absent tag if each has a default.
  const isClear = ({ tag }: { tag: unknown }): boolean => forms.filter((form) => form.tag === tag).length === 1;
  return { type: 'union', key, forms: forms.filter(isClear) };
}
