// Builds the script that bin/steelspan.js runs for every command that starts no server, and its compiled code.
import { deepStrictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { build } from 'esbuild';
import { SELF_CONTAINED } from './esbuild-options.js';
import { onFirstUse } from './on-first-use.js';

/** Schemas and tables, of which a command needs few. */
const PURE = /^libs\/(contracts|decks|reports)\/|node_modules\/(zod|jsonc-parser|csv-\w+)\//;

/**
 * A file named *.data.ts exports functions that take nothing and return plain data. They are called here, so that the script
 * holds their answers and not the schemas that those come from.
 * @type {import('esbuild').Plugin}
 */
const precompute = {
  name: 'precompute',
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.data\.ts$/ }, async ({ path }) => {
      const { outputFiles } = await build({ ...SELF_CONTAINED, entryPoints: [path], write: false });
      const module = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0]?.text ?? '')}`);
      const exports = Object.entries(module).map(
        ([name, compute]) => `let ${name}Data; export const ${name} = () => (${name}Data ??= ${codeOf(compute())});`,
      );
      return { contents: exports.join('\n') };
    }),
};

/**
 * An expression that builds the data, in which each part that repeats is written once.
 * @param {unknown} data
 */
function codeOf(data) {
  /** @type {Map<string, string>} */
  const names = new Map();
  /** @type {(value: unknown) => string} */
  const write = (value) => {
    if (typeof value !== 'object' || value === null)
      return typeof value === 'string' ? JSON.stringify(value) : `${value}`;
    const code = Array.isArray(value)
      ? `[${value.map(write)}]`
      : `{${Object.entries(value).map(([key, item]) => `${write(key)}:${write(item)}`)}}`;
    const name = names.get(code) ?? `_${names.size}`;
    names.set(code, name);
    return name;
  };
  const whole = write(data);
  const code = `(() => { ${[...names].map(([part, name]) => `const ${name} = ${part};`).join('')} return ${whole}; })()`;
  deepStrictEqual(runInThisContext(code), data, 'A *.data.ts file gave something other than plain data');
  return code;
}

/**
 * Commander loads node:child_process for subcommands that are programs of their own, of which there are none.
 * @type {import('esbuild').Plugin}
 */
const deferSpawn = {
  name: 'defer-spawn',
  setup: (bundler) =>
    bundler.onLoad({ filter: /commander.lib.command\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(
        /require\('node:child_process'\)/,
        '{ spawn: (...args) => $&.spawn(...args) }',
      ),
    })),
};

/** @param {string} outdir */
export async function bundleCli(outdir) {
  const { outputFiles } = await build({
    ...SELF_CONTAINED,
    entryPoints: ['apps/cli/src/main.ts'],
    format: 'cjs',
    // Those commands run from main.js.
    external: [...SELF_CONTAINED.external, '../serve', '../serve/restore'],
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'importMeta.url' },
    banner: { js: "var importMeta = { get url() { return require('node:url').pathToFileURL(__filename).href; } };" },
    plugins: [precompute, deferSpawn, ...SELF_CONTAINED.plugins],
    write: false,
  });
  const script = await onFirstUse(outputFiles[0]?.text ?? '', PURE);
  // The script is read as Latin-1, which is many times faster than UTF-8. Esbuild leaves the characters of regular expressions as they are.
  const escape = (/** @type {string} */ char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const ascii = script.replace(/[\u0080-\uffff]/g, escape);
  writeFileSync(`${outdir}/quick.cjs`, `(function (require, __filename, WILL_SAVE_CODE) {${ascii}})`);
  train();
}

/** The first run leaves its compiled code. This one rates the example trusses, so that the code covers most decks. */
function train() {
  const decks = readdirSync('examples').filter((name) => /^truss-.*\.dat$/.test(name));
  const output = mkdtempSync(join(tmpdir(), 'steelspan-'));
  const { NODE_OPTIONS, STEELSPAN_VEHICLES, ...env } = process.env;
  try {
    const args = ['bin/steelspan.js', 'run', ...decks.map((name) => join('examples', name)), '--output', output];
    execFileSync(process.execPath, args, { env, stdio: 'pipe' });
  } finally {
    rmSync(output, { recursive: true });
  }
}
