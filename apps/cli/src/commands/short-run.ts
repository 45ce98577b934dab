import { setFlagsFromString } from 'node:v8';
import { stderr, stdout } from '../io/streams';

/** From bin/steelspan.js. Code that is saved under changed settings would be refused by the next run. */
declare const WILL_SAVE_CODE: boolean | undefined;

const SHORT_RUN = ['--no-turbo-inlining', '--no-parallel-scavenge'];

/** By Node's major version. V8 complains of a setting that it does not know, so other versions get none. */
const SETTINGS: Readonly<Record<string, readonly string[]>> = {
  20: [...SHORT_RUN, '--interrupt-budget=150000', '--no-turbo-loop-peeling'],
  22: SHORT_RUN,
  24: SHORT_RUN,
};

/**
 * One file is done before V8's most thorough optimising can repay its cost, so it is asked for less. The settings
 * choose what is compiled and which threads collect garbage, and change no result.
 */
export function expectShortRun(): void {
  if (typeof WILL_SAVE_CODE !== 'undefined' && WILL_SAVE_CODE) return;
  for (const setting of SETTINGS[parseInt(process.versions.node)] ?? []) setFlagsFromString(setting);
}

/** Left to end by itself, Node would first finish compiling and collecting for code that will not run again. */
export function endShortRun(): void {
  if (stdout.isFlushed && stderr.isFlushed) process.exit();
}
