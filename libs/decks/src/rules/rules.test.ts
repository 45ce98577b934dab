import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { gussetSchema, modelSchema, trussModelSchema } from '@steelspan/contracts';
import { plainGusset, plainModel, plainTrussModel } from '.';
import { readInput } from '../input';
import { leaves } from '../input/json-echo';
import { valueAt } from '../input/validate';
import { readByRule } from './rule';
import { ruleOf } from './rule-of';

const models = readdirSync('examples')
  .filter((name) => name.startsWith('truss-'))
  .map((name) => {
    const text = readFileSync(`examples/${name}`, 'utf8');
    return { name, model: name.endsWith('.json') ? JSON.parse(text) : readInput(text).model };
  });

/** Whether the rule accepts the value, in which case the schema must make the very same of it. */
function accepts(schema, value, plain = readByRule(ruleOf(schema), value)) {
  if (plain === undefined) return false;
  const parsed = schema.parse(value);
  expect(plain).toStrictEqual(parsed);
  expect(JSON.stringify(plain)).toBe(JSON.stringify(parsed));
  return true;
}

const tagged = (tag: string) => z.strictObject({ tag: z.literal(tag).default(tag) });
let serial = 0;
const Fussy = z.core.$constructor('Fussy', (schema, def) => {
  z.ZodNumber.init(schema, def);
  schema._zod.parse = (payload) => ({ ...payload, value: 0 });
});

describe('a rule', () => {
  it.each([
    ['closed limits', z.number().min(1).max(2), [1, 2], [0.999, 2.001, '1', null]],
    ['an open limit', z.number().positive(), [1e-300], [0, Infinity, NaN]],
    ['a whole number', z.int(), [-3], [0.5, 2 ** 53]],
    ['the length of text', z.string().min(1).max(2), ['a', 'ab'], ['', 'abc', 1]],
    ['the length of a list', z.array(z.boolean()).min(1).max(2), [[false]], [[], [true, true, true], [0], Array(1)]],
    ['options', z.enum(['a', 'b']), ['b'], ['c', 'A']],
    [
      'fields',
      z.strictObject({ a: z.int(), b: z.int().default(2) }),
      [{ b: 1, a: 1 }, { a: 1 }],
      [{}, { a: 1, c: 1 }, []],
    ],
    ['an empty list with a refinement', z.array(z.int()).refine((list) => list.length !== 1), [[]], [[1]]],
  ])('holds to %s', (_, schema, good, bad) => {
    for (const value of good) expect(accepts(schema, value)).toBe(true);
    for (const value of bad) expect(accepts(schema, value)).toBe(false);
  });

  it.each([
    [z.number().refine((value) => value > 1), 1],
    [z.number().lt(1), 1],
    [z.number().multipleOf(2), 1],
    [z.int32(), 2 ** 40],
    [z.string().min(2), '😀'],
    [z.string().trim(), ' a'],
    [z.string().regex(/b/), 'a'],
    [z.email(), 'a'],
    [z.int().transform(String), 1],
    [z.array(z.int()).refine((list) => list.length > 0), []],
    [z.strictObject({}).refine(() => false), {}],
    [z.strictObject({ a: z.int().optional().refine(Boolean) }), { a: 0 }],
    [z.strictObject({ a: z.number().default(Infinity) }), {}],
    [z.strictObject({ a: z.number().default(-0) }), {}],
    [z.strictObject({ a: z.date().default(new Date(0)) }), {}],
    [z.strictObject({ a: z.int().default(() => serial++) }), {}],
    [z.strictObject({ a: z.int() }), Object.assign(Object.create({ a: 1 }), { b: 1 })],
    [z.discriminatedUnion('tag', [tagged('a'), tagged('b')]), {}],
    [z.discriminatedUnion('tag', [tagged('a')]).refine(() => false), { tag: 'a' }],
    [new Fussy({ type: 'number' }), 1],
  ])('leaves to the schema what it cannot express (%#)', (schema, value) => {
    expect(accepts(schema, value)).toBe(false);
  });

  it('invents no value for an absent field that zod leaves out', () => {
    const invented = z
      .int()
      .optional()
      .overwrite(() => 1);
    expect(accepts(z.strictObject({ a: invented }), {})).toBe(true);
  });

  it('stops where a schema holds itself', () => {
    const tree = z.strictObject({ branches: z.array(z.lazy(() => tree)) });
    expect(accepts(tree, { branches: [] })).toBe(true);
    expect(accepts(tree, { branches: [{ branches: [] }] })).toBe(false);
  });

  it.each(readdirSync('examples').filter((name) => /^(truss|splice)-/.test(name)))(
    'reads %s and its gussets as their schemas do, or not at all',
    (name) => {
      const text = readFileSync(`examples/${name}`, 'utf8');
      const model = name.endsWith('.json') ? JSON.parse(text) : readInput(text).model;
      const parsed = modelSchema.parse(model);
      expect(plainModel(model) ?? parsed).toStrictEqual(parsed);
      for (const gusset of model.gussets ?? []) expect(plainGusset(gusset)).toStrictEqual(gussetSchema.parse(gusset));
    },
  );

  it('gives each model defaults of its own', () => {
    const [first, second] = [1, 2].map(() => plainTrussModel({ kind: 'truss' }));
    expect(first).toEqual(trussModelSchema.parse({ kind: 'truss' }));
    expect(first!.liveLoad.definitions).not.toBe(second!.liveLoad.definitions);
  });
});

describe.each(models)('$name', ({ model }) => {
  it('is read without the schema, unless it defines vehicles', () => {
    expect(plainTrussModel(model) !== undefined).toBe(!model.liveLoad?.definitions?.length);
  });

  it('is read as the schema reads it, however it is damaged', () => {
    const base = {
      ...model,
      liveLoad: { ...model.liveLoad, definitions: [] },
      members: model.members?.slice(0, 4) ?? [],
    };
    const paths = [...leaves(base)].flatMap(([path]) => [path, path.slice(0, -1)]).filter((path) => path.length > 0);
    const odd = fc.constantFrom(
      undefined,
      0,
      -1,
      1,
      0.5,
      1e-9,
      1000,
      1000.1,
      1e6,
      1e10,
      NaN,
      '',
      'x',
      true,
      null,
      [],
      {},
    );
    fc.assert(
      fc.property(fc.constantFrom(...paths), odd, (path, value) => {
        const copy = structuredClone(base);
        const parent = valueAt(copy, path.slice(0, -1));
        if (value === undefined) Reflect.deleteProperty(parent, path.at(-1));
        else parent[path.at(-1)] = value;
        const plain = plainTrussModel(copy);
        if (plain) accepts(trussModelSchema, copy, plain);
        else expect(trussModelSchema.safeParse(copy).success && !copy.liveLoad?.definitions?.length).toBe(false);
      }),
      { numRuns: 200 },
    );
  });
});
