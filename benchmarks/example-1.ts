// TRLRFD's example 1, from deck text to every rating: in a warm process, and as a whole command.
import { execFileSync } from 'node:child_process';
import { trussModelSchema } from '@steelspan/contracts';
import { readInput } from '@steelspan/decks';
import { analyse, rate } from '@steelspan/engine-core';
import { BIN } from '../tests/support/command';
import { calculix, reportAgainstPeer, reportAgreement } from './support/calculix';
import { EXAMPLE_1, examplePath, exampleText } from './support/examples';
import { inTurns, median, time } from './support/measure';
import { ms, report } from './support/report';

const WARM_UP = 40;
const ROUNDS = 15;
/** Timed together, so that their garbage collection is counted. */
const RUNS_IN_A_ROUND = 10;

const text = exampleText(EXAMPLE_1);
const peer = calculix(trussModelSchema.parse(readInput(text).model));
reportAgreement([peer]);

/** Milliseconds a run. */
function fromText(work: typeof rate, runs: number): number {
  const total = time(() => {
    for (let run = 0; run < runs; run++) work(readInput(text).model);
  });
  return total / runs;
}

// Node reads any extra certificates before it runs a line, which is a cost of the machine and not of the command.
const { NODE_EXTRA_CA_CERTS, ...env } = process.env;
const node = (...args: string[]): number => time(() => execFileSync(process.execPath, args, { env, maxBuffer: 1e8 }));

for (const work of [rate, analyse]) fromText(work, WARM_UP);
const times = await inTurns(ROUNDS, {
  ratings: () => fromText(rate, RUNS_IN_A_ROUND),
  whole: () => fromText(analyse, RUNS_IN_A_ROUND),
  peer: () => peer?.solve() ?? NaN,
  command: () => node(BIN, 'run', examplePath(EXAMPLE_1)),
  json: () => node(BIN, 'run', examplePath(EXAMPLE_1), '--format', 'json'),
  empty: () => node('--eval', '0'),
});
reportAgainstPeer('Every rating, in a warm process', times.ratings, times.peer, 10);
reportAgainstPeer('With deflections, influence lines and positions too', times.whole, times.peer);
reportAgainstPeer('steelspan run', times.command, times.peer, 1);
reportAgainstPeer('steelspan run --format json', times.json, times.peer);
report('Node alone, doing nothing', ms(median(times.empty)));
