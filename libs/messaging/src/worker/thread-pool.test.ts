import { InputError } from '@steelspan/contracts';
import { expect, onTestFinished, test, vi } from 'vitest';
import { bundleThread } from './testing/bundle-thread';
import { ShedError, ThreadPool, TimeLimitError } from './thread-pool';

const THREAD = bundleThread(`
  import { InputError } from '@steelspan/contracts';
  serveTasks({
    act(what) {
      if (what === 'exit') process.exit(3);
      if (what === 'refuse') throw new InputError('Refused.');
      while (what === 'spin');
      for (const kept = []; what === 'hoard'; ) kept.push({ size: kept.length });
      for (const end = Date.now() + 30; what === 'slow' && Date.now() < end; );
      return what;
    },
  });`);

function pool(timeLimitMs = 100_000) {
  const threads = new ThreadPool(THREAD, { size: 1, timeLimitMs, memoryMb: 48 });
  onTestFinished(() => threads.close());
  const run = (input: string, { urgent = false, signal = new AbortController().signal } = {}) =>
    threads.run<string>({ task: 'act', input }, { urgent, signal });
  return Object.assign(run, { threads });
}

/** Enough quick tasks that the later ones share their turns. */
const QUICK = Array.from({ length: 30 }, (_, at) => `quick ${at}`);

test('urgent tasks go first, and each class keeps its order', async () => {
  const [run, order] = [pool(), [] as string[]];
  await Promise.all(['a', 'b', 'C', 'd', 'E'].map(async (name) => order.push(await run(name, { urgent: name < 'a' }))));
  expect(order.join('')).toBe('aCEbd');
});

test('the tasks that a slow one keeps from their turn are still done, in order', async () => {
  const [run, order, names] = [pool(), [] as string[], [...QUICK, 'slow', ...QUICK]];
  await Promise.all(names.map(async (name) => order.push(await run(name))));
  expect(order).toEqual(names);
});

test.each([
  ['exit', 'code 3', undefined],
  ['hoard', 'memory', undefined],
  ['refuse', InputError, undefined],
  ['spin', TimeLimitError, 1000],
])('a task that does %s fails alone, among others in its turn', async (task, error, timeLimitMs) => {
  const run = pool(timeLimitMs);
  const [before, bad, after] = [QUICK.map((name) => run(name)), run(task), QUICK.map((name) => run(name))];
  await expect(bad).rejects.toThrow(error as string);
  expect(await Promise.all([...before, ...after])).toEqual([...QUICK, ...QUICK]);
});

test('a task that never ends is stopped by its signal, and the others in its turn are done', async () => {
  const run = pool();
  await run('warm');
  const others = QUICK.map((name) => run(name));
  await expect(run('spin', { signal: AbortSignal.timeout(200) })).rejects.toThrow('aborted');
  expect(await Promise.all([...others, run('next')])).toEqual([...QUICK, 'next']);
});

test('stopping many tasks one after another replaces the thread once', async () => {
  const run = pool();
  await run('warm');
  let started = 0;
  const count = () => started++;
  process.on('worker', count);
  onTestFinished(() => void process.off('worker', count));
  const controllers = QUICK.map(() => new AbortController());
  const stopped = Promise.allSettled(controllers.map(({ signal }) => run('spin', { signal })));
  const next = run('next');
  for (const controller of controllers) controller.abort();
  expect((await stopped).map(({ status }) => status)).toEqual(QUICK.map(() => 'rejected'));
  expect([await next, started]).toEqual(['next', 1]);
});

test('shedding drops only the tasks that have waited long and are not next in line', async () => {
  const run = pool();
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  onTestFinished(() => clock.mockRestore());
  const early = ['running', 'next', 'old', 'URGENT'].map((name) => run(name, { urgent: name === 'URGENT' }));
  clock.mockReturnValue(600);
  const late = run('new');
  clock.mockReturnValue(1200);
  run.threads.shed(1000, 2);
  const outcomes = await Promise.all([...early, late].map((task) => task.catch((error) => error)));
  expect(outcomes).toEqual(['running', 'next', expect.any(ShedError), 'URGENT', 'new']);
});
