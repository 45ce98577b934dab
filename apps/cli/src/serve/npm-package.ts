import { execFile } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { errorCode } from './error-code';
import { packagePath } from './package-root';

/** A package that is seldom needed, and so is no dependency. */
export interface NpmPackage {
  name: string;
  version: string;
  /** As in a lock file. npm refuses a download that differs. */
  integrity?: string;
}

const NPM_INSTALL = [
  'install',
  '--prefix=.',
  '--package-lock',
  '--no-audit',
  '--ignore-scripts',
  '--no-engine-strict',
  '--no-global',
  '--no-dry-run',
  '--prefer-offline',
];

/**
 * The folder of a registry package. The user's own npm, with its settings, fetches it the first time: into this
 * package or, where that is read-only, into `spareFolder`.
 */
export function fetchPackage(wanted: NpmPackage, spareFolder?: string): Promise<string> {
  return fetchInto(packagePath('.cache'), wanted).catch((error: unknown) => {
    if (spareFolder && ['EACCES', 'EPERM', 'EROFS'].includes(errorCode(error) ?? '')) {
      return fetchInto(spareFolder, wanted);
    }
    throw error;
  });
}

async function fetchInto(cache: string, { name, version, integrity }: NpmPackage): Promise<string> {
  const prefix = join(cache, `${name.replace(/\W+/g, '-').replace(/^-/, '')}-${version}`);
  if (!existsSync(prefix)) {
    mkdirSync(cache, { recursive: true });
    const draft = mkdtempSync(`${prefix}-draft-`);
    try {
      console.error(`Fetching ${name} ${version} with npm…`);
      const manifest = { dependencies: { [name]: version } };
      writeFileSync(join(draft, 'package.json'), JSON.stringify(manifest));
      if (integrity) {
        const packages = { '': manifest, [`node_modules/${name}`]: { version, integrity } };
        writeFileSync(join(draft, 'package-lock.json'), JSON.stringify({ lockfileVersion: 3, packages }));
      }
      // On Windows npm is a batch file.
      await promisify(execFile)('npm', NPM_INSTALL, { cwd: draft, shell: process.platform === 'win32' });
      chmodSync(draft, 0o755);
      renameSync(draft, prefix);
    } catch (error) {
      rmSync(draft, { recursive: true, force: true });
      // Another process may have fetched it meanwhile.
      if (!existsSync(prefix)) throw error;
    }
  }
  return join(prefix, 'node_modules', name);
}
