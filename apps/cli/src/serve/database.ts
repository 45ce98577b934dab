import type pg from 'pg';
import type { DataFolder } from './data-folder';
import { currentClaim, Lock } from './lock';
import { embeddedUrl, withClient } from './postgres';
import { checkedDatabase, provideDatabase } from './servers';
import { Supervisor } from './supervisor';

/** Connects to the database that `serve` would use. An embedded one that is not running is started for the while. */
export async function withDatabase(
  folder: DataFolder,
  work: (client: pg.Client, url: string) => Promise<void>,
): Promise<void> {
  const use = (url: string): Promise<void> => withClient(url, (client) => work(client, url));
  if (process.env.DATABASE_URL) return use(await checkedDatabase(process.env.DATABASE_URL));
  if (currentClaim(folder)?.children.some(({ name }) => name === 'postgres')) {
    const { postgresPort = 0, databasePassword } = folder.settings();
    return use(embeddedUrl(postgresPort, databasePassword));
  }
  const lock = await Lock.take(folder);
  const supervisor = new Supervisor(folder, lock);
  try {
    await use((await provideDatabase(folder, supervisor)).url);
  } finally {
    await supervisor.stop();
    lock.release();
  }
}

/** Every table but the list of migrations. */
export async function dataTables(client: pg.Client): Promise<string[]> {
  const { rows } = await client.query<{ name: string }>(
    "SELECT tablename AS name FROM pg_tables WHERE schemaname = current_schema() AND tablename <> 'migration' ORDER BY 1",
  );
  return rows.map(({ name }) => name);
}

/** Makes values read the same on any server, whatever its settings, and lifts its limits on time. */
export async function useExactText(client: pg.Client): Promise<void> {
  await client.query(`SET DateStyle = ISO; SET IntervalStyle = postgres; SET TimeZone = UTC; SET extra_float_digits = 3;
    SET bytea_output = hex; SET statement_timeout = 0; SET idle_in_transaction_session_timeout = 0`);
}
