// The files in 0.1.0 were made by that release, through freeze.ts. They are never made again.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { BIN, succeed } from '../support/command';
import { testPlatform, type TestPlatform } from '../support/platform';
import { temporaryFolder, until, withClient } from '../support/servers';
import { ask, download, type Frozen } from './answers';

const released = (name: string) => join(import.meta.dirname, '0.1.0', name);
const { key, answers, queued } = JSON.parse(gunzipSync(readFileSync(released('answers.json.gz'))).toString()) as Frozen;
const run = (command: string, file: string, DATABASE_URL: string) =>
  succeed(process.execPath, [BIN, command, file], { env: { DATABASE_URL } });

const folder = temporaryFolder();
let platform: TestPlatform;

const sql = async (text: string) => (await withClient(platform.postgres.url, (client) => client.query(text))).rows;

beforeAll(async () => {
  platform = await testPlatform({
    services: [],
    env: { STEELSPAN_SWEEP_MS: '200' },
    prepare: ({ postgres }) => run('restore', released('backup.gz'), postgres.url),
  });
});

afterAll(async () => {
  await platform.close();
  folder.remove();
});

test("the release's backup gives the release's answers and downloads, to a key that it made", async () => {
  expect(Object.keys(answers).length).toBeGreaterThan(20);
  for (const [question, answer] of Object.entries(answers))
    expect(await ask({ url: platform.url, key }, question), question).toEqual(answer);
});

test('the jobs that it left queued are done', async () => {
  // This machine's clock may be behind the one that the release had.
  await sql('UPDATE job SET swept_at = least(swept_at, now()) WHERE finished_at IS NULL');
  await Promise.all(['truss-service', 'report-service'].map((service) => platform.start(service)));
  await until('the jobs', async () => (await sql('SELECT FROM job WHERE finished_at IS NULL')).length === 0);
  const { analysis, report, screening } = await platform.graphql(`{
    analysis: job(id: "${queued.analysis}") { result { summary { ratingFactor } } }
    report: job(id: "${queued.report}") { result { engineVersion reports { file { downloadUrl } } } }
    screening(id: "${queued.screening}") { results { nodes { verdict controlling { factor } } } } }`);

  expect(analysis.result.summary.ratingFactor).toBeCloseTo(1.5, 9);
  // A reserve of 100 kips, against the 88 of crawl speed.
  expect(screening.results.nodes).toEqual([
    { verdict: 'RESTRICTED', controlling: { factor: expect.closeTo(100 / 88, 6) } },
  ]);
  const [today, then] = report.result.reports;
  expect(report.result.engineVersion).toBe('0.1.0');
  expect(await ask(platform, today.file.downloadUrl)).toEqual(answers[then.file.downloadUrl]);
});

test("a backup of its results and today's packed ones gives both back", async () => {
  const results = await sql('SELECT id, packed IS NOT NULL AS packed FROM result ORDER BY 2');
  expect(results.map(({ packed }) => packed)).toEqual([false, false, false, false, true]);
  const [file, DATABASE_URL] = [join(folder.path, 'both.gz'), await platform.postgres.createDatabase()];
  await run('backup', file, platform.postgres.url);
  await run('restore', file, DATABASE_URL);
  const restored = { url: (await platform.start('gateway', { DATABASE_URL })).url, key };

  const paths = results.map(({ id }) => `/downloads/results/${id}`);
  for (const path of paths) expect(await ask(restored, path)).toEqual(answers[path] ?? (await ask(platform, path)));
  expect(JSON.parse((await download(restored, paths[4]!)).bytes.toString()).title).toBe('King post');
});
