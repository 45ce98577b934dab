import { once } from 'node:events';
import { chmodSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { DataFolder } from '../apps/cli/src/serve/data-folder';
import { graphql } from './support/graphql';
import { currentClaim } from '../apps/cli/src/serve/lock';
import { isRunning } from '../apps/cli/src/serve/process-identity';
import { outcomeOf } from '../apps/cli/src/summary/outcome';
import { packagePath, startSteelspan, steelspan, whenServing } from './support/command';
import { freePort, temporaryFolder, testServers, until, withClient } from './support/servers';

const folder = temporaryFolder();
// Like /root: a Postgres that root has handed to another user can't pass through it.
chmodSync(folder.path, 0o700);
const data = join(folder.path, 'my data');

const launched: ReturnType<typeof startSteelspan>[] = [];
function serve(env: Record<string, string> = {}, ...args: string[]) {
  launched.push(startSteelspan(['serve', ...args], { env: { STEELSPAN_DATA_DIR: data, PORT: '0', ...env } }));
  return launched.at(-1)!;
}
afterAll(async () => {
  for (const { child } of launched) child.kill();
  await Promise.all(launched.map(({ done }) => done));
  folder.remove();
});

const children = (dataDir = data) => currentClaim(new DataFolder(dataDir))!.children;

describe('one data folder, through its life', () => {
  let running: Awaited<ReturnType<typeof whenServing>>;
  let first: { key: string; inventory: unknown };
  const inventory = () =>
    graphql(
      running.url,
      running.key,
      '{ bridges(first: 100) { nodes { id ratingFactor models { currentResult { id } } } } }',
    );

  test('the first start rates every example as the command line does, each app in a process of its own', async () => {
    running = await whenServing(serve());
    first = { key: running.key, inventory: await inventory() };
    const { stdout } = running.output;
    const decks = readdirSync(packagePath('examples')).filter((name) => /^(truss|splice)-\d.*\.dat$/.test(name));
    const run = await steelspan(['run', ...decks, '--format', 'json'], { cwd: packagePath('examples') });
    expect(run.status).toBe(0);
    for (const { file, result } of JSON.parse(run.stdout)) {
      expect(stdout.split('\n').find((line) => line.includes(file))).toContain(outcomeOf(result).verdict);
    }
    expect(stdout).toMatch(/NATS +2\.\d+\.\d+, .*nats-server.*\n +Postgres +18\.\d+, .*postgres/);
    expect(running.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
    expect(children().map(({ name }) => name)).toEqual(
      expect.arrayContaining(['postgres', 'nats', 'gateway', 'truss-service', 'splice-service', 'report-service']),
    );
  });

  test('the key is kept from other users and out of the logs', () => {
    expect(statSync(join(data, 'settings.json')).mode & 0o077).toBe(0);
    for (const log of readdirSync(join(data, 'logs')))
      expect(readFileSync(join(data, 'logs', log), 'utf8')).not.toContain(running.key);
  });

  test('a second start is refused, and disturbs nothing', async () => {
    const { status, stderr } = await serve().done;
    expect(status).toBe(1);
    expect(stderr).toContain(
      `already running on the data in ${data} (process ${running.child.pid}, at ${running.url})`,
    );
    expect(await inventory()).toEqual(first.inventory);
  });

  test.each(['truss-service', 'postgres'])('a %s that dies is started again', async (name) => {
    const pid = () => children().find((child) => child.name === name)!.pid;
    const old = pid();
    process.kill(old, 'SIGKILL');
    await until(`a new ${name}`, () => pid() !== old);
    expect(await until('an answer', inventory)).toEqual(first.inventory);
    expect(running.output.stderr).toContain(`${name} was ended by SIGKILL; starting it again`);
  });

  test('Ctrl-C stops every process', async () => {
    const all = children();
    running.child.kill('SIGINT');
    expect((await running.done).status).toBe(0);
    expect(all.filter(isRunning)).toEqual([]);
  });

  test('the data and the key survive, and the examples are not loaded again', async () => {
    running = await whenServing(serve());
    expect({ key: running.key, inventory: await inventory() }).toEqual(first);
    expect(running.output.stdout).toMatch(/truss-4-warren.dat.* \d\.\d\d/);
  });

  test('kill -9 leaves no orphan', async () => {
    const all = children();
    running.child.kill('SIGKILL');
    await until('the children to end', () => !all.some(isRunning));
  });

  test('the data survives kill -9 of every process', async () => {
    running = await whenServing(serve());
    for (const { pid } of [...children(), running.child]) process.kill(pid!, 'SIGKILL');
    await running.done;
    running = await whenServing(serve());
    expect({ key: running.key, inventory: await inventory() }).toEqual(first);
    running.child.kill();
    expect((await running.done).status).toBe(0);
  });
});

test('the overrides replace the port, the key and both embedded servers', async () => {
  const servers = await testServers();
  const [dataDir, port, key] = [join(folder.path, 'overridden'), await freePort(), 'a-key-that-the-operator-chose'];
  const running = serve(
    { ...servers.env, PORT: String(port), STEELSPAN_DATA_DIR: dataDir, STEELSPAN_API_KEY: key },
    '--no-examples',
  );
  try {
    const { url, output } = await whenServing(running);
    expect(url).toBe(`http://127.0.0.1:${port}`);
    expect(output.stdout).not.toContain(key);
    expect(output.stdout).toMatch(/NATS +named by NATS_URL\n +Postgres +named by DATABASE_URL/);
    expect(await graphql(url, key, '{ bridges { totalCount } }')).toEqual({ bridges: { totalCount: 0 } });
    expect((await withClient(servers.postgres.url, (client) => client.query('SELECT FROM bridge'))).rowCount).toBe(0);
    expect(['postgres', 'nats'].filter((name) => existsSync(join(dataDir, name)))).toEqual([]);
  } finally {
    running.child.kill();
    await running.done;
    await servers.close();
  }
});

describe('a start that cannot work says why', () => {
  async function refusal(env: Record<string, string>) {
    const { status, stderr } = await serve({ STEELSPAN_DATA_DIR: join(folder.path, 'refused'), ...env }).done;
    expect(status).toBe(1);
    expect(stderr).not.toMatch(/\n\s+at /);
    return stderr;
  }

  test('a port in use', async () => {
    const server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    const { port } = server.address() as AddressInfo;
    expect(await refusal({ PORT: String(port) }).finally(() => server.close())).toContain(
      `Port ${port} is already in use`,
    );
  });

  test('a port that is no number', async () => {
    expect(await refusal({ PORT: '40o0' })).toContain('The port must be a whole number from 0 to 65535, not "40o0"');
  });

  test('a data folder that is a file', async () => {
    writeFileSync(join(folder.path, 'file'), '');
    expect(await refusal({ STEELSPAN_DATA_DIR: join(folder.path, 'file') })).toContain("Can't keep data in");
  });

  test.each([
    ['DATABASE_URL', 'postgresql://me:hunter2@127.0.0.1'],
    ['NATS_URL', 'nats://me:hunter2@127.0.0.1'],
  ])('a %s where nothing listens', async (variable, url) => {
    const message = await refusal({ [variable]: `${url}:${await freePort()}` });
    expect(message).toMatch(new RegExp(`server that ${variable} names: .*ECONNREFUSED`));
    expect(message).not.toContain('hunter2');
  });

  test('a setting that an app refuses', async () => {
    expect(await refusal({ STEELSPAN_THREADS: 'many' })).toMatch(/Could not start .*STEELSPAN_THREADS/s);
  });
});
