import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, describe, expect, it } from 'vitest';
import { BIN, launch, packagePath, startSteelspan, steelspan, succeed } from './support/command';
import { temporaryFolder } from './support/servers';

const DECK = packagePath('examples', 'truss-1-continuous-deck.dat');
const folder = temporaryFolder();
afterAll(folder.remove);

/** Tells on standard error, at the end, what a command loaded and whether it ran compiled code. */
const SPY = join(folder.path, 'spy.cjs');
fs.writeFileSync(
  SPY,
  `const vm = require('node:vm');
  let [cached, zod] = [undefined, false];
  // Zod files each schema's description in a WeakMap.
  const { set } = WeakMap.prototype;
  WeakMap.prototype.set = function (key, value) { zod ||= '_zod' in key; return set.call(this, key, value); };
  vm.Script = class extends vm.Script {
    constructor(...args) { super(...args); cached = this.cachedDataRejected === false; }
  };
  process.on('exit', () => require('node:fs').writeSync(2, JSON.stringify({
    cached, zod,
    modules: [...Object.keys(require.cache), ...process.moduleLoadList],
  })));`,
);

async function spied(args: string[]) {
  const { status, stdout, stderr } = await launch(process.execPath, ['--require', SPY, ...args]).done;
  expect(status, stderr).toBe(0);
  return { stdout, ...JSON.parse(stderr.slice(stderr.indexOf('{"cached"'))) };
}

describe('the compiled code', () => {
  /** The launcher, with a script that prints a word. */
  function installation(name: string) {
    const root = join(folder.path, name);
    const dist = join(root, 'dist', 'apps', 'cli');
    fs.mkdirSync(dist, { recursive: true });
    fs.cpSync(packagePath('bin'), join(root, 'bin'), { recursive: true });
    const [bin, cache] = [join(root, 'bin', 'steelspan.js'), join(dist, 'quick.cache')];
    // Longer than one of the pieces in which it is compared.
    const say = (word: string) =>
      fs.writeFileSync(join(dist, 'quick.cjs'), `(function () {${' '.repeat(70_000)} console.log('${word}'); })`);
    say('one');
    return { dist, cache, say, run: (...flags: string[]) => spied([...flags, bin, 'run']) };
  }

  it('is written by the first run, and used by the next', async () => {
    const { run } = installation('first');
    expect(await run()).toMatchObject({ stdout: 'one\n', cached: false });
    expect(await run()).toMatchObject({ stdout: 'one\n', cached: true });
  });

  it('is never run for another script, even of the same length', async () => {
    const { run, say } = installation('stale');
    await run();
    say('two');
    expect(await run()).toMatchObject({ stdout: 'two\n', cached: false });
    expect(await run()).toMatchObject({ stdout: 'two\n', cached: true });
  });

  it.each([
    ['of another Node', (text: string) => text.replace(/^v\d/, 'v0')],
    ['cut off in its code', (text: string) => text.slice(0, -40)],
    ['cut off in its script', (text: string) => text.slice(0, 1000)],
    ['damaged in its code', (text: string) => `${text.slice(0, -150)}damage${text.slice(-144)}`],
    ['empty', () => ''],
  ])('is passed over if it is %s', async (name, spoil) => {
    const { run, cache } = installation(name);
    await run();
    fs.writeFileSync(cache, spoil(fs.readFileSync(cache, 'latin1')), 'latin1');
    expect(await run()).toMatchObject({ stdout: 'one\n', cached: false });
  });

  it('outlasts a run under other flags', async () => {
    const { run } = installation('flags');
    await run();
    expect(await run('--no-opt')).toMatchObject({ stdout: 'one\n', cached: false });
    expect(await run()).toMatchObject({ cached: true });
  });

  it('is done without where it can be neither read nor written', async () => {
    const { run, cache, dist } = installation('blocked');
    // Permissions would not stop root.
    fs.mkdirSync(cache);
    expect(await run()).toMatchObject({ stdout: 'one\n', cached: false });
    expect(fs.readdirSync(dist).sort()).toEqual(['quick.cache', 'quick.cjs']);
  });
});

describe('the quick script', () => {
  it('rates a deck from compiled code, with no schema, package or server loaded', async () => {
    const { cached, zod, modules } = await spied([BIN, 'run', DECK]);
    expect({ cached, zod }).toEqual({ cached: true, zod: false });
    expect(modules.filter((name) => /node_modules|^NativeModule (net|crypto|child_process)$/.test(name))).toEqual([]);
    expect(await spied([BIN, 'run', DECK, '--adtt', '100', '--rating-method', 'mbe'])).toMatchObject({ zod: true });
  });

  it('leaves code that the next run can use, though one file changes the settings of V8', async () => {
    const root = join(folder.path, 'copy');
    for (const path of ['bin', 'dist/apps/cli/quick.cjs'])
      fs.cpSync(packagePath(path), join(root, path), { recursive: true });
    const args = [join(root, 'bin', 'steelspan.js'), 'run', DECK];
    const first = await spied(args);
    expect(first).toMatchObject({ cached: false, stdout: expect.stringContaining('PHL-93') });
    expect(await spied(args)).toMatchObject({ cached: true, stdout: first.stdout });
  });

  it.each([
    ['run', packagePath('examples', 'truss-2-camelback-gussets.dat'), '--format', 'html', '--detail', 'full'],
    ['run', packagePath('examples', 'splice-1-composite-design.dat'), '--format', 'json'],
    ['run', packagePath('examples', 'truss-5-parker-short-form.json'), '--format', 'text'],
    ['screen', '--help'],
  ])('prints what the plain bundle does (%#)', async (...args) => {
    const plain = await succeed(process.execPath, [packagePath('dist', 'apps', 'cli', 'main.js'), ...args]);
    expect(await succeed(process.execPath, [BIN, ...args])).toBe(plain);
  });
});

describe('standard output', () => {
  const args = ['run', DECK, '--format', 'json'];

  it('is whole when a pipe that does not block is read slowly', async () => {
    // Opening Node's stream on a pipe stops it from blocking.
    const opener = join(folder.path, 'opener.cjs');
    fs.writeFileSync(opener, 'process.stdout;');
    const { child, done } = launch(process.execPath, ['--require', opener, BIN, ...args]);
    await once(child.stdout, 'data');
    child.stdout.pause();
    await sleep(200);
    child.stdout.resume();
    expect(await done).toEqual(await steelspan(args));
  });

  it('may be closed early by its reader', async () => {
    const { child, done } = startSteelspan(args);
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await done).toMatchObject({ status: 0, stderr: expect.not.stringContaining('EPIPE') });
  });
});
