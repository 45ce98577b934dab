import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startNats } from '../../apps/cli/src/serve/nats';
import { freePort } from '../../apps/cli/src/serve/ports';
import { startPostgres, withClient } from '../../apps/cli/src/serve/postgres';
import { until } from './until';

export { freePort, until, withClient };

export function temporaryFolder() {
  const path = mkdtempSync(join(tmpdir(), 'steelspan-test-'));
  return { path, remove: () => rmSync(path, { recursive: true, force: true, maxRetries: 5 }) };
}

/** A real Postgres with an empty database, on a free loopback port. */
export async function testPostgres(durable = false) {
  const folder = temporaryFolder();
  const options = { folder: join(folder.path, 'postgres'), password: randomUUID(), durable };
  const { url, child, program } = await startPostgres({ ...options, port: await freePort() });
  return {
    url,
    child,
    program,
    /** The URL of one more empty database on this server. */
    async createDatabase() {
      const name = `test_${randomUUID().replaceAll('-', '')}`;
      await withClient(url, (client) => client.query(`CREATE DATABASE ${name}`));
      return new URL(name, url).href;
    },
    /** Starts it again after `child.kill()`. Postgres refuses until the last of the old backends has left. */
    restart: () => until('Postgres to restart', () => child.start().then(() => true)),
    async close() {
      await child.stop();
      folder.remove();
    },
  };
}

/** A real NATS server with JetStream, on a free loopback port. */
export async function testNats() {
  const folder = temporaryFolder();
  const { url, child, program, storeFolder } = await startNats({ folder: folder.path, port: await freePort() });
  return {
    url,
    child,
    program,
    /** Deletes every stream. The server must be down. */
    wipe: () => rmSync(storeFolder, { recursive: true }),
    async close() {
      await child.kill();
      folder.remove();
    },
  };
}

export async function testServers(durable = false) {
  const [postgres, nats] = await Promise.all([testPostgres(durable), testNats()]);
  return {
    postgres,
    nats,
    env: { DATABASE_URL: postgres.url, NATS_URL: nats.url },
    async close() {
      await Promise.all([postgres.close(), nats.close()]);
    },
  };
}

export type TestServers = Awaited<ReturnType<typeof testServers>>;
