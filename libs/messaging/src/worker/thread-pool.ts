import { Worker } from 'node:worker_threads';
import { InputError } from '@steelspan/contracts';
import { MAX_TIMER_MS } from '../runtime/config';
import { type TaskReply, type TaskRequest, TURN_MS } from '../thread';

export class TimeLimitError extends Error {}
/** The task was taken off the queue, through no fault of its own. */
export class ShedError extends Error {}

interface Task {
  request: TaskRequest;
  urgent: boolean;
  askedAt: number;
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

interface Thread {
  worker: Worker;
  ready: boolean;
  /** Those of its present turn. */
  tasks: Task[];
  /** Shared with the thread: the place among them of the one that it is running. */
  inHand: Int32Array;
  /** How many to send it next: a few more than it got through in its last turn. */
  pace: number;
  timer?: NodeJS.Timeout;
}

export interface ThreadPoolOptions {
  size: number;
  timeLimitMs: number;
  memoryMb: number;
}

/**
 * Runs tasks off the event loop. Quick ones go to a thread several at a time, since waking it costs as much as they do.
 * A thread that overruns, runs out of memory or is no longer wanted is replaced, and only the task at fault fails.
 */
export class ThreadPool {
  private readonly threads = new Set<Thread>();
  private readonly queue: Task[] = [];

  constructor(
    private readonly entry: URL,
    private readonly options: ThreadPoolOptions,
  ) {
    while (this.threads.size < options.size) this.spawn();
  }

  /** Whether any task is waiting for a thread. */
  get hasBacklog(): boolean {
    return this.queue.length > 0;
  }

  /** An urgent task goes before all that are not, and has a turn to itself. */
  run<Output>(request: TaskRequest, { urgent, signal }: { urgent: boolean; signal?: AbortSignal }): Promise<Output> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const task: Task = { request, urgent, askedAt: performance.now(), resolve, reject };
      if (urgent) this.putAfterUrgent([task]);
      else this.queue.push(task);
      signal?.addEventListener('abort', () => this.abort(task, signal.reason), { once: true });
      this.dispatch();
    });
  }

  /** Drops the tasks that have waited this long for a thread, unless they are among the next `keep`. */
  shed(waitedMs: number, keep: number): void {
    const cutOff = performance.now() - waitedMs;
    for (const task of this.queue.splice(keep)) {
      if (task.askedAt > cutOff) this.queue.push(task);
      else task.reject(new ShedError('No thread was free.'));
    }
  }

  async close(): Promise<void> {
    const threads = [...this.threads];
    this.threads.clear();
    await Promise.all(threads.map(({ worker }) => worker.terminate()));
  }

  private putAfterUrgent(tasks: Task[]): void {
    const place = this.queue.findIndex(({ urgent }) => !urgent);
    this.queue.splice(place < 0 ? this.queue.length : place, 0, ...tasks);
  }

  private spawn(): Thread {
    const inHand = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    const resourceLimits = { maxOldGenerationSizeMb: this.options.memoryMb };
    const worker = new Worker(this.entry, { workerData: inHand, resourceLimits });
    const thread: Thread = { worker, ready: false, tasks: [], inHand, pace: 1 };
    worker.once('message', () => {
      thread.ready = true;
      worker.on('message', (replies: TaskReply[]) => this.receive(thread, replies));
      if (thread.tasks.length > 0) this.begin(thread);
    });
    worker.on('error', (error) => this.discard(thread, error));
    worker.on('exit', (code) => this.discard(thread, new Error(`The engine's thread exited with code ${code}.`)));
    this.threads.add(thread);
    return thread;
  }

  private dispatch(): void {
    const { size } = this.options;
    while (this.queue.length > 0) {
      const idle = [...this.threads].find(({ tasks }) => tasks.length === 0);
      if (!idle && this.threads.size >= size) return;
      const thread = idle ?? this.spawn();
      const count = this.queue[0]?.urgent ? 1 : Math.min(thread.pace, Math.ceil(this.queue.length / size));
      thread.tasks = this.queue.splice(0, count);
      if (thread.ready) this.begin(thread);
    }
  }

  /** The clock starts here, so neither the wait for a thread nor its loading counts against a task. */
  private begin(thread: Thread): void {
    const { timeLimitMs } = this.options;
    const overrun = (): void =>
      this.discard(thread, new TimeLimitError(`The job was stopped at its time limit of ${timeLimitMs / 1000} s.`));
    const latestStartMs = thread.tasks.length > 1 ? TURN_MS : 0;
    thread.timer = setTimeout(overrun, Math.min(latestStartMs + timeLimitMs, MAX_TIMER_MS));
    Atomics.store(thread.inHand, 0, 0);
    thread.worker.postMessage(thread.tasks.map(({ request }) => request));
  }

  private receive(thread: Thread, replies: TaskReply[]): void {
    const { tasks } = thread;
    clearTimeout(thread.timer);
    thread.tasks = [];
    thread.pace = Math.ceil(replies.length * 1.5);
    this.putAfterUrgent(tasks.slice(replies.length));
    this.dispatch();
    replies.forEach((reply, at) => {
      if ('value' in reply) tasks[at]?.resolve(reply.value);
      else tasks[at]?.reject('fault' in reply ? reply.fault : new InputError(reply.diagnostics));
    });
  }

  /** The other tasks of its turn go back to the queue. */
  private discard(thread: Thread, reason: unknown, atFault = thread.tasks[Atomics.load(thread.inHand, 0)]): void {
    if (!this.threads.delete(thread)) return;
    clearTimeout(thread.timer);
    void thread.worker.removeAllListeners('message').terminate();
    atFault?.reject(reason);
    this.putAfterUrgent(thread.tasks.filter((task) => task !== atFault));
    this.dispatch();
  }

  private abort(task: Task, reason: unknown): void {
    const place = this.queue.indexOf(task);
    if (place >= 0) this.queue.splice(place, 1);
    task.reject(reason);
    const thread = [...this.threads].find(({ tasks }) => tasks.includes(task));
    // A thread that is still loading is kept, or a cancelled batch would start one for each of its jobs.
    if (thread?.ready) this.discard(thread, reason, task);
    else if (thread) {
      thread.tasks = thread.tasks.filter((other) => other !== task);
      this.dispatch();
    }
  }
}
