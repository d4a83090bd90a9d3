import { isVersus } from '../../../machines/level.ts';
import { TANK_KINDS } from './tank-kinds.ts';
import { ticks } from './time.ts';
import { distance } from './vector.ts';
import { livingPlayers, NOBODY, type Player, type World, type WorldEvent } from './world.ts';

/** In tiles, between centres. It reaches round no corner of a wall. */
export const RESCUES_WITHIN = 1;
/** Or two who drove side by side could never both be down. */
const BURNS_FOR = ticks(1);
const SAFE_AFTER_RESCUE = ticks(2);

/** The players whom a friend could bring back. */
export function wrecksToRescue({ level, players }: World): Player[] {
  return isVersus(level) ? [] : players.filter(({ health, hasLeft }) => health <= 0 && !hasLeft);
}

function bringBack({ tick }: World, player: Player, by: number): WorldEvent {
  Object.assign(player, { health: TANK_KINDS.player.health, safeUntil: tick + SAFE_AFTER_RESCUE, triggerUntil: -1 });
  return { type: 'rescued', at: player.at, playerId: player.id, by };
}

export function rescue(world: World): WorldEvent[] {
  return wrecksToRescue(world).flatMap((wreck) => {
    if (world.tick < wreck.wreckedAt + BURNS_FOR) return [];
    const friend = livingPlayers(world).find(({ at }) => distance(at, wreck.at) < RESCUES_WITHIN);
    return friend ? bringBack(world, wreck, friend.id) : [];
  });
}

/** Leaving costs the others no life: if they are all down, they come back. */
export function leave(world: World, player: Player): WorldEvent[] {
  if (player.hasLeft) return [];
  Object.assign(player, { health: 0, hasLeft: true });

  const stranded = livingPlayers(world).length === 0 ? wrecksToRescue(world) : [];
  return [{ type: 'playerLeft', at: player.at }, ...stranded.map((wreck) => bringBack(world, wreck, NOBODY))];
}
