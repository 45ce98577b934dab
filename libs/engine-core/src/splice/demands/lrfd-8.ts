import { extend } from '../../extend';
import type { Work } from '../../work';
import { byFlange, FLANGES, type FlangeId } from '../girder';
import type { LoadCase } from '../loads/load-case';
import type { PreparedSplice } from '../prepare';
import {
  appliedShear,
  demand,
  lateralEffects,
  tensionArea,
  type FlangeForce,
  type HoleWidths,
  type SpliceDemands,
  type WebForce,
} from './demand';
import { weakerWebResistance } from './web-resistance';

/** Pfy of the weaker of the two flanges at the joint (LRFD 6.13.6.1.3b-1). */
function designYield(prepared: PreparedSplice, holeWidths: HoleWidths, id: FlangeId, work?: Work): FlangeForce {
  const strengthOn = (side: 'left' | 'right'): number =>
    prepared.girders[side][id].yieldStrength * tensionArea(prepared, id, side, holeWidths[id][side]);
  const side = strengthOn('left') <= strengthOn('right') ? 'left' : 'right';
  const stress = prepared.girders[side][id].yieldStrength;
  const area = tensionArea(prepared, id, side, holeWidths[id][side], work);
  const force = stress * area;
  work?.show(force, {
    label: `Design yield resistance of the weaker ${id.replace('-', ' ')}`,
    symbol: 'Pfy',
    unit: 'kip',
    formula: 'Fyf·Ae',
    terms: { Fyf: [stress, 'ksi'], Ae: [area, 'in²'] },
    article: '6.13.6.1.3b-1',
  });
  return { stress, area, force, lateralForce: 0, lateralMoment: 0 };
}

/** Whether the deck, and not the top flange, takes the compression. */
function deckInCompression({ model }: PreparedSplice, { moment, limitState }: LoadCase): boolean {
  return (model.deck?.width ?? 0) > 0 && moment > 0 && limitState !== 'deck-casting';
}

/** The lever arms of the flanges' couple and of the web's horizontal force, in. (LRFD C6.13.6.1.3b, C6.13.6.1.3c). */
function leverArms(prepared: PreparedSplice, loadCase: LoadCase, work?: Work): { flange: number; web: number } {
  const girder = prepared.girders[prepared.smallerSide];
  const composite = deckInCompression(prepared, loadCase);
  const top = composite ? girder.deckSoffit + prepared.model.deck!.thickness / 2 : girder['top-flange'].height;
  const flange = top - girder['bottom-flange'].height;
  work?.show(flange, {
    label: `Lever arm from the bottom flange to the middle of the ${composite ? 'deck' : 'top flange'}`,
    symbol: 'A',
    unit: 'in.',
    formula: 'yt + yb',
    terms: { yt: [top, 'in.'], yb: [-girder['bottom-flange'].height, 'in.'] },
  });
  return { flange, web: composite ? top : girder.web.width / 4 };
}

/** Hw: what the web must add where the flanges cannot carry the moment. Each flange takes half of any axial force. */
function strengthWebForce(prepared: PreparedSplice, holeWidths: HoleWidths, loadCase: LoadCase, work?: Work): WebForce {
  const acting = deckInCompression(prepared, loadCase) ? (['bottom-flange'] as const) : FLANGES;
  const flangeForce = Math.min(...acting.map((id) => designYield(prepared, holeWidths, id, work).force));
  const arms = leverArms(prepared, loadCase, work);
  const flangeMoment = (flangeForce - Math.abs(loadCase.axialForce) / 2) * arms.flange;
  const horizontalForce = Math.max(0, 12 * Math.abs(loadCase.moment) - flangeMoment) / arms.web;
  work?.show(flangeMoment / 12, {
    label: 'Moment that the flanges can carry',
    symbol: 'Mf',
    unit: 'kip-ft',
    formula: '(Pfy − |Nu|/2)·A/12',
    terms: { Pfy: [flangeForce, 'kip'], Nu: [loadCase.axialForce, 'kip'], A: [arms.flange, 'in.'] },
    article: '6.13.6.1.3b',
  });
  work?.show(horizontalForce, {
    label: `Horizontal force in the web, with the arm Aw ${acting.length === 1 ? 'to the middle of the deck' : 'of D/4'}`,
    symbol: 'Hw',
    unit: 'kip',
    formula: '12·max(|Mu| − Mf, 0) / Aw',
    terms: { Mu: [loadCase.moment, 'kip-ft'], Mf: [flangeMoment / 12, 'kip-ft'], Aw: [arms.web, 'in.'] },
    article: '6.13.6.1.3c',
  });
  const resistance = weakerWebResistance(prepared, work);
  const shear = Math.max(resistance, Math.abs(loadCase.shear));
  work?.show(shear, {
    label: 'Design shear',
    symbol: 'Vw',
    unit: 'kip',
    formula: 'max(Vr, |Vu|)',
    terms: { Vr: [resistance, 'kip'], Vu: [loadCase.shear, 'kip'] },
    article: '6.13.6.1.3c',
  });
  return { shear, moment: 0, horizontalForce, girderForce: horizontalForce, flangeMomentResistance: flangeMoment / 12 };
}

/** The flange's force in the couple that carries the whole moment. */
function slipFlangeForce(prepared: PreparedSplice, loadCase: LoadCase, id: FlangeId, work?: Work): FlangeForce {
  const { moment, axialForce } = loadCase;
  const arm = leverArms(prepared, loadCase, work).flange;
  const relieved = id === 'top-flange' && deckInCompression(prepared, loadCase);
  const force = (relieved ? 0 : ((id === 'top-flange' ? -12 : 12) * moment) / arm) + axialForce / 2;
  work?.show(force, {
    label: relieved ? 'Flange force for slip; the deck takes the compression' : 'Flange force for slip',
    symbol: 'P',
    unit: 'kip',
    formula: relieved ? 'N/2' : `${id === 'top-flange' ? '−' : ''}12·M/A + N/2`,
    terms: { M: [moment, 'kip-ft'], A: [arm, 'in.'], N: [axialForce, 'kip'] },
    article: '6.13.6.1.3b',
  });
  const { area } = prepared.girders[prepared.smallerSide][id];
  return { stress: force / area, area, force, ...lateralEffects(prepared, loadCase, id, area, work) };
}

/** The design forces of the 8th edition, which develop the flanges and the web whatever the stresses at the splice. */
export function lrfd8Demands(prepared: PreparedSplice, holeWidths: HoleWidths): SpliceDemands {
  const { strengthCases, slipCases } = prepared;
  return extend(
    byFlange((id) => ({
      strength: [1, -1].map((sense) =>
        demand(
          { limitState: 'strength-I', name: `design yield resistance in ${sense > 0 ? 'tension' : 'compression'}` },
          (work) => {
            const yielding = designYield(prepared, holeWidths, id, work);
            return { ...yielding, stress: sense * yielding.stress, force: sense * yielding.force };
          },
        ),
      ),
      slip: slipCases.map((loadCase) => demand(loadCase, (work) => slipFlangeForce(prepared, loadCase, id, work))),
    })),
    {
      web: {
        strength: strengthCases.map((loadCase) =>
          demand(loadCase, (work) => strengthWebForce(prepared, holeWidths, loadCase, work)),
        ),
        slip: slipCases.map((loadCase) =>
          demand(loadCase, (work) => ({
            shear: appliedShear(loadCase, 'Vw', work),
            moment: 0,
            horizontalForce: 0,
            girderForce: 0,
          })),
        ),
      },
    },
  );
}
