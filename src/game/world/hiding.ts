import { stanceOf } from './minds/mind.ts';
import { TERRAIN, terrainAt } from './terrain.ts';
import { ticks } from './time.ts';
import { distance, type Vector } from './vector.ts';
import type { Enemy, Player, World } from './world.ts';

/** In tiles. */
const FOUND_WITHIN = 1.7;
const SHOT_SHOWS_FOR = ticks(1.5);

/** Whether a thicket or a cloak keeps a tank from being seen from a point. Firing, or a signal, gives it away. */
export function isHiddenFrom(world: World, tank: Player | Enemy, watcher: Vector): boolean {
  const { cover, signal } = stanceOf(tank);
  if (cover !== 'cloaked' && !TERRAIN[terrainAt(world.grid, tank.at)].hides) return false;

  const hasFired = cover !== 'cloaked' && world.tick - tank.firedAt < SHOT_SHOWS_FOR;
  return !hasFired && signal === undefined && distance(tank.at, watcher) > FOUND_WITHIN;
}

export function isUnderground(tank: Player | Enemy): boolean {
  return stanceOf(tank).cover === 'underground';
}
