import { createHash } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { asFile, client, type Client, example, kingPost, PROBLEM } from './api/client';
import { steelspan } from './support/command';
import { testPlatform, type TestPlatform } from './support/platform';

describe('a report from the platform', () => {
  let platform: TestPlatform;
  let api: Client;
  beforeAll(async () => {
    platform = await testPlatform({ services: ['truss-service', 'splice-service', 'report-service'] });
    api = client(platform.url, platform.key);
  });
  afterAll(() => platform.close());

  const request = (resultId: string, format: string, by = api) =>
    by.ask(
      `mutation ($resultId: ID!, $format: ReportFormat!) {
        requestReport(resultId: $resultId, format: $format) { ${PROBLEM} ... on Job { id } } }`,
      { resultId, format },
    );

  async function made(resultId: string, format: string, by = api) {
    const { id } = await request(resultId, format, by);
    const job = await api.ended(id, 'error { message } file { name size downloadUrl }');
    expect(job).toMatchObject({ state: 'SUCCEEDED', error: null });
    const response = await by.download(job.file.downloadUrl);
    return { id, ...job.file, headers: response.headers, bytes: Buffer.from(await response.arrayBuffer()) };
  }

  test('is a job that ends in an event, and a file that its result and its bridge list', async () => {
    const { job, bridge, revision } = await api.rate({ file: asFile('truss-4-warren.dat') });
    const resultId = job.result.id;
    const feed = api.subscribe('subscription ($after: Cursor) { events(after: $after) { cloudEvent } }', {
      after: await api.ask('{ eventCursor }'),
    });
    const pdf = await made(resultId, 'PDF');
    expect(pdf).toMatchObject({ name: 'truss-4-warren-revision-1.pdf', downloadUrl: `/downloads/jobs/${pdf.id}` });
    expect(pdf.headers.get('content-type')).toBe('application/pdf');
    expect([pdf.bytes.length, pdf.bytes.toString('latin1', 0, 5)]).toEqual([pdf.size, '%PDF-']);
    await expect
      .poll(() => feed.events.map(({ cloudEvent }) => cloudEvent.data), { timeout: 60_000 })
      .toContainEqual(
        expect.objectContaining({ jobId: pdf.id, kind: 'report', state: 'succeeded', resultId, bridgeId: bridge.id }),
      );

    const text = await made(resultId, 'TEXT');
    expect(text.bytes.toString()).toContain(revision.hash);
    expect(text.bytes.toString()).toContain(createHash('sha256').update(example('truss-4-warren.dat')).digest('hex'));

    const fields = 'id format detail result { id } file { name }';
    const listed = [
      { id: text.id, format: 'TEXT', detail: 'STANDARD', result: { id: resultId }, file: { name: text.name } },
      { id: pdf.id, format: 'PDF', detail: 'STANDARD', result: { id: resultId }, file: { name: pdf.name } },
    ];
    expect(await api.ask(`{ result(id: "${resultId}") { reports { ${fields} } } }`)).toEqual({ reports: listed });
    expect(await api.ask(`{ bridge(id: "${bridge.id}") { status reports { nodes { ${fields} } } } }`)).toEqual({
      status: 'CURRENT',
      reports: { nodes: listed },
    });
  });

  test('is open to a viewer, and keeps a title and a file name from becoming markup or a header', async () => {
    const file = { name: '../"a"\r\n<b>.json', json: kingPost(1.5, '<script>alert(1)</script>') };
    const { job } = await api.rate({ file });
    const { secret } = await api.ask(
      'mutation { createApiKey(name: "reader", role: VIEWER) { ... on ApiKeyCreated { secret } } }',
    );
    const html = await made(job.result.id, 'HTML', client(platform.url, secret));
    expect(html.headers.get('content-disposition')).toMatch(/^attachment; filename="?a-b-revision-1\.html"?$/);
    expect(html.bytes.toString()).toContain('<h1>&lt;script&gt;alert(1)&lt;/script&gt;</h1>');
    expect(html.bytes.toString()).toContain('Least rating factor 1.500');
    expect((await fetch(platform.url + html.downloadUrl)).status).toBe(401);
  });

  test('gives the DXF of a splice, and refuses that of a truss and any report of no result', async () => {
    const splice = await api.rate({ file: asFile('splice-nsba.json') });
    expect((await made(splice.job.result.id, 'DXF')).bytes.toString()).toMatch(/AC1009[^]*CIRCLE[^]*EOF\r\n$/);
    const truss = await api.rate({ file: { json: kingPost(2) } });
    expect(await request(truss.job.result.id, 'DXF')).toMatchObject({
      __typename: 'InvalidInput',
      message: expect.stringContaining('Only a splice'),
    });
    expect(await request('00000000-0000-8000-8000-000000000000', 'PDF')).toMatchObject({ __typename: 'NotFound' });
  });
});

describe('a report from the command line', () => {
  const [TRUSS, SPLICE] = ['examples/truss-4-warren.dat', 'examples/splice-nsba.json'];
  const folder = mkdtempSync(join(tmpdir(), 'steelspan-reports-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const run = (...args: string[]) => steelspan(['run', ...args]);

  test('goes to standard output, and names the options that it was run with', async () => {
    const { status, stdout } = await run(TRUSS, '--format', 'text', '--detail', 'summary', '--placement', 'peaks');
    expect(status).toBe(0);
    expect(stdout).toMatch(/^Options +placement: peaks$/m);
    expect(stdout).toMatch(/^Program +Steelspan .*, summary report$/m);
  });

  test('takes its format from the name of the output, and gives several inputs a file each', async () => {
    expect((await run(TRUSS, '--output', join(folder, 'one.pdf'))).status).toBe(0);
    expect(readFileSync(join(folder, 'one.pdf'), 'latin1')).toMatch(/^%PDF-[^]*%%EOF\n$/);
    expect((await run(TRUSS, SPLICE, '--format', 'csv', '--output', join(folder, 'all'))).status).toBe(0);
    expect(readdirSync(join(folder, 'all'))).toEqual(['splice-nsba.csv', 'truss-4-warren.csv']);
  });

  test.each([
    [[TRUSS, '--format', 'dxf'], 'Only a splice exports as DXF'],
    [[TRUSS, '--detail', 'full'], '--detail is for a report'],
    [[TRUSS, SPLICE, '--format', 'html'], 'Name a folder'],
  ])('refuses %j', async (args, message) => {
    expect(await run(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});
