import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyseTruss } from '.';
import { planLoads } from '../loads/plan';
import { prepareTruss } from './prepare';
import { HARD_CASES } from './testing/hard-counters';
import { anyTruss, anyVehicle, byId, panelTruss, parse, ratingOf, section, withVehicle } from './testing/models';
import { counterSolver, deckX, pointLoads, steppedAxles } from './testing/reference';

/** The vehicle at every step, with its lane load nowhere, everywhere, and from each of several points to either end. */
function steppedLoads(xs, vehicle, spacingSteps) {
  const cuts = vehicle.laneLoad ? xs.slice(1).flatMap((x, at) => [(xs[at] + x) / 2, x]) : [];
  const lanes = [[], ...cuts.flatMap((x) => [[{ from: xs[0], to: x }], [{ from: x, to: xs.at(-1) }]])].map((lane) =>
    pointLoads(xs, { axles: [], lane, laneLoad: vehicle.laneLoad }),
  );
  return [...steppedAxles(xs, vehicle, vehicle.laneLoad ? 2.3 : 0.37, spacingSteps)].flatMap((axles) => {
    const loads = pointLoads(xs, { axles });
    return lanes.map((lane) => lane.map((load, at) => load + loads[at]));
  });
}

/** No step may exceed an extreme or a rating, and the reported position must reach it. */
function expectAgreement(input, vehicle, spacingSteps = 1) {
  const tolerance = 1e-6;
  const { members } = analyseTruss(withVehicle(input, vehicle));
  const [xs, solve] = [deckX(input), counterSolver(input)];
  const { dc, dw } = input.deadLoads[0];
  const forces = (dead, live, loads) => solve(loads.map((load) => dead + live * load));
  const steps = steppedLoads(xs, vehicle, spacingSteps);
  const stepped = steps.map((loads) => forces(dc + dw, 1, loads));
  const unloaded = forces(dc + dw, 0, xs);

  members.forEach((member, at) => {
    const { tension, compression, tensionPosition, compressionPosition } = member.liveLoads[0];
    const dead = member.dc + member.dw;
    const slack = tolerance * (1 + tension - compression);
    expect(dead).toBeCloseTo(unloaded[at], 5);
    expect(Math.max(...stepped.map((all) => all[at])), member.id).toBeLessThanOrEqual(dead + tension + slack);
    expect(Math.min(...stepped.map((all) => all[at])), member.id).toBeGreaterThanOrEqual(dead + compression - slack);
    for (const [value, position] of [
      [tension, tensionPosition],
      [compression, compressionPosition],
    ]) {
      if (position) expect(forces(dc + dw, 1, pointLoads(xs, position))[at]).toBeCloseTo(dead + value, 3);
    }
    if (member.tensionOnly) expect(dead + compression).toBeGreaterThan(-1e-6);

    const rating = ratingOf(member.ratings, 'Test');
    if (!rating?.positions || rating.factor <= 0 || rating.factor > 100) return;
    const factoredDead = rating.dcFactor * dc + rating.dwFactor * dw;
    const atRating = (loads) => forces(factoredDead, 1.75 * rating.factor, loads)[at] / rating.resistance;
    expect(atRating(pointLoads(xs, rating.positions[0])), member.id).toBeCloseTo(1, 4);
    expect(Math.max(...steps.filter((_, step) => step % 3 === 0).map(atRating)), member.id).toBeLessThan(1 + tolerance);
  });
}

const withCounters = (options, most) =>
  anyTruss({ diagonals: ['X', 'X', '/', '\\'], maxPanels: 6, ...options }).filter(({ members }) => {
    const counters = members.filter(({ tensionOnly }) => tensionOnly).length;
    return counters > 0 && counters <= most;
  });

