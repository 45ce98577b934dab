// Screening through the platform, on one worker: how its time and memory grow with ten times the bridges.
import { readFileSync } from 'node:fs';
import type { TestApp } from '../tests/support/platform';
import { inventory, SUPERLOAD } from './support/inventory';
import { onPlatform, saveBridges, timeScreening } from './support/platform';
import { mb, MEGABYTE, ms, report } from './support/report';

const COUNT = 100;
const MEMORY_LIMIT = 512 * MEGABYTE;

function reportMemory(work: string, { child }: TestApp): void {
  if (process.platform !== 'linux') return report(work, 'not measured, since only Linux tells it');
  const peak = 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))?.[1]);
  report(work, `${mb(peak)} of ${mb(MEMORY_LIMIT)}`, { ratio: peak / MEMORY_LIMIT, atMost: 1 });
}

await onPlatform(['truss-service'], async (platform) => {
  await saveBridges(platform, [...inventory(12 * COUNT)]);
  let screened = 0;

  /** Bridges that the worker has not seen, and then the same again with a heavier vehicle. */
  async function screenTwice(count: number): Promise<{ first: number; next: number }> {
    const bridges = Array.from({ length: count }, () => screened++);
    const heavier = { ...SUPERLOAD, axles: SUPERLOAD.axles.map((load) => load + 1) };
    const first = await timeScreening(platform, SUPERLOAD, bridges);
    return { first, next: await timeScreening(platform, heavier, bridges) };
  }

  await screenTwice(COUNT);
  const [few, many] = [await screenTwice(COUNT), await screenTwice(10 * COUNT)];
  for (const which of ['first', 'next'] as const) {
    report(`${10 * COUNT} bridges against ${COUNT}, the ${which} vehicle`, `${ms(many[which])}, ${ms(few[which])}`, {
      ratio: many[which] / few[which],
      atMost: 11,
    });
  }
  reportMemory("The worker's peak memory", platform.workers[0]!);
  // Under other options every truss is prepared afresh, which is more than the cache has room for.
  await timeScreening(platform, SUPERLOAD, undefined, { ratingMethod: 'mbe' });
  reportMemory('The same once its cache has overflowed', platform.workers[0]!);
});
