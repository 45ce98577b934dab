// What an engine thread imports. It is apart from the index so that a thread loads no framework and no client.
import { setFlagsFromString } from 'node:v8';
import { parentPort, workerData } from 'node:worker_threads';
import { brotliCompressSync, constants } from 'node:zlib';
import {
  type AnalysisOptions,
  analysisOptionsSchema,
  type Diagnostic,
  InputError,
  type Model,
  modelSchema,
  type Result,
  type ResultContent,
  type ResultSummary,
  summariseResult,
} from '@steelspan/contracts';

/** The V8 flags that a service's threads run with. */
export const ENGINE_FLAGS: readonly string[] = [
  // No full collection below this many MB. Left alone, V8 makes one for each large job, drops the compiled code of the
  // closures that died with the job, and compiles it again.
  '--initial-old-space-size=96',
  // A result lives through a few collections, from which V8 would wrongly learn to make the next one in the old space.
  '--no-allocation-site-pretenuring',
  // Left alone, V8 may let garbage grow to three times what is alive. This one also holds for the main thread.
  '--heap-growing-percent=150',
  // Sharing out the collection of new objects saves a thread little, and takes far more from the other workers' cores.
  '--no-parallel-scavenge',
];

/** For a process that has come to hold much. It costs time, since the main thread then collects in full about once a second. */
export function limitGarbage(): void {
  setFlagsFromString('--heap-growing-percent=30');
}

export interface TaskRequest {
  task: string;
  input: unknown;
}

export type TaskReply = { value: unknown } | { diagnostics: readonly Diagnostic[] } | { fault: Error };

/** A thread is sent several tasks at once, and begins no more of them after this long. */
export const TURN_MS = 10;

/**
 * Makes this thread run the named tasks. An InputError fails the job at once; any other error is retried. A task must
 * change nothing outside the thread, since it is run again if another ends the thread before the two are answered.
 */
export function serveTasks(tasks: Record<string, (input: never) => unknown>): void {
  /** The place of the task in hand, which the pool can still read when this thread has died. */
  const inHand = workerData as Int32Array;
  async function answer({ task, input }: TaskRequest): Promise<TaskReply> {
    try {
      const run = tasks[task];
      if (!run) throw new Error(`This thread has no task "${task}".`);
      return { value: await run(input as never) };
    } catch (error) {
      if (error instanceof InputError) return { diagnostics: error.diagnostics };
      return { fault: new Error(String(error), { cause: (error as Error | undefined)?.stack }) };
    }
  }
  parentPort?.on('message', async (requests: TaskRequest[]) => {
    const [replies, end] = [[] as TaskReply[], performance.now() + TURN_MS];
    for (const request of requests) {
      Atomics.store(inHand, 0, replies.length);
      replies.push(await answer(request));
      if (performance.now() > end) break;
    }
    parentPort?.postMessage(replies);
  });
  parentPort?.postMessage('ready');
}

/** Both as JSON, which crosses between threads faster than objects do. */
export interface AnalysisInput {
  model: string;
  options: string;
}

export interface AnalysisOutput {
  content: ResultContent;
  summary: ResultSummary;
}

/** The quickest setting that finds distant repeats. It leaves a ninth of a large result, and Postgres nothing to compress. */
const PACKING = { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } };
const MAX_BYTES_PER_CHARACTER = 3;
/** For every result that fits, since V8 answers a run of large new buffers with a full collection. */
const SCRATCH_BYTES = 16 * 2 ** 20;
let scratch: Buffer | undefined;

function contentOf(result: Result): ResultContent {
  const json = JSON.stringify(result);
  // Counting the bytes first would take longer than writing them.
  const most = json.length * MAX_BYTES_PER_CHARACTER;
  const bytes = most > SCRATCH_BYTES ? Buffer.allocUnsafe(most) : (scratch ??= Buffer.allocUnsafe(SCRATCH_BYTES));
  const size = bytes.write(json);
  // A copy, since a view would take the whole of its buffer to the other thread.
  const packed = new Uint8Array(brotliCompressSync(bytes.subarray(0, size), PACKING));
  return { packed, size, edition: result.edition };
}

/** The task that `analysisHandler` asks for, by the name "analyse". */
export function analysisTask(
  analyse: (model: Model, options: AnalysisOptions) => Result,
): (input: AnalysisInput) => AnalysisOutput {
  return ({ model, options }) => {
    // Parsing again supplies the defaults of fields that are newer than the stored revision.
    const result = analyse(modelSchema.parse(JSON.parse(model)), analysisOptionsSchema.parse(JSON.parse(options)));
    return { content: contentOf(result), summary: summariseResult(result) };
  };
}
