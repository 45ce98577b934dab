import { expect, onTestFinished, test, vi } from 'vitest';
import { Window } from './window';

test.each([
  ['single requests holds a fifth of a second of work', false, [12, 256, 2, 4, 8, 20]],
  ['a batch holds 0.7 s of work, if that is at most 16 jobs', true, [12, 256, 2, 10, 16, 20]],
])('a window on %s, between its limits', async (_, isBulk, expected) => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const window = new Window(2, isBulk);
  const rooms = [];
  for (const [jobs, ms] of [
    [3, 1],
    [300, 0.125],
    [1, 1000],
    [9, 50],
    [40, 25],
    [80, 10],
  ]) {
    for (let i = 0; i < jobs; i++) await window.hold(Promise.resolve().then(() => (now += ms) > 0));
    rooms.push(await window.room());
  }
  expect(rooms).toEqual(expected);
});

test('after a rest, a window opens by the pace of its first jobs, and at most fourfold', async () => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const window = new Window(1);
  const rooms = [];
  for (const ms of [5, 80, 150, 300, 5]) {
    now += 1000;
    await window.hold(Promise.resolve().then(() => (now += ms) > 0));
    rooms.push(await window.room());
  }
  expect(rooms).toEqual([4, 2, 1, 1, 4]);
});

test('jobs that go back to the queue free their places, and do not open the window', async () => {
  const window = new Window(2);
  await Promise.all(Array.from({ length: 50 }, () => window.hold(Promise.resolve(false))));
  expect(await window.room()).toBe(2);
});
