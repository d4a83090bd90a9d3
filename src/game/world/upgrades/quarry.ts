import { isArmouredToward } from '../damage.ts';
import { stanceOf } from '../enemies/brain.ts';
import { isHiddenFrom, isUnderground } from '../hiding.ts';
import { isLineClear } from '../ray.ts';
import { isBoss, TANK_KINDS } from '../tank-kinds.ts';
import { distance, nearestTo, type Vector } from '../vector.ts';
import type { AnyTank, Enemy, World } from '../world.ts';

/** Upgrades get round a small tank's plates. A boss's armour, and the whole kind, always hold. */
export function withstands(tank: AnyTank, from: Vector, isByDetour = false): boolean {
  const { armour } = stanceOf(tank);
  return (isBoss(tank.kind) || armour === 'all' || armour === 'straight') && isArmouredToward(tank, from, isByDetour);
}

/** Those above ground whose edge is within reach of a point, with nothing between that stops a shell. */
export function enemiesWithin({ enemies, grid }: World, from: Vector, reach: number): Enemy[] {
  return enemies.filter(
    (enemy) =>
      distance(from, enemy.at) < reach + TANK_KINDS[enemy.kind].radius &&
      !isUnderground(enemy) &&
      isLineClear(grid, from, enemy.at),
  );
}

/** The nearest enemy that something which aims itself would go for. It gives away none that is hidden. */
export function quarryFrom(
  world: World,
  from: Vector,
  reach: number,
  isWanted: (enemy: Enemy) => boolean = () => true,
): Enemy | undefined {
  const inSight = enemiesWithin(world, from, reach).filter((enemy) => !isHiddenFrom(world, enemy, from));
  return nearestTo(
    from,
    inSight.filter((enemy) => !withstands(enemy, from) && isWanted(enemy)),
  );
}
