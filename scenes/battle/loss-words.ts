import { type BattleResult, battleResultOf } from '../../src/game/replay/result.ts';
import type { World } from '../../src/game/world/world.ts';

const WORDS: Readonly<Record<NonNullable<BattleResult['lostBy']>, string>> = {
  baseDestroyed: 'The base has fallen',
  truckDestroyed: 'The truck is wrecked',
  outOfShells: 'Out of shells',
};

/** Why a battle was lost, if not to the clock. */
export function wordsOfLoss(world: World): string {
  const { lostBy } = battleResultOf(world);
  if (lostBy) return WORDS[lostBy];
  return world.players.length > 1 ? 'All down' : 'Knocked out';
}

export const ANOTHER_TRY = 'Here comes another try';
