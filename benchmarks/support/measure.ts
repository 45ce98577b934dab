export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

export function mean(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0) / values.length;
}

/** Milliseconds by the clock. */
export function time(action: () => unknown): number {
  const start = performance.now();
  action();
  return performance.now() - start;
}

export async function timeAsync(action: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

type Measures<Name extends string> = Record<Name, () => number | Promise<number>>;

/** What each measure gave in each round. They take turns, so that a change in the machine's load falls on all alike. */
export async function inTurns<Name extends string>(
  rounds: number,
  measures: Measures<Name>,
): Promise<Record<Name, number[]>> {
  const names = Object.keys(measures) as Name[];
  const samples = Object.fromEntries(names.map((name) => [name, [] as number[]])) as Record<Name, number[]>;
  for (let round = 0; round < rounds; round++) for (const name of names) samples[name].push(await measures[name]());
  return samples;
}

/** The median of each measure. */
export async function mediansInTurns<Name extends string>(
  rounds: number,
  measures: Measures<Name>,
): Promise<Record<Name, number>> {
  const samples = Object.entries<number[]>(await inTurns(rounds, measures));
  return Object.fromEntries(samples.map(([name, values]) => [name, median(values)])) as Record<Name, number>;
}

/** One measure over another, round by round. */
export function ratios(over: readonly number[], under: readonly number[]): number[] {
  return over.map((value, round) => value / under[round]!);
}

/** What is still reachable, on the heap and in typed arrays. */
export function heldBytes(): number {
  // The second collection frees the buffers that the first found dead.
  globalThis.gc!();
  globalThis.gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** What an action gives, and the median of its times. */
export function medianTime<T>(runs: number, action: () => T): [result: T, milliseconds: number] {
  let result: T | undefined;
  const times = Array.from({ length: runs }, () => time(() => (result = action())));
  return [result!, median(times)];
}

/** Takes `count` steps, with `lanes` of them under way at once. */
export async function inLanes(lanes: number, count: number, step: (at: number) => Promise<unknown>): Promise<void> {
  let next = 0;
  async function lane(): Promise<void> {
    while (next < count) await step(next++);
  }
  await Promise.all(Array.from({ length: lanes }, lane));
}
