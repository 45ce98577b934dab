import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { Failure } from '../commands/support';
import { Child, type ChildHooks } from './child';
import { LOOPBACK } from './ports';
import { postgresAccount, postgresProgram } from './postgres-binaries';
import { processStatus } from './process-identity';
import type { Account, Program, Search } from './programs';

export interface PostgresOptions extends ChildHooks, Search {
  folder: string;
  port: number;
  password: string;
  /** False skips waiting for the disk: data then survives the end of any process, but not a power cut. */
  durable?: boolean;
}

export interface Postgres {
  url: string;
  child: Child;
  program: Program;
}

const USER = 'steelspan';
const DATABASE = 'steelspan';

/** Starts Postgres on loopback, making its cluster and database the first time. */
export async function startPostgres(options: PostgresOptions): Promise<Postgres> {
  const { folder, port, password, durable = true, searchIn, ...hooks } = options;
  const account = postgresAccount(folder);
  const program = await postgresProgram(folder, account, { searchIn });
  if (fs.existsSync(join(folder, 'PG_VERSION'))) adopt(folder, account);
  else await createCluster(dirname(program.path), account, options);
  clearStaleLock(folder);

  const settings = {
    listen_addresses: LOOPBACK,
    port,
    unix_socket_directories: '',
    max_connections: 200,
    fsync: durable,
  };
  const child = new Child({
    name: 'postgres',
    command: program.path,
    args: ['-D', pathFor(account, folder), ...Object.entries(settings).map(([key, value]) => `--${key}=${value}`)],
    ...launchIn(folder, account),
    // Postgres's "fast" shutdown, which doesn't wait for clients to leave.
    stopSignal: 'SIGINT',
    orphanSignal: 'SIGINT',
    ready: () => withClient(embeddedUrl(port, password, 'postgres'), ensureDatabase),
    ...hooks,
  });
  await child.start();
  return { url: embeddedUrl(port, password), child, program };
}

export function embeddedUrl(port: number, password: string, database: string = DATABASE): string {
  return `postgresql://${USER}:${encodeURIComponent(password)}@${LOOPBACK}:${port}/${database}`;
}

/** Runs `work` on a connection of its own. */
export async function withClient<T>(url: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  // A lost connection also rejects the query in hand, which is where it is dealt with.
  client.on('error', () => {});
  try {
    await client.connect();
    return await work(client);
  } finally {
    await client.end();
  }
}

async function ensureDatabase(client: pg.Client): Promise<true> {
  const { rowCount } = await client.query('SELECT FROM pg_database WHERE datname = $1', [DATABASE]);
  if (rowCount === 0) await client.query(`CREATE DATABASE ${DATABASE}`);
  return true;
}

/** Built aside and renamed, so that a start that is cut short leaves no half-made cluster. */
async function createCluster(binaries: string, account: Account, options: PostgresOptions): Promise<void> {
  const { folder, password, durable = true } = options;
  const draft = fs.mkdtempSync(`${folder}-draft-`);
  try {
    const cluster = join(draft, 'cluster');
    fs.mkdirSync(cluster);
    fs.writeFileSync(join(draft, 'password'), password);
    adopt(draft, account);
    const args = [
      '-D',
      pathFor(account, cluster),
      '--pwfile',
      join('..', 'password'),
      '-U',
      USER,
      '-A',
      'scram-sha-256',
    ];
    // Postgres's own locale sorts alike in every build, whatever the system's libc or ICU.
    args.push('--encoding=UTF8', '--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8');
    if (!durable) args.push('--no-sync');
    await promisify(execFile)(join(binaries, 'initdb'), args, launchIn(cluster, account));
    fs.renameSync(cluster, folder);
  } catch (error) {
    throw new Failure(`Could not create the database in ${folder}.\n${(error as Error).message}`);
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}

/**
 * A borrowed account may be unable to enter the folders above its data, such as /root. A child enters its working
 * folder before it changes user, and on Linux it can name that folder without passing through them.
 */
function pathFor(account: Account, workingFolder: string): string {
  return account.uid !== undefined && process.platform === 'linux' ? '/proc/self/cwd' : workingFolder;
}

/** The user's own PG… variables and locale are meant for other servers. */
function launchIn(cwd: string, account: Account): Account & { cwd: string; env: NodeJS.ProcessEnv } {
  const kept = Object.entries(process.env).filter(([name]) => !name.startsWith('PG'));
  return { ...account, cwd, env: { ...Object.fromEntries(kept), LC_ALL: 'C' } };
}

/** Gives a folder to the account, with the mode that Postgres insists on. Copying a folder loses both. */
function adopt(folder: string, { uid, gid }: Account): void {
  fs.chmodSync(folder, 0o700);
  if (uid === undefined || gid === undefined || fs.statSync(folder).uid === uid) return;
  for (const name of fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }))
    fs.lchownSync(join(folder, name), uid, gid);
  fs.chownSync(folder, uid, gid);
}

/** Postgres takes any process with the id in its lock file for a live server, even one that is dead but unreaped. */
function clearStaleLock(folder: string): void {
  const lock = join(folder, 'postmaster.pid');
  if (process.platform === 'win32' || !fs.existsSync(lock)) return;
  const holder = processStatus(Number.parseInt(fs.readFileSync(lock, 'utf8')));
  if (!holder?.command?.includes('postgres')) fs.rmSync(lock, { force: true });
}
