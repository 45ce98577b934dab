import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SizedCache } from './sized-cache';

it('never holds more than its size, and keeps the newest value that fits', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 130 })), fc.infiniteStream(fc.nat(99)), (sizes, picks) => {
      const cache = new SizedCache(100, () => picks.next().value / 100);
      sizes.forEach((bytes, at) => {
        cache.add(String(at), { bytes });
        expect(cache.get(String(at))).toEqual(bytes <= 100 ? { bytes } : undefined);
        expect(sizes.reduce((held, _, key) => held + (cache.get(String(key))?.bytes ?? 0), 0)).toBeLessThanOrEqual(100);
      });
    }),
  );
});

/** A cache of 100 values, and a function that reads keys in order and says how many it found. */
function reader() {
  let state = 1;
  const cache = new SizedCache(100, () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647);
  return (first, count) =>
    Array.from({ length: count }, (_, at) => String(first + at)).filter(
      (key) => cache.get(key) ?? cache.add(key, { bytes: 1 }),
    ).length;
}

it('still has most of an inventory that is a little too large, each time it is read again in order', () => {
  const hits = reader();
  expect(hits(0, 110)).toBe(0);
  for (let pass = 0; pass < 5; pass++) expect(hits(0, 110)).toBeGreaterThan(55);
});

it('keeps the whole of an inventory that fits, though it was full of an earlier one', () => {
  const hits = reader();
  expect([hits(0, 100), hits(1000, 95), hits(1000, 95)]).toEqual([0, 0, 95]);
});

it('drops old revisions before the bridges that are still read', () => {
  const hits = reader();
  hits(0, 100);
  // The last 40 have new revisions.
  expect([hits(0, 60), hits(1000, 40), hits(0, 60), hits(1000, 40)]).toEqual([60, 0, 60, 40]);
});
