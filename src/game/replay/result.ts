import { isVersus } from '../../../machines/level.ts';
import { type Outcome, outcomeOf } from '../world/outcome.ts';
import { livingPlayers, type World } from '../world/world.ts';

export interface BattleResult {
  readonly outcome: Outcome;
  /** Of a battle that was lost while a player's tank was still whole. */
  readonly lostBy?: 'baseDestroyed' | 'truckDestroyed' | 'outOfShells';
  readonly ticks: number;
  readonly points: number;
  readonly stars: number;
  /** Of a round of versus: the player's id. */
  readonly winner?: number;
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
