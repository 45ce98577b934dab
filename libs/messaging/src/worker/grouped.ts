import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';

interface Call<Item, Answer> {
  item: Item;
  resolve(answer: Answer): void;
  reject(error: unknown): void;
}

/** This many items already repay a commit, and holding them back would leave the worker without work. */
const ENOUGH = 32;

export interface Gathering {
  /** The longest wait after a crowd. */
  gatherMs?: number;
  /** While more items are on their way, a group waits this long at most for them. Each new item asks again. */
  linger?: { ms: number; expectsMore(): boolean };
}

/**
 * Turns a function of many items into one of a single item. Calls that arrive while a group is under way form the
 * next, so a crowd shares one commit, and only `linger` delays a lone call. After a crowd the next group gathers, for a
 * millisecond an item and `gatherMs` at most, since a commit costs far more than one more item in it.
 * If a group fails, each item is tried alone.
 */
export function grouped<Item, Answer>(
  run: (items: Item[]) => Promise<Answer[]>,
  { gatherMs = 10, linger }: Gathering = {},
): (item: Item) => Promise<Answer> {
  let waiting: Call<Item, Answer>[] = [];
  let running = false;
  let stopLingering: (() => void) | undefined;
  const shouldLinger = (): boolean => waiting.length < ENOUGH && linger?.expectsMore() === true;

  async function answer(calls: Call<Item, Answer>[]): Promise<void> {
    try {
      const answers = await run(calls.map(({ item }) => item));
      calls.forEach(({ resolve }, i) => resolve(answers[i] as Answer));
    } catch (error) {
      if (calls.length === 1) calls[0]?.reject(error);
      else await Promise.all(calls.map((call) => answer([call])));
    }
  }

  async function awaitMore(): Promise<void> {
    const timer = setTimeout(() => stopLingering?.(), linger?.ms);
    await new Promise<void>((resolve) => (stopLingering = resolve));
    stopLingering = undefined;
    clearTimeout(timer);
    // Items come in groups: let the rest of this one join.
    await nextTurn();
  }

  async function flush(): Promise<void> {
    running = true;
    await nextTurn();
    while (waiting.length > 0) {
      if (shouldLinger()) await awaitMore();
      const calls = waiting;
      waiting = [];
      await answer(calls);
      if (calls.length > 1 && waiting.length < ENOUGH) await sleep(Math.min(calls.length, gatherMs));
    }
    running = false;
  }

  return (item) =>
    new Promise((resolve, reject) => {
      waiting.push({ item, resolve, reject });
      if (!running) void flush();
      else if (!shouldLinger()) stopLingering?.();
    });
}
