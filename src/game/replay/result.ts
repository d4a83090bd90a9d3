import { isMiniGame, isVersus } from '../../../machines/level.ts';
import { ticks } from '../world/time.ts';
import { livingPlayers, type World } from '../world/world.ts';

export interface BattleResult {
  /** A mini game is `over`, whatever its points. One that was given up, or is still going on, is `unfinished`. */
  readonly outcome: 'won' | 'lost' | 'outOfTime' | 'draw' | 'over' | 'unfinished';
  readonly ticks: number;
  readonly points: number;
  readonly stars: number;
  /** Of a round of versus: the player's id. */
  readonly winner?: number;
}

function outcomeOf({ level, outcome, tick }: World): BattleResult['outcome'] {
  if (outcome !== 'undecided') return outcome === 'lost' && isVersus(level) ? 'draw' : outcome;
  if (tick < ticks(level.seconds) || isVersus(level)) return 'unfinished';
  if (isMiniGame(level)) return 'over';
  return level.goal === 'survive' ? 'won' : 'outOfTime';
}

/** How a battle stands, with its countdown taken into account. */
export function battleResultOf(world: World): BattleResult {
  const sum = (of: 'points' | 'stars'): number => world.players.reduce((total, { tally }) => total + tally[of], 0);
  const winner = isVersus(world.level) && world.outcome === 'won' ? livingPlayers(world)[0]?.id : undefined;
  return { outcome: outcomeOf(world), ticks: world.tick, points: sum('points'), stars: sum('stars'), winner };
}
