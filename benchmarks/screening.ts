// One superload on an inventory of prepared trusses, on one core.
import type { TrussModel, Vehicle } from '@steelspan/contracts';
import { prepareScreening, screenBridge, type PreparedScreening } from '@steelspan/engine-core';
import { calculix, reportAgainstPeer, reportAgreement } from './support/calculix';
import { inventory, SUPERLOAD } from './support/inventory';
import { heldBytes, inTurns, mean, median, medianTime, ratios, time } from './support/measure';
import { mb, ms, report } from './support/report';

const COUNT = 1000;
const SAMPLE = 10;
const ROUNDS = 15;

const OTHER_VEHICLES: Record<string, Vehicle> = {
  'With two spacings that vary': {
    ...SUPERLOAD,
    spacings: SUPERLOAD.spacings.with(6, { min: 30, max: 50 }).with(9, { min: 5, max: 14 }),
  },
  'With 80 axles': { ...SUPERLOAD, axles: Array<number>(80).fill(12), spacings: Array<number>(79).fill(5) },
};

/** The middle truss of each tenth, by size. */
function sampleOf(models: readonly TrussModel[]): TrussModel[] {
  const bySize = models.toSorted((a, b) => a.members.length - b.members.length);
  return Array.from({ length: SAMPLE }, (_, at) => bySize[Math.floor(((at + 0.5) * models.length) / SAMPLE)]!);
}

const models = [...inventory(COUNT)];
const peers = sampleOf(models).map(calculix);
reportAgreement(peers);

const before = heldBytes();
const [trusses, preparing] = medianTime(1, () => models.map((model) => prepareScreening(model)));
const perBridge = (vehicle: Vehicle, some: readonly PreparedScreening[] = trusses): number =>
  time(() => some.forEach((truss) => screenBridge([truss], vehicle))) / some.length;

const verdicts = trusses.map((truss) => screenBridge([truss], SUPERLOAD).verdict);
if (verdicts.includes('not-rated')) throw new Error('A truss was not rated, so its time would mean nothing.');
// One costly truss can outweigh hundreds, so the smaller inventory is each tenth in turn, after a pass of its own.
const tenths = Array.from({ length: 10 }, (_, at) => trusses.slice((at * COUNT) / 10, ((at + 1) * COUNT) / 10));
function alone(tenth: readonly PreparedScreening[]): number {
  perBridge(SUPERLOAD, tenth);
  return perBridge(SUPERLOAD, tenth);
}
const times = await inTurns(ROUNDS, {
  all: () => perBridge(SUPERLOAD),
  tenth: () => mean(tenths.map(alone)),
  peer: () => mean(peers.map((peer) => peer?.solve() ?? NaN)),
});
const [all, tenth] = [median(times.all), median(times.tenth)];
const counts = [...new Set(verdicts)].map((one) => `${verdicts.filter((other) => other === one).length} ${one}`);

reportAgainstPeer(`13 axles, a bridge (${counts.join(', ')})`, times.all, times.peer, 100);
report('The slowest bridge', ms(Math.max(...trusses.map((truss) => perBridge(SUPERLOAD, [truss])))));
for (const [name, vehicle] of Object.entries(OTHER_VEHICLES)) report(name, ms(perBridge(vehicle)));
report('Ten times the prepared bridges', `${ms(all * COUNT)}, against ${ms((tenth * COUNT) / 10)}`, {
  ratio: ratios(times.all, times.tenth).map((each) => 10 * each),
  atMost: 11,
});
report('Preparing a bridge', ms(preparing / COUNT));
const held = heldBytes() - before;
const estimated = trusses.reduce((sum, { bytes }) => sum + bytes, 0);
report(`${COUNT} prepared bridges hold`, `${mb(held)}; the cache reckons ${mb(estimated)}`);
