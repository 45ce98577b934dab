// The peer: CalculiX, solving a truss for dead load and for a unit load at each panel point.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TrussModel } from '@steelspan/contracts';
import { prepareTruss, type PreparedTruss } from '@steelspan/engine-core';
import { findProgram } from '../../apps/cli/src/serve/programs';
import { temporaryFolder } from '../../tests/support/servers';
import { median, ratios, time } from './measure';
import { figure, ms, report } from './report';

/** CalculiX's springs are geometrically non-linear, so the loads are made small. */
const LOAD_SCALE = 1e-4;
/** Of a load case's largest force. */
const TOLERANCE = 1e-3;
const HELD_DIRECTIONS = { pin: '1,2', roller: '2,2', guide: '1,1' };

/** CalculiX reads at most 20 characters of a number. */
const real = (value: number): string => value.toExponential(12);

/** In kips and inches. Counters that dead load slackens are left out, as they are from our influence lines. */
function inputDeck({ joints, supports, deck, settled }: PreparedTruss): string {
  const step = (loads: [joint: number, downward: number][]): string[] => [
    '*STEP',
    '*STATIC',
    '*CLOAD,OP=NEW',
    ...loads.map(([joint, load]) => `${joint + 1},2,${real(-load * LOAD_SCALE)}`),
    '*NODE PRINT,NSET=JOINTS',
    'U',
    '*END STEP',
  ];
  return [
    '*NODE,NSET=JOINTS',
    ...joints.map(({ x, y }, joint) => `${joint + 1},${real(12 * x)},${real(12 * y)},0`),
    ...settled.bars.flatMap(({ from, to, stiffness }, bar) => [
      `*ELEMENT,TYPE=SPRINGA,ELSET=B${bar}`,
      `${bar + 1},${from + 1},${to + 1}`,
      `*SPRING,ELSET=B${bar}`,
      '',
      real(stiffness),
    ]),
    '*BOUNDARY',
    'JOINTS,3,3',
    ...supports.map(({ joint, type }) => `${joint + 1},${HELD_DIRECTIONS[type]}`),
    ...step(joints.map(({ dc, dw }, joint) => [joint, dc + dw])),
    ...deck.joints.flatMap((joint) => step([[joint, 1]])),
    '',
  ].join('\n');
}

/** CalculiX prints no forces for springs, so they come from its movements. A list of the bars' for each load case. */
function forcesFrom(output: string, { settled }: PreparedTruss): number[][] {
  return output
    .split('displacements')
    .slice(1)
    .map((table) => {
      const rows = [...table.matchAll(/^ +(\d+) +(\S+) +(\S+)/gm)];
      const moved = new Map(rows.map(([, node, x, y]) => [Number(node) - 1, { x: Number(x), y: Number(y) }]));
      return settled.bars.map(({ from, to, cos, sin, stiffness }) => {
        const [start, end] = [moved.get(from)!, moved.get(to)!];
        return (stiffness * ((end.x - start.x) * cos + (end.y - start.y) * sin)) / LOAD_SCALE;
      });
    });
}

/** The largest difference between its forces and ours, as a share of the largest force in that load case. */
function disagreement(truss: PreparedTruss, theirs: readonly number[][]): number {
  const effects = truss.settled.bars.map(({ pieces }) => truss.memberEffect(pieces[0]!));
  const ours = [
    effects.map((effect) => effect.dead({ dc: 1, dw: 1 })),
    ...truss.deck.joints.map((_, point) => effects.map(({ line }) => line[point]!)),
  ];
  if (theirs.length !== ours.length) throw new Error('CalculiX did not solve every load case.');
  return Math.max(
    ...ours.map((forces, step) => {
      const errors = forces.map((force, bar) => Math.abs(force - theirs[step]![bar]!));
      // A unit load on a support may strain nothing.
      return Math.max(...errors) / Math.max(1, ...forces.map(Math.abs));
    }),
  );
}

const CCX = findProgram('ccx');

export interface Peer {
  /** Runs the whole command, and gives its time in milliseconds. */
  solve(): number;
  disagreement: number;
}

/** Writes CalculiX's input, runs it once, and throws unless its forces agree with ours. Nothing if it is not installed. */
export function calculix(model: TrussModel): Peer | undefined {
  if (!CCX) return undefined;
  const truss = prepareTruss(model);
  const { path: cwd, remove } = temporaryFolder();
  process.setMaxListeners(0).on('exit', remove);
  writeFileSync(join(cwd, 'truss.inp'), inputDeck(truss));
  const solve = (): number => time(() => execFileSync(CCX, ['truss'], { cwd, stdio: 'ignore' }));
  solve();
  const share = disagreement(truss, forcesFrom(readFileSync(join(cwd, 'truss.dat'), 'utf8'), truss));
  if (!(share <= TOLERANCE)) throw new Error(`CalculiX's forces in ${model.title} differ from ours by ${share}.`);
  return { solve, disagreement: share };
}

export function reportAgreement(peers: readonly (Peer | undefined)[]): void {
  if (!CCX) return report('CalculiX is not installed', 'there is no ccx on PATH. On Debian: apt install calculix-ccx');
  const worst = Math.max(...peers.map((peer) => peer!.disagreement));
  report("CalculiX's forces agree with ours", `to ${figure(100 * worst)}% of each load case's largest`);
}

/** Reports how many times faster we are, from the times of each round. */
export function reportAgainstPeer(work: string, ours: number[], theirs: number[], atLeast?: number): void {
  const own = ms(median(ours));
  if (!CCX) report(work, `${own}; no ratio without CalculiX`);
  else report(work, `${own}, CalculiX ${ms(median(theirs))}`, { ratio: ratios(theirs, ours), atLeast });
}
