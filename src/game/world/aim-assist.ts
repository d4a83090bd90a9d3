import { isHiddenFrom, isUnderground } from './hiding.ts';
import { cast } from './ray.ts';
import { TANK_KINDS } from './tank-kinds.ts';
import { perTick } from './time.ts';
import { add, directionTo, distance, dot, unit, type Vector } from './vector.ts';
import type { Enemy, World } from './world.ts';

/** The cosine of 23°, which is just over half the angle between two of a keyboard's eight directions. */
const WITHIN = 0.92;
/** How much of an enemy's motion is allowed for. Few keep a straight course for a shell's whole flight. */
const LEAD = 0.8;

/** Where an enemy is likely to be when a shell fired now has flown that far. */
export function expectedPlace({ player }: World, enemy: Enemy): Vector {
  const flightTicks = distance(player.at, enemy.at) / perTick(TANK_KINDS.player.shellSpeed);
  return add(enemy.at, enemy.velocity, flightTicks * LEAD);
}

/** Bends an aim on to the enemy in plain sight that is nearest to it. With none near, bank shots are left alone. */
export function assistAim(world: World, aim: Vector): Vector {
  const { player, enemies, grid } = world;
  const offBy = (enemy: Enemy): number => 1 - dot(unit(aim), directionTo(player.at, enemy.at));
  const isInSight = (enemy: Enemy): boolean =>
    !isUnderground(enemy) &&
    !isHiddenFrom(world, enemy, player.at) &&
    !cast(grid, { from: player.at, direction: directionTo(player.at, enemy.at) }, distance(player.at, enemy.at));

  const [target] = enemies
    .filter((enemy) => offBy(enemy) < 1 - WITHIN && isInSight(enemy))
    .sort((a, b) => offBy(a) - offBy(b));
  return target ? directionTo(player.at, expectedPlace(world, target)) : aim;
}
