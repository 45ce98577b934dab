import type { Note, ScreeningOptions, TrussModel } from '@steelspan/contracts';
import { prepareGussets, type PreparedGussets } from '../gusset/prepare';
import { planLoads } from '../loads/plan';
import { layOut } from '../truss/layout';
import { PreparedTruss } from '../truss/prepare';
import { RatingBounds } from './bounds';
import { CompactGusset } from './compact';
import { deadLoadFailures, trussNotes, type ScreeningNotes } from './notes';

/** All that screening needs of a truss and that no vehicle changes. */
export interface PreparedScreening {
  readonly name: string;
  /** An estimate, on the high side, of the memory that it holds. */
  readonly bytes: number;
  readonly options: ScreeningOptions;
  readonly truss: PreparedTruss;
  readonly gussets: PreparedGussets;
  readonly bounds: RatingBounds;
  readonly isMbe: boolean;
  readonly notes: ScreeningNotes;
  readonly failures: readonly Note[];
}

/** Bytes, from the heap of Node 20; `npm run bench screening` compares the estimate with what is held. */
const SIZE = { truss: 8000, panelPoint: 48, counter: 600, gusset: 1500, arm: 800 };

function bytesOf(truss: PreparedTruss, { gussets }: PreparedGussets, bounds: RatingBounds, text: unknown): number {
  const arms = gussets.reduce((count, { joint }) => count + joint.arms.length, 0);
  const counters = truss.members.filter(({ tensionOnly }) => tensionOnly).length;
  const objects = SIZE.truss + counters * SIZE.counter + gussets.length * SIZE.gusset + arms * SIZE.arm;
  truss.compact();
  return (
    objects + 2 * JSON.stringify(text).length + truss.deck.joints.length * SIZE.panelPoint + truss.bytes + bounds.bytes
  );
}

/**
 * Finds a truss's influence lines, dead load and resistances, for any number of vehicles. `name` is what results call
 * it. Throws `InputError` where the model is at fault.
 */
export function prepareScreening(
  model: TrussModel,
  options: ScreeningOptions = {},
  name = model.title,
): PreparedScreening {
  const layout = layOut(model);
  const truss = new PreparedTruss(layout);
  const plan = planLoads(truss, { ...options, liveLoads: [] });
  const gussets = prepareGussets(layout.model, truss, options);
  const analysis = { layout, truss, plan, tasks: [] };
  const bounds = new RatingBounds(truss, gussets, plan.settings);
  const notes = trussNotes(analysis, gussets);
  const failures = deadLoadFailures(analysis, gussets);
  const { rules } = gussets;
  return {
    name,
    bytes: bytesOf(truss, gussets, bounds, [name, options, notes, failures, model.liveLoad]),
    options,
    truss,
    gussets: { rules, gussets: gussets.gussets.map((gusset) => new CompactGusset(truss, rules, gusset)) },
    bounds,
    isMbe: plan.settings.ratingMethod === 'mbe',
    notes,
    failures,
  };
}
