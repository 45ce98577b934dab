import { OPTION_SHAPES, screeningOptionsSchema } from '@steelspan/contracts';
import { z } from 'zod';

/** An option of an analysis, as its schema describes it. */
export interface FlagSpec {
  key: string;
  help: string;
  takes: 'nothing' | 'number' | 'list' | { choices: string[] };
}

function specsOf(shape: Readonly<Record<string, z.ZodOptional>>): FlagSpec[] {
  return Object.entries(shape).map(([key, schema]) => {
    const inner = schema.unwrap();
    const help = schema.description ?? z.globalRegistry.get(inner)?.description ?? '';
    if (inner instanceof z.ZodBoolean) return { key, help, takes: 'nothing' };
    if (inner instanceof z.ZodEnum) return { key, help, takes: { choices: inner.options.map(String) } };
    if (inner instanceof z.ZodNumber) return { key, help, takes: 'number' };
    if (inner instanceof z.ZodArray) return { key, help, takes: 'list' };
    throw new TypeError(`The option ${key} has no form as a flag`);
  });
}

export function flagSpecs(): Record<'truss' | 'splice' | 'screening', FlagSpec[]> {
  const { truss, splice } = OPTION_SHAPES;
  return { truss: specsOf(truss), splice: specsOf(splice), screening: specsOf(screeningOptionsSchema.shape) };
}
