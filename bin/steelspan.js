#!/usr/bin/env node
// Starts the command line from compiled code where it can. This is CommonJS, which spares Node its ES module loader.
const fs = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const FOLDER = join(__dirname, '..', 'dist', 'apps', 'cli');
const SCRIPT = join(FOLDER, 'quick.cjs');
/**
 * Holds RUNTIME, a copy of the script, and V8's code for the two, twice. V8 checks only the script's length, and runs
 * damaged code. Comparing copies finds both faults sooner than Node could load a hash function.
 */
const CACHE = join(FOLDER, 'quick.cache');
const RUNTIME = Buffer.from(`${process.version} ${process.versions.v8} ${process.platform} ${process.arch}\n`);

// The script leaves out the servers' commands. main.js has them all.
if (process.argv.some((word) => ['serve', 'backup', 'restore'].includes(word))) {
  import(require('node:url').pathToFileURL(join(FOLDER, 'main.js')).href);
} else {
  const bytes = fs.readFileSync(SCRIPT);
  const cachedData = readCache(bytes);
  // The name is saved with the code, which may be packed for another machine, so it is no full path.
  const script = new Script(bytes.toString('latin1'), { filename: 'steelspan/quick.cjs', cachedData });
  // V8 also refuses code that was made under other flags, and one run with odd flags should not replace it.
  const hasFlags = process.execArgv.length > 0 || process.env.NODE_OPTIONS;
  const isWanted = !cachedData || (script.cachedDataRejected && !hasFlags);
  const willSave = process.argv[2] === 'run' && isWanted && isWritable();
  // By the end, the code includes every function that an analysis calls.
  if (willSave) process.once('exit', (status) => status === 0 && writeCache(bytes, script));
  script.runInThisContext()(require, SCRIPT, willSave);
}

/**
 * The code that this Node compiled from this very script, if there is any.
 * @param {Buffer} bytes
 */
function readCache(bytes) {
  let file;
  try {
    file = fs.openSync(CACHE, 'r');
    const size = (fs.fstatSync(file).size - RUNTIME.length - bytes.length) / 2;
    if (size <= 0 || !Number.isInteger(size) || !comesNext(file, RUNTIME) || !comesNext(file, bytes)) return undefined;
    const code = Buffer.allocUnsafe(size);
    return fs.readSync(file, code) === size && comesNext(file, code) ? code : undefined;
  } catch {
    return undefined;
  } finally {
    if (file !== undefined) fs.closeSync(file);
  }
}

/**
 * Compares in pieces, since memory is slow to touch for the first time.
 * @param {number} file
 * @param {Buffer} expected
 */
function comesNext(file, expected) {
  const piece = Buffer.allocUnsafe(Math.min(expected.length, 65_536));
  for (let at = 0; at < expected.length; at += piece.length) {
    const wanted = expected.subarray(at, at + piece.length);
    if (!wanted.equals(piece.subarray(0, fs.readSync(file, piece, 0, wanted.length, null)))) return false;
  }
  return true;
}

function isWritable() {
  try {
    fs.accessSync(FOLDER, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * @param {Buffer} bytes
 * @param {import('node:vm').Script} script
 */
function writeCache(bytes, script) {
  const draft = `${CACHE}.${Math.random().toString(36).slice(2)}`;
  try {
    const code = script.createCachedData();
    // Whatever the umask, no other user may change what this one will run.
    fs.writeFileSync(draft, Buffer.concat([RUNTIME, bytes, code, code]), { flag: 'wx', mode: 0o644 });
    fs.renameSync(draft, CACHE);
  } catch {
    // The disk may be full. The next run compiles again.
    try {
      fs.unlinkSync(draft);
    } catch {
      // There is no draft.
    }
  }
}
