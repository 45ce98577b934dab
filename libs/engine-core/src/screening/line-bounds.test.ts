import fc from 'fast-check';
import { expect, it } from 'vitest';
import { planLoads, prepareTruss } from '../truss';
import { SIGNS } from '../truss/influence';
import { anyTruss, anyVehicle, parse } from '../truss/testing/models';
import { LineBounds, singleAbove } from './line-bounds';

it('is never exceeded by the exact extreme of any member', () => {
  const names = fc.constantFrom('Test', 'Test', 'Test', 'PHL-93', 'HS20');
  fc.assert(
    fc.property(anyTruss(), anyVehicle({ maxAxles: 20 }), names, (input, vehicle, name) => {
      const truss = prepareTruss(parse(input));
      const [loading] = planLoads(truss, { vehicles: [vehicle], liveLoads: [name] }).loadings;
      const lines = truss.members.flatMap((_, at) => SIGNS.map((sign) => ({ effect: truss.memberEffect(at), sign })));
      const bounds = new LineBounds(truss.deck, lines).of(loading.parts[0]);
      const excess = lines.map(({ effect, sign }, at) => sign * effect.extreme(loading, sign).value - bounds[at]);
      expect(Math.max(...excess)).toBeLessThan(1e-9);
    }),
    { numRuns: 60 },
  );
});

it('rounds to single precision upward, and only just', () => {
  fc.assert(
    fc.property(fc.double({ min: -1e30, max: 1e30, noNaN: true }), (value) => {
      const [stored] = Float32Array.of(singleAbove(value));
      expect(stored).toBeGreaterThanOrEqual(value);
      expect(stored - value).toBeLessThan(3e-7 * Math.abs(value) + 1e-44);
    }),
  );
  expect([Infinity, -Infinity].map(singleAbove)).toEqual([Infinity, -Infinity]);
});
