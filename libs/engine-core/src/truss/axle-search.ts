import type { LoadedLength } from '@steelspan/contracts';
import type { AxleGroup, Pattern, Train } from '../loads/patterns';
import type { Deck } from './deck';
import { SIGNS, type Influence } from './influence';
import { BETTER, closedStance, RigidSearch, type Stance } from './rigid-search';

/** Round-off in a position, ft. */
const NEAR = 1e-9;

export interface Search {
  line: Influence;
  train: Train;
  allAxles: boolean;
}

function bestWithin({ line, train, allAxles }: Search, group: AxleGroup, { from, to }: LoadedLength): Stance {
  const best = new RigidSearch(line, train, allAxles);
  best.run(group, from, to);
  best.tryShift(group, from);
  best.tryShift(group, to);
  return best;
}

/**
 * The shifts worth trying for each group, in order. At the extreme each group has an axle on an anchor, or is at the
 * end of its range, or is held by gaps at their limits to a group that is.
 */
function candidateShifts({ line, train, allAxles }: Search, ranges: readonly LoadedLength[]): Float64Array[] {
  const { groups, offsets } = train;
  const shifts = groups.map((): number[] => []);
  const add = (group: number, shift: number, spread: -1 | 0 | 1): void => {
    if (!(shift >= ranges[group]!.from - NEAR && shift <= ranges[group]!.to + NEAR && Number.isFinite(shift))) return;
    shifts[group]!.push(shift);
    if (spread >= 0 && group + 1 < groups.length) {
      add(group + 1, shift, 1);
      add(group + 1, shift + groups[group + 1]!.play, 1);
    }
    if (spread <= 0 && group > 0) {
      add(group - 1, shift, -1);
      add(group - 1, shift - groups[group]!.play, -1);
    }
  };
  groups.forEach(({ first, end }, group) => {
    const { from, to } = ranges[group]!;
    add(group, from, 0);
    add(group, to, 0);
    const last = line.deck.panelNear(to + offsets[end - 1]!) + 1;
    for (let point = line.deck.panelNear(from + offsets[first]!); point <= last; point++) {
      if (!line.isAnchor(point, allAxles)) continue;
      const anchor = line.anchorAt(point);
      for (let axle = first; axle < end; axle++) add(group, anchor - offsets[axle]!, 0);
    }
  });
  return shifts.map((list) => new Float64Array(list).sort());
}

/** Any gaps, with each group's shift in a range: dynamic programming from the leftmost group to the rightmost. */
function chainedStance(search: Search, ranges: readonly LoadedLength[]): Stance {
  const { line, train, allAxles } = search;
  const shifts = candidateShifts(search, ranges);
  const partners: number[][] = [];
  let totals: number[] = [];
  train.groups.forEach(({ first, end, play }, group) => {
    const [before, totalsBefore] = [shifts[group - 1] ?? [], totals];
    const chosen: number[] = [];
    // The shifts of the group before that are within reach, the best first.
    const queue: number[] = [];
    let [head, next] = [0, 0];
    totals = [];
    for (const shift of shifts[group]!) {
      for (; next < before.length && before[next]! <= shift + NEAR; next++) {
        while (queue.length > head && totalsBefore[queue.at(-1)!]! <= totalsBefore[next]!) queue.pop();
        queue.push(next);
      }
      while (head < queue.length && before[queue[head]!]! < shift - play - NEAR) head++;
      const partner = head < queue.length ? queue[head]! : -1;
      const carried = group === 0 ? 0 : partner < 0 ? -Infinity : totalsBefore[partner]!;
      chosen.push(partner);
      totals.push(carried + line.effectOf(train, shift, first, end, allAxles));
    }
    partners.push(chosen);
  });

  let best = totals.reduce((leader, total, at) => (total > totals[leader]! ? at : leader), 0);
  const stance = { effect: totals[best] ?? -Infinity, shift: NaN, shifts: train.groups.map(() => 0) };
  for (let group = train.groups.length - 1; group >= 0 && stance.effect > 0; group--) {
    stance.shifts[group] = shifts[group]![best]!;
    best = partners[group]![best]!;
  }
  return stance;
}

/** Each group on its own bounds the effect, and if they then stand at gaps that are allowed, is the answer. */
function openStance(search: Search, ranges: readonly LoadedLength[], toBeat: number): Stance | undefined {
  const { groups } = search.train;
  const shifts = new Array<number>(groups.length);
  let bound = 0;
  let fits = true;
  for (let at = 0; at < groups.length; at++) {
    const { effect, shift } = bestWithin(search, groups[at]!, ranges[at]!);
    bound += effect;
    shifts[at] = shift;
    fits &&= at === 0 || (shift >= shifts[at - 1]! && shift <= shifts[at - 1]! + groups[at]!.play);
  }
  if (bound <= toBeat * BETTER) return undefined;
  const stance = fits ? { effect: bound, shift: NaN, shifts } : chainedStance(search, ranges);
  return stance.effect > toBeat * BETTER ? stance : undefined;
}

