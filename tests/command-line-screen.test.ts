import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { AXLE, hanger } from './support/screening';
import { steelspan } from './support/command';

const cwd = mkdtempSync(join(tmpdir(), 'steelspan screen '));
afterAll(() => rmSync(cwd, { recursive: true }));

function file(name, content) {
  mkdirSync(dirname(join(cwd, name)), { recursive: true });
  writeFileSync(join(cwd, name), typeof content === 'string' ? content : JSON.stringify(content));
  return name;
}
const run = (...args) => steelspan(args, { cwd });
const json = async (...args) => JSON.parse((await run(...args, '--format', 'json')).stdout);

const axle = file('route/axle.json', AXLE);
const [strong, alone, crawl, weak] = [300, 160, 100, 50].map((reserve, at) =>
  file(`route/${at}.json`, hanger(reserve)),
);

it('gives each bridge of a folder its verdict, and passes over the vehicle', async () => {
  const { status, stdout, stderr } = await run('screen', axle, 'route');
  expect(status).toBe(0);
  // 300 / (1.2 × 1.33 × 1.5 × 100) and 160 / (1.1 × 1.33 × 0.8 × 100); 100 and 50 over 1.1 × 0.8 × 100.
  expect(stdout).toMatch(/0\.json +Pass, with caveats +1\.253 +L1U1 tension +Strength II +20\.0 ft/);
  expect(stdout).toMatch(/1\.json +Pass only alone on the bridge, with caveats +1\.367/);
  expect(stdout).toMatch(/2\.json +Pass only alone at crawl speed, with caveats +1\.136/);
  expect(stdout).toMatch(/3\.json +Fail +0\.568/);
  expect(stdout).toContain('Axle: 1 pass, 2 pass with restrictions, 1 fail, 0 not rated.');
  expect(stderr).toContain('[4/4]');
});

it('reports what cannot be rated, and gives the same on threads', async () => {
  const splice = file('other/splice.json', readFileSync('examples/splice-idot.json', 'utf8'));
  const files = [strong, file('other/bad.json', { ...hanger(300), supports: [] }), splice, 'missing.dat', weak];
  const [one, two] = await Promise.all(
    ['1', '2'].map((n) => run('screen', axle, ...files, '-f', 'json', '--threads', n)),
  );
  expect([one.status, two.status, two.stdout]).toEqual([2, 2, one.stdout]);
  expect(JSON.parse(one.stdout).bridges.map(({ verdict, reasons }) => [verdict, reasons[0]?.code])).toEqual([
    ['pass', undefined],
    ['not-rated', 'invalid-input'],
    ['not-rated', 'no-truss'],
    ['not-rated', 'invalid-input'],
    ['fail', undefined],
  ]);
  expect((await run('screen', axle, strong, splice, '--require', 'alone-at-crawl')).status).toBe(3);
});

it.each([
  ['in-traffic', [strong], 0],
  ['in-traffic', [strong, alone], 3],
  ['alone', [strong, alone], 0],
  ['alone', [crawl], 3],
  ['alone-at-crawl', [crawl, weak], 3],
])('with --require %s on %j exits with %d', async (condition, files, status) => {
  expect((await run('screen', axle, ...files, '--require', condition)).status).toBe(status);
});

it('gives for a table of axles the factor that run gives with the documented flags', async () => {
  const table = file('heavy.csv', `load,spacing\n${'24,5\n'.repeat(79)}24,\n`);
  const deck = file('camelback.dat', readFileSync('examples/truss-2-camelback-gussets.dat', 'utf8'));
  const [{ controlling }] = (await json('screen', table, deck, '--rating-method', 'mbe')).bridges;
  expect(controlling.condition).toBe('alone-at-crawl');
  expect(controlling.position.axles).toHaveLength(80);
  const flags = '--rating-method mbe --live-loads heavy --permit-alone --permit-crawl --permit-type escorted'.split(
    ' ',
  );
  const { factor, id } = controlling;
  expect((await json('run', deck, '--vehicles', table, ...flags)).controlling).toMatchObject({ factor, id });
});

it('writes CSV in which a name stays text', async () => {
  await run(
    'screen',
    'crane',
    alone,
    '--vehicles',
    file('fleet.json', { ...AXLE, name: 'Crane' }),
    '-f',
    'csv',
    '-o',
    'a.csv',
  );
  expect(readFileSync(join(cwd, 'a.csv'), 'utf8')).toMatch(
    /^\ufefffile,vehicle,verdict,.*\r\n.*,Crane,restricted,alone,yes,1\.367/,
  );
  const { stdout } = await run('screen', axle, file('=1+1.json', hanger(300)), '-f', 'csv');
  expect(stdout).toContain("\r\n'=1+1.json,Axle,pass,");
});

it.each([
  [['Zeppelin', strong], 'There is no such vehicle'],
  [['lost.csv', strong], 'Cannot read lost.csv'],
  [[file('two.json', { vehicles: [AXLE, { ...AXLE, name: 'B' }] }), strong], 'has 2 vehicles'],
  [[file('long.json', { axles: Array(81).fill(1), spacings: Array(80).fill(4) }), strong], '80'],
  [[axle, strong, '--permit-type', 'escorted'], 'Allowed choices'],
  [[axle, strong, '--output', axle], 'would be overwritten'],
])('refuses %j', async (args, message) => {
  expect(await run('screen', ...args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
