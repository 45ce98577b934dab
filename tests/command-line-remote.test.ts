import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { freePort } from '../apps/cli/src/serve/ports';
import { steelspan } from './support/command';
import { testPlatform, type TestPlatform } from './support/platform';

const WARREN = 'examples/truss-4-warren.dat';
const warren = readFileSync(WARREN, 'utf8');
const scratch = mkdtempSync(join(tmpdir(), 'steelspan-remote-'));
let platform: TestPlatform;

beforeAll(async () => {
  platform = await testPlatform();
});
afterAll(async () => {
  rmSync(scratch, { recursive: true });
  await platform?.close();
});

const remote = (args, input = '') =>
  steelspan([...args, '--url', platform.url], { input, env: { STEELSPAN_API_KEY: platform.key } });

describe('submit', () => {
  it.each([
    [['examples/truss-2-camelback-gussets.dat']],
    [['examples/splice-idot.json', '--method', 'lrfd-8']],
    [['examples/splice-nsba.json', '--optimize']],
  ])('prints for %j the very text that run prints', async (args) => {
    const [local, sent] = await Promise.all([
      steelspan(['run', ...args, '-f', 'json']),
      remote(['submit', ...args, '-f', 'json']),
    ]);
    expect([local.status, sent.status, sent.stderr]).toEqual([0, 0, '']);
    expect(sent.stdout === local.stdout).toBe(true);
  });

  it('takes the key from the link that serve prints', async () => {
    expect((await steelspan(['submit', WARREN, '--url', `${platform.url}/#key=${platform.key}`])).status).toBe(0);
  });

  it('exits 2 for a bad deck, with its line', async () => {
    expect(await remote(['submit'], warren.replace('SPL 120', 'SPL 12O'))).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/line 4.*letter O/),
    });
  });

  it('exits 2 for a model that only the engine refuses', async () => {
    expect(await remote(['submit', WARREN, '--member-loss', 'U8U9'])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/no member U8U9/),
    });
  });

  it('exits 1 with the cause for a wrong key, or no gateway', async () => {
    expect(await remote(['submit', WARREN, '--api-key', 'wrong'])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/401/),
    });
    const absent = await steelspan([
      'submit',
      WARREN,
      '--api-key',
      'k',
      '--url',
      `http://127.0.0.1:${await freePort()}`,
    ]);
    expect(absent).toMatchObject({ status: 1, stderr: expect.stringMatching(/Cannot reach a gateway/) });
  });
});

it('imports a folder past its bad file, and exports the ratings', async () => {
  writeFileSync(join(scratch, 'BR-1.dat'), warren);
  writeFileSync(join(scratch, 'BR-2.dat'), warren.replace('SPL 120', ''));
  writeFileSync(join(scratch, 'BR-3.json'), readFileSync('examples/splice-idot.json'));
  const { status, stdout, stderr } = await remote(['import', scratch, '--id-from-name']);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/BR-2\.dat: error: .*SPL/)]);
  expect(stdout).toMatch(/BR-1\.dat +rating factor 1\.[^]*BR-2\.dat +INPUT ERROR[^]*BR-3\.json +passes/);
  expect((await remote(['export'])).stdout).toMatch(/BR-1.*HL-93/);
  expect((await remote(['export', '--format', 'snbi'])).stdout).toMatch(/B\.LR\.05[^]*BR-1/);
  expect((await remote(['export', '--format', 'snbi-legal-loads'])).stdout).toContain('B.EP.01');
});

it('says when a file has replaced another, though a batch lay between them', async () => {
  const archive = join(scratch, 'archive');
  const write = (folder: string, name: string, text: string) => {
    mkdirSync(join(archive, folder), { recursive: true });
    writeFileSync(join(archive, folder, name), text);
  };
  write('a', 'truss.dat', warren);
  for (let i = 0; i < 100; i++) write('b', `${i}.dat`, 'Not a deck');
  write('c', 'truss.dat', warren.replace('TDC L2,62', 'TDC L2,70'));
  const { stdout } = await remote(['import', archive, '--id-from-name']);
  expect(stdout).toMatch(/a.truss\.dat +REPLACED +.*c.truss\.dat is the same model[^]*c.truss\.dat +rating factor/);
});
