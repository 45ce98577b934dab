import { createReadStream, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { InputError } from '@steelspan/contracts';
import { MAX_INPUT_BYTES } from '@steelspan/decks';
import { stdout } from './streams';
import { printError } from './terminal';

export const STANDARD_INPUT = '-';

/** What lies beside the inputs in an archive. A file that is named outright is read whatever its extension. */
const NOT_INPUT = /^\.(out|log|pdf|html?|md|csv|dxf|docx?|xlsx?|zip|png|jpe?g|svg|[cm]?[jt]s|exe|db|ini)$/i;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of the path is not a folder',
  EEXIST: 'part of the path is not a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  EBUSY: 'another program has it open',
};

function fileError(action: string, path: string, error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(`Cannot ${action} ${path}: ${REASONS[code] ?? message}.`);
}

/** Reads a file or standard input. It stops just past the size limit, which the reader then reports. */
export async function readBytes(path: string, maxBytes = MAX_INPUT_BYTES): Promise<Uint8Array> {
  if (path === STANDARD_INPUT && process.stdin.isTTY)
    throw new InputError('Name a file, or pipe one to standard input.');
  try {
    const stats = path === STANDARD_INPUT ? undefined : statSync(path);
    if (stats?.isFile() && stats.size <= maxBytes) return readFileSync(path);
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of (stats ? createReadStream(path) : process.stdin) as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > maxBytes) break;
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw fileError('read', path, error);
  }
}

/** Writes to a file, making its folder, or to standard output where no path is given. */
export function writeOutput(path: string | undefined, content: string | Uint8Array): void {
  if (path === undefined || path === STANDARD_INPUT) {
    stdout.write(content);
    return;
  }
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  } catch (error) {
    throw fileError('write', path, error);
  }
}

export function refuseOverwrite(output: string | undefined, inputs: readonly string[]): void {
  if (output !== undefined && output !== STANDARD_INPUT && inputs.some((input) => resolve(input) === resolve(output))) {
    throw new InputError(`${output} is an input, and would be overwritten. Choose another path.`);
  }
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

export function stemOf(path: string): string {
  return path === STANDARD_INPUT ? 'input' : basename(path, extname(path));
}

/** The files that the arguments stand for: folders are searched, and `*` and `?` expanded, as Windows does not. */
export function listInputs(paths: readonly string[]): string[] {
  const skipped: string[] = [];
  const files = paths.flatMap(expandWildcards).flatMap((path) => (isFolder(path) ? search(path, skipped) : [path]));
  if (skipped.length > 0) {
    const kinds = [...new Set(skipped.map((file) => extname(file).toLowerCase()))].join(', ');
    printError(`Passed over ${skipped.length} ${skipped.length === 1 ? 'file' : 'files'} of other kinds (${kinds}).`);
  }
  if (files.length === 0) throw new InputError(`There are no input files in ${paths.join(', ')}.`);
  return [...new Set(files)];
}

function search(folder: string, skipped: string[]): string[] {
  return namesIn(folder).flatMap(({ name, folder: isSubfolder }) => {
    const path = join(folder, name);
    if (isSubfolder) return search(path, skipped);
    if (!NOT_INPUT.test(extname(name))) return [path];
    skipped.push(path);
    return [];
  });
}

function expandWildcards(path: string): string[] {
  if (!/[*?]/.test(basename(path)) || existsSync(path)) return [path];
  const source = basename(path)
    .replace(/[.+^${}()|[\]\\]/g, '\\$&')
    .replace(/\*+/g, '.*')
    .replaceAll('?', '.');
  const pattern = new RegExp(`^${source}$`, 'i');
  const matches = namesIn(dirname(path)).filter(({ name }) => pattern.test(name));
  if (matches.length === 0) throw new InputError(`No file matches ${path}.`);
  return matches.map(({ name }) => join(dirname(path), name));
}

function namesIn(folder: string): { name: string; folder: boolean }[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
      .map((entry) => ({ name: entry.name, folder: entry.isDirectory() }))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    throw fileError('read', folder, error);
  }
}
