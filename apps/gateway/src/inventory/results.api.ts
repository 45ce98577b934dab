import {
  comparisonSchema,
  type ModelKind,
  type Result,
  type ResultSummary,
  resultSummarySchema,
  spliceResultSchema,
  trussResultSchema,
} from '@steelspan/contracts';
import { compareResults } from '@steelspan/engine-core';
import type { ResultHead } from '@steelspan/store';
import type { Context } from '../api/context';
import type { ApiPart } from '../api/part';
import { found } from '../api/problem';

const typeDefs = /* GraphQL */ `
  "An analysis of one revision. The same revision, options and engine give the same result, which is stored once."
  type Result {
    id: ID!
    revision: Revision!
    "As the engine got them, with the stored vehicles of that time."
    options: AnalysisOptions!
    engineVersion: String!
    "The specification and its edition."
    edition: String!
    summary: ResultSummary!
    "The whole result, as steelspan run --format json prints it."
    json: JSON! @cost(weight: 1000)
    "The same, as a file."
    downloadUrl: String!
    "The whole result, typed. Null for a splice."
    truss: TrussResult @cost(weight: 1000)
    "The whole result, typed. Null for a truss."
    splice: SpliceResult @cost(weight: 1000)
    createdAt: DateTime!
  }

  extend type Query {
    "One result."
    result(id: ID!): Result
    "Two results of one kind side by side: what changed, and what governs in each."
    compareResults(a: ID!, b: ID!): Comparison! @cost(weight: 2000)
  }
`;

export function summaryOf({ summary }: ResultHead): ResultSummary {
  return JSON.parse(summary) as ResultSummary;
}

async function contentOf(id: string, { load }: Context): Promise<Result> {
  return JSON.parse(found(await load.resultContent(id), 'result').json.toString()) as Result;
}

function contentIf(kind: ModelKind) {
  return (result: ResultHead, _: unknown, context: Context): Promise<Result> | null =>
    summaryOf(result).kind === kind ? contentOf(result.id, context) : null;
}

export const resultsApi: ApiPart = {
  typeDefs,
  schemas: [resultSummarySchema, trussResultSchema, spliceResultSchema, comparisonSchema],
  resolvers: {
    Query: {
      result: (_, { id }: { id: string }, { load }) => load.result(id),
      compareResults: async (_, { a, b }: { a: string; b: string }, context) =>
        compareResults(...(await Promise.all([contentOf(a, context), contentOf(b, context)]))),
    },
    Result: {
      revision: ({ revisionId }: ResultHead, _, { load }) => load.revision(revisionId),
      options: ({ options }: ResultHead) => JSON.parse(options),
      summary: summaryOf,
      json: ({ id }: ResultHead, _, context) => contentOf(id, context),
      downloadUrl: ({ id }: ResultHead) => `/downloads/results/${id}`,
      truss: contentIf('truss'),
      splice: contentIf('splice'),
    },
  },
};
