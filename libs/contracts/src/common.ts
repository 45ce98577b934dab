import { z } from 'zod';

/** Raised whenever the same model and options can give a different result: stored results are reused by it. */
export const ENGINE_VERSION = '0.2.0';

/** Version of the JSON model format. */
export const MODEL_FORMAT_VERSION = 1;

export const MAX_IMPORT_WARNINGS = 1000;

export const policySchema = z
  .enum(['aashto', 'penndot'])
  .describe('AASHTO as published, or with the changes of PennDOT Design Manual 4.');
export type Policy = z.infer<typeof policySchema>;

export const noteSchema = z
  .strictObject({
    code: z.string().max(100).describe('Stable kebab-case name, for programs.'),
    message: z.string().max(4000),
  })
  .meta({ id: 'Note', description: 'A warning, or an assumption that a result rests on.' });
export type Note = z.infer<typeof noteSchema>;

export const structureIdSchema = z
  .strictObject({
    program: z.string().max(40).optional(),
    county: z.string().max(40).optional(),
    stateRoute: z.string().max(40).optional(),
    segment: z.string().max(40).optional(),
    offset: z.string().max(40).optional(),
    span: z.string().max(40).optional(),
  })
  .meta({ id: 'StructureId', description: "PennDOT's identification of a structure, as on a deck's SID command." });
export type StructureId = z.infer<typeof structureIdSchema>;

/** Fields that every model has, beside its `kind`. */
export const modelHeader = {
  $schema: z.string().max(1000).optional(),
  formatVersion: z.literal(MODEL_FORMAT_VERSION).default(MODEL_FORMAT_VERSION),
  title: z.string().max(1000).default(''),
  description: z.array(z.string().max(1000)).max(50).default([]).describe('Further lines of the title.'),
  structureId: structureIdSchema.optional(),
  policy: policySchema.default('aashto'),
  importWarnings: z
    .array(noteSchema)
    .max(MAX_IMPORT_WARNINGS)
    .default([])
    .describe('Warnings from reading the file that this model came from; every result repeats them.'),
};

/** Fields that every result has, beside its `kind`. */
export const resultHeader = {
  title: z.string(),
  engineVersion: z.string(),
  edition: z.string().describe('The specification and its edition.'),
  policy: policySchema,
  warnings: z.array(noteSchema),
  assumptions: z.array(noteSchema),
};

/** A group of input values as the user gave them: a deck command, or an object of a JSON model. */
export interface EchoEntry {
  /** The deck keyword, or the JSON path. */
  name: string;
  description: string;
  line?: number;
  values: { name: string; value: string; unit: string; defaulted: boolean; meaning?: string }[];
}
