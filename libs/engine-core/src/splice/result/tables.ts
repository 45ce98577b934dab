import type { SpliceBlockShearPath, SpliceBoltForce, SpliceTables } from '@steelspan/contracts';
import { PHI_BEARING } from '../../aashto/bolts';
import { PHI_BLOCK_SHEAR, PHI_SHEAR, PHI_SHEAR_RUPTURE } from '../../aashto/connection-elements';
import { PHI_FRACTURE, PHI_YIELD } from '../../aashto/tension';
import { extend } from '../../extend';
import { passes } from '../../work';
import { flangeBlockPaths, girderWebBlockPaths, pathResistance, webPlateBlockPaths } from '../checks/block-shear';
import { flangeLoad, webLoad, type LoadOnGroup } from '../checks/bolt-loads';
import type { Layout } from '../checks/bolts';
import { FATIGUE_FACTORS, trafficFactor } from '../checks/fatigue';
import { worstOf, type Ledger } from '../checks/ledger';
import type { ComponentDemands, Demand, SpliceDemands } from '../demands/demand';
import { FLANGES, SIDES } from '../girder';
import { forceAcross, forceAlong, resultantForce } from '../layout/bolt-group';
import { patternOf } from '../layout/pattern';
import { loadModifier } from '../loads/combinations';
import type { PreparedSplice } from '../prepare';
import type { Layouts } from './geometry';

function factorsOf(prepared: PreparedSplice): SpliceTables['factors'] {
  const { model, method } = prepared;
  const { product, used } = loadModifier(model);
  return Object.entries({
    'Ductility factor ηD': model.loads.modifiers?.ductility ?? 1,
    'Redundancy factor ηR': model.loads.modifiers?.redundancy ?? 1,
    'Importance factor ηI': model.loads.modifiers?.importance ?? 1,
    'Load modifier η, calculated': product,
    'Load modifier η, used': used,
    'Fatigue I load factor': FATIGUE_FACTORS[method]['fatigue-I'],
    'Fatigue II load factor': FATIGUE_FACTORS[method]['fatigue-II'],
    'Fatigue traffic factor': trafficFactor(prepared),
    'Flexure φf': 1,
    'Shear φv': PHI_SHEAR,
    'Compression φc': prepared.compressionFactor,
    'Fracture φu': PHI_FRACTURE,
    'Yield φy': PHI_YIELD,
    'Bolt bearing φbb': PHI_BEARING,
    'Bolt shear φs': model.boltShearFactor,
    'Shear rupture φvu': PHI_SHEAR_RUPTURE,
    'Block shear φbs': PHI_BLOCK_SHEAR,
    'Surface factor Ks': prepared.surfaceFactor,
  }).map(([name, value]) => ({ name, value }));
}

function loadCasesOf({
  strengthCases,
  slipCases,
  fatigueLoads,
  smallerSide,
}: PreparedSplice): SpliceTables['loadCases'] {
  return [...strengthCases, ...slipCases, ...fatigueLoads.flatMap(({ extremes }) => extremes)].map((each) => ({
    limitState: each.limitState,
    loadCase: each.name,
    flexure: each.flexure,
    moment: each.moment,
    axialForce: each.axialForce,
    shear: each.shear,
    topStress: each.stresses[smallerSide]['top-flange'],
    bottomStress: each.stresses[smallerSide]['bottom-flange'],
    topLateralStress: each.lateralStresses['top-flange'],
    bottomLateralStress: each.lateralStresses['bottom-flange'],
    hybridFactor: each.hybridFactor,
    parts: each.parts,
  }));
}

function allOf<Force>({ strength, slip }: ComponentDemands<Force>): Demand<Force>[] {
  return [...strength, ...slip];
}

function boltForcesOf<Force>(
  { id, patterns }: Layout,
  demands: ComponentDemands<Force>,
  loadOn: LoadOnGroup<Force>,
): SpliceBoltForce[] {
  return SIDES.flatMap((side) => {
    const { group } = patternOf(patterns, side);
    return allOf(demands).map((demand) => {
      const load = loadOn(demand, group);
      const bolt = worstOf(group.bolts, (each) => resultantForce(group, load, each));
      return {
        component: id,
        side,
        limitState: demand.limitState,
        loadCase: demand.name,
        line: bolt.line,
        row: bolt.row,
        groupMoment: load.moment,
        along: forceAlong(group, load, bolt),
        across: forceAcross(group, load, bolt),
        resultant: resultantForce(group, load, bolt),
      };
    });
  });
}

function blockPathsOf({ id, plates, girder }: Layout): SpliceBlockShearPath[] {
  return [...plates, girder.left, girder.right].flatMap((ply) => {
    const paths =
      id !== 'web' ? flangeBlockPaths(ply) : (ply.kind === 'girder' ? girderWebBlockPaths : webPlateBlockPaths)(ply);
    return ply.sides.flatMap((side) =>
      paths.map((path) => ({ component: id, side, part: ply.name, ...path, resistance: pathResistance(ply, path) })),
    );
  });
}

export function tablesOf(
  prepared: PreparedSplice,
  layouts: Layouts,
  demands: SpliceDemands,
  ledgers: readonly Ledger[],
): SpliceTables {
  const ordered = ledgers.map(({ component }) => layouts[component]);
  return {
    factors: factorsOf(prepared),
    loadCases: loadCasesOf(prepared),
    flangeForces: FLANGES.flatMap((component) =>
      allOf(demands[component]).map(({ name, explain, ...force }) => ({ component, loadCase: name, ...force })),
    ),
    webForces: allOf(demands.web).map(({ name, explain, girderForce, ...force }) => ({ loadCase: name, ...force })),
    boltGroups: ordered.flatMap(({ id, patterns }) =>
      SIDES.map((side) => {
        const { group } = patternOf(patterns, side);
        return { component: id, side, ...group, bolts: group.bolts.length };
      }),
    ),
    boltForces: ordered.flatMap((layout) =>
      layout.id === 'web'
        ? boltForcesOf(layout, demands.web, webLoad(prepared))
        : boltForcesOf(layout, demands[layout.id], flangeLoad),
    ),
    blockShearPaths: ordered.flatMap(blockPathsOf),
    caseChecks: ledgers.flatMap(({ entries }) =>
      entries.map(({ name, evaluate, advice, ...entry }) => extend(entry, { passed: passes(entry.utilization) })),
    ),
  };
}
