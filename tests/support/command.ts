import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { packagePath } from '../../apps/cli/src/serve/package-root';
import { cleanEnv } from './platform';
import { until } from './until';

export { packagePath };
export const BIN = packagePath('bin', 'steelspan.js');

type LaunchOptions = SpawnOptions & { input?: string | Buffer };

/** Starts a program and gathers what it prints. `env` adds to a clean environment. */
export function launch(command: string, args: string[], { env, input, ...options }: LaunchOptions = {}) {
  const child = spawn(command, args, { ...options, env: { ...cleanEnv(), ...env }, stdio: 'pipe' });
  // A program that needs no input may exit before reading it.
  child.stdin.on('error', () => undefined).end(input);
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const)
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const done = once(child, 'close').then(([status]) => ({ status: status as number | null, ...output }));
  return { child, output, done };
}

/** Runs a program that must succeed, and returns its standard output. */
export async function succeed(command: string, args: string[], options?: SpawnOptions) {
  const { status, stdout, stderr } = await launch(command, args, options).done;
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${status}:\n${stderr}\n${stdout}`);
  return stdout;
}

/** Starts the built command line, with no shell. */
export const startSteelspan = (args: string[], options?: LaunchOptions) =>
  launch(process.execPath, [BIN, ...args], options);

/** Runs it to its end. */
export const steelspan = (args: string[], options?: LaunchOptions) => startSteelspan(args, options).done;

/** Waits for a launched `serve` to be ready, and reads its address and key as a user would. */
export async function whenServing(serve: ReturnType<typeof launch>) {
  const { child, output } = serve;
  await until('serve to be ready', () => output.stdout.includes('Ctrl-C') || child.exitCode !== null, 180_000);
  const url = /ready at (\S+)/.exec(output.stdout)?.[1];
  if (!url) throw new Error(`serve did not start:\n${output.stdout}\n${output.stderr}`);
  return { ...serve, url, key: /#key=(\S+)/.exec(output.stdout)?.[1] ?? '' };
}
