// Screening through the platform, on one worker: how its time and memory grow with ten times the bridges.
import { readFileSync } from 'node:fs';
import type { TestApp, TestPlatform } from '../tests/support/platform';
import { inventory, SUPERLOAD } from './support/inventory';
import { median, ratios } from './support/measure';
import { onPlatform, saveBridges, timeScreening } from './support/platform';
import { mb, MEGABYTE, ms, report } from './support/report';

const COUNT = 1000;
const WARM_UP = 100;
/** The options of each. Under other options every truss is prepared afresh, so the later rounds turn the cache over. */
const ROUNDS = [undefined, { ratingMethod: 'mbe' }, { ratingMethod: 'penndot' }, { adtt: 1000 }, { adtt: 2000 }];
const MEMORY_LIMIT = 512 * MEGABYTE;

const MODELS = [...inventory(COUNT + WARM_UP)];
const HEAVIER = { ...SUPERLOAD, axles: SUPERLOAD.axles.map((load) => load + 1) };

type Times = Record<'first' | 'next', number>;

function reportMemory(work: string, { child }: TestApp): void {
  if (process.platform !== 'linux') return report(work, 'not measured, since only Linux tells it');
  const peak = 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))?.[1]);
  report(work, `${mb(peak)} of ${mb(MEMORY_LIMIT)}`, { ratio: peak / MEMORY_LIMIT, atMost: 1 });
}

const numbers = (from: number, count: number): number[] => Array.from({ length: count }, (_, at) => from + at);

/** The milliseconds for each batch: of bridges that the worker has to prepare, and then with a heavier vehicle. */
async function screenInBatches(platform: TestPlatform, count: number, options?: object): Promise<Times> {
  const times = { first: 0, next: 0 };
  for (let from = 0; from < COUNT; from += count) {
    times.first += ((await timeScreening(platform, SUPERLOAD, numbers(from, count), options)) * count) / COUNT;
    times.next += ((await timeScreening(platform, HEAVIER, numbers(from, count), options)) * count) / COUNT;
  }
  return times;
}

async function warmUp(platform: TestPlatform): Promise<void> {
  await saveBridges(platform, MODELS);
  for (const vehicle of [SUPERLOAD, HEAVIER]) await timeScreening(platform, vehicle, numbers(COUNT, WARM_UP));
}

const few: Times[] = [];
const many: Times[] = [];
// Two platforms take turns, so that a change in the machine's load falls on both.
await onPlatform(['truss-service'], (ofFew) =>
  onPlatform(['truss-service'], async (ofMany) => {
    for (const platform of [ofFew, ofMany]) await warmUp(platform);
    for (const options of ROUNDS) {
      // One costly truss can outweigh hundreds, so the smaller inventory is each tenth of the larger in turn.
      few.push(await screenInBatches(ofFew, COUNT / 10, options));
      many.push(await screenInBatches(ofMany, COUNT, options));
      if (many.length === 1) reportMemory("The worker's peak memory", ofMany.workers[0]!);
    }
    // Trusses that were dropped and come back make room in another way.
    for (const options of ROUNDS.slice(-3)) await timeScreening(ofMany, SUPERLOAD, undefined, options);
    reportMemory('The same once its cache has overflowed', ofMany.workers[0]!);
  }),
);
for (const which of ['first', 'next'] as const) {
  const [large, small] = [many.map((times) => times[which]), few.map((times) => times[which])];
  const figures = `${ms(median(large))}, ${ms(median(small))}`;
  report(`${COUNT} bridges against ${COUNT / 10}, the ${which} vehicle`, figures, {
    ratio: ratios(large, small),
    atMost: 11,
  });
}
