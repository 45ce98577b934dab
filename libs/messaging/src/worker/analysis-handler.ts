import type { AnalysisInput, AnalysisOutput } from '../thread';
import type { JobHandler } from './job-runner';

/** Analyses a revision, unless its result for these options and this engine is already stored. */
export const analysisHandler: JobHandler = async ({ revision, payload }, { compute }) => {
  if (!revision) throw new Error('An analysis needs a revision.');
  const { model, resultId: id, storedSummary } = revision;
  if (storedSummary) return { result: { id, summary: storedSummary } };
  const input: AnalysisInput = { model, options: payload };
  return { result: { id, ...(await compute<AnalysisOutput>('analyse', input)) } };
};
