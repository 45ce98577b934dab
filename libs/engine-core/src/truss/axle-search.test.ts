import fc from 'fast-check';
import { expect, it } from 'vitest';
import { forcePatterns } from '../loads/patterns';
import { exactStance } from './axle-search';
import { Deck } from './deck';
import { Influence } from './influence';
import { prepareTruss } from './prepare';
import { tabulateStances } from './stance-table';
import { panelTruss, parse, pratt } from './testing/models';

it.each([1, -1])(
  'finds the extreme at the lower of two cantilever tips, where the line falls more slowly (%d)',
  (turn) => {
    const { deck } = prepareTruss(pratt());
    const ordinates = new Float64Array(deck.x.length);
    ordinates.set([0.95, 0.3]);
    ordinates[deck.x.length - 1] = 1;
    const line = new Influence(deck, turn > 0 ? ordinates : ordinates.reverse(), 1);
    const [{ trains }] = forcePatterns({ axles: [10, 10], spacings: [(deck.x[1] - deck.x[0]) / 2] });
    // One axle on the tip and one at mid-panel: 10 × (0.95 + 0.625) there, and only 10 × (1 + 0.5) at the peak.
    expect(exactStance(line, trains[0], false, undefined, 0).effect).toBeCloseTo(15.75, 9);
  },
);

it('equals the best of every whole-foot position, on a line of any shape', () => {
  const feet = (min, max) => fc.integer({ min, max });
  const gap = fc.oneof(
    feet(2, 25),
    fc.tuple(feet(2, 15), feet(1, 9)).map(([min, play]) => ({ min, max: min + play })),
  );
  const points = fc.array(fc.tuple(feet(4, 20), fc.noBias(feet(-10, 10))), { minLength: 4, maxLength: 9 });
  const axles = fc.array(fc.tuple(feet(1, 40), gap), { minLength: 1, maxLength: 4 });
  const property = fc.property(points, axles, fc.boolean(), feet(0, 99), (points, axles, allAxles, percentToBeat) => {
    const widths = points.slice(1).map(([width]) => width);
    const { deck } = prepareTruss(parse(panelTruss({ widths, heights: [15], diagonals: ['/'] })));
    const ordinates = Float64Array.from(points, ([, ordinate]) => ordinate);
    const line = new Influence(deck, ordinates, 1);
    if (line.peak === 0) return;
    const vehicle = { axles: axles.map(([load]) => load), spacings: axles.slice(1).map(([, spacing]) => spacing) };

    // With every length in whole feet, the extreme is at whole feet, or just beside them where an axle leaves the deck.
    const ordinateAt = (x) => {
      if (x < 0 || x > deck.end) return 0;
      const right = Math.max(
        1,
        deck.x.findIndex((point) => point >= x),
      );
      const share = (x - deck.x[right - 1]) / widths[right - 1];
      return Math.max(allAxles ? -Infinity : 0, ordinates[right - 1] * (1 - share) + ordinates[right] * share);
    };
    const bestFrom = (axle, x) => {
      const spacing = vehicle.spacings[axle];
      let rest = spacing ? -Infinity : 0;
      for (let gap = spacing?.min ?? spacing; gap <= (spacing?.max ?? spacing); gap++)
        rest = Math.max(rest, bestFrom(axle + 1, x + gap));
      return vehicle.axles[axle] * ordinateAt(x) + rest;
    };
    let stepped = 0;
    for (let x = -80; x <= deck.end; x++)
      for (const nudge of allAxles ? [-1e-7, 0, 1e-7] : [0]) stepped = Math.max(stepped, bestFrom(0, x + nudge));

    const patterns = forcePatterns(vehicle);
    const train = patterns[0].trains.at(-1);
    const exact = Math.max(
      0,
      exactStance(line, train, allAxles, undefined, (stepped * percentToBeat) / 100)?.effect ?? 0,
    );
    expect(exact).toBeGreaterThan(stepped - 1e-3);
    // Axles of two groups can leave the deck at once, each by its own nudge, which the steps above do not try.
    if (!allAxles || train.groups.length === 1) expect(exact).toBeLessThan(stepped + 1e-3);

    tabulateStances({ loadings: [{ parts: [{ vehicle: { patterns, deflectionPatterns: [] } }] }] }, deck);
    expect(train.closed.table !== undefined).toBe(axles.length > 2);
    const listed = exactStance(new Influence(deck, ordinates, 1), train, allAxles, undefined, 0);
    expect(listed?.effect ?? 0).toBeCloseTo(exact, 8);
  });
  fc.assert(property, { numRuns: 500 });
});

