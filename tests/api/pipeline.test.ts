import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { jetstream } from '@nats-io/jetstream';
import { connect } from '@nats-io/transport-node';
import { EVENT_DATA } from '@steelspan/contracts';
import { readInput } from '@steelspan/decks';
import { analyse } from '@steelspan/engine-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { cleanEnv, testPlatform, type TestApp, type TestPlatform } from '../support/platform';
import { until, withClient } from '../support/servers';
import { asFile, client, type Client, example, kingPost, PROBLEM } from './client';

const run = promisify(execFile);
const EXAMPLE_1 = 'truss-1-continuous-deck.dat';

let platform: TestPlatform;
let api: Client;
let worker: TestApp;
beforeAll(async () => {
  platform = await testPlatform({ env: { STEELSPAN_RETRY_MS: '20', STEELSPAN_MAX_ATTEMPTS: '3' } });
  api = client(platform.url, platform.key);
  worker = platform.workers[0]!;
});
afterAll(() => platform.close());

const sql = (text: string, ...values: unknown[]) =>
  withClient(platform.postgres.url, async (pg) => (await pg.query(text, values)).rows);
const somethingWaits = () =>
  until('a query to wait', async () => (await sql('SELECT FROM pg_locks WHERE NOT granted')).length);
const request = (revisionId: string, more = '') =>
  api.ask(`mutation { requestAnalysis(revisionId: "${revisionId}" ${more}) { ${PROBLEM} ... on Job { id } } }`);
const importMany = (name: string, count: number) =>
  api.importMany(
    Array.from({ length: count }, (_, i) => ({ agencyId: `${name}-${i}`, file: { json: kingPost(1.5) } })),
  );

describe('a job', () => {
  test('example 1 is submitted, announced on a subscription, and its rating read', async () => {
    const feed = api.subscribe(
      'subscription ($after: Cursor) { events(after: $after, filter: { types: [JOB_COMPLETED] }) { cloudEvent job { id state } } }',
      { after: await api.ask('{ eventCursor }') },
    );
    const saved = await api.save({ file: asFile(EXAMPLE_1) });
    const [{ job, cloudEvent }] = await feed.received(1);
    expect(job).toEqual({ id: saved.job.id, state: 'SUCCEEDED' });
    expect(EVENT_DATA['steelspan.job.completed.v1'].strict().parse(cloudEvent.data).revisionId).toBe(saved.revision.id);

    const { result } = await api.job(
      job.id,
      'result { downloadUrl splice { passed } truss { members { id ratings { vehicle limitState factor } } } }',
    );
    const { ratings } = result.truss.members.find(({ id }) => id === 'L13U13');
    const rating = ratings.find(({ vehicle, limitState }) => vehicle === 'PHL-93' && limitState === 'strength-I');
    expect(rating.factor).toBeCloseTo(1.0097, 3);
    expect(result.splice).toBeNull();
    const direct = JSON.stringify(analyse(readInput(example(EXAMPLE_1)).model));
    expect(await (await api.download(result.downloadUrl)).text()).toBe(direct);
  });

  test('a splice is checked by its own service, by the method asked for', async () => {
    const [name, options] = ['splice-2-noncomposite-analysis.dat', { method: 'lrfd-8' } as const];
    const { job } = await api.rate({ file: asFile(name) }, { options });
    const { result } = await api.job(job.id, 'result { json options splice { method } summary { kind } }');
    expect(result).toEqual({
      json: JSON.parse(JSON.stringify(analyse(readInput(example(name)).model, options))),
      options,
      splice: { method: 'lrfd-8' },
      summary: { kind: 'splice' },
    });
  });

  test('an identical request reuses the result, and other options do not', async () => {
    const { job, revision } = await api.rate({ file: { json: kingPost(1.5) } });
    const [same, other] = await Promise.all(
      ['', 'options: { condition: "poor" }'].map(async (more) =>
        api.ended((await request(revision.id, more)).id, 'result { id }'),
      ),
    );
    expect(same.result.id).toBe(job.result.id);
    expect(other.result.id).not.toBe(job.result.id);
    expect(await api.ask(`{ revision(id: "${revision.id}") { results { id } } }`)).toEqual({
      results: [other.result, job.result],
    });
  });

  test("a mechanism fails at once, with the engine's message", async () => {
    const model = kingPost(1.5, 'Mechanism');
    const { job, bridge } = await api.rate({ file: { json: { ...model, members: model.members.slice(0, 4) } } });
    expect(job).toMatchObject({
      state: 'FAILED',
      attempts: 1,
      error: { code: 'INVALID_INPUT', message: expect.stringContaining('L1') },
    });
    expect(await api.ask(`{ bridge(id: "${bridge.id}") { status ratingFactor } }`)).toEqual({
      status: 'FAILED',
      ratingFactor: null,
    });
  });

  test('a crash is retried a bounded number of times, and its cause is logged under the job', async () => {
    const { revision } = await api.save({ file: { json: kingPost(1.5, 'Damaged') } }, { analyse: false });
    await sql("UPDATE revision SET model = '{' WHERE id = $1", revision.id);
    const { id } = await request(revision.id);
    const job = await api.ended(id, 'error { code } requestId');
    expect(job).toMatchObject({ state: 'FAILED', attempts: 3, error: { code: 'CRASHED' } });
    const logged = ({ lines }: TestApp) => lines.filter((line) => line.includes(id) && line.includes(job.requestId));
    await until('the log', () => logged(worker).filter((line) => line.includes('SyntaxError')).length === 3);
    expect(logged(platform.gateway)).toHaveLength(1);
  });

  test('results that together would fill the memory are refused before they are read', async () => {
    const { job } = await api.rate({ file: { json: kingPost(1.5, 'Padded') } });
    await sql('UPDATE result SET size = 1024 * 1024 + 1 WHERE id = $1', job.result.id);
    const copies = (count: number) =>
      `{ result(id: "${job.result.id}") { ${Array.from({ length: count }, (_, i) => `copy${i}: json`).join()} } }`;
    expect((await api.ask(copies(2))).copy1.title).toBe('Padded');
    expect(await api.errorCode(copies(128))).toBe('QUERY_TOO_COSTLY');
  });

  test('its completion reaches NATS as a CloudEvent', async () => {
    const { job } = await api.rate({ file: { json: kingPost(1.5, 'Announced') } });
    const nats = await connect({ servers: platform.nats.url });
    onTestFinished(() => nats.close());
    const consumer = await jetstream(nats).consumers.get('STEELSPAN_EVENTS');
    for await (const message of await consumer.consume()) {
      if (message.json<{ subject: string }>().subject !== `jobs/${job.id}`) continue;
      expect(message.subject).toBe('steelspan.events.job.completed.v1');
      expect(message.headers?.get('Content-Type')).toContain('application/cloudevents+json');
      expect(message.json()).toMatchObject({
        specversion: '1.0',
        data: { outcome: { ratingFactor: expect.closeTo(1.5, 9) } },
      });
      break;
    }
  });

  test('the example client imports, subscribes and queries', async () => {
    const env = { ...cleanEnv(), STEELSPAN_API_KEY: platform.key };
    const { stdout } = await run(process.execPath, ['examples/client/rate.js', `examples/${EXAMPLE_1}`, platform.url], {
      env,
    });
    expect(stdout).toMatch(/^Example 1\nPHL-93, strength-I: \d\.\d{3} at \w+$/m);
  });
});

