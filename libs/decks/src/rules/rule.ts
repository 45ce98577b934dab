/**
 * What a schema asks of a value, as plain data. Reading by it is several times quicker than zod, and needs no schema to
 * be built. It only ever accepts: whatever it does not, zod judges, and words the errors.
 */
export type Rule =
  | { type: 'number'; integer: boolean; min: number; above: number; max: number }
  | { type: 'string'; min: number; max: number }
  | { type: 'options'; values: readonly unknown[] }
  | { type: 'array'; item: Rule; min: number; max: number }
  | { type: 'object'; fields: readonly FieldRule[] }
  | { type: 'union'; key: string; forms: readonly { tag: unknown; rule: Rule }[] }
  /** Such as a refinement, which is code. */
  | { type: 'other' };

export interface FieldRule {
  key: string;
  rule: Rule;
  /** Whether its absence is left to the schema. */
  required: boolean;
  /** What an absent field becomes, as JSON, so that no two models share it. */
  fallback?: string;
}

/** A copy of the value, as the rule's schema would parse it; nothing if that takes the schema itself. */
export function readByRule(rule: Rule, value: unknown): unknown {
  switch (rule.type) {
    case 'number': {
      const inRange = typeof value === 'number' && value >= rule.min && value > rule.above && value <= rule.max;
      return inRange && (!rule.integer || Number.isSafeInteger(value)) ? value : undefined;
    }
    case 'string':
      return typeof value === 'string' && value.length >= rule.min && value.length <= rule.max ? value : undefined;
    case 'options':
      return rule.values.includes(value) ? value : undefined;
    case 'array':
      return Array.isArray(value) && value.length >= rule.min && value.length <= rule.max
        ? readItems(rule.item, value)
        : undefined;
    case 'object':
      return isPlainObject(value) ? readFields(rule.fields, value) : undefined;
    case 'union': {
      const form = isPlainObject(value) ? rule.forms.find(({ tag }) => tag === value[rule.key]) : undefined;
      return form && readByRule(form.rule, value);
    }
    case 'other':
      return undefined;
  }
}

/** Zod also sees the keys that an object inherits, so such an object is left to it. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

function readItems(rule: Rule, items: readonly unknown[]): unknown[] | undefined {
  const copy = items.map((item) => readByRule(rule, item));
  return copy.includes(undefined) ? undefined : copy;
}

function readFields(fields: readonly FieldRule[], object: Record<string, unknown>): object | undefined {
  const copy: Record<string, unknown> = {};
  let unread = Object.keys(object).length;
  const sound = fields.every(({ key, rule, required, fallback }) => {
    const value = object[key];
    if (value === undefined) {
      if (fallback !== undefined) copy[key] = JSON.parse(fallback);
      return !required;
    }
    unread -= 1;
    return (copy[key] = readByRule(rule, value)) !== undefined;
  });
  return sound && unread === 0 ? copy : undefined;
}
