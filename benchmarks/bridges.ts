// Screening through the platform, on one worker: how its time and memory grow with ten times the bridges.
import { readFileSync } from 'node:fs';
import type { TestApp, TestPlatform } from '../tests/support/platform';
import { inventory, SUPERLOAD } from './support/inventory';
import { onPlatform, saveBridges, timeScreening } from './support/platform';
import { mb, MEGABYTE, ms, report } from './support/report';

const COUNT = 1000;
const WARM_UP = 100;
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

/** On a new worker, the milliseconds for each batch: of bridges that it has not seen, and then with a heavier vehicle. */
async function screenInBatches(count: number, after?: (platform: TestPlatform) => Promise<void>): Promise<Times> {
  const times = { first: 0, next: 0 };
  await onPlatform(['truss-service'], async (platform) => {
    await saveBridges(platform, MODELS);
    for (const vehicle of [SUPERLOAD, HEAVIER]) await timeScreening(platform, vehicle, numbers(COUNT, WARM_UP));
    for (let from = 0; from < COUNT; from += count) {
      times.first += ((await timeScreening(platform, SUPERLOAD, numbers(from, count))) * count) / COUNT;
      times.next += ((await timeScreening(platform, HEAVIER, numbers(from, count))) * count) / COUNT;
    }
    await after?.(platform);
  });
  return times;
}

// One costly truss can outweigh hundreds, so the smaller inventory is each tenth of the larger in turn.
const few = await screenInBatches(COUNT / 10);
const many = await screenInBatches(COUNT, async (platform) => {
  reportMemory("The worker's peak memory", platform.workers[0]!);
  // Under other options every truss is prepared afresh, so these turn the whole cache over.
  for (const options of [{ ratingMethod: 'mbe' }, { ratingMethod: 'penndot' }, { ratingMethod: 'mbe' }])
    await timeScreening(platform, SUPERLOAD, undefined, options);
  reportMemory('The same once its cache has overflowed', platform.workers[0]!);
});
for (const which of ['first', 'next'] as const) {
  report(`${COUNT} bridges against ${COUNT / 10}, the ${which} vehicle`, `${ms(many[which])}, ${ms(few[which])}`, {
    ratio: many[which] / few[which],
    atMost: 11,
  });
}
