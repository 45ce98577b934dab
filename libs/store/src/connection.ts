import { storableText } from '@steelspan/contracts';
import type pg from 'pg';
import type { Prisma } from './generated/client';

/** Runs one statement. The rows' keys are the column names in camel case. */
export type Sql = <Row = never>(text: string, ...values: unknown[]) => Promise<Row[]>;

/** The database, or one transaction on it. SQL is for what Prisma cannot say: locks, keysets and set-wise writes. */
export interface Connection {
  prisma: Prisma.TransactionClient;
  sql: Sql;
}

function camelCased<Row>(rows: object[]): Row[] {
  const keys = Object.keys(rows[0] ?? {}).map((key) => key.replace(/_(.)/g, (_, next: string) => next.toUpperCase()));
  return rows.map((row) => {
    const renamed: Record<string, unknown> = {};
    Object.values(row).forEach((value, i) => (renamed[keys[i] as string] = value));
    return renamed as Row;
  });
}

export function sqlOn(client: pg.Pool | pg.PoolClient): Sql {
  return async (text, ...values) => camelCased((await client.query(text, values)).rows);
}

export function connectionOn(prisma: Prisma.TransactionClient): Connection {
  return { prisma, sql: async (text, ...values) => camelCased(await prisma.$queryRawUnsafe(text, ...values)) };
}

/** A transaction without Prisma, for the paths that every job takes. */
export async function inTransaction<T>(pool: pg.Pool, work: (sql: Sql) => Promise<T>): Promise<T> {
  const client = await pool.connect();
  try {
    await client.query('BEGIN');
    const value = await work(sqlOn(client));
    await client.query('COMMIT');
    client.release();
    return value;
  } catch (error) {
    // Closing the connection rolls back, whatever state it is in.
    client.release(true);
    throw error;
  }
}

/** Rows as one parameter, for `json_to_recordset`. */
export function recordset(rows: readonly object[]): string {
  const json = JSON.stringify(rows);
  // JSON escapes both things that Postgres cannot hold: a NUL, and half of a surrogate pair.
  if (!/\\u(0000|d)/.test(json)) return json;
  return JSON.stringify(rows, (_, value: unknown) => (typeof value === 'string' ? storableText(value) : value));
}

/** Holds a named lock until the transaction ends. */
export async function lockName(sql: Sql, name: string): Promise<void> {
  await sql('SELECT pg_advisory_xact_lock(hashtextextended($1, 0))::text', name);
}

/** Collects the conditions of a query, and numbers their parameters. */
export class Conditions {
  readonly values: unknown[] = [];
  private readonly clauses: string[] = [];

  parameter(value: unknown): string {
    return `$${this.values.push(value)}`;
  }

  add(clause: string): this {
    this.clauses.push(clause);
    return this;
  }

  /** Adds the clause if the value was given. */
  when(value: unknown, clause: (parameter: string) => string): this {
    return value == null ? this : this.add(clause(this.parameter(value)));
  }

  toString(): string {
    return this.clauses.join(' AND ') || 'true';
  }
}
