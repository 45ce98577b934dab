import { setTimeout as sleep } from 'node:timers/promises';
import {
  type ClaimedJob,
  type ClaimRefusal,
  InputError,
  type JobEnding,
  type JobError,
  type JobKind,
  type JobLane,
  type JobProduct,
  type WorkerStore,
} from '@steelspan/contracts';
import { Counter, Histogram, type Registry } from 'prom-client';
import type { Disposition } from '../broker/jetstream-server';
import type { Logger } from '../runtime/logger';
import { Loop } from '../runtime/loop';
import { grouped } from './grouped';
import { ShedError, type ThreadPool, TimeLimitError } from './thread-pool';

export interface JobContext {
  /** Runs a task of the service's thread, under the time limit. */
  compute<Output>(task: string, input: unknown): Promise<Output>;
}

/** Does one kind of job. It may run more than once for a job, so it writes nothing: what it returns is stored once. */
export type JobHandler = (job: ClaimedJob, context: JobContext) => Promise<JobProduct>;

export interface JobRunnerOptions {
  handlers: Partial<Record<JobKind, JobHandler>>;
  leaseMs: number;
  maxAttempts: number;
  retryMs: number;
  /** How many jobs may wait for a thread however long it takes. */
  keptWaiting: number;
  log: Logger;
  registry: Registry;
}

const OUTAGE_RETRY_MS = 500;
const BULK_GATHER_MS = 50;
/** While the threads have a backlog, a batch's jobs wait this long to share a commit. */
const BULK_LINGER_MS = 400;
/** A job that has waited this long for a thread goes back to the queue, where an idle worker can take it. */
const PATIENCE_MS = 1000;
const TRIES_WHILE_UP = 3;
const MAX_BACK_OFF_MS = 300_000;
const SECONDS_BUCKETS = [0.005, 0.02, 0.1, 0.5, 2, 10, 60, 300];

/** Takes a job from its message to its end: claim, lease, run, and store or retry. */
export class JobRunner {
  private readonly running = new Map<ClaimedJob, AbortController>();
  private readonly claimFirst: (id: string) => Promise<ClaimedJob | ClaimRefusal>;
  /** Apart, so that a single request's end never waits for those of a batch. */
  private readonly endIn: Record<JobLane, (ending: JobEnding) => Promise<unknown>>;
  private readonly renewal: Loop;
  private readonly shedding: NodeJS.Timeout;
  private readonly seconds: Histogram<'kind'>;
  private readonly attempts: Counter<'kind' | 'outcome'>;
  private retries: Promise<unknown> = Promise.resolve();
  private abandoned = false;

  constructor(
    private readonly store: WorkerStore,
    private readonly threads: ThreadPool,
    private readonly options: JobRunnerOptions,
  ) {
    const { leaseMs, keptWaiting, log, registry } = options;
    this.claimFirst = grouped((ids) => store.work.claim(ids, { leaseMs, retries: false }));
    const endAll = (endings: JobEnding[]): Promise<unknown[]> => store.work.end(endings).then(() => []);
    const linger = { ms: BULK_LINGER_MS, expectsMore: () => threads.hasBacklog };
    this.endIn = { interactive: grouped(endAll), bulk: grouped(endAll, { gatherMs: BULK_GATHER_MS, linger }) };
    this.renewal = new Loop('lease renewal', () => this.renew(), { everyMs: leaseMs / 3, log });
    this.shedding = setInterval(() => threads.shed(PATIENCE_MS, keptWaiting), PATIENCE_MS / 4);
    this.seconds = new Histogram({
      name: 'steelspan_job_duration_seconds',
      help: 'Time from claiming a job to storing its outcome.',
      labelNames: ['kind'],
      buckets: SECONDS_BUCKETS,
      registers: [registry],
    });
    this.attempts = new Counter({
      name: 'steelspan_job_attempts_total',
      help: 'Attempts at jobs, by how they came out.',
      labelNames: ['kind', 'outcome'],
      registers: [registry],
    });
  }

  async handle(jobId: string): Promise<Disposition> {
    const claim = await this.despiteOutage(() => this.claimFirst(jobId));
    if (claim !== 'retry') return this.act(claim);
    // Retries run one at a time. A job that kills the process then costs its neighbours one attempt, not all of them.
    const retry = this.retries.then(async () => {
      if (this.abandoned) return { redeliverInMs: 0 };
      const terms = { leaseMs: this.options.leaseMs, retries: true };
      const [again = 'ended'] = await this.despiteOutage(() => this.store.work.claim([jobId], terms));
      return this.act(again);
    });
    this.retries = retry.catch(() => undefined);
    return retry;
  }

