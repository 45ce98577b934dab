import {
  canonicalJson,
  InputError,
  type JobProduct,
  type Note,
  type ScreeningJob,
  trussModelSchema,
} from '@steelspan/contracts';
import { prepareScreening, type PreparedScreening, screenBridge } from '@steelspan/engine-core';
import { SizedCache } from './sized-cache';

export interface ScreeningInput {
  /** The job's, as JSON. */
  payload: string;
  cacheBytes: number;
  /** JSON by revision. They are sent only after the thread has said that it needs them. */
  models?: Record<string, string>;
}

export type ScreeningOutput = JobProduct | 'needs-models';

const keyOf = ({ revisionId, options }: ScreeningJob['trusses'][number]): string =>
  `${revisionId} ${canonicalJson(options)}`;

const LARGE_CACHE_BYTES = 50 * 2 ** 20;

/**
 * The task "screen": it rates one bridge, and keeps its prepared trusses for the next vehicle. `onLargeCache` is called
 * once, when those first take much memory.
 */
export function screeningTask(onLargeCache?: () => void): (input: ScreeningInput) => ScreeningOutput {
  let cache: SizedCache<PreparedScreening> | undefined;
  let isLarge = false;
  return ({ payload, cacheBytes, models }) => {
    const kept = (cache ??= new SizedCache(cacheBytes));
    const job = JSON.parse(payload) as ScreeningJob;
    const known = job.trusses.map((truss) => kept.get(keyOf(truss)));
    if (!models && known.includes(undefined)) return 'needs-models';

    const faults: Note[] = [...job.faults];
    const trusses = job.trusses.flatMap((truss, at) => {
      const { name, revisionId, options } = truss;
      try {
        // Parsing again supplies the defaults of fields that are newer than the stored revision.
        const prepared =
          known[at] ?? prepareScreening(trussModelSchema.parse(JSON.parse(models?.[revisionId] ?? 'null')), options);
        kept.add(keyOf(truss), prepared);
        return { ...prepared, name };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        faults.push({ code: 'invalid-input', message: `${name}: ${error.message}` });
        return [];
      }
    });
    if (!isLarge && kept.bytes > LARGE_CACHE_BYTES) {
      isLarge = true;
      onLargeCache?.();
    }
    const result = screenBridge(trusses, job.vehicle, faults);
    const { verdict, controlling, caveats } = result;
    const revisionId = job.trusses.find(({ name }) => name === controlling?.truss)?.revisionId;
    return {
      output: JSON.stringify({ ...result, revisionId }),
      screened: { verdict, factor: controlling?.factor, hasCaveats: caveats.length > 0 },
    };
  };
}
