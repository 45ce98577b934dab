import type { Outbox, OutboxMessage } from '@steelspan/contracts';
import type pg from 'pg';
import { inTransaction, sqlOn } from './connection';
import { toCloudEvent } from './events';
import type { Event } from './generated/client';

const ROUND = 500;

/**
 * One implicit transaction. Its last statement starts after the lock is won, so it sees the last holder's commit:
 * sequences have no gaps, and become visible in order. Only a plain index scan marks the entries of events that are
 * already sequenced; any other would read them all again in each round, until the next vacuum.
 */
const SEQUENCE_EVENTS = `
  SET LOCAL enable_bitmapscan = off;
  SET LOCAL enable_seqscan = off;
  SELECT pg_advisory_xact_lock(hashtextextended('steelspan event sequence', 0));
  WITH waiting AS (
    SELECT id, row_number() OVER (ORDER BY serial) AS place
    FROM (SELECT id, serial FROM event WHERE sequence IS NULL ORDER BY serial LIMIT ${ROUND}) AS oldest),
  sequenced AS (
    UPDATE event SET sequence = place + (SELECT coalesce(max(sequence), 0) FROM event)
    FROM waiting WHERE event.id = waiting.id RETURNING event.id, sequence, type, bridge_id),
  deliveries AS (
    INSERT INTO delivery (webhook_id, event_id)
    SELECT webhook.id, e.id FROM sequenced e JOIN webhook ON active
      AND (types = '{}' OR e.type = ANY(types)) AND (webhook.bridge_id IS NULL OR webhook.bridge_id = e.bridge_id)
    ORDER BY sequence)
  INSERT INTO outbox (bulk, event_id) SELECT false, id FROM sequenced ORDER BY sequence`;

type JobRow = Extract<OutboxMessage, { job: unknown }>['job'];

export class PostgresOutbox implements Outbox {
  constructor(private readonly pool: pg.Pool) {}

  async sequenceEvents(): Promise<boolean> {
    const results = (await this.pool.query(SEQUENCE_EVENTS)) as unknown as pg.QueryResult[];
    return results.at(-1)?.rowCount === ROUND;
  }

  drain(publish: (messages: OutboxMessage[]) => Promise<void>): Promise<boolean> {
    return inTransaction(this.pool, async (sql) => {
      const rows = await sql<Event & { job: JobRow | null }>(
        `WITH taken AS (
           DELETE FROM outbox WHERE id = ANY(ARRAY(SELECT id FROM outbox ORDER BY bulk, id LIMIT $1 FOR UPDATE SKIP LOCKED))
           RETURNING *)
         SELECT event.*, (SELECT json_build_object('id', id, 'kind', kind, 'lane', lane, 'attempts', attempts)
                          FROM job WHERE id = taken.job_id) AS job
         FROM taken LEFT JOIN event ON event.id = taken.event_id ORDER BY taken.bulk, taken.id`,
        ROUND,
      );
      if (rows.length > 0)
        await publish(rows.map((row) => (row.job ? { job: row.job } : { event: toCloudEvent(row) })));
      return rows.length === ROUND;
    });
  }

  /** The wait grows with a job's age, up to 20 times `overdueMs`, so a long backlog is not sent over and over. */
  async sweep(overdueMs: number): Promise<boolean> {
    const rows = await sqlOn(this.pool)(
      `WITH overdue AS MATERIALIZED (
         SELECT id FROM job
         WHERE finished_at IS NULL AND swept_at < now() - $1 * interval '1 ms' AND coalesce(held_until < now(), true)
           AND swept_at < now() - least((now() - created_at) / 4, $1 * interval '20 ms')
           AND id NOT IN (SELECT job_id FROM outbox WHERE job_id IS NOT NULL)
         ORDER BY swept_at LIMIT $2 FOR NO KEY UPDATE SKIP LOCKED),
       swept AS (UPDATE job SET swept_at = now() FROM overdue WHERE job.id = overdue.id RETURNING job.id, lane)
       INSERT INTO outbox (bulk, job_id) SELECT lane = 'bulk', id FROM swept RETURNING id`,
      overdueMs,
      ROUND,
    );
    return rows.length === ROUND;
  }
}
