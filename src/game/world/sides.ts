import { isVersus } from '../../../machines/level.ts';
import { distanceUntilNear } from './ray.ts';
import type { Vector } from './vector.ts';
import { type Enemy, livingPlayers, type Player, type World } from './world.ts';

// Who fights whom. Tanks go by their ids here, because a shell or a mine may outlive its owner.

export function findPlayer({ players }: World, id: number): Player | undefined {
  return players.find((player) => player.id === id);
}

export function isPlayer(world: World, id: number): boolean {
  return findPlayer(world, id) !== undefined;
}

function isOnPlayersSide(world: World, id: number): boolean {
  return id === world.ally?.id || isPlayer(world, id);
}

export function areFoes(world: World, a: number, b: number): boolean {
  return isVersus(world.level) ? a !== b : isOnPlayersSide(world, a) !== isOnPlayersSide(world, b);
}

/** Whether one tank's shells and mines leave another alone. Nothing spares a player from their own. */
export function spares(world: World, ownerId: number, id: number): boolean {
  if (id === world.ally?.id) return isPlayer(world, ownerId);
  return ownerId !== id && !world.hasFriendlyFire && isPlayer(world, id) && !areFoes(world, ownerId, id);
}

/** The living tanks that a player fights. */
export function foesOf(world: World, player: Player): readonly (Player | Enemy)[] {
  return isVersus(world.level) ? livingPlayers(world).filter((other) => other !== player) : world.enemies;
}

/** Whether a player's shell would pass within a tile of a friend whom it can destroy, before it has gone so far. */
export function hitsAFriend(
  world: World,
  player: Player,
  path: readonly Vector[],
  length = Number.POSITIVE_INFINITY,
): boolean {
  const isInTheWay = ({ id, at }: Player): boolean =>
    id !== player.id && !areFoes(world, id, player.id) && distanceUntilNear(path, at, 1) < length;
  return world.hasFriendlyFire && livingPlayers(world).some(isInTheWay);
}
