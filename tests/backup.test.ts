import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { graphql } from './support/graphql';
import { packagePath, startSteelspan, steelspan, whenServing } from './support/command';
import { testPlatform, type TestPlatform } from './support/platform';
import { temporaryFolder, until, withClient } from './support/servers';

const folder = temporaryFolder();
const at = (name: string) => join(folder.path, name);
const run = (command: string, file: string, env: Record<string, string>) => steelspan([command, at(file)], { env });
const embedded = { STEELSPAN_DATA_DIR: at('data') };

const TITLE = 'Pont "Saint-Éloi" (a\\b, {c}) 桥';
const DECK = readFileSync(packagePath('examples', 'truss-4-warren.dat'), 'utf8');
const IMPORT = `mutation ($input: ImportInput!) { importModel(input: $input) { ... on RevisionSaved { job { id } } } }`;
const JOB = 'query ($id: ID!) { job(id: $id) { state result { json } } }';
const input = (title: string) => ({
  input: { bridgeName: title, file: { name: 'a.dat', text: DECK.replace(/TTL .*/, `TTL ${title}`) } },
});

/** Every row of every table, the sequences and the constraints, by a route that the backup doesn't use. */
function contents(url: string) {
  return withClient(url, async (client) => {
    const all = async (sql: string) => (await client.query(sql)).rows;
    const tables = await all(
      "SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename <> 'migration'",
    );
    const rows: Record<string, unknown> = {};
    for (const { tablename } of tables)
      rows[tablename] = await all(`SELECT to_jsonb(t.*) FROM "${tablename}" t ORDER BY 1`);
    return {
      rows,
      sequences: await all('SELECT sequencename, last_value FROM pg_sequences ORDER BY 1'),
      keys: await all("SELECT conname, pg_get_constraintdef(oid) FROM pg_constraint WHERE contype = 'f' ORDER BY 1"),
      triggers: await all('SELECT tgname, tgenabled FROM pg_trigger WHERE NOT tgisinternal ORDER BY 1'),
    };
  });
}

let platform: TestPlatform;
let finished: { id: string; job: unknown };
let queued: string;

beforeAll(async () => {
  platform = await testPlatform({ services: ['truss-service'] });
  const { id } = (await platform.graphql(IMPORT, input(TITLE))).importModel.job;
  await until('the job', async () => (await platform.graphql(JOB, { id })).job.state === 'SUCCEEDED');
  finished = { id, job: await platform.graphql(JOB, { id }) };
  await platform.workers[0]!.child.stop();
  queued = (await platform.graphql(IMPORT, input('Still queued'))).importModel.job.id;
  await platform.gateway.child.stop();
  expect(await run('backup', 'first.gz', platform.env)).toMatchObject({ status: 0, stderr: '' });
});

afterAll(async () => {
  await platform.close();
  folder.remove();
});

test('a restored database equals the original', async () => {
  const DATABASE_URL = await platform.postgres.createDatabase();
  expect(await run('restore', 'first.gz', { DATABASE_URL })).toMatchObject({ status: 0, stderr: '' });
  const original = await contents(platform.postgres.url);
  expect(original.rows.job).toHaveLength(2);
  expect(await contents(DATABASE_URL)).toEqual(original);
  expect(statSync(at('first.gz')).mode & 0o077).toBe(0);
});

test('the embedded database is restored, finishes what was queued, and is backed up running or stopped', async () => {
  expect(await run('restore', 'first.gz', embedded)).toMatchObject({ status: 0, stderr: '' });
  const serve = startSteelspan(['serve', '--no-examples'], {
    env: { ...embedded, PORT: '0', STEELSPAN_SWEEP_MS: '1000' },
  });
  try {
    const { url, key } = await whenServing(serve);
    const job = (id: string) => graphql<{ job: { state: string } }>(url, key, JOB, { id });
    expect(await job(finished.id)).toEqual(finished.job);
    const added = await graphql<{ importModel: { job: { id: string } } }>(url, key, IMPORT, input('Added since'));
    for (const id of [queued, added.importModel.job.id])
      await until('a job', async () => (await job(id)).job.state === 'SUCCEEDED');
    expect(await run('backup', 'running.gz', embedded)).toMatchObject({ status: 0 });
  } finally {
    serve.child.kill();
    await serve.done;
  }
  expect(await run('backup', 'stopped.gz', embedded)).toMatchObject({ status: 0 });
  for (const file of ['running.gz', 'stopped.gz']) {
    const DATABASE_URL = await platform.postgres.createDatabase();
    expect(await run('restore', file, { DATABASE_URL })).toMatchObject({ status: 0 });
    expect((await contents(DATABASE_URL)).rows.result).toHaveLength(3);
  }
});

test('neither command overwrites', async () => {
  expect(await run('backup', 'first.gz', platform.env)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('exists'),
  });
  const restore = await run('restore', 'first.gz', platform.env);
  expect(restore).toMatchObject({ status: 1, stderr: expect.stringContaining('already holds data') });
});

test('a damaged backup restores nothing, and leaves the database fit for a good one', async () => {
  const whole = readFileSync(at('first.gz'));
  const text = gunzipSync(whole).toString();
  const DATABASE_URL = await platform.postgres.createDatabase();
  for (const [bytes, message] of [
    [whole.subarray(0, -20), 'cut short'],
    [gzipSync(text.replace(/[^\n]*\n$/, '')), 'cut short'],
    [DECK, 'not a Steelspan backup'],
    [gzipSync(text.replace('"migrations":[', '"migrations":["29990101000000_later",')), 'from a later Steelspan'],
  ] as const) {
    writeFileSync(at('bad.gz'), bytes);
    expect(await run('restore', 'bad.gz', { DATABASE_URL })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
  }
  expect(await run('restore', 'first.gz', { DATABASE_URL })).toMatchObject({ status: 0 });
});

test('a data folder without a database is named, not made', async () => {
  const { status, stderr } = await run('backup', 'none.gz', { STEELSPAN_DATA_DIR: at('mistyped') });
  expect([status, stderr]).toEqual([1, expect.stringContaining(`There is no database in ${at('mistyped')}`)]);
});
