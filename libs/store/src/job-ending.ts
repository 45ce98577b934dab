import { ENGINE_VERSION, JOB_KINDS, type JobEnding, type JobKind, storableText } from '@steelspan/contracts';
import { recordset, type Sql } from './connection';
import { settleModels } from './current';
import { appendEvents, type NewEvent } from './events';
import type { Batch, Job } from './generated/client';

type Ended = Pick<Job, 'id' | 'bridgeId' | 'revisionId' | 'batchId' | 'createdBy' | 'requestId'> & {
  kind: JobKind;
  ending: JobEnding;
};

/**
 * The one way that a job ends, within the caller's transaction: its state, what it made, the current ratings,
 * its batch's progress and the events. A job that has already ended is left as it is.
 */
export async function endJobs(sql: Sql, endings: readonly JobEnding[]): Promise<void> {
  const ended = await markEnded(sql, endings);
  await saveProducts(sql, ended);
  const analyses = ended.filter(({ kind }) => kind.endsWith('-analysis'));
  const bridgeIds = analyses.flatMap(({ bridgeId }) => bridgeId ?? []);
  const outcomes = analyses.map(({ ending }) => ending);
  const latest = new Set(analyses.length > 0 ? await settleModels(sql, bridgeIds, outcomes) : []);
  const batches = await countInBatches(sql, ended);
  const announced = ended.filter(({ kind }) => JOB_KINDS[kind].announced);
  await appendEvents(sql, [
    ...announced.map((job) => jobEvent(job, latest.has(job.id))),
    ...batches.filter(({ finishedAt }) => finishedAt).map(batchEvent),
  ]);
}

async function markEnded(sql: Sql, endings: readonly JobEnding[]): Promise<Ended[]> {
  const byJob = new Map(endings.map((ending) => [ending.jobId, ending]));
  const rows = [...byJob.values()].map((ending) => ({
    id: ending.jobId,
    state: ending.state,
    ...(ending.state === 'failed' && { attempt: ending.attempt, error: JSON.stringify(ending.error) }),
    ...(ending.state === 'succeeded' && { result_id: ending.result?.id, output: ending.output, ...ending.screened }),
  }));
  const jobs = await sql<Omit<Ended, 'ending'>>(
    `WITH locked AS MATERIALIZED (
       SELECT e.* FROM json_to_recordset($1::json)
         AS e(id uuid, state text, attempt int, error text, result_id uuid, output text,
           verdict text, factor float8, "hasCaveats" boolean)
       JOIN job USING (id)
       WHERE job.state IN ('queued', 'running') AND job.attempts = coalesce(e.attempt, job.attempts)
       ORDER BY job.id FOR NO KEY UPDATE OF job)
     UPDATE job SET state = e.state, error = e.error, result_id = e.result_id, output = e.output,
       verdict = e.verdict, factor = e.factor, has_caveats = e."hasCaveats",
       finished_at = now(), held_until = NULL
     FROM locked e WHERE job.id = e.id
     RETURNING job.id, kind, bridge_id, revision_id, batch_id, created_by, request_id`,
    recordset(rows),
  );
  return jobs.map((job) => ({ ...job, ending: byJob.get(job.id) as JobEnding }));
}

async function saveProducts(sql: Sql, ended: readonly Ended[]): Promise<void> {
  const [results, contents] = [[] as object[], [] as Uint8Array[]];
  let start = 1;
  for (const { id, ending } of ended) {
    if (ending.state !== 'succeeded') continue;
    const { result, file } = ending;
    if (result?.content) {
      const { packed, size, edition } = result.content;
      const { length } = packed;
      results.push({
        id: result.id,
        job_id: id,
        edition,
        summary: JSON.stringify(result.summary),
        size,
        start,
        length,
      });
      contents.push(packed);
      start += length;
    }
    if (file) {
      const values = [id, storableText(file.name), file.contentType, file.bytes];
      await sql('INSERT INTO job_file (job_id, name, content_type, bytes) VALUES ($1, $2, $3, $4)', ...values);
    }
  }
  if (results.length === 0) return;
  // The contents travel end to end in one binary parameter, which needs no escaping.
  await sql(
    `INSERT INTO result (id, revision_id, options, engine_version, edition, summary, size, packed)
     SELECT r.id, job.revision_id, job.payload, $1, edition, summary, size, substr($3::bytea, start, length)
     FROM json_to_recordset($2::json) AS r(id uuid, job_id uuid, edition text, summary text, size int, start int, length int)
     JOIN job ON job.id = r.job_id
     ORDER BY r.id ON CONFLICT (id) DO NOTHING`,
    ENGINE_VERSION,
    recordset(results),
    Buffer.concat(contents),
  );
}

async function countInBatches(sql: Sql, ended: readonly Ended[]): Promise<Batch[]> {
  const rows = ended.flatMap(({ batchId, ending }) => (batchId ? { id: batchId, state: ending.state } : []));
  if (rows.length === 0) return [];
  return sql<Batch>(
    `WITH counted AS (
       SELECT id, count(*) AS ended,
         count(*) FILTER (WHERE state = 'succeeded') AS succeeded,
         count(*) FILTER (WHERE state = 'failed') AS failed,
         count(*) FILTER (WHERE state = 'cancelled') AS cancelled
       FROM json_to_recordset($1::json) AS e(id uuid, state text) GROUP BY id),
     locked AS MATERIALIZED (SELECT counted.* FROM counted JOIN batch USING (id) ORDER BY id FOR NO KEY UPDATE OF batch)
     UPDATE batch b SET
       succeeded = b.succeeded + n.succeeded, failed = b.failed + n.failed, cancelled = b.cancelled + n.cancelled,
       finished_at = CASE WHEN b.succeeded + b.failed + b.cancelled + n.ended = b.total THEN now() END
     FROM locked n WHERE b.id = n.id RETURNING b.*`,
    recordset(rows),
  );
}

function jobEvent(job: Ended, isLatest: boolean): NewEvent {
  const { id, kind, bridgeId, revisionId, batchId, createdBy, requestId, ending } = job;
  const result = ending.state === 'succeeded' ? ending.result : undefined;
  const summary = result?.summary;
  return {
    type: 'steelspan.job.completed.v1',
    subject: `jobs/${id}`,
    data: {
      jobId: id,
      kind,
      state: ending.state,
      bridgeId: bridgeId ?? undefined,
      revisionId: revisionId ?? undefined,
      batchId: batchId ?? undefined,
      resultId: result?.id,
      current: isLatest && result !== undefined,
      outcome: summary && {
        passed: summary.passed,
        ratingFactor: summary.ratingFactor,
        utilization: summary.utilization,
        governing: summary.governing && storableText(summary.governing),
      },
      error: ending.state === 'failed' ? { code: ending.error.code, message: brief(ending.error.message) } : undefined,
      requestedBy: createdBy,
      requestId,
    },
  };
}

const EVENT_MESSAGE_LENGTH = 2000;

/** An event must fit a NATS message; the job keeps the whole text. */
function brief(message: string): string {
  return storableText(message.slice(0, EVENT_MESSAGE_LENGTH));
}

export function batchEvent({ id, kind, total, succeeded, failed, cancelled, createdBy }: Batch): NewEvent {
  return {
    type: 'steelspan.batch.completed.v1',
    subject: `batches/${id}`,
    data: { batchId: id, kind, total, succeeded, failed, cancelled, requestedBy: createdBy },
  };
}
