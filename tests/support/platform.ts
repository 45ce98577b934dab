import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { appProcess, localUrl } from '../../apps/cli/src/serve/apps';
import type { Child } from '../../apps/cli/src/serve/child';
import { graphql } from './graphql';
import { freePort, LOOPBACK } from '../../apps/cli/src/serve/ports';
import { testServers, type TestServers } from './servers';

type Env = Record<string, string>;

export interface TestApp {
  /** `kill()`, `stop()`, `start()`, `signal()`, `exited`. It keeps its port from one start to the next. */
  child: Child;
  url: string;
  /** Everything it has printed. */
  lines: string[];
  /** Emits each structured log entry under its message, such as `job started`. */
  log: EventEmitter;
}

/** Real Postgres and NATS, with a gateway and the named services as processes from `dist`. */
export async function testPlatform({
  services = ['truss-service', 'splice-service'],
  env = {} as Env,
  durable = false,
  /** Runs before any app starts. */
  prepare = async (_: TestServers): Promise<unknown> => undefined,
} = {}) {
  const servers = await testServers(durable);
  const key = randomUUID();
  const apps: TestApp[] = [];

  /** Starts one more gateway or service. */
  async function start(app: string, ownEnv: Env = {}) {
    const port = await freePort();
    const [lines, log] = [[] as string[], new EventEmitter()];
    function onLine(line: string) {
      lines.push(line);
      const entry = line.startsWith('{"') && line.endsWith('}') ? JSON.parse(line) : undefined;
      if (entry?.msg && log.listenerCount(entry.msg) > 0) log.emit(entry.msg, entry);
    }
    const variables = { ...cleanEnv(), ...servers.env, STEELSPAN_API_KEY: key, ...env, ...ownEnv };
    const started = {
      child: appProcess({ app, port, env: variables, onLine }),
      url: localUrl(LOOPBACK, port),
      lines,
      log,
    };
    apps.push(started);
    await started.child.start();
    return started;
  }

  async function close() {
    await Promise.all(apps.map(({ child }) => child.kill()));
    await servers.close();
  }

  const [gateway, ...workers] = await prepare(servers)
    .then(() => Promise.all(['gateway', ...services].map((app) => start(app))))
    .catch(async (error) => {
      await close();
      throw error;
    });
  const { url } = gateway!;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  const request = <T = any>(query: string, variables?: object) => graphql<T>(url, key, query, variables);
  return { ...servers, url, key, gateway: gateway!, workers, start, graphql: request, close };
}

export type TestPlatform = Awaited<ReturnType<typeof testPlatform>>;

/** The environment without the developer's own Steelspan settings, which could point a test at real data. */
export function cleanEnv() {
  const own = /^(STEELSPAN_|npm_(lifecycle|package)_|(DATABASE_URL|NATS_URL|PORT|HOST|LOG_LEVEL|NODE_ENV)$)/;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !own.test(name)));
}
