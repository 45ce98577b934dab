// Jobs that keep the engine busy, on two workers against one.
import { readInput } from '@steelspan/decks';
import type { TestPlatform } from '../tests/support/platform';
import { EXAMPLE_1, exampleText } from './support/examples';
import { inTurns, median, ratios } from './support/measure';
import { onPlatform, saveBridges, storedBytes, timeRerating } from './support/platform';
import { mb, perSecond, report } from './support/report';

const JOBS = 48;
const ROUNDS = 5;
/** For each worker. Until its code is compiled, one worker keeps a second core busy too. */
const WARM_UP_BATCHES = 3;

const WORKLOADS = [
  {
    work: 'Least-cost splices',
    service: 'splice-service',
    file: 'splice-nsba.json',
    options: { optimize: true },
  },
  { work: 'Ratings of example 1', service: 'truss-service', file: EXAMPLE_1, options: {} },
];

for (const { work, service, file, options } of WORKLOADS) {
  const { model } = readInput(exampleText(file));
  let made = 0;
  async function batch(platform: TestPlatform): Promise<number> {
    await saveBridges(
      platform,
      Array.from({ length: JOBS }, () => ({ ...model, title: `Copy ${made++}` })),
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
      report(work, `${perSecond(JOBS, median(two))} on two workers, ${perSecond(JOBS, median(one))} on one`, {
        ratio: ratios(one, two),
        atLeast: 1.6,
      });
      const stored = (await storedBytes(single)) - empty;
      report('Stored for each, with its revision', mb(stored / (JOBS * (WARM_UP_BATCHES + ROUNDS))));
    }),
  );
}
