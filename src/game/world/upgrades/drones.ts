import { isLineClear } from '../ray.ts';
import { areFoes } from '../sides.ts';
import { perTick, ticks } from '../time.ts';
import { across, add, directionTo, distance, dot, scale, subtract, turn, unit, type Vector } from '../vector.ts';
import type { Player, Shell, World, WorldEvent } from '../world.ts';
import { addShard } from './guns.ts';
import { quarryFrom } from './quarry.ts';

/** In tiles, and in radians a second. */
const ORBIT = { radius: 0.85, turn: 3 };
/** In tiles: how near a shell is when it is stopped, and how near it would have passed. */
const STOPS = { within: 1.3, passing: 0.55 };
const SHOT_RANGE = 7;
/** Two drones share the wait. */
const RECHARGE_TICKS = ticks(6);
/** Drones sleep when their tank has done nothing for so long. */
const AWAKE_TICKS = ticks(3);

/** From the tank's middle. */
export function droneOffsetsOf({ abilities }: World, { rig }: Player): Vector[] {
  return [1, -1].slice(0, abilities.drones).map((side) => scale(rig.orbit, side * ORBIT.radius));
}

export function isGuarded({ abilities, tick }: World, { rig }: Player): boolean {
  return (
    abilities.drones > 0 &&
    tick < rig.activeAt + AWAKE_TICKS &&
    tick >= rig.guardedAt + RECHARGE_TICKS / abilities.drones
  );
}

/** Whether a foe's shell is within so many tiles of a player, and on course to hit. */
export function isBearingDown(world: World, shell: Shell, { id, at }: Player, within: number): boolean {
  const [course, toPlayer] = [unit(shell.velocity), subtract(at, shell.at)];
  return (
    distance(shell.at, at) < within &&
    areFoes(world, shell.ownerId, id) &&
    dot(course, toPlayer) > 0 &&
    Math.abs(dot(across(course), toPlayer)) < STOPS.passing
  );
}

export function stepDrones(world: World, player: Player): WorldEvent[] {
  const { abilities, tick } = world;
  const { id, at, rig } = player;
  if (abilities.drones === 0) return [];
  if (tick < rig.activeAt + AWAKE_TICKS) rig.orbit = turn(rig.orbit, perTick(ORBIT.turn));

  const shell =
    isGuarded(world, player) && world.shells.find((other) => isBearingDown(world, other, player, STOPS.within));
  if (!shell) return [];

  rig.guardedAt = tick;
  world.shells = world.shells.filter((other) => other !== shell);
  if (abilities.doDronesReturnShells) addShard(world, id, shell.at, scale(unit(shell.velocity), -1), 2 * SHOT_RANGE);
  return [
    { type: 'arced', at: add(at, rig.orbit, ORBIT.radius), to: shell.at },
    { type: 'shellSpent', at: shell.at },
  ];
}

/** With the tank's own gun: each at the nearest enemy, or else the same way. */
export function fireDrones(world: World, player: Player): void {
  if (!world.abilities.doDronesFire) return;
  for (const offset of droneOffsetsOf(world, player)) {
    const at = add(player.at, offset);
    if (!isLineClear(world.grid, player.at, at)) continue;
    const quarry = quarryFrom(world, at, SHOT_RANGE);
    addShard(world, player.id, at, quarry ? directionTo(at, quarry.at) : player.turret, SHOT_RANGE);
  }
}
