import { Failure } from '../commands/support';
import type { DataFolder } from './data-folder';
import { errorCode } from './error-code';
import { natsGreeting, startNats } from './nats';
import { freePort } from './ports';
import { startPostgres, withClient } from './postgres';
import { describeProgram } from './programs';
import type { Supervisor } from './supervisor';

export interface Server {
  url: string;
  /** Which server it is, for the user. */
  description: string;
}

/** The database: the one that DATABASE_URL names, or the embedded one, started on its port of last time. */
export async function provideDatabase(folder: DataFolder, supervisor: Supervisor): Promise<Server> {
  if (process.env.DATABASE_URL) {
    return { url: await checkedDatabase(process.env.DATABASE_URL), description: 'named by DATABASE_URL' };
  }
  const { databasePassword: password, postgresPort } = folder.settings();
  const port = await freePort(postgresPort);
  folder.remember({ postgresPort: port });
  const hooks = supervisor.hooks('postgres', 'server');
  const { url, program } = await startPostgres({ folder: folder.path('postgres'), port, password, ...hooks });
  return { url, description: describeProgram(program) };
}

/** Likewise for NATS and NATS_URL. */
export async function provideNats(folder: DataFolder, supervisor: Supervisor): Promise<Server> {
  if (process.env.NATS_URL) return { url: await checkedNats(process.env.NATS_URL), description: 'named by NATS_URL' };
  const port = await freePort(folder.settings().natsPort);
  folder.remember({ natsPort: port });
  const { url, program } = await startNats({
    folder: folder.path('nats'),
    port,
    ...supervisor.hooks('nats', 'server'),
  });
  return { url, description: describeProgram(program) };
}

// The apps wait for a server that is down, as they should. A user who mistyped an address wants to be told at once.
export async function checkedDatabase(url: string): Promise<string> {
  if (!/^postgres(ql)?:\/\//.test(url))
    throw new Failure('DATABASE_URL must look like postgresql://USER:PASSWORD@HOST:5432/NAME.');
  await withClient(url, (client) => client.query('SELECT 1')).catch(unusable('DATABASE_URL', 'Postgres'));
  return url;
}

async function checkedNats(urls: string): Promise<string> {
  const greetings = urls.split(',').map(async (url) => {
    const { hostname, port } = new URL(url.includes('://') ? url : `nats://${url}`);
    const { jetstream } = await natsGreeting(Number(port || 4222), hostname.replace(/^\[|\]$/g, ''));
    if (!jetstream) throw new Error('it runs without JetStream; start it with --jetstream');
  });
  await Promise.any(greetings).catch(({ errors }: AggregateError) => unusable('NATS_URL', 'NATS')(errors[0]));
  return urls;
}

function unusable(variable: string, server: string): (error: Error) => never {
  return (error) => {
    const reason = error.message || errorCode(error);
    throw new Failure(
      `Can't use the ${server} server that ${variable} names: ${reason}. Mend ${variable}, or unset it to use the embedded server.`,
    );
  };
}
