import { Store } from '@steelspan/store';
import { pino } from 'pino';
import { Registry } from 'prom-client';
import { expect, onTestFinished, test } from 'vitest';
import { type JobHandler, JobRunner } from '../../libs/messaging/src/worker/job-runner';
import { bundleThread } from '../../libs/messaging/src/worker/testing/bundle-thread';
import { ThreadPool } from '../../libs/messaging/src/worker/thread-pool';
import { testPostgres } from '../support/servers';

const GATED_THREAD = bundleThread('serveTasks({ wait: (gate) => void Atomics.wait(gate, 0, 0) });');

/** A worker of one thread, whose jobs do not end until `open` is called. */
async function gatedWorker(store: Store, keptWaiting: number) {
  const threads = new ThreadPool(GATED_THREAD, { size: 1, timeLimitMs: 100_000, memoryMb: 64 });
  const gate = new Int32Array(new SharedArrayBuffer(4));
  const wait: JobHandler = (_, { compute }) => compute('wait', gate).then(() => ({ output: '1' }));
  const runner = new JobRunner(store, threads, {
    handlers: { import: wait },
    leaseMs: 60_000,
    maxAttempts: 1,
    retryMs: 60_000,
    keptWaiting,
    log: pino({ level: 'silent' }),
    registry: new Registry(),
  });
  onTestFinished(async () => {
    await Promise.all([runner.close(), threads.close()]);
  });
  return { runner, open: () => Atomics.notify(gate.fill(1), 0) };
}

test('a busy worker gives back all but its next jobs, and another does them on their only attempt', async () => {
  const postgres = await testPostgres();
  const store = await Store.open(postgres.url);
  onTestFinished(() => store.close().then(postgres.close));
  const [busy, idle] = [await gatedWorker(store, 2), await gatedWorker(store, 2)];
  idle.open();
  const queue = () =>
    store.transaction(({ jobs }) => jobs.queue({ kind: 'import', payload: '{}' }, { actor: 'test', requestId: 'r' }));
  const ids = await Promise.all(Array.from({ length: 8 }, queue));
  const states = async (some: string[]) =>
    (await store.jobs.byIds(some)).map(({ state, attempts }) => `${state} ${attempts}`);

  // One is on the thread, and two are kept waiting.
  const [kept, returned] = [ids.slice(0, 3), ids.slice(3)];
  const handling = ids.map((id) => busy.runner.handle(id));
  expect(await Promise.all(handling.slice(3))).toEqual(returned.map(() => ({ redeliverInMs: expect.any(Number) })));
  expect(await states(kept)).toEqual(kept.map(() => 'running 1'));
  expect(await states(returned)).toEqual(returned.map(() => 'queued 0'));

  await Promise.all(returned.map((id) => idle.runner.handle(id)));
  expect(await states(returned)).toEqual(returned.map(() => 'succeeded 1'));
  busy.open();
  expect(await Promise.all(handling.slice(0, 3))).toEqual([{}, {}, {}]);
  expect(await states(kept)).toEqual(kept.map(() => 'succeeded 1'));
});
