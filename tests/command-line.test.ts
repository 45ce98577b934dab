import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { steelspan } from './support/command';

const WARREN = 'examples/truss-4-warren.dat';
const CAMELBACK = 'examples/truss-2-camelback-gussets.dat';
const SPLICE = 'examples/splice-idot.json';
const FAILING_SPLICE = 'examples/splice-2-noncomposite-analysis.dat';
const warren = readFileSync(WARREN, 'utf8');

const scratch = mkdtempSync(join(tmpdir(), 'steelspan cli '));
afterAll(() => rmSync(scratch, { recursive: true }));

function file(name, content) {
  const path = join(scratch, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

async function json(...args) {
  const { status, stdout, stderr } = await steelspan([...args, '--format', 'json']);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

describe('run', () => {
  it('prints the result, and the same from standard input in UTF-16 or under any name', async () => {
    const result = await json('run', WARREN);
    // The loads of 193 kips are all but symmetric: (30·120 + 4·100 + 62·80 + 5·60 + 58·40 + 4·20) / 120.
    expect(result.supports[0].dc).toBeCloseTo(97.167, 3);
    const piped = await steelspan(['run', '-', '-f', 'json'], { input: Buffer.from(`\ufeff${warren}`, 'utf16le') });
    expect(JSON.parse(piped.stdout)).toEqual(result);
    expect(await json('run', file('old bridge.001', warren))).toEqual(result);
  });

  it('summarises what governs, and names what was left out', async () => {
    const { stdout } = await steelspan(['run', CAMELBACK]);
    expect(stdout).toMatch(/PHL-93 +strength-I +1\.26\d +member U2U3, compression/);
    expect(stdout).toMatch(/Not rated: TK527/);
  });

  it('exits 2 with every error at its line, and prints no result', async () => {
    const bad = file('bad.dat', warren.replace('SPL 120', 'SPL 12O').replace('TDC U1,4', 'TCD U1,4'));
    const { status, stdout, stderr } = await steelspan(['run', bad, '--format', 'json']);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/line 4, SPL.*"12O".*letter O[^]*line 12.*Did you mean TDC/);
  });

  it.each([
    [['run', 'absent.dat'], /no such file/],
    [['run', WARREN, '--format', 'xml'], /choices/],
    [['run', WARREN, '--method', 'lrfd-8'], /does not apply to a truss/],
    [['run', WARREN, '--adtt', '-5'], /--adtt.*at least 0/],
    [['run', WARREN, '--output', WARREN], /overwritten/],
    [['run', WARREN, '--vehicles', WARREN], /in examples.*header/],
    [['rn'], /Did you mean run/],
  ])('refuses %j', async (args, message) => {
    expect(await steelspan(args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });

  it.each([
    [WARREN, '1', 0],
    [WARREN, '2', 3],
    [SPLICE, '1', 0],
    [FAILING_SPLICE, '1', 3],
  ])('exits for %s with --fail-below %s as %d', async (path, limit, status) => {
    expect((await steelspan(['run', path, '--fail-below', limit])).status).toBe(status);
  });

  it('never lets a truss that was not rated pass --fail-below', async () => {
    expect((await steelspan(['run', WARREN, '--live-loads', 'TK527', '--fail-below', '0'])).status).toBe(3);
  });

  it('never lets a truss that dead load overloads pass --fail-below', async () => {
    // The new post carries only the 100 kips above it, 125 factored, so no vehicle rates it.
    const post = 'TDC U2,100\nPRP L2U2,10,10,100,36,,,58,,,300,120\n';
    const deck = file('post.dat', warren.replace('GEO 2,20,N', 'GEO 2,20,Y') + post);
    const { status, stdout } = await steelspan(['run', deck, '--fail-below', '1']);
    expect([status, stdout]).toEqual([3, expect.stringContaining('FAILS under dead load, despite rating factor 1.')]);
  });

  it('never lets a gusset that dead load overloads pass --fail-below', async () => {
    // The post is sound, but its thin plates cannot pass it the 50 factored kips above it, and no vehicle loads it.
    const post = 'TDC U2,40\nPRP L2U2,40,40,2000,36,,,58,,,1300,1200\n';
    const deck = file('posted.dat', warren.replace('GEO 2,20,N', 'GEO 2,20,Y') + post);
    const model = JSON.parse((await steelspan(['convert', deck])).stdout);
    const connections = [{ member: 'L2U2', pattern: { width: 3, length: 3, across: 2, along: 2 } }];
    model.gussets = [{ joint: 'U2', yieldStrength: 36, tensileStrength: 58, thickness: 0.0625, connections }];
    const truss = file('gusset.json', JSON.stringify(model));
    expect((await json('run', truss)).failures.map(({ code }) => code)).toEqual(['gusset-dead-load']);
    const { status, stdout } = await steelspan(['run', truss, '--fail-below', '1']);
    expect([status, stdout]).toEqual([3, expect.stringContaining('FAILS under dead load, despite rating factor 1.')]);
  });

  it('says how to supply a missing vehicle, wherever the result is read', async () => {
    const { message } = (await json('run', CAMELBACK)).warnings.find(({ code }) => code === 'vehicle-left-out');
    expect(message).toMatch(/^TK527 is left out.*Vehicles in the console.*saveVehicles in the API.*--vehicles\.$/);
  });

  it('supplies a missing vehicle from a vehicles file', async () => {
    const vehicles = file(
      'fleet.json',
      JSON.stringify({ vehicles: [{ name: 'TK527', axles: [10, 20], spacings: [12] }] }),
    );
    const result = await json('run', CAMELBACK, '--vehicles', vehicles);
    expect(result.vehiclesLeftOut).toEqual([]);
    expect(result.vehicles.find(({ name }) => name === 'TK527').axles).toEqual([10, 20]);
  });

  it("keeps a title's control characters from the terminal", async () => {
    const model = { ...JSON.parse(readFileSync(SPLICE, 'utf8')), title: 'a\u001b[2Jb' };
    expect((await steelspan(['run'], { input: JSON.stringify(model) })).stdout).toContain('a [2Jb');
  });

  describe('on a folder', () => {
    const archive = dirname(file('archive/a.dat', warren));
    file('archive/county 2/a.dat', warren);
    file('archive/broken.dat', warren.slice(0, 300));
    file('archive/a.out', 'output');
    cpSync(SPLICE, join(archive, 'splice.json'));

    it('goes on past a bad file, shows progress and ends with a table', async () => {
      const output = join(scratch, 'results');
      const { status, stdout, stderr } = await steelspan([
        'run',
        archive,
        '--method',
        'lrfd-7',
        '-f',
        'json',
        '-o',
        output,
      ]);
      expect(status).toBe(2);
      expect(stderr).toMatch(/Passed over 1 file[^]*\[4\/4\]/);
      expect(stdout).toMatch(
        /a\.dat +truss +rating factor[^]*broken\.dat +INPUT ERROR[^]*splice\.json +splice +passes/,
      );
      expect(readdirSync(output).sort()).toEqual(['a-2.result.json', 'a.result.json', 'splice.result.json']);
    });

    it('expands a wildcard itself, and lists results as JSON', async () => {
      const { stdout } = await steelspan(['run', join(archive, '*.DAT'), '-f', 'json']);
      expect(JSON.parse(stdout)).toMatchObject([{ result: { kind: 'truss' } }, { diagnostics: expect.any(Array) }]);
    });
  });
});

describe('check', () => {
  it('passes every example', async () => {
    const { status, stdout } = await steelspan(['check', 'examples/truss-*', 'examples/splice-*']);
    expect([status, stdout.includes('not valid')]).toEqual([0, false]);
  });

  it('knows the vehicles that run would know', async () => {
    const model = JSON.parse((await steelspan(['convert', WARREN])).stdout);
    model.liveLoad.vehicles = ['Crane'];
    const truss = file('crane.json', JSON.stringify(model));
    const fleet = file('cranes.json', JSON.stringify({ vehicles: [{ name: 'Crane', axles: [40] }] }));
    const [without, byFlag, byVariable] = await Promise.all([
      steelspan(['check', truss]),
      steelspan(['check', truss, '--vehicles', fleet]),
      steelspan(['check', truss], { env: { STEELSPAN_VEHICLES: fleet } }),
    ]);
    expect([without.status, byFlag.status, byVariable.status]).toEqual([2, 0, 0]);
    expect(without.stderr).toContain('There is no such vehicle');
  });

  it('finds a mechanism', async () => {
    const model = JSON.parse((await steelspan(['convert', WARREN])).stdout);
    model.members = model.members.filter(({ from, to }) => from + to !== 'L2U3');
    const { status, stderr } = await steelspan(['check'], { input: JSON.stringify(model) });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/mechanism/)]);
  });
});

describe('convert', () => {
  it.each([CAMELBACK, FAILING_SPLICE])('turns %s into JSON and back with the same result', async (deck) => {
    const [model, again] = [join(scratch, 'converted.json'), join(scratch, 'converted.dat')];
    await steelspan(['convert', deck, '-o', model]);
    await steelspan(['convert', model, '-o', again]);
    const [first, ...others] = await Promise.all([deck, model, again].map((path) => json('run', path)));
    expect(others).toEqual([first, first]);
  });

  it('refuses what a deck cannot express', async () => {
    const { status, stdout, stderr } = await steelspan(['convert', 'examples/splice-as-built.json']);
    expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(/concurrent/)]);
  });
});