/** Cuts each group's range, in place, to what the gaps allow beside its neighbours' ranges. */
function linked({ groups }: Train, ranges: LoadedLength[]): LoadedLength[] {
  for (let at = 1; at < ranges.length; at++) ranges[at] = within(ranges[at]!, ranges[at - 1]!, 0, groups[at]!.play);
  for (let at = ranges.length - 1; at > 0; at--)
    ranges[at - 1] = within(ranges[at - 1]!, ranges[at]!, -groups[at]!.play, 0);
  return ranges;
}

/** The part of a range that lies between `least` and `most` beyond its neighbour's. */
function within(range: LoadedLength, neighbour: LoadedLength, least: number, most: number): LoadedLength {
  return { from: Math.max(range.from, neighbour.from + least), to: Math.min(range.to, neighbour.to + most) };
}

/** For each pier, the shifts that keep a pair's two vehicles on either side of it (TRLRFD 3.5.3.2). */
export function pairRanges({ line, train }: Search, spans: Pattern['spans']): LoadedLength[][] {
  const { piers, start, end } = line.deck;
  const inner = train.groups[1]!.first;
  const [leftNose, rightNose] = [train.offsets[inner - 1]!, train.offsets[inner]!];
  return piers.map((pier, at) => {
    const before = (spans === 'adjacent' ? piers[at - 1] : undefined) ?? start - 1;
    const after = (spans === 'adjacent' ? piers[at + 1] : undefined) ?? end + 1;
    return [
      { from: before - leftNose, to: pier - leftNose },
      { from: pier - rightNose, to: after - rightNose },
    ];
  });
}

const pairsOnDecks = new WeakMap<Train, { deck: Deck; spans: Pattern['spans']; piers: LoadedLength[][] }>();

/** `pairRanges` within the pair's gap, at the piers whose spans can hold it. They are the same for every line of a deck. */
function linkedPairRanges(search: Search, spans: Pattern['spans']): readonly LoadedLength[][] {
  const { train, line } = search;
  const known = pairsOnDecks.get(train);
  if (known?.deck === line.deck && known.spans === spans) return known.piers;
  const piers = pairRanges(search, spans)
    .map((ranges) => linked(train, ranges))
    .filter((ranges) => ranges.every(({ from, to }) => from <= to + NEAR));
  pairsOnDecks.set(train, { deck: line.deck, spans, piers });
  return piers;
}

function pairStance(search: Search, spans: Pattern['spans'], toBeat: number): Stance | undefined {
  const { line, train } = search;
  const piers = linkedPairRanges(search, spans);
  let best: Stance | undefined;
  for (let pier = 0; pier < piers.length; pier++) {
    const ranges = piers[pier]!;
    let bound = 0;
    for (let at = 0; at < ranges.length; at++) {
      const { first, end, weight } = train.groups[at]!;
      const { from, to } = ranges[at]!;
      bound += weight * line.highest(from + train.offsets[first]!, to + train.offsets[end - 1]!);
    }
    if (bound > (best?.effect ?? toBeat)) best = openStance(search, ranges, best?.effect ?? toBeat) ?? best;
  }
  return best;
}

/**
 * Opens the gaps of a train, where that does better than `toBeat`, which is at least its best with them closed. On one
 * hump, closing a gap moves axles only uphill, so the train must stand across a valley.
 */
function variableStance(line: Influence, train: Train, allAxles: boolean, toBeat: number): Stance | undefined {
  const { x } = line.deck;
  const longest = train.length + train.play;
  const humps = line.humps(allAxles);
  let from = Infinity;
  let to = -Infinity;
  for (let at = 0; at < humps.length; at++) {
    const hump = humps[at]!;
    if (line.ordinate(hump.top) * train.weight <= toBeat) continue;
    for (const side of SIGNS) {
      if (line.heightAcross(hump, side, longest) * train.weight <= toBeat) continue;
      const edge = x[side < 0 ? hump.left : hump.right]!;
      from = Math.min(from, edge - longest);
      to = Math.max(to, edge + train.play);
    }
  }
  if (from > to) return undefined;
  return openStance({ line, train, allAxles }, new Array<LoadedLength>(train.groups.length).fill({ from, to }), toBeat);
}

/** The exact extreme of a train, without stepping. Nothing, where it does not exceed `toBeat`. */
export function exactStance(
  line: Influence,
  train: Train,
  allAxles: boolean,
  spans: Pattern['spans'],
  toBeat: number,
): Stance | undefined {
  if (spans) return pairStance({ line, train, allAxles }, spans, toBeat);
  const closed = closedStance(line, train, allAxles);
  const open = train.play > 0 ? variableStance(line, train, allAxles, Math.max(closed.effect, toBeat)) : undefined;
  return open ?? (closed.effect > toBeat ? closed : undefined);
}
