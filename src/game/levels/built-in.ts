import levels from 'virtual:levels';
import type { Battle, BattleSetup } from '../../../machines/battle.ts';
import { type Campaign, everyLevelOf, numberOf } from '../../../machines/campaign-data.ts';
import type { Level } from '../../../machines/level.ts';
import { CAMPAIGN } from './campaign.ts';
import { VERSUS_ARENAS } from './versus-arenas.ts';

/** A level of a region, a secret one, a mini game's, or an arena of versus. */
export function findLevel(id: string): Level {
  const level = Object.hasOwn(levels, id) ? levels[id] : VERSUS_ARENAS.get(id);
  if (!level) throw new Error(`There is no level "${id}".`);
  return level;
}

/** The regions' levels, in the order that they are played, and then the secret ones. */
export const LEVELS: readonly (Level & { readonly id: string })[] = everyLevelOf(CAMPAIGN).map(({ id }) => ({
  id,
  ...findLevel(id),
}));

/** Such as `2-3 Sowing Season`. */
export function titleOf(campaign: Campaign, levelId: string, gap = ' '): string {
  return `${numberOf(campaign, levelId)}${gap}${findLevel(levelId).name}`;
}

/** A battle's setup with its whole level, where the chart holds only a summary. */
export function wholeSetupOf({ setup }: Battle): BattleSetup {
  return { ...setup, level: 'layout' in setup.level ? setup.level : findLevel(setup.level.id) };
}
