import { trussModelSchema, vehicleSchema } from '@steelspan/contracts';
import { prepareScreening } from '@steelspan/engine-core';
import { expect, it, vi } from 'vitest';
import { screeningTask } from './screening-task';

const MB = 2 ** 20;
const section = { type: 'given', grossArea: 40, momentOfInertia: 1000 };
const model = trussModelSchema.parse({
  kind: 'truss',
  title: 'Long',
  form: {
    type: 'pratt',
    span: 1000,
    panels: 100,
    height: 20,
    sections: { topChord: section, bottomChord: section, diagonal: section, vertical: section },
  },
  liveLoad: { distributionFactor: 1 },
});
const vehicle = vehicleSchema.parse({ name: 'Axle', category: 'permit', axles: [100], spacings: [] });
const fitIn50 = Math.floor((50 * MB) / prepareScreening(model).bytes);

function screener(cacheBytes) {
  const onLargeCache = vi.fn();
  const task = screeningTask(onLargeCache);
  function screen(first, count) {
    for (let at = first; at < first + count; at++) {
      const trusses = [{ name: 'Truss', revisionId: String(at), options: {} }];
      const payload = JSON.stringify({ trusses, vehicle, faults: [] });
      task({ payload, cacheBytes, models: { [at]: JSON.stringify(model) } });
    }
    return onLargeCache.mock.calls.length;
  }
  return screen;
}

it('says once that its cache has passed 50 MB, and counts a revision that comes again only once', () => {
  const screen = screener(205 * MB);
  expect([screen(0, fitIn50), screen(0, 5), screen(fitIn50, 1), screen(fitIn50 + 1, 5)]).toEqual([0, 0, 1, 1]);
});

it('never says so of a smaller cache, however many bridges pass through it', () => {
  expect(screener(10 * MB)(0, fitIn50 + 5)).toBe(0);
});
