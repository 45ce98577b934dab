// What a gateway answered, kept so that a later version can be asked the same.
import { createHash } from 'node:crypto';
import { graphql } from '../support/graphql';

export interface Gateway {
  url: string;
  key: string;
}

export interface Frozen {
  /** A viewer's key that the release made. */
  key: string;
  /** By GraphQL query or path of a download. */
  answers: Record<string, unknown>;
  /** The jobs that were left queued. */
  queued: { analysis: string; report: string; screening: string };
}

export async function download({ url, key }: Gateway, path: string) {
  const response = await fetch(url + path, { headers: { authorization: `Bearer ${key}` } });
  if (!response.ok) throw new Error(`${path} answered ${response.status}.`);
  const [type, disposition] = ['content-type', 'content-disposition'].map((name) => response.headers.get(name));
  return { type, disposition, bytes: Buffer.from(await response.arrayBuffer()) };
}

/** A file is kept as its hash. */
export async function ask(gateway: Gateway, question: string): Promise<unknown> {
  if (!question.startsWith('/')) return graphql(gateway.url, gateway.key, question);
  const { bytes, ...head } = await download(gateway, question);
  return { ...head, sha256: createHash('sha256').update(bytes).digest('hex') };
}
