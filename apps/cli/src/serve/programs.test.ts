import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { natsProgram, recordWriter } from './nats-binary';
import { postgresProgram } from './postgres-binaries';

const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'steelspan-programs-')));
afterAll(() => fs.rmSync(root, { recursive: true }));

function folderOf(files: Record<string, string> = {}): string {
  const folder = fs.mkdtempSync(join(root, 'folder-'));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.writeFileSync(join(folder, name), text, { mode: 0o755 });
  }
  return folder;
}

const saying = (line: string): string => `#!/bin/sh\necho '${line}'\n`;
const postgres = (version: string): string =>
  folderOf({ postgres: saying(`postgres (PostgreSQL) ${version}`), initdb: '' });
const nats = (version: string): string => folderOf({ 'nats-server': saying(`nats-server: v${version}`) });

describe.skipIf(process.platform === 'win32')('the choice of Postgres', () => {
  const choose = (cluster: string, ...searchIn: string[]) => postgresProgram(cluster, {}, { searchIn });

  test('a new cluster gets 18, and no beta, broken build or one without initdb', async () => {
    const broken = folderOf({ postgres: `${saying('postgres (PostgreSQL) 18.1')}exit 1`, initdb: '' });
    const alone = folderOf({ postgres: saying('postgres (PostgreSQL) 18.2') });
    const good = postgres('18.6 (Debian 18.6-1)');
    const all = [postgres('15.18'), postgres('19.1'), postgres('18beta1'), broken, alone, good];
    expect(await choose(folderOf(), ...all)).toEqual({
      path: join(good, 'postgres'),
      version: '18.6',
      source: 'installed',
    });
  });

  test('a link on PATH leads to the folder that has the other programs', async () => {
    const [links, real] = [folderOf(), join(postgres('18.6'), 'postgres')];
    fs.symlinkSync(real, join(links, 'postgres'));
    expect((await choose(folderOf(), links)).path).toBe(real);
  });

  test('a cluster gets the major version that made it, or a refusal', async () => {
    const cluster = folderOf({ PG_VERSION: '17\n' });
    expect((await choose(cluster, postgres('18.6'), postgres('17.2'))).version).toBe('17.2');
    await expect(choose(cluster, postgres('18.6'))).rejects.toThrow(/Only Postgres 17 can open.*Install Postgres 17/);
    await expect(choose(folderOf({ PG_VERSION: '' }), postgres('18.6'))).rejects.toThrow('PG_VERSION is damaged');
  });
});

describe.runIf(process.platform === 'linux' && process.arch === 'x64')('the choice of NATS', () => {
  const searchIn = ['2.9.9', '2.9.10', '2.10.27', '2.12.1', '2.14.0'].map(nats);

  function store(writer?: string, file = '1.blk'): string {
    const folder = folderOf({ [`jetstream/$G/streams/JOBS/msgs/${file}`]: '' });
    if (writer) recordWriter(folder, { path: '', version: writer, source: 'installed' });
    return folder;
  }

  test.each([
    ['no store', folderOf(), '2.9.10'],
    ['a store of 2.9', store('2.9.25'), '2.9.10'],
    ['a store of 2.10', store('2.10.29', 'index.db'), '2.10.27'],
    ['a store of 2.11', store('2.11.0', 'index.db'), '2.12.1'],
    ['a store with no record', store(), '2.14.0'],
    ['a store of 2.9 that a later server has written since', store('2.9.10', 'index.db'), '2.14.0'],
  ])('%s gets the first server that can read it', async (_, folder, version) => {
    expect(await natsProgram(folder, { searchIn })).toMatchObject({ version, source: 'installed' });
  });

  test("a program in node_modules is npm's, and not an installed build", async () => {
    const bin = join(
      folderOf({ 'node_modules/.bin/nats-server': saying('nats-server: v2.14.0') }),
      'node_modules/.bin',
    );
    expect((await natsProgram(folderOf(), { searchIn: [bin, ...searchIn] })).version).toBe('2.9.10');
  });

  test('a store that is newer than every server is refused', async () => {
    await expect(natsProgram(store('2.15.1'), { searchIn })).rejects.toThrow('Put nats-server 2.15 or later on PATH');
  });
});
