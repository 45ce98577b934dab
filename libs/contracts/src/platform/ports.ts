import type { ScreeningVerdict } from '../screening';
import type { CloudEvent } from './event';
import type { JobError, JobKind, JobLane } from './job';
import type { ResultSummary } from './summary';

/** A job that a worker holds. */
export interface ClaimedJob {
  id: string;
  kind: JobKind;
  lane: JobLane;
  /** From 1. */
  attempt: number;
  requestId: string;
  /** JSON, whose shape belongs to the kind. For an analysis, its options. */
  payload: string;
  /** For a job on one revision. */
  revision?: {
    /** JSON. */
    model: string;
    /** The id of the result of this revision, payload and engine, and its summary if it is already stored. */
    resultId: string;
    storedSummary?: ResultSummary;
  };
}

/** Why a job cannot be claimed: it needs no more work, it is another's for now, or it is a retry and must be asked for as one. */
export type ClaimRefusal = 'ended' | 'held' | 'retry';

export interface JobFile {
  name: string;
  contentType: string;
  bytes: Uint8Array;
}

/** A whole result, as it is stored. */
export interface ResultContent {
  /** Its JSON, in UTF-8, packed with Brotli. */
  packed: Uint8Array;
  /** Bytes, when unpacked. */
  size: number;
  edition: string;
}

/** What a job leaves behind. */
export interface JobProduct {
  /** `content` is absent for a result that is already stored. */
  result?: { id: string; summary: ResultSummary; content?: ResultContent };
  /** JSON, whose shape belongs to the kind. */
  output?: string;
  file?: JobFile;
  /** What the results of a screening are counted and sorted by. */
  screened?: { verdict: ScreeningVerdict; factor?: number; hasCaveats: boolean };
}

export type JobEnding = { jobId: string } & (
  | ({ state: 'succeeded' } & JobProduct)
  /** With `attempt`, it counts only if no later attempt has begun. */
  | { state: 'failed'; error: JobError; attempt?: number }
  | { state: 'cancelled' }
);

export type JobLease = Pick<ClaimedJob, 'id' | 'attempt'>;

/** What a worker needs of the store. Calls take lists, so that jobs in flight together share a round trip. */
export interface WorkQueue {
  claim(ids: readonly string[], terms: { leaseMs: number; retries: boolean }): Promise<(ClaimedJob | ClaimRefusal)[]>;
  /** Returns the ids of the leases that are still the caller's. */
  renew(leases: readonly JobLease[], leaseMs: number): Promise<string[]>;
  /** Queues the job again. An attempt that is not `spent` is not counted against it. */
  release(lease: JobLease, terms: { delayMs: number; spent: boolean }): Promise<void>;
  end(endings: readonly JobEnding[]): Promise<void>;
}

export interface WorkerStore {
  work: WorkQueue;
  ping(): Promise<void>;
  close(): Promise<void>;
}

export type OutboxMessage =
  { job: { id: string; kind: JobKind; lane: JobLane; attempts: number } } | { event: CloudEvent };

/** What the relay needs of the store. Each call returns whether there may be more to do. */
export interface Outbox {
  /** Gives committed events their place in the one order that every reader sees. */
  sequenceEvents(): Promise<boolean>;
  /** Hands some messages to `publish`, and forgets them once it has succeeded. */
  drain(publish: (messages: OutboxMessage[]) => Promise<void>): Promise<boolean>;
  /** Puts unfinished jobs that have been silent too long back in the outbox. */
  sweep(overdueMs: number): Promise<boolean>;
}