  /** Stops the jobs in hand and gives them back, at no cost in attempts. */
  abandon(): void {
    this.abandoned = true;
    for (const controller of this.running.values()) controller.abort();
  }

  close(): Promise<void> {
    clearInterval(this.shedding);
    return this.renewal.stop();
  }

  private async act(claim: ClaimedJob | ClaimRefusal): Promise<Disposition> {
    if (claim === 'ended') return {};
    if (typeof claim === 'string') return { redeliverInMs: this.options.leaseMs / 3 };
    const { id: jobId, kind, attempt, requestId } = claim;
    const fields = { jobId, kind, attempt, requestId };
    const controller = new AbortController();
    if (this.abandoned) controller.abort();
    this.running.set(claim, controller);
    const stopClock = this.seconds.startTimer({ kind });
    try {
      const { outcome, ...disposition } = await this.attempt(claim, controller.signal, fields);
      this.attempts.inc({ kind, outcome });
      this.options.log.info({ ...fields, outcome, ms: Math.round(stopClock() * 1000) }, 'job finished');
      return disposition;
    } finally {
      this.running.delete(claim);
    }
  }

  private async attempt(
    job: ClaimedJob,
    signal: AbortSignal,
    fields: object,
  ): Promise<Disposition & { outcome: string }> {
    const { maxAttempts, retryMs, handlers, log } = this.options;
    const crashed = (cause: string): JobError => {
      return {
        code: 'crashed',
        message: `The job did not finish in ${maxAttempts} attempts. ${cause}`,
        diagnostics: [],
      };
    };
    if (job.attempt > maxAttempts) return this.fail(job, crashed('Its worker was lost.'));
    log.info(fields, 'job started');
    try {
      const handler = handlers[job.kind];
      if (!handler) throw new Error(`This service has no handler for ${job.kind}.`);
      const urgent = job.lane === 'interactive';
      const product = await handler(job, {
        compute: (task, input) => this.threads.run({ task, input }, { urgent, signal }),
      });
      await this.despiteOutage(() => this.endIn[job.lane]({ jobId: job.id, state: 'succeeded', ...product }));
      return { outcome: 'succeeded' };
    } catch (error) {
      if (signal.aborted) return { outcome: 'interrupted', ...(await this.release(job, 0, false)) };
      if (error instanceof ShedError) return { outcome: 'returned', ...(await this.release(job, 0, false)) };
      if (error instanceof InputError) {
        return this.fail(job, { code: 'invalid-input', message: error.message, diagnostics: [...error.diagnostics] });
      }
      if (error instanceof TimeLimitError) {
        return this.fail(job, { code: 'time-limit', message: error.message, diagnostics: [] });
      }
      log.error({ ...fields, err: error }, 'job crashed');
      if (job.attempt === maxAttempts)
        return this.fail(job, crashed(`The worker's log has the cause, under this job's id.`));
      const backOffMs = Math.min(retryMs * 2 ** (job.attempt - 1), MAX_BACK_OFF_MS);
      return { outcome: 'crashed', ...(await this.release(job, backOffMs, true)) };
    }
  }

  private async fail({ id, lane, attempt }: ClaimedJob, error: JobError): Promise<{ outcome: string }> {
    await this.despiteOutage(() => this.endIn[lane]({ jobId: id, state: 'failed', error, attempt }));
    return { outcome: 'failed' };
  }

  private async release(job: ClaimedJob, delayMs: number, spent: boolean): Promise<Disposition> {
    await this.despiteOutage(() => this.store.work.release(job, { delayMs, spent }));
    // A little later than the hold, so that the message does not come back just before the job is free.
    return { redeliverInMs: delayMs + 20 };
  }

  /** Stops the jobs that were cancelled, or that another worker took over. */
  private async renew(): Promise<boolean> {
    const jobs = [...this.running.keys()];
    if (jobs.length === 0) return false;
    const held = new Set(await this.store.work.renew(jobs, this.options.leaseMs));
    for (const job of jobs) if (!held.has(job.id)) this.running.get(job)?.abort();
    return false;
  }

  /** Keeps trying while the database is down, which is no fault of the job's. */
  private async despiteOutage<T>(call: () => Promise<T>): Promise<T> {
    for (let triesWhileUp = 0; ;) {
      try {
        return await call();
      } catch (error) {
        triesWhileUp += await this.store.ping().then(
          () => 1,
          () => 0,
        );
        if (this.abandoned || triesWhileUp === TRIES_WHILE_UP) throw error;
        await sleep(OUTAGE_RETRY_MS);
      }
    }
  }
}
