import type { TrussModelInput } from '@steelspan/contracts';
import type { Deck, DeckRecord } from '../syntax/deck';
import { jointsOf, mirrorName, plainId } from './names';

/** The command behind each part of a model, the most specific first. */
const ORIGINS: readonly [path: string, keyword: string][] = [
  ['liveLoad.roadway', 'CDF'],
  ['liveLoad.lanes', 'LLP'],
  ['liveLoad.definitions.0.axles', 'SAL'],
  ['liveLoad.definitions.0.spacings', 'SAL'],
  ['liveLoad.definitions', 'SLL'],
  ['liveLoad', 'CTL'],
  ['temperatureChange', 'CTL'],
  ['fatigue.weightSurvey', 'FGV'],
  ['fatigue', 'FTL'],
  ['joints', 'GEO'],
  ['supports', 'SPL'],
];

type Origin = { line: number; command: string } | undefined;

/** Finds the command of a deck that a place in its model came from. */
export function origins(deck: Deck, model: TrussModelInput): (path: readonly string[]) => Origin {
  const panels = jointsOf(model.joints?.at(-1)?.id ?? '')[0]?.point ?? 0;
  /** The record that names a joint or a member, or else its mirror image. */
  const naming = (keywords: RegExp, key: string, id = ''): DeckRecord | undefined => {
    const records = deck.records.filter(({ keyword }) => keywords.test(keyword));
    const named = (name: string): DeckRecord | undefined =>
      records.find((record) => plainId(record.text(key)) === name);
    return named(id) ?? named(mirrorName(id, panels));
  };
  const recordOf = (path: readonly string[]): DeckRecord | undefined => {
    const index = Number(path[1]);
    switch (path[0]) {
      case 'members':
        return naming(/PRP|T\d\d/, 'member', model.members?.[index]?.id);
      case 'extremeEvent':
        return naming(/EEV/, 'member', model.extremeEvent?.[index]?.member);
      case 'gussets':
        return naming(path[2] === 'connections' ? /GMB/ : /GUS/, 'joint', model.gussets?.[index]?.joint);
      case 'deadLoads':
        return naming(path[2] === 'dw' ? /TDW/ : /TDC/, 'joint', model.deadLoads?.[index]?.joint);
    }
    const candidates = deck.all(ORIGINS.find(([start]) => path.join('.').startsWith(start))?.[1] ?? '');
    // Of several commands, the one that drew a warning is the likeliest.
    const warned = new Set(deck.warnings.map(({ line }) => line));
    return candidates.find(({ line }) => warned.has(line)) ?? (candidates.length === 1 ? candidates[0] : undefined);
  };
  return (path) => {
    const record = recordOf(path);
    return record && { line: record.line, command: record.keyword };
  };
}
