// How a full analysis grows with the truss: ten times the panels, in spans of the same length.
import type { TrussModel } from '@steelspan/contracts';
import { analyse, prepareTruss } from '@steelspan/engine-core';
import { sizedTruss } from './support/inventory';
import { heldBytes, mediansInTurns, mean, time } from './support/measure';
import { mb, ms, report } from './support/report';

const PANELS = 40;
const PANELS_IN_A_SPAN = 20;
const ROUNDS = 5;

const trussOf = (panels: number): TrussModel =>
  sizedTruss({ panels, spans: panels / PANELS_IN_A_SPAN, counters: false, gussets: 0 }, 1);
const ordinates = ({ members, deck }: TrussModel): number => members.length * deck.length;
// Left to itself, the larger result would leave its influence lines out.
const rate = (model: TrussModel): unknown => analyse(model, { influenceLines: true });

/** Of a prepared truss and its result. Several copies are weighed, to steady the figure. */
function bytesOf(model: TrussModel, copies: number): number {
  const before = heldBytes();
  const kept = Array.from({ length: copies }, () => [prepareTruss(model), rate(model)]);
  return (heldBytes() - before) / kept.length;
}

const [small, large] = [trussOf(PANELS), trussOf(10 * PANELS)];
const atMost = ordinates(large) / ordinates(small);
rate(large);
const times = await mediansInTurns(ROUNDS, {
  small: () => mean(Array.from({ length: 20 }, () => time(() => rate(small)))),
  large: () => time(() => rate(large)),
});
const bytes = { small: bytesOf(small, 20), large: bytesOf(large, 1) };
const work = `${10 * PANELS} panels against ${PANELS}`;
report(`${work}, time`, `${ms(times.large)}, ${ms(times.small)}`, { ratio: times.large / times.small, atMost });
report(`${work}, memory`, `${mb(bytes.large)}, ${mb(bytes.small)}`, { ratio: bytes.large / bytes.small, atMost });
