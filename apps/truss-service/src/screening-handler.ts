import type { JobProduct, ScreeningJob } from '@steelspan/contracts';
import { grouped, integerSetting, type JobHandler, readConfig } from '@steelspan/messaging';
import type { Store } from '@steelspan/store';
import { z } from 'zod';
import type { ScreeningInput, ScreeningOutput } from './screening-task';

const settings = z.object({ STEELSPAN_SCREENING_CACHE_MB: integerSetting(205, 0, 1_000_000) });

/** Screens a bridge. Its models are read only if the thread does not have them prepared. */
export function screeningHandler(store: Store): JobHandler {
  const cacheBytes = readConfig(settings, process.env).STEELSPAN_SCREENING_CACHE_MB * 2 ** 20;
  const entryOf = grouped(async (ids: string[]) => {
    const models = new Map((await store.models.revisionModels(ids)).map(({ id, model }) => [id, model]));
    return ids.map((id) => [id, models.get(id)] as const);
  });
  return async ({ payload }, { compute }) => {
    const input: ScreeningInput = { payload, cacheBytes };
    const output = await compute<ScreeningOutput>('screen', input);
    if (output !== 'needs-models') return output;
    const { trusses } = JSON.parse(payload) as ScreeningJob;
    const models = Object.fromEntries(await Promise.all(trusses.map(({ revisionId }) => entryOf(revisionId))));
    return compute<JobProduct>('screen', { ...input, models });
  };
}
