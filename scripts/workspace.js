// Brings a checkout up to date. It runs before anything is installed, so it imports only from Node.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const BUILD_STAMP = join(ROOT, 'dist', '.sources');
const SOURCES = [
  'apps',
  'bin',
  'libs',
  'prisma',
  'scripts',
  'nx.json',
  'package.json',
  'package-lock.json',
  'tsconfig.base.json',
];
const NOT_SOURCE = /\.test\.tsx?$|(^|[\\/])(testing|generated|node_modules)[\\/]/;

/**
 * Runs a step with its output on standard error, which keeps standard output for results. Exits if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} options
 */
function step(command, args, options) {
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: ['ignore', 2, 2], ...options });
  if (error) console.error(error.message);
  if (status !== 0) process.exit(status ?? 1);
}

/** @param {string[]} path */
function readJson(...path) {
  const file = join(ROOT, ...path);
  return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : undefined;
}

/** Whether every package that the lock file requires is there, at its version. */
export function isInstalled() {
  /** @type {Record<string, { version: string, optional?: boolean, devOptional?: boolean }>} */
  const packages = readJson('package-lock.json').packages;
  return Object.entries(packages).every(
    ([path, { version, optional, devOptional }]) =>
      path === '' || optional || devOptional || readJson(path, 'package.json')?.version === version,
  );
}

function install() {
  // A linked node_modules is somebody else's to manage, and `npm ci` would empty it.
  if (fs.lstatSync(join(ROOT, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink() || isInstalled()) return;
  console.error('Installing packages…');
  // No package here needs its install script. The other flags undo what an outer npm command may have passed down.
  const flags =
    '--ignore-scripts --include=dev --include=optional --global=false --dry-run=false --engine-strict=false';
  step(`npm ci ${flags} --prefer-offline --no-audit --no-fund --loglevel=error`, [], { shell: true });
}

function sourcesDigest() {
  const hash = createHash('sha256');
  for (const source of SOURCES.map((name) => join(ROOT, name)).filter((path) => fs.existsSync(path))) {
    const names = fs.statSync(source).isDirectory()
      ? fs.readdirSync(source, { recursive: true, encoding: 'utf8' })
      : [''];
    for (const name of names.sort()) {
      const path = join(source, name);
      if (!NOT_SOURCE.test(name) && fs.statSync(path).isFile()) hash.update(name).update(fs.readFileSync(path));
    }
  }
  return hash.digest('hex');
}

/** The sources as they are, and the files that were built. */
function stamp(digest = sourcesDigest()) {
  const built = fs.readdirSync(join(ROOT, 'dist'), { recursive: true, encoding: 'utf8' });
  return [digest, ...built.filter((name) => name !== '.sources').sort()].join('\n');
}

export function wasBuilt() {
  return fs.existsSync(BUILD_STAMP);
}

/**
 * Installs what is missing and builds what has changed. When nothing has, Nx is not even asked: it takes seconds to
 * say so, and it rewrites `dist` under any process that is running from there.
 */
export function bringUpToDate() {
  install();
  const digest = sourcesDigest();
  if (wasBuilt() && fs.readFileSync(BUILD_STAMP, 'utf8') === stamp(digest)) return;
  fs.rmSync(BUILD_STAMP, { force: true });
  console.error('Building…');
  const nx = join(ROOT, 'node_modules', 'nx', readJson('node_modules', 'nx', 'package.json').bin.nx);
  const env = { ...process.env, NX_DAEMON: 'false', NX_ISOLATE_PLUGINS: 'false', NX_WORKSPACE_ROOT_PATH: ROOT };
  step(process.execPath, [nx, 'run-many', '--target=build', '--output-style=static-failures-only'], { env });
  const impatient = { ...process.env, npm_config_fetch_retries: '0' };
  step(process.execPath, ['--import', 'tsx', join('scripts', 'fetch-servers.ts')], { env: impatient });
  fs.writeFileSync(BUILD_STAMP, stamp(digest));
}
