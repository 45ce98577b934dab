import { expect, onTestFinished, test, vi } from 'vitest';
import { Window } from './window';

test('a window holds a fifth of a second of work, between its limits', async () => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const window = new Window(2, 200);
  const roomAfter = async (jobs: number, ms: number) => {
    for (let i = 0; i < jobs; i++) await window.hold(Promise.resolve().then(() => (now += ms) > 0));
    return window.room();
  };
  expect([await roomAfter(3, 1), await roomAfter(300, 0.1), await roomAfter(1, 1000), await roomAfter(9, 50)]).toEqual([
    3, 256, 2, 4,
  ]);
});

test('jobs that go back to the queue free their places, and do not open the window', async () => {
  const window = new Window(2, 200);
  await Promise.all(Array.from({ length: 50 }, () => window.hold(Promise.resolve(false))));
  expect(await window.room()).toBe(2);
});
