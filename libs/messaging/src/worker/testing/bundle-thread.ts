import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { afterAll } from 'vitest';

/** A thread's script, from source in which `serveTasks` is in scope. Call it at the top of a test file. */
export function bundleThread(source: string): URL {
  mkdirSync('.cache', { recursive: true });
  const folder = mkdtempSync(join('.cache', 'thread-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const outfile = join(folder, 'thread.mjs');
  const stdin = { contents: `import { serveTasks } from '../../thread'; ${source}`, resolveDir: import.meta.dirname };
  buildSync({ stdin, outfile, bundle: true, format: 'esm', platform: 'node', tsconfig: 'tsconfig.base.json' });
  return pathToFileURL(outfile);
}
