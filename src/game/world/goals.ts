import type { EnemyKind, Level, Pickup } from '../../../machines/level.ts';
import { deviceStateOf } from './devices/devices.ts';
import { shellsInStore } from './player.ts';
import { isPlayer } from './sides.ts';
import { isBoss } from './tank-kinds.ts';
import { distance, type Vector } from './vector.ts';
import { livingPlayers, type World, type WorldEvent } from './world.ts';

/** In tiles, between centres. */
const EXITS_WITHIN = 0.6;

export function starsAmong(pickups: readonly Pickup[]): Pickup[] {
  return pickups.filter(({ kind }) => kind === 'star');
}

/** Those in the arena, and those still to come for the first time. */
export function enemiesLeft({ enemies, reinforcements }: World): EnemyKind[] {
  return [...enemies, ...reinforcements.flatMap(({ spawn, isReplacement }) => (isReplacement ? [] : spawn))].map(
    ({ kind }) => kind,
  );
}

export function hasReached(world: World, exit: Vector): boolean {
  return livingPlayers(world).some(({ at }) => distance(at, exit) < EXITS_WITHIN);
}

const IS_MET: Readonly<Partial<Record<Level['goal'], (world: World) => boolean>>> = {
  destroyAll: (world) => enemiesLeft(world).length === 0,
  collectAll: ({ pickups }) => starsAmong(pickups).length === 0,
  reachExit: (world) => world.level.layout.exits.some((exit) => hasReached(world, exit)),
  beatBoss: (world) => !enemiesLeft(world).some(isBoss),
  defendBase: (world) => enemiesLeft(world).length === 0,
  escortTruck: ({ ally, level }) => level.layout.exits.some((exit) => ally && distance(ally.at, exit) < EXITS_WITHIN),
  lastTank: (world) => livingPlayers(world).length === 1,
};

export function hasMetGoal(world: World): boolean {
  return IS_MET[world.level.goal]?.(world) ?? false;
}

/** Whether a player's shell is in the air, or something that one may have begun is still going on. */
export function isShotPlayingOut(world: World): boolean {
  const { shells, mines, devices } = world;
  return (
    shells.some(({ ownerId }) => isPlayer(world, ownerId)) ||
    mines.some(({ blowsAt }) => blowsAt !== undefined) ||
    devices.some((device) => device.isStruck || deviceStateOf(device).stance.isChanging)
  );
}

/** Whether a goal that takes shells has none left, and the last has done all that it can. */
export function isOutOfShells(world: World): boolean {
  const takesShells = ['destroyAll', 'beatBoss', 'defendBase'].includes(world.level.goal);
  return takesShells && shellsInStore(world) <= 0 && !isShotPlayingOut(world);
}

export function pointsFor({ goal }: Level, event: WorldEvent): number {
  if (goal === 'blastCrates') return Number(event.type === 'crateBroken');
  return 'points' in event ? event.points : 0;
}
