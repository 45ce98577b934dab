import { mkdirSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { Child, type ChildHooks } from './child';
import { natsProgram, recordWriter } from './nats-binary';
import { LOOPBACK } from './ports';
import type { Program, Search } from './programs';

export interface NatsOptions extends ChildHooks, Search {
  folder: string;
  port: number;
}

export interface Nats {
  url: string;
  child: Child;
  program: Program;
  /** Where JetStream keeps its streams. */
  storeFolder: string;
}

const GREETING_LIMIT_MS = 5000;

/** Starts a NATS server with JetStream on loopback. */
export async function startNats({ folder, port, searchIn, ...hooks }: NatsOptions): Promise<Nats> {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const program = await natsProgram(folder, { searchIn });
  recordWriter(folder, program);
  const child = new Child({
    name: 'nats',
    command: program.path,
    args: ['--jetstream', '--store_dir', folder, '--addr', LOOPBACK, '--port', String(port)],
    orphanSignal: 'SIGTERM',
    ready: () => natsGreeting(port, LOOPBACK).then(() => true),
    ...hooks,
  });
  await child.start();
  return { url: `nats://${LOOPBACK}:${port}`, child, program, storeFolder: join(folder, 'jetstream') };
}

/** What a server says of itself. NATS speaks first, and only once JetStream has recovered its streams. */
export async function natsGreeting(port: number, host: string): Promise<{ jetstream?: boolean }> {
  const socket = connect(port, host);
  socket.setTimeout(GREETING_LIMIT_MS, () => socket.destroy(new Error('it does not answer')));
  let heard = '';
  for await (const chunk of socket) if ((heard += String(chunk)).includes('\n')) break;
  if (!heard.startsWith('INFO ')) throw new Error('it is not a NATS server');
  return JSON.parse(heard.slice('INFO '.length, heard.indexOf('\n'))) as { jetstream?: boolean };
}
