import { InputError } from '@steelspan/contracts';
import { narrowOrder } from './banded';
import type { Bar } from './bars';
import type { Frame } from './geometry';

/** Equations times bandwidth squared. The largest bridge needs a thousandth of this. */
const MAX_FACTORISATION_WORK = 2e9;

/** Joint j moves to the right at place 2j, and upward at place 2j + 1. */
export interface Equations {
  /** −1 where there is none. */
  ofPlace: number[];
  /** The place of each equation. */
  free: number[];
  /** The places that have none. */
  held: number[];
  bandwidth: number;
}

/** Numbers the free movements so that those of each bar are close together. */
export function numberEquations({ joints, supports }: Frame, bars: readonly Bar[]): Equations {
  const neighbours = joints.map((): number[] => []);
  bars.forEach(({ from, to }) => {
    neighbours[from]!.push(to);
    neighbours[to]!.push(from);
  });
  const supportTypes = new Map(supports.map(({ joint, type }) => [joint, type]));
  const ofPlace = new Array<number>(2 * joints.length).fill(-1);
  const free: number[] = [];
  const held: number[] = [];
  let bandwidth = 1;
  /** The first equation of each joint that has been numbered and has any. */
  const firstOf = new Array<number>(joints.length).fill(ofPlace.length);
  narrowOrder(neighbours).forEach((joint) => {
    const type = joints[joint]!.passThrough ? 'pin' : supportTypes.get(joint);
    const first = free.length;
    if (type === 'pin' || type === 'guide') held.push(2 * joint);
    else ofPlace[2 * joint] = free.push(2 * joint) - 1;
    if (type === 'pin' || type === 'roller') held.push(2 * joint + 1);
    else ofPlace[2 * joint + 1] = free.push(2 * joint + 1) - 1;
    if (free.length === first) return;
    firstOf[joint] = first;
    const near = neighbours[joint]!;
    for (let at = 0; at < near.length; at++) bandwidth = Math.max(bandwidth, free.length - 1 - firstOf[near[at]!]!);
  });
  if (free.length * bandwidth ** 2 > MAX_FACTORISATION_WORK) {
    throw new InputError('The truss is too densely connected to solve: too many members join distant joints.');
  }
  return { ofPlace, free, held, bandwidth };
}