describe('the queue', () => {
  test('work submitted while the worker is down is done once it is back, a single request before a batch', async () => {
    await worker.child.kill();
    const [batch, doomed] = [await importMany('waiting', 30), await importMany('cancelled', 3)];
    const { job } = await api.save({ file: { json: kingPost(1.25, 'Urgent') } });
    expect((await api.job(job.id)).state).toBe('QUEUED');
    const metrics = await (await fetch(`${platform.url}/metrics`)).text();
    expect(metrics).toContain('steelspan_queue_depth{kind="truss-analysis",lane="bulk",state="queued"} 33');

    await api.ask(`mutation { cancelBatch(id: "${doomed.id}") { __typename } }`);
    expect(await api.batchEnded(doomed.id, 'items { nodes { state bridge { status } } }')).toMatchObject({
      state: 'CANCELLED',
      cancelled: 3,
      items: { nodes: Array(3).fill({ state: 'CANCELLED', bridge: { status: 'UNRATED' } }) },
    });

    await worker.child.start();
    const urgent = await api.ended(job.id, 'result { summary { ratingFactor } }');
    expect(urgent.result.summary.ratingFactor).toBeCloseTo(1.25, 9);
    const { succeeded, items } = await api.batchEnded(batch.id, 'items { nodes { finishedAt } }');
    expect(succeeded).toBe(30);
    expect(items.nodes.filter(({ finishedAt }) => finishedAt < urgent.finishedAt).length).toBeLessThan(15);
    expect(await sql('SELECT FROM job WHERE batch_id = $1 AND attempts > 0', doomed.id)).toEqual([]);
    expect(await (await fetch(`${worker.url}/metrics`)).text()).toMatch(
      /steelspan_job_duration_seconds_count\{kind="truss-analysis"\} \d+/,
    );
  });

  test('a crowd of batches that must wait leaves connections for a single request', async () => {
    const batches = await withClient(platform.postgres.url, async (pg) => {
      await pg.query('BEGIN; LOCK TABLE batch');
      const asked = Array.from({ length: 12 }, (_, i) => importMany(`crowd-${i}`, 1));
      await somethingWaits();
      for (const agencyId of ['single-1', 'single-2']) {
        expect(await api.save({ agencyId, file: { json: kingPost(2) } }, { analyse: false })).toMatchObject({
          created: true,
        });
      }
      await pg.query('COMMIT');
      return Promise.all(asked);
    });
    for (const { id } of batches) expect((await api.batchEnded(id)).succeeded).toBe(1);
  });

  test('a batch locks its bridges in the order that workers do, so the two never deadlock', async () => {
    const file = { json: kingPost(2) };
    const saved = await Promise.all(['x', 'y'].map((agencyId) => api.save({ agencyId, file }, { analyse: false })));
    const [first, second] = saved.map(({ bridge }) => bridge).sort((a, b) => (a.id < b.id ? -1 : 1));
    const batch = await withClient(platform.postgres.url, async (pg) => {
      const lock = ({ id }: { id: string }) =>
        pg.query('SELECT FROM bridge WHERE id = $1 FOR NO KEY UPDATE NOWAIT', [id]);
      await pg.query('BEGIN');
      await lock(first);
      const asked = api.importMany([second, first].map(({ agencyId }) => ({ agencyId, file })));
      await somethingWaits();
      await lock(second).finally(() => pg.query('COMMIT'));
      return asked;
    });
    expect((await api.batchEnded(batch.id)).succeeded).toBe(2);
  });

  test('cancelling a re-rating leaves the model as it was', async () => {
    const options = { condition: 'fair' };
    const { revision, model } = await api.rate({ file: { json: kingPost(1.5, 'Kept') } }, { options });
    worker.child.signal('SIGSTOP');
    const { id } = await request(revision.id, 'options: { condition: "poor" }');
    const cancelled = await api.ask(`mutation { cancelJob(id: "${id}") { ... on Job { state } } }`);
    worker.child.signal('SIGCONT');
    expect(cancelled).toEqual({ state: 'CANCELLED' });
    expect(await api.ask(`{ model(id: "${model.id}") { status options } }`)).toEqual({ status: 'CURRENT', options });
  });

  test('SIGTERM lets a worker finish what it holds, and a job past its time limit fails', async () => {
    const started = new Promise((resolve) => worker.log.once('job started', resolve));
    const { job } = await api.save({ file: asFile('truss-2-camelback-gussets.dat') });
    await started;
    await worker.child.stop();
    expect(await api.job(job.id)).toMatchObject({ state: 'SUCCEEDED', attempts: 1 });

    await platform.start('truss-service', { STEELSPAN_JOB_TIMEOUT_MS: '1' });
    const late = await api.rate({ agencyId: 'late', file: asFile(EXAMPLE_1) }, { options: { memberLoss: ['all'] } });
    expect(late.job).toMatchObject({ state: 'FAILED', attempts: 1, error: { code: 'TIME_LIMIT' } });
  });
});

