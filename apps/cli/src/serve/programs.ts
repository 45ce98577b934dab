import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { delimiter, join, sep } from 'node:path';

/** The user that a program runs as. Empty for the current one. */
export interface Account {
  uid?: number;
  gid?: number;
}

export interface Program {
  path: string;
  version: string;
  source: 'installed' | 'npm';
}

export interface Search {
  /** The folders in which to look for an installed build, in place of PATH and Debian's own. */
  searchIn?: string[];
}

export const pathFolders = (): string[] => (process.env.PATH ?? '').split(delimiter).filter(Boolean);

export const programFile = (name: string): string => (process.platform === 'win32' ? `${name}.exe` : name);

/** The path of a program on PATH. */
export function findProgram(name: string): string | undefined {
  return pathFolders()
    .map((folder) => join(folder, programFile(name)))
    .find((path) => existsSync(path));
}

/** The released builds of a program that the account can run, in the order of their folders. */
export function installedPrograms(name: string, folders: string[], account: Account = {}): Program[] {
  const found = folders.map((folder) => join(folder, programFile(name))).filter((path) => existsSync(path));
  return [...new Set(found.map((path) => realpathSync(path)))].flatMap((path) => {
    // npm puts its packages' programs on PATH.
    if (path.split(sep).includes('node_modules')) return [];
    const { status, stdout } = spawnSync(path, ['--version'], { ...account, encoding: 'utf8', timeout: 30_000 });
    const version = status === 0 && /^(?:postgres \(PostgreSQL\) |nats-server: v)(\d+(?:\.\d+)+)/.exec(stdout)?.[1];
    return version ? [{ path, version, source: 'installed' }] : [];
  });
}

export const isAtLeast = (version: string, least: string): boolean =>
  version.localeCompare(least, 'en', { numeric: true }) >= 0;

export function describeProgram({ path, version, source }: Program): string {
  return `${version}, ${source === 'npm' ? 'a copy from npm, as no installed build suits' : 'installed'}: ${path}`;
}
