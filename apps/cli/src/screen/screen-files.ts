import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { ScreeningResult } from '@steelspan/contracts';
import { readBytes } from '../io/files';
import { labelOf } from '../io/inputs';
import { stderr } from '../io/streams';
import { clearProgress, showProgress } from '../io/terminal';
import { screenFile, unreadable, type FileRequest } from './screen-file';

/** A thread takes about as long to start and warm up as this many files do to screen. */
const FILES_PER_THREAD = 40;
/** In a log, progress takes at most this many lines. */
const PROGRESS_LINES = 20;

export interface ScreenedFile extends ScreeningResult {
  file: string;
}

/** Screens one file at a time. */
interface Lane {
  screen(request: FileRequest): ScreeningResult | Promise<ScreeningResult>;
  close?(): Promise<unknown>;
}

/** A thread that dies, as for lack of memory, costs one file and is replaced. */
function threadLane(): Lane {
  let worker: Worker | undefined;
  return {
    async screen(request) {
      worker ??= new Worker(new URL('./screen.thread.js', import.meta.url)).on('error', () => (worker = undefined));
      worker.postMessage(request);
      const [result] = await once(worker, 'message');
      return result as ScreeningResult;
    },
    close: async () => worker?.terminate(),
  };
}

/** A result for each file, in their order. */
export async function screenFiles(
  files: readonly string[],
  request: Pick<FileRequest, 'vehicle' | 'options'>,
  threads = Math.min(availableParallelism(), Math.ceil(files.length / FILES_PER_THREAD)),
): Promise<ScreenedFile[]> {
  const results = new Array<ScreenedFile>(files.length);
  const every = stderr.terminal ? 1 : Math.ceil(files.length / PROGRESS_LINES);
  const waiting = files.entries();
  let done = 0;
  async function work(lane: Lane): Promise<void> {
    for (const [at, file] of waiting) {
      const name = labelOf(file);
      const result = await readBytes(file)
        .then((bytes) => lane.screen({ ...request, name, bytes }))
        .catch(unreadable);
      results[at] = { file, ...result };
      if (++done % every === 0 || done === files.length) showProgress(done, files.length, name);
    }
    await lane.close?.();
  }
  const lanes =
    threads > 1 ? Array.from({ length: Math.min(threads, files.length) }, threadLane) : [{ screen: screenFile }];
  await Promise.all(lanes.map(work));
  clearProgress();
  return results;
}
