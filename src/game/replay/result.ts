import { isMiniGame, isVersus } from '../../../machines/level.ts';
import { ticks } from '../world/time.ts';
import { livingPlayers, type World } from '../world/world.ts';

export interface BattleResult {
  /** A mini game is `over`, whatever its points. One that was given up, or is still going on, is `unfinished`. */
  readonly outcome: 'won' | 'lost' | 'outOfTime' | 'draw' | 'over' | 'unfinished';
  /** Of a battle that was lost while a player's tank was still whole. */
  readonly lostBy?: 'baseDestroyed' | 'truckDestroyed' | 'outOfShells';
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

function lossOf(world: World): BattleResult['lostBy'] {
  if (world.outcome !== 'lost' || livingPlayers(world).length === 0) return undefined;
  return world.ally?.health === 0 ? `${world.ally.kind}Destroyed` : 'outOfShells';
}

/** How a battle stands, with its countdown taken into account. */
export function battleResultOf(world: World): BattleResult {
  const sum = (of: 'points' | 'stars'): number => world.players.reduce((total, { tally }) => total + tally[of], 0);
  const winner = isVersus(world.level) && world.outcome === 'won' ? livingPlayers(world)[0]?.id : undefined;
  const lostBy = lossOf(world);
  return {
    outcome: outcomeOf(world),
    ...(lostBy && { lostBy }),
    ticks: world.tick,
    points: sum('points'),
    stars: sum('stars'),
    winner,
  };
}
