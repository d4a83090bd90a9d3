import { stanceOf } from './enemies/brain.ts';
import { TERRAIN, terrainAt } from './terrain.ts';
import { ticks } from './time.ts';
import { distance, type Vector } from './vector.ts';
import type { AnyTank, World } from './world.ts';

/** In tiles. */
const FOUND_WITHIN = 1.7;
const SHOT_SHOWS_FOR = ticks(1.5);

/** Whether a thicket or a cloak hides a tank from afar. Firing, or a signal, gives it away. */
export function isConcealed(world: World, tank: AnyTank): boolean {
  const { cover, signal } = stanceOf(tank);
  if (cover !== 'cloaked' && !TERRAIN[terrainAt(world.grid, tank.at)].hides) return false;

  const hasFired = cover !== 'cloaked' && world.tick - tank.firedAt < SHOT_SHOWS_FOR;
  return !hasFired && signal === undefined;
}

export function isHiddenFrom(world: World, tank: AnyTank, watcher: Vector): boolean {
  return isConcealed(world, tank) && distance(tank.at, watcher) > FOUND_WITHIN;
}

export function isUnderground(tank: AnyTank): boolean {
  return stanceOf(tank).cover === 'underground';
}

/** Whatever lies between them. */
export function isVisibleFrom(world: World, tank: AnyTank, watcher: Vector): boolean {
  return !isUnderground(tank) && !isHiddenFrom(world, tank, watcher);
}
