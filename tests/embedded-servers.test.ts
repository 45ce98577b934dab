import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { jetstreamManager } from '@nats-io/jetstream';
import { connect } from '@nats-io/transport-node';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { startNats } from '../apps/cli/src/serve/nats';
import { startPostgres } from '../apps/cli/src/serve/postgres';
import { freePort, temporaryFolder, testServers, withClient, type TestServers } from './support/servers';

let servers: TestServers;
beforeAll(async () => void (servers = await testServers()));
afterAll(() => servers.close());

test('Postgres keeps a committed row through kill -9', async () => {
  const { postgres } = servers;
  await withClient(postgres.url, (client) => client.query("CREATE TABLE t AS SELECT 'Café' AS name"));
  await postgres.child.kill();
  await postgres.restart();
  const { rows } = await withClient(postgres.url, (client) => client.query('SELECT upper(name) AS name FROM t'));
  expect(rows).toEqual([{ name: 'CAFÉ' }]);
});

test('Postgres refuses a local user who lacks the password', async () => {
  const url = Object.assign(new URL(servers.postgres.url), { password: 'wrong' });
  await expect(withClient(url.href, async () => {})).rejects.toThrow(/password authentication failed/);
});

test('NATS keeps a stream through kill -9, and loses it with its store', async () => {
  const { nats } = servers;
  async function streams(create?: string) {
    const connection = await connect({ servers: nats.url });
    const manager = await jetstreamManager(connection);
    if (create) await manager.streams.add({ name: create, subjects: [create] });
    return manager.streams
      .names()
      .next()
      .finally(() => connection.close());
  }
  await streams('kept');
  await nats.child.kill();
  await nats.child.start();
  expect(await streams()).toEqual(['kept']);
  await nats.child.kill();
  nats.wipe();
  await nats.child.start();
  expect(await streams()).toEqual([]);
});

for (const name of ['postgres', 'nats'] as const) {
  const { CI_SERVERS } = process.env;
  test.runIf(CI_SERVERS && existsSync(join(CI_SERVERS, name)))(
    `the ${name} of .ci/run keeps npm's from running`,
    () => {
      expect(servers[name].program.source).toBe('installed');
    },
  );
}

test.runIf(process.platform === 'linux' && process.arch === 'x64')(
  'when the installed servers are removed, the copies from npm open their data',
  async () => {
    const folder = temporaryFolder();
    onTestFinished(folder.remove);
    async function addOne(searchIn?: string[]) {
      const place = async (name: string) => ({ folder: join(folder.path, name), port: await freePort(), searchIn });
      const postgres = await startPostgres({ ...(await place('postgres')), password: 'secret', durable: false });
      onTestFinished(() => postgres.child.stop());
      const nats = await startNats(await place('nats'));
      onTestFinished(() => nats.child.stop());
      const { rows } = await withClient(postgres.url, async (client) => {
        await client.query("CREATE TABLE IF NOT EXISTS t (name text); INSERT INTO t VALUES ('Café')");
        return client.query('SELECT upper(name) AS name FROM t');
      });
      const connection = await connect({ servers: nats.url });
      const manager = await jetstreamManager(connection);
      if (!searchIn) await manager.streams.add({ name: 'kept', subjects: ['kept'] });
      await manager.jetstream().publish('kept');
      const { messages } = (await manager.streams.info('kept')).state;
      await connection.close();
      await Promise.all([postgres.child.stop(), nats.child.stop()]);
      return { rows, messages, sources: [postgres.program.source, nats.program.source] };
    }
    await addOne();
    const row = { name: 'CAFÉ' };
    expect(await addOne([])).toEqual({ rows: [row, row], messages: 2, sources: ['npm', 'npm'] });
  },
);
