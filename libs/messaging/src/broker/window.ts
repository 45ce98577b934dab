import { setImmediate as nextTurn } from 'node:timers/promises';

const MAX_SIZE = 256;
/** A worker takes ahead only what it can finish in about this long. */
const TARGET_MS = 200;
/**
 * A batch's jobs wait to share a commit, and the threads need more meanwhile. So a few of them are taken further ahead:
 * for longer than the job runner's `BULK_LINGER_MS`, but less than its `PATIENCE_MS`, or they would be given back.
 */
const IN_BATCHES = { ms: 700, most: 16 };
/** A few quick jobs say little of the next, so the window opens to no more than this many for each. */
const MAX_GROWTH = 4;

/**
 * How many messages of one queue a worker holds: as many as it has lately finished. So it opens while jobs are quick,
 * and they share round trips, and closes to `least` when they are slow, and they spread over the workers.
 */
export class Window {
  private held = 0;
  /** When the latest jobs ended, oldest first. */
  private readonly ends: number[] = [];
  /** When work last began after a rest. */
  private busySince = -Infinity;
  private freed?: () => void;

  constructor(
    private readonly least: number,
    private readonly isBulk = false,
  ) {}

  /** Waits until there is room, and says how much. */
  async room(): Promise<number> {
    for (;;) {
      const sharing = this.isBulk ? Math.min(this.paceFor(IN_BATCHES.ms), IN_BATCHES.most) : 0;
      const room = Math.max(this.least, this.paceFor(TARGET_MS), sharing) - this.held;
      if (room > 0) return room;
      await new Promise<void>((resolve) => (this.freed = resolve));
      // Jobs end in groups: let the rest of this one leave too.
      await nextTurn();
    }
  }

  /** `work` says whether the job was finished. One that goes back to the queue does not open the window. */
  async hold(work: Promise<boolean>): Promise<void> {
    if (this.held++ === 0 && this.endedWithin(TARGET_MS) === 0) this.busySince = performance.now();
    try {
      if (await work) this.ends.push(performance.now());
      if (this.ends.length > MAX_SIZE) this.ends.shift();
    } finally {
      this.held--;
      this.freed?.();
    }
  }

  /** How many jobs it finishes in this long. Soon after a rest, that is scaled up from the time that has passed. */
  private paceFor(ms: number): number {
    const busyMs = Math.max(1, performance.now() - this.busySince);
    if (busyMs >= ms) return this.endedWithin(ms);
    const ended = this.ends.filter((end) => end >= this.busySince).length;
    return Math.min(Math.floor(ended * Math.min(ms / busyMs, MAX_GROWTH)), MAX_SIZE);
  }

  private endedWithin(ms: number): number {
    const since = performance.now() - ms;
    return this.ends.filter((end) => end > since).length;
  }
}
