// Jobs that keep the engine busy, on two workers against one.
import { readInput } from '@steelspan/decks';
import type { TestPlatform } from '../tests/support/platform';
import { EXAMPLE_1, exampleText } from './support/examples';
import { inTurns, median, ratios } from './support/measure';
import { onPlatform, saveBridges, storedBytes, timeRerating } from './support/platform';
import { mb, perSecond, report } from './support/report';

const ROUNDS = 5;
/** For each worker. Until its code is compiled, one worker keeps a second core busy too. */
const WARM_UP_BATCHES = 3;

const LEAST_COST = { service: 'splice-service', options: { optimize: true } };

/** From the most engine work for each job to the least. */
const WORKLOADS = [
  { work: 'Least-cost designs of the as-built splice', file: 'splice-as-built.json', jobs: 24, ...LEAST_COST },
  { work: "Least-cost designs of NSBA's splice", file: 'splice-nsba.json', jobs: 48, ...LEAST_COST },
  { work: 'Ratings of example 1', file: EXAMPLE_1, jobs: 48, service: 'truss-service', options: {} },
];

for (const { work, service, file, jobs, options } of WORKLOADS) {
  const { model } = readInput(exampleText(file));
  let made = 0;
  async function batch(platform: TestPlatform): Promise<number> {
    await saveBridges(
      platform,
      Array.from({ length: jobs }, () => ({ ...model, title: `Copy ${made++}` })),
    );
    return timeRerating(platform, options);
  }

  // Two platforms take turns, each idle while the other works, so that a change in the machine's load falls on both.
  await onPlatform([service], (single) =>
    onPlatform([service, service], async (double) => {
      const empty = await storedBytes(single);
      const measures = { one: () => batch(single), two: () => batch(double) };
      await inTurns(WARM_UP_BATCHES, { ...measures, again: measures.two });
      const { one, two } = await inTurns(ROUNDS, measures);
      report(work, `${perSecond(jobs, median(two))} on two workers, ${perSecond(jobs, median(one))} on one`, {
        ratio: ratios(one, two),
        atLeast: 1.6,
      });
      const stored = (await storedBytes(single)) - empty;
      report('Stored for each, with its revision', mb(stored / (jobs * (WARM_UP_BATCHES + ROUNDS))));
    }),
  );
}
