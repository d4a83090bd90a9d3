import { addShell, launch } from './gun.ts';
import { isHiddenFrom } from './hiding.ts';
import { perTick, ticks } from './time.ts';
import { directionTo, scale, turnToward, unit, type Vector } from './vector.ts';
import { type Enemy, livingTargets, type Shell, type World, type WorldEvent } from './world.ts';

/** In tiles and in radians a second. A player is faster, and can turn inside it. */
const ROCKET = { speed: 3.4, turn: 1.9 };
const BURNS_FOR = ticks(7);

export function fireRocket(world: World, enemy: Enemy): WorldEvent {
  const { at } = launch(world.grid, enemy, enemy.turret);
  const velocity = scale(enemy.turret, perTick(ROCKET.speed));
  addShell(world, enemy.id, { at, velocity, canBounce: false, follows: enemy.targetId });
  enemy.firedAt = world.tick;
  return { type: 'rocketFired', at };
}

export function isBurntOut({ tick }: World, { follows, firedAt }: Shell): boolean {
  return follows !== undefined && tick - firedAt > BURNS_FOR;
}

/** A rocket's velocity after one tick of turning toward a point. */
export function homing({ at, velocity }: Pick<Shell, 'at' | 'velocity'>, target: Vector): Vector {
  return scale(turnToward(unit(velocity), directionTo(at, target), perTick(ROCKET.turn)), perTick(ROCKET.speed));
}

/** It flies straight on while its target is hidden or gone. */
export function steerRocket(world: World, shell: Shell): void {
  const target = shell.follows === undefined ? undefined : livingTargets(world).find(({ id }) => id === shell.follows);
  if (target && !isHiddenFrom(world, target, shell.at)) shell.velocity = homing(shell, target.at);
}