describe('a process', () => {
  test('names every bad setting at start, and no value', async () => {
    const env = { ...cleanEnv(), DATABASE_URL: 'mysql://root:hunter2@localhost/db', PORT: 'eighty' };
    const { code, stderr } = await run(process.execPath, ['dist/apps/gateway/main.js'], { env }).catch(
      (error) => error,
    );
    expect(code).toBe(2);
    expect(stderr).toMatch(/DATABASE_URL must be a URL.*\nNATS_URL must be a URL.*\nPORT must be a whole number/);
    expect(stderr).not.toContain('hunter2');
  });

  test.each([
    ['malformed', () => 'postgres://me:hunter2#1@127.0.0.1:5432/db'],
    ['without its password', () => platform.postgres.url.replace(/:[^:]*@/, '@')],
    ['with a wrong password', () => platform.postgres.url.replace(/:[^:]*@/, ':hunter2@')],
  ])('does not wait for a database whose URL is %s', async (_, url) => {
    const env = { ...cleanEnv(), ...platform.env, DATABASE_URL: url() };
    const { code, stdout, stderr } = await run(process.execPath, ['dist/apps/truss-service/main.js'], {
      env,
      timeout: 90_000,
    }).catch((error) => error);
    expect([code, stderr]).toEqual([2, expect.stringContaining('Cannot use DATABASE_URL')]);
    expect(stdout + stderr).not.toContain('hunter2');
  });

  test('answers the request in hand at SIGTERM, and tells subscribers to reconnect', async () => {
    const gateway = await platform.start('gateway');
    const leaving = client(gateway.url, platform.key);
    const feed = leaving.subscribe('subscription { events(after: "0") { id } }');
    await feed.received(1);
    await withClient(platform.postgres.url, async (pg) => {
      await pg.query('BEGIN; LOCK TABLE vehicle');
      const answer = leaving.ask('{ vehicles { name } }');
      await somethingWaits();
      const stopped = gateway.child.stop();
      expect(await feed.failure()).toMatchObject({ code: 1001 });
      await pg.query('COMMIT');
      expect(await answer).toEqual([]);
      await stopped;
    });
    expect(gateway.lines.at(-1)).toContain('"msg":"stopped"');
  });

  test('is live but not ready while NATS is down, and still accepts work', async () => {
    await platform.nats.child.kill();
    const probe = await until('unreadiness', async () => {
      const response = await fetch(`${platform.url}/readyz`);
      return response.status === 503 && response.json();
    });
    expect(probe).toEqual({ ready: false, draining: false, postgres: true, nats: false });
    expect((await fetch(`${platform.url}/healthz`)).status).toBe(200);
    const { job } = await api.save({ file: { json: kingPost(2, 'Accepted') } });
    expect((await api.job(job.id)).state).toBe('QUEUED');
  });
});
