import { summariseResult, trussResultSchema } from '@steelspan/contracts';
import { readInput } from '@steelspan/decks';
import { describe, expect, it } from 'vitest';
import { analyseTruss, rateTruss } from '.';
import { byId, example, exampleText, liveLoadOf, ratingOf } from './testing/models';

const DECKS = [
  'truss-1-continuous-deck.dat',
  'truss-2-camelback-gussets.dat',
  'truss-3-counters.dat',
  'truss-4-warren.dat',
];

// The values come from an independent stiffness calculation, whose forces agree with CalculiX.
const near = (value) => expect.closeTo(value, 2);

function expectMember(result, id, vehicle, { factor, tension, compression, ...forces }) {
  const member = byId(result.members, id);
  for (const [key, value] of Object.entries(forces)) expect(member[key], key).toEqual(near(value));
  expect(liveLoadOf(member, vehicle)).toMatchObject({ tension: near(tension), compression: near(compression) });
  expect(ratingOf(member.ratings, vehicle).factor).toBeCloseTo(factor, 3);
}

function badNumbers(value) {
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0) ? 0 : 1;
  return typeof value === 'object' ? Object.values(value).reduce((count, item) => count + badNumbers(item), 0) : 0;
}

describe('the example decks', () => {
  it('rates the continuous deck truss, with pairs of trucks at its piers', () => {
    const result = analyseTruss(example(DECKS[0]));
    expect(result.distributionFactor).toBeCloseTo(2.0833, 4);
    expect(result).toMatchObject({ spans: [150, 300, 150], redundancy: 2, vehiclesLeftOut: ['TK527'] });
    expectMember(result, 'U14U15', 'PHL-93', {
      dc: 1370.101,
      dw: 167.943,
      tensionResistance: 3608.8,
      tension: 714.178,
      compression: -86.957,
      factor: 1.3156,
    });
    expectMember(result, 'L11L12', 'PHL-93', {
      dc: -1251.112,
      dw: -147.775,
      tension: 187.043,
      compression: -681.385,
      factor: 1.5358,
    });
    expect(liveLoadOf(byId(result.members, 'U14U15'), 'PHL-93').tensionPosition.pattern).toBe('truck-pair');
    expect(byId(result.supports, 'L15')).toMatchObject({ dc: near(1599.269), dw: near(199.772) });
    expect(byId(result.joints, 'U3').deadLoadDeflection).toBeCloseTo(-0.2657, 3);
    // DC in the top chord is −44, +11, +193 and −426 kips on either side of U2 and U22.
    const top = result.contraflexure.filter(({ chord }) => chord === 'top');
    expect(top.map(({ span, joint }) => `${span} ${joint}`)).toEqual(['1 U2', '2 U22', '2 U38', '3 U58']);
    expect(result.extremeEvent.members).toHaveLength(241);
  });

  it('rates the camelback truss', () => {
    const result = analyseTruss(example(DECKS[1]));
    expect(result.distributionFactor).toBeCloseTo(1.359, 3);
    expectMember(result, 'L2L3', 'PHL-93', {
      dc: 336.683,
      tensionResistance: 1282.5,
      tension: 264.445,
      compression: 0,
      factor: 1.8619,
    });
    expect(byId(result.joints, 'L3').deadLoadDeflection).toBeCloseTo(1.4923, 3);
  });

  it('leaves one counter of each panel slack under dead load', () => {
    const { members, distributionFactor } = analyseTruss(example(DECKS[2]));
    expect(distributionFactor).toBeCloseTo(0.72, 6);
    const forces = ['U2L3', 'L2U3', 'L3U3', 'U2U3', 'L2L3'].map((id) => byId(members, id).dc);
    expect(forces).toEqual([near(2.66), 0, near(-0.65), near(-16.678), near(14.869)]);
  });

  it('never calls example 3 passed while its one vehicle is left out', () => {
    const model = example('truss-3-counters.dat');
    expect(summariseResult(analyseTruss(model))).toMatchObject({ passed: false, vehiclesLeftOut: ['TK527'] });
    expect(summariseResult(analyseTruss(model, { liveLoads: ['H20'] })).passed).toBe(true);
  });

  it('treats the chords of the Warren truss as running through the joints with no post', () => {
    const result = analyseTruss(example(DECKS[3]));
    for (const id of ['L2L3', 'L3L4']) {
      expectMember(result, id, 'HL-93', { dc: 131.5, tension: 161.656, compression: 0, factor: 2.0701 });
      expect(byId(result.members, id).capacity.unbracedLengthX).toBe(40);
    }
    expect(result.deck).toEqual(['L0', 'L2', 'L4', 'L6']);
    expect(byId(result.joints, 'L3').deadLoadDeflection).toBeCloseTo((0.4857 + 0.4796) / 2, 3);
  });

  const EXTRA = { E: 'SLL Y,0.3,3,P\nSAL 20,12,30,4,30,0\n', F: 'LLP 0,12,A\n' };
  const RATED = {
    A: 'PHL-93 P-82 ML-80 HS20 H20',
    B: 'HL-93 HS20 H20',
    C: 'ML-80',
    D: 'P-82',
    E: 'SLL',
    F: 'COMBINED',
    G: '',
    H: '',
    I: 'PHL-93 P-82 ML-80 HS20 H20',
    J: 'EV2 EV3',
  };

  it.each(DECKS)('runs %s under every live-load code, and every rating follows from its work', (name) => {
    for (const [code, vehicles] of Object.entries(RATED)) {
      let text = exampleText(name).replace(/^CTL US,./m, `CTL US,${code}`);
      if (code === 'F') {
        text = text.replace(/^(EEV|FTL).*\n/gm, '').replace(/^(PRP(?:[^,\n]*,){6})[A-E]P?/gm, '$1');
        if (!text.includes('CDF')) text = text.replace(',,1.1,', ',,,').replace('SPL', 'CDF 2,28,24\nSPL');
      }
      const result = analyseTruss(readInput(text.replace(/^SPL/m, `${EXTRA[code] ?? ''}SPL`)).model);
      expect([...new Set(result.summary.map(({ vehicle }) => vehicle))].join(' '), code).toBe(vehicles);
      expect(badNumbers(result), code).toBe(0);
      const wrong = result.members
        .flatMap(({ ratings }) => ratings)
        .filter(
          ({ factor, resistance, deadLoad, liveLoad }) => Math.abs(factor * liveLoad + deadLoad - resistance) > 1e-6,
        );
      expect(wrong, code).toEqual([]);
    }
  });

  it.each(DECKS)('rates %s alone as it does in a whole analysis', (name) => {
    const { joints, ...whole } = analyseTruss(example(name), { ratingMethod: 'mbe' });
    const leftOut = ['influenceLine', 'tensionPosition', 'compressionPosition'];
    const rest = JSON.stringify(whole, (key, value) => (leftOut.includes(key) ? undefined : value));
    expect(JSON.stringify(rateTruss(example(name), { ratingMethod: 'mbe' }))).toBe(rest);
  });

  it.each([...DECKS.slice(1), 'truss-6-warren-pony.json'])(
    'gives %s a result that is all in the schema, and the same each time',
    (name) => {
      const result = analyseTruss(example(name), { ratingMethod: 'mbe', memberLoss: ['all'] });
      expect(trussResultSchema.parse(result)).toEqual(result);
      expect(JSON.stringify(analyseTruss(example(name), { ratingMethod: 'mbe', memberLoss: ['all'] }))).toBe(
        JSON.stringify(result),
      );
    },
  );
});