describe('a truss with counters', () => {
  it('agrees in a simple span with stepping the vehicle and trying each set of slack members', () => {
    const property = fc.property(
      withCounters({}, 8).filter(({ supports }) => supports.length === 2),
      anyVehicle({ variable: 1, maxAxles: 4 }),
      (input, vehicle) => expectAgreement(input, vehicle),
    );
    fc.assert(property, { numRuns: 8 });
  });

  it('agrees with them in a continuous truss too', () => {
    const continuous = withCounters({}, 4).filter(({ supports }) => supports.length > 2);
    const property = fc.property(continuous, anyVehicle({ variable: 1, maxAxles: 4 }), (input, vehicle) =>
      expectAgreement(input, vehicle),
    );
    fc.assert(property, { numRuns: 8 });
  });

  it.each([
    [
      'the axles and the lane load must both leave a branch’s worst placement',
      { widths: [15.5, 26.4, 8.4, 18.1], heights: [20.6], diagonals: ['X'], areas: [55.9], dc: 17.7, dw: 0.5 },
      {
        axles: [22.2, 14.8, 5.4, 27.2],
        spacings: [{ min: 3.3, max: 22.4 }, 11.2, 29.8],
        allAxles: false,
        laneLoad: 0.5,
      },
    ],
    [
      'a spacing must change as well',
      {
        widths: [9.5, 29.5, 9.6, 8.3],
        heights: [16.8, 20.8, 19.7],
        diagonals: ['X', '/'],
        areas: [40.5, 20.7],
        piers: [2],
        dc: 4.2,
        dw: 2.9,
      },
      { axles: [19.5, 22.7, 30, 33.4], spacings: [3.5, 28.3, { min: 4.5, max: 24.2 }], allAxles: true, laneLoad: 0 },
    ],
  ])('agrees with them between cantilevers, where %s', (_, truss, vehicle) => {
    expectAgreement(panelTruss({ ...truss, overhangs: true }), { name: 'Test', ...vehicle });
  });

  it.each(HARD_CASES)('agrees with them where %s', (_, truss, vehicle) => {
    expectAgreement(panelTruss(truss), { name: 'Test', ...vehicle }, 7);
  });

  // Five panels of 20 ft, 15 ft deep, 10 kips at each point: the second panel has a dead-load shear of 10 kips.
  // A 100-kip axle at L1 gives it a shear of −20, and a diagonal carries 25/15 of the shear.
  const input = panelTruss({ widths: Array(5).fill(20), heights: [15], diagonals: ['X', '\\', '/'], dc: 10 });
  for (const member of input.members) if (member.tensionOnly) member.section = section(2, { tensionResistance: 50 });
  const model = withVehicle(input, { name: 'Axle', axles: [100] });

  it('tightens a counter only once live load has overcome the dead-load shear', () => {
    const { members } = analyseTruss(model);
    expect(byId(members, 'L1U2')).toMatchObject({
      dc: 0,
      liveLoads: [{ tension: expect.closeTo(50 / 3), compression: 0 }],
    });
    expect(byId(members, 'U1L2').liveLoads[0].compression).toBeCloseTo(-50 / 3);
  });

  it("rates a counter by the load that uses its resistance, and gives TRLRFD's factor beside it", () => {
    // 50 kips is a shear of 30, so RF = (30 + 0.9 × 10) / (1.75 × 20). TRLRFD has 30 / (1.75 × 20 − 0.9 × 10).
    const rating = ratingOf(byId(analyseTruss(model).members, 'L1U2').ratings, 'Axle');
    expect(rating).toMatchObject({ factor: expect.closeTo(39 / 35, 6), dcFactor: 0.9, slackMembers: ['U1L2'] });
    expect(rating.trlrfdFactor).toBeCloseTo(30 / 26, 6);
    const archived = analyseTruss(model, { placement: 'peaks' });
    expect(ratingOf(byId(archived.members, 'L1U2').ratings, 'Axle').factor).toBeCloseTo(30 / 26, 6);
  });

  it("gives the same rating without TRLRFD's factor, even where dead load leaves no reserve", () => {
    const truss = prepareTruss(model);
    const [loading] = planLoads(truss, {}).loadings;
    const strength = loading.cases.find(({ limitState }) => limitState === 'strength-I');
    const rate = (id, positive) =>
      truss
        .memberEffect(truss.members.findIndex((member) => member.id === id))
        .rate(loading, strength, { positive, negative: Infinity });
    expect(rate('L1U2', 50).factor).toBeCloseTo(39 / 35, 6);
    expect(rate('L1U2', 50)).not.toHaveProperty('trlrfdFactor');
    // 10 kips is a shear of 6, and the axle at L2 gives one of 60.
    expect(rate('U1L2', 10).factor).toBeCloseTo((6 - 1.25 * 10) / (1.75 * 60), 6);
  });

  it('shares shear between a counter and a stiff diagonal, and only while the counter is stretched', () => {
    const members = input.members.map((member) =>
      member.from === 'U1' && member.to === 'L2' ? { ...member, tensionOnly: false } : member,
    );
    expectAgreement({ ...input, members }, { name: 'Test', axles: [60, 40], spacings: [9] });
  });

  const alone = (from) => ({
    ...input,
    members: input.members.filter((member) => !member.tensionOnly || member.from === from),
  });

  it('rates a tension-only diagonal with no counter by the load that reverses it', () => {
    const members = alone('U1').members.map((member) => ({ ...member, section: section() }));
    const result = analyseTruss(withVehicle({ ...input, members }, { name: 'Axle', axles: [100] }));
    expect(result.controlling).toMatchObject({ id: 'U1L2', governs: 'compression', factor: expect.closeTo(9 / 35, 6) });
    expect(result.warnings.map(({ code }) => code)).toContain('no-counter');
  });

  it('refuses a truss whose dead load compresses a tension-only member with no counter', () => {
    expect(() => analyseTruss(parse(alone('L1')))).toThrow(/mechanism.*slackens the tension-only member L1U2/);
  });
});
