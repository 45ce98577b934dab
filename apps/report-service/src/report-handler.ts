import { REPORT_FORMATS, type ReportRequest, type ResultSummary } from '@steelspan/contracts';
import type { JobHandler } from '@steelspan/messaging';
import type { ReportOrder } from '@steelspan/reports/node';
import type { Store } from '@steelspan/store';

/** The result, the options and the model as JSON, which crosses between threads faster than objects do. */
export type RenderInput = Omit<ReportOrder, 'result' | 'options' | 'input'> &
  Record<'result' | 'options' | 'model', string>;

const MAX_STEM = 80;

/** Nothing stored is ever deleted, so a row that a job names is there. */
async function stored<Row>(rows: Promise<Row[]>): Promise<Row> {
  const [row] = await rows;
  if (row === undefined) throw new Error('A row that the report needs is missing.');
  return row;
}

/** A model's name as the start of a file name that every system takes. */
function stemOf(name: string): string {
  const safe = name.replace(/\.(dat|json|txt)$/i, '').replace(/[^\p{L}\p{N}]+/gu, '-');
  return [...safe].slice(0, MAX_STEM).join('').replace(/^-|-$/g, '') || 'report';
}

/** Renders a stored result, with the input file of its revision. */
export function reportHandler({ bridges, models }: Store): JobHandler {
  return async ({ payload }, { compute }) => {
    const { resultId, format, detail } = JSON.parse(payload) as ReportRequest;
    const { revisionId, options, summary } = await stored(models.resultsByIds([resultId]));
    const [{ json }, revision, { source }, { model: modelJson }] = await Promise.all([
      stored(models.resultContents([resultId])),
      stored(models.revisionsByIds([revisionId])),
      stored(models.revisionSources([revisionId])),
      stored(models.revisionModels([revisionId])),
    ]);
    const model = await stored(models.byIds([revision.modelId]));
    const bridge = await stored(bridges.byIds([model.bridgeId]));
    const agencyId = bridge.agencyId === null ? '' : ` (${bridge.agencyId})`;
    const input: RenderInput = {
      result: json.toString(),
      options,
      model: modelJson,
      file: { name: revision.fileName ?? undefined, content: source },
      record: `Bridge ${bridge.name}${agencyId}, model ${model.name}, revision ${revision.number}; result ${resultId}`,
      format,
      detail,
    };
    const { extension, contentType } = REPORT_FORMATS[format];
    const name = `${stemOf(model.name)}-revision-${revision.number}.${extension}`;
    return {
      result: { id: resultId, summary: JSON.parse(summary) as ResultSummary },
      file: { name, contentType, bytes: await compute<Uint8Array>('render', input) },
    };
  };
}