describe('init', () => {
  it.each(['truss', 'splice'])(
    'writes a %s that passes, points at its schema, and is never overwritten',
    async (kind) => {
      expect((await steelspan(['init', kind], { cwd: scratch })).status).toBe(0);
      const path = join(scratch, `${kind}.json`);
      expect(existsSync(resolve(scratch, JSON.parse(readFileSync(path, 'utf8')).$schema))).toBe(true);
      expect(await steelspan(['run', path, '--fail-below', '1'])).toMatchObject({ status: 0, stderr: '' });
      expect((await steelspan(['init', kind], { cwd: scratch })).status).toBe(2);
    },
  );
});

describe('design and compare', () => {
  it('saves a designed splice whose analysis gives the same checks', async () => {
    const saved = join(scratch, 'designed.json');
    const designed = await json('run', 'examples/splice-nsba.json', '--optimize', '--save-model', saved);
    expect([designed.passed, (await json('run', saved)).checks]).toEqual([true, designed.checks]);
  });

  it('runs one splice by both methods', async () => {
    expect(await json('compare', SPLICE)).toMatchObject({ a: { method: 'lrfd-7' }, b: { method: 'lrfd-8' } });
  });

  it('compares a saved result with a deck', async () => {
    const saved = file('saved.json', JSON.stringify(await json('run', WARREN)));
    expect((await steelspan(['compare', saved, WARREN])).stdout).toMatch(/Nothing changed/);
    const heavier = await json('compare', saved, file('heavier.dat', warren.replace('TDC L0,30', 'TDC L0,40')));
    expect(heavier.changes).toContainEqual(
      expect.objectContaining({ group: 'supports', id: 'L0', quantity: 'dc', difference: expect.closeTo(10, 6) }),
    );
  });
});

it('gives examples in the help of every command', async () => {
  const { stdout } = await steelspan(['--help']);
  const commands = [...stdout.matchAll(/^ {2}(\w+) \[options\]/gm)].map(([, name]) => name!);
  expect(commands).toEqual(expect.arrayContaining(['run', 'check', 'convert', 'init', 'compare', 'serve', 'submit']));
  for (const command of commands) expect((await steelspan([command, '--help'])).stdout, command).toMatch(/Examples:/);
});