it('finds the same stance with a table as by trying each anchor, and none that a plain sum beats', () => {
  const tenths = (min, max) => fc.noBias(fc.integer({ min: 10 * min, max: 10 * max })).map((count) => count / 10);
  // Whole numbers make plateaus, equal peaks, and axles that reach panel points together.
  const lengths = (min, max) => fc.oneof(tenths(min, max), fc.constantFrom(5, 10));
  const ordinate = fc.oneof(tenths(-1, 2), fc.constantFrom(0, 1));
  const points = fc.array(fc.tuple(lengths(3, 30), ordinate), { minLength: 3, maxLength: 25, size: 'max' });
  const axles = fc.array(fc.tuple(lengths(1, 40), lengths(3, 16)), { minLength: 3, maxLength: 14 });
  const ends = fc.constantFrom([0, -1], [0, -1], [0], [-1], []);
  const sign = fc.constantFrom(1, -1);
  const property = fc.property(points, axles, ends, sign, fc.boolean(), (points, axles, heldEnds, sign, allAxles) => {
    let x = 0;
    const joints = points.map(([width]) => ({ x: (x += width) }));
    const deck = new Deck({ joints, supports: [], deckJoints: joints.map((_, joint) => joint) });
    const ordinates = Float64Array.from(points, ([, ordinate]) => ordinate);
    for (const end of heldEnds) ordinates[(end + points.length) % points.length] = 0;
    const line = () => new Influence(deck, ordinates, sign);
    if (line().peak === 0) return;
    const patterns = forcePatterns({
      axles: axles.map(([load]) => load),
      spacings: axles.slice(1).map(([, spacing]) => spacing),
    });
    const [train] = patterns[0].trains;
    const place = () => {
      const { effect = 0, shift } = exactStance(line(), train, allAxles, undefined, 1e-6) ?? {};
      return { effect, shift };
    };
    const plain = place();
    tabulateStances({ loadings: [{ parts: [{ vehicle: { patterns, deflectionPatterns: [] } }] }] }, deck);
    expect(train.closed.table).toBeDefined();
    expect(place()).toEqual(plain);

    const heights = line();
    const sumAt = (shift) =>
      train.loads.reduce(
        (sum, load, axle) => sum + load * Math.max(allAxles ? -Infinity : 0, heights.at(shift + train.offsets[axle])),
        0,
      );
    const most = Math.max(...joints.flatMap(({ x }) => [...train.offsets].map((offset) => sumAt(x - offset))));
    expect(plain.effect).toBeGreaterThan(most - 1e-5);
    if (plain.effect > 0) expect(sumAt(plain.shift)).toBeCloseTo(plain.effect, 8);
  });
  fc.assert(property, { numRuns: 1000 });
});

it('places two tandems on either side of a pier as stepping does, and not at all where the spans are too short', () => {
  const feet = (min, max) => fc.integer({ min, max });
  const points = fc.array(fc.tuple(feet(2, 16), fc.noBias(feet(-4, 10)), fc.boolean()), {
    minLength: 4,
    maxLength: 12,
  });
  const { trains, spans } = forcePatterns({ axles: [1], spacings: [], model: 'HL-93' }).at(-1);
  const property = fc.property(points, (points) => {
    let x = 0;
    const joints = points.map(([width]) => ({ x: (x += width) }));
    const supports = points.flatMap(([, , isHeld], joint) => (isHeld ? [{ joint, type: 'roller' }] : []));
    const deck = new Deck({ joints, supports, deckJoints: joints.map((_, joint) => joint) });
    const line = new Influence(
      deck,
      Float64Array.from(points, ([, ordinate]) => ordinate),
      1,
    );
    if (line.peak === 0) return;

    // The inner axles are 26 to 40 ft apart, in the spans that meet at the pier or within a foot of the deck's end.
    const tandem = (first) => 25 * (Math.max(0, line.at(first)) + Math.max(0, line.at(first + 4)));
    const limits = [deck.start - 1, ...deck.piers, deck.end + 1];
    let stepped = 0;
    deck.piers.forEach((pier, at) => {
      for (let left = limits[at]; left <= pier; left++)
        for (let right = Math.max(pier, left + 26); right <= Math.min(limits[at + 2], left + 40); right++)
          stepped = Math.max(stepped, tandem(left - 4) + tandem(right));
    });
    expect(exactStance(line, trains[0], false, spans, 0)?.effect ?? 0).toBeCloseTo(stepped, 8);
  });
  fc.assert(property, { numRuns: 500 });
});
