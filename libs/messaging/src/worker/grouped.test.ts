import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { grouped } from './grouped';

test('calls made together share one run, and a bad item fails alone', async () => {
  const groups: number[][] = [];
  const halve = grouped(async (items: number[]) => {
    groups.push(items);
    if (items.some((item) => item % 2)) throw new Error('odd');
    return items.map((item) => item / 2);
  });
  expect(await Promise.all([2, 4].map(halve))).toEqual([1, 2]);
  expect(await Promise.allSettled([6, 7].map(halve))).toMatchObject([{ value: 3 }, { status: 'rejected' }]);
  expect(groups).toEqual([[2, 4], [6, 7], [6], [7]]);
});

test.each([
  [31, [50, 32]],
  [32, [50, 32, 1]],
])('after a crowd, %i waiting items and a latecomer run as %j', async (waiting, expected) => {
  const sizes: number[] = [];
  const later: Promise<unknown>[] = [];
  const call = grouped(async (items: number[]) => {
    if (sizes.push(items.length) === 1) {
      later.push(...Array.from({ length: waiting }, (_, at) => call(at)));
      later.push(nextTurn().then(() => call(0)));
    }
    return items;
  }, 50);
  await Promise.all(Array.from({ length: 50 }, (_, at) => call(at)));
  await Promise.all(later);
  expect(sizes).toEqual(expected);
});
