import { describe, expect, it } from 'vitest';
import { prepareScreening, screenBridge } from '.';
import { prepareGussets } from '../gusset/prepare';
import { prepareTruss } from '../truss';
import { example, panelTruss, parse } from '../truss/testing/models';

const CRANE = { name: 'Crane', category: 'permit', axles: [40, 40, 40], spacings: [5, 12] };
const MODELS = {
  gussets: example('truss-2-camelback-gussets.dat'),
  counters: example('truss-3-counters.dat'),
  'a released member and names in any script': withRelease(),
};

function withRelease() {
  const input = panelTruss({ widths: [20, 20, 20], heights: [20], diagonals: ['X'] });
  for (const member of input.members) member.tensionOnly = false;
  Object.assign(
    input.members.find(({ from, to }) => ['U1L2', 'L2U1'].includes(from + to)),
    { id: '対角 𝟚', released: true },
  );
  return parse(input);
}

describe.each(Object.entries(MODELS))('a prepared truss with %s', (_, model) => {
  it('still gives all that the whole truss does', () => {
    const whole = prepareTruss(model);
    const { truss, gussets } = prepareScreening(model);
    expect(truss.memberAt(3)).toEqual(whole.members[3]);
    for (const list of ['joints', 'members', 'resistances']) expect(truss[list]).toEqual(whole[list]);
    expect(truss.settled.bars).toEqual(whole.settled.bars);
    expect(truss.deckMovements()).toEqual(whole.deckMovements());
    const resistances = (all) =>
      all.gussets.map(({ limits }) => limits.map(({ check, measured }) => [check.id, measured]));
    expect(resistances(gussets)).toEqual(resistances(prepareGussets(model, whole)));
  });

  it('keeps no effect from one vehicle to the next, and answers the same again', () => {
    const prepared = prepareScreening(model);
    const effect = prepared.truss.memberEffect(0);
    const first = screenBridge([prepared], CRANE);
    expect(prepared.truss.memberEffect(0)).not.toBe(effect);
    screenBridge([prepared], 'HL-93');
    expect(screenBridge([prepared], CRANE)).toEqual(first);
  });
});
