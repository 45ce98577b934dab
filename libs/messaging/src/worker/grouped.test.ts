import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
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
  const call = grouped(
    async (items: number[]) => {
      if (sizes.push(items.length) === 1) {
        later.push(...Array.from({ length: waiting }, (_, at) => call(at)));
        later.push(nextTurn().then(() => call(0)));
      }
      return items;
    },
    { gatherMs: 50 },
  );
  await Promise.all(Array.from({ length: 50 }, (_, at) => call(at)));
  await Promise.all(later);
  expect(sizes).toEqual(expected);
});

function lingering(ms: number) {
  const state = { groups: [] as number[][], expectsMore: true };
  const call = grouped(async (items: number[]) => (state.groups.push(items), items), {
    linger: { ms, expectsMore: () => state.expectsMore },
  });
  return { state, call };
}

test('a group waits while more is expected, and runs with the item after which none is', async () => {
  const { state, call } = lingering(600_000);
  const answers = [call(1)];
  await sleep(20);
  answers.push(call(2));
  await sleep(20);
  expect(state.groups).toEqual([]);
  state.expectsMore = false;
  expect(await Promise.all([...answers, call(3)])).toEqual([1, 2, 3]);
  expect(state.groups).toEqual([[1, 2, 3]]);
});

test('a group runs once it is large, though more is expected', async () => {
  const { state, call } = lingering(600_000);
  const first = call(0);
  await sleep(20);
  await Promise.all([first, ...Array.from({ length: 31 }, (_, at) => call(at))]);
  expect(state.groups.map(({ length }) => length)).toEqual([32]);
});

test('a group runs when what was expected never comes', async () => {
  expect(await lingering(10).call(1)).toBe(1);
});
