import { once } from 'node:events';
import { Failure } from '../commands/support';
import { print } from '../io/terminal';
import { Gateway } from '../remote/gateway';
import { appProcess, localUrl, serviceNames } from './apps';
import { DataFolder } from './data-folder';
import { errorCode } from './error-code';
import { rateExamples } from './examples';
import { Lock } from './lock';
import { freePort, LOOPBACK, probePort } from './ports';
import { provideDatabase, provideNats } from './servers';
import { npmLaunchers, stopRequest } from './stop-request';
import { Supervisor } from './supervisor';

export interface ServeOptions {
  port?: number | string;
  host?: string;
  dataDir?: string;
  /** Processes for each service. */
  workers?: number | string;
  /** False leaves the examples out of the inventory. */
  examples?: boolean;
}

const DEFAULT_PORT = 4000;
const MAX_WORKERS = 16;

/** Runs the whole platform until it is asked to stop. */
export async function serve(options: ServeOptions): Promise<void> {
  const host = options.host ?? (process.env.HOST || LOOPBACK);
  const wantedPort = wholeNumber('The port', options.port ?? (process.env.PORT || DEFAULT_PORT), 0, 65_535);
  const workers = wholeNumber('The number of workers', options.workers ?? 1, 1, MAX_WORKERS);
  const folder = new DataFolder(options.dataDir);
  const launchers = npmLaunchers();
  const lock = await Lock.take(folder, launchers);
  const supervisor = new Supervisor(folder, lock);
  const stop = stopRequest(launchers);

  async function start(): Promise<void> {
    const port = await claimPort(wantedPort, host);
    const url = localUrl(host, port);
    const key = process.env.STEELSPAN_API_KEY || folder.settings().apiKey;
    lock.update({ url });
    print(`Starting Steelspan, with its data in ${folder.root}`);
    const nats = await provideNats(folder, supervisor);
    print(`  NATS      ${nats.description}`);
    const database = await provideDatabase(folder, supervisor);
    print(`  Postgres  ${database.description}`);
    stop.throwIfAborted();
    const env = { ...process.env, DATABASE_URL: database.url, NATS_URL: nats.url };
    await startApps(supervisor, { host, port, workers, key }, env);
    supervisor.keepAlive();
    if (options.examples ?? true) print(`\n${await rateExamples(new Gateway({ url, apiKey: key }))}`);
    print(welcome(url, key, folder));
  }

  const stopped = once(stop, 'abort');
  try {
    await Promise.race([start(), stopped]);
    await stopped;
    print('\nStopping…');
  } finally {
    await supervisor.stop();
    lock.release();
  }
}

async function startApps(
  supervisor: Supervisor,
  { host, port, workers, key }: { host: string; port: number; workers: number; key: string },
  env: NodeJS.ProcessEnv,
): Promise<void> {
  const gateway = { app: 'gateway', host, port, env: { ...env, STEELSPAN_API_KEY: key } };
  const children = [appProcess({ ...gateway, ...supervisor.hooks('gateway', 'app') })];
  for (const app of serviceNames()) {
    for (let number = 1; number <= workers; number++) {
      const name = number === 1 ? app : `${app}-${number}`;
      children.push(appProcess({ app, name, port: await freePort(), env, ...supervisor.hooks(name, 'app') }));
    }
  }
  await Promise.all(children.map((child) => child.start()));
}

function wholeNumber(what: string, given: number | string, least: number, most: number): number {
  const value = /^\s*\d+\s*$/.test(String(given)) ? Number(given) : NaN;
  if (value >= least && value <= most) return value;
  throw new Failure(`${what} must be a whole number from ${least} to ${most}, not "${given}".`);
}

async function claimPort(port: number, host: string): Promise<number> {
  try {
    return await probePort(port === 0 ? await freePort() : port, host);
  } catch (error) {
    const another = 'or choose another with PORT or --port.';
    if (errorCode(error) === 'EADDRINUSE')
      throw new Failure(`Port ${port} is already in use. Stop the program that has it, ${another}`);
    if (errorCode(error) === 'EACCES')
      throw new Failure(`This user may not listen on port ${port}. Ask for the right, ${another}`);
    throw new Failure(
      `Can't listen on ${host} (${(error as Error).message}). Set HOST or --host to an address of this machine.`,
    );
  }
}

/** A key that the operator chose is theirs to keep, and stays out of the output. */
function welcome(url: string, key: string, folder: DataFolder): string {
  const chosen = Boolean(process.env.STEELSPAN_API_KEY);
  return [
    '',
    `Steelspan is ready at ${url}`,
    `  Console   ${url}/${chosen ? '' : `#key=${key}`}`,
    `  GraphQL   ${url}/graphql`,
    `  API key   ${chosen ? '(set by STEELSPAN_API_KEY)' : key}`,
    `  Logs      ${folder.path('logs')}`,
    'Press Ctrl-C to stop.',
  ].join('\n');
}
