import { stanceOf } from './enemies/brain.ts';
import { fanOf, launch } from './gun.ts';
import { cast, shotPath } from './ray.ts';
import { isBoss, TANK_KINDS } from './tank-kinds.ts';
import { blocksTanks } from './terrain.ts';
import { add, type Vector } from './vector.ts';
import type { Enemy, World } from './world.ts';

/** In tiles. */
const LUNGE = 4;
const FAN_SHOWN = 5;

/** The paths that an enemy signals it is about to strike along, each as its corners. */
export function signalledPaths({ grid }: World, enemy: Enemy): Vector[][] {
  const { signal } = stanceOf(enemy);
  const { at, hull, turret, kind } = enemy;

  function straight(direction: Vector, reach: number, blocks?: typeof blocksTanks): Vector[] {
    const end = cast(grid, { from: at, direction }, reach, blocks)?.at ?? add(at, direction, reach);
    return [add(at, direction, TANK_KINDS[kind].radius), end];
  }

  if (signal === 'shot')
    return [shotPath(grid, { from: launch(grid, enemy, turret).at, direction: turret }, enemy.shot !== undefined)];
  if (signal === 'fan') return fanOf(turret).map((direction) => straight(direction, FAN_SHOWN));
  if (signal === 'rush') return [straight(hull, isBoss(kind) ? grid.width + grid.height : LUNGE, blocksTanks)];
  return [];
}
