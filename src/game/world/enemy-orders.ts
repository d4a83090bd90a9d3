import { isLoaded } from './gun.ts';
import { random, randomBetween } from './random.ts';
import type { Route } from './route.ts';
import { HITS_ENEMY_WITHIN } from './shells.ts';
import { type EnemyKind, TANK_RADIUS } from './tank-kinds.ts';
import { blocksShells, blocksTanks, isLineClear } from './terrain.ts';
import { perTick, ticks } from './time.ts';
import { across, add, directionTo, distance, dot, scale, turn, type Vector, ZERO } from './vector.ts';
import { NO_ORDERS, type Orders, type Tank, type World } from './world.ts';

/** An enemy holds its aim and shows it for this long before it fires. */
export const WARNING_SECONDS = 0.5;
const SIGHT_TILES = 12;
/** A gunner comes this close, then circles. */
const STAND_OFF_TILES = 6;
const SWERVES_PER_SECOND = 0.4;
/** The cosine of the widest angle that counts as pointing at the player. */
const ON_TARGET = 0.998;
/** In radians, either way. */
const AIM_ERROR = 0.025;

function hasClearShot(world: World, tank: Tank): boolean {
  if (distance(tank.at, world.player.at) > SIGHT_TILES) return false;

  const friends = world.enemies.filter((enemy) => enemy !== tank);
  return isLineClear(
    tank.at,
    world.player.at,
    (point) => blocksShells(world.grid, point) || friends.some(({ at }) => distance(at, point) < HITS_ENEMY_WITHIN),
  );
}

/** Tracks the player, then stands still with a fixed aim as a warning, then fires. */
function shootOnSight(world: World, tank: Tank, move: (seesPlayer: boolean) => Vector): Orders {
  if (tank.firesAt !== undefined) {
    const fire = world.tick >= tank.firesAt;
    if (fire) tank.firesAt = undefined;
    return { ...NO_ORDERS, fire };
  }

  if (!hasClearShot(world, tank)) return { ...NO_ORDERS, move: move(false) };

  const aim = directionTo(tank.at, world.player.at);
  if (!isLoaded(world, tank) || dot(tank.turret, aim) < ON_TARGET) return { move: move(true), aim, fire: false };

  tank.firesAt = world.tick + ticks(WARNING_SECONDS);
  return { ...NO_ORDERS, aim: turn(aim, randomBetween(world, -AIM_ERROR, AIM_ERROR)) };
}

/** Goes along a line, and back when something is in the way or on a whim. */
function shuttle(world: World, tank: Tank, line: Vector): Vector {
  const ahead = add(tank.at, line, tank.side * (TANK_RADIUS + 0.1));
  const isBlocked =
    blocksTanks(world.grid, ahead) ||
    world.enemies.some((other) => other !== tank && distance(other.at, ahead) < TANK_RADIUS);

  if (isBlocked || random(world) < perTick(SWERVES_PER_SECOND)) tank.side = tank.side === 1 ? -1 : 1;
  return scale(line, tank.side);
}

type Behaviour = (world: World, tank: Tank, toPlayer: Route) => Orders;

export const BEHAVIOURS: Readonly<Record<EnemyKind, Behaviour>> = {
  chaser: (_world, tank, toPlayer) => ({ ...NO_ORDERS, move: toPlayer.headingFrom(tank.at) }),

  sentry: (world, tank) => shootOnSight(world, tank, () => ZERO),

  gunner: (world, tank, toPlayer) =>
    shootOnSight(world, tank, (seesPlayer) => {
      const isClose = seesPlayer && distance(tank.at, world.player.at) < STAND_OFF_TILES;
      return isClose
        ? shuttle(world, tank, across(directionTo(tank.at, world.player.at)))
        : toPlayer.headingFrom(tank.at);
    }),

  target: (world, tank) => ({ ...NO_ORDERS, move: shuttle(world, tank, { x: 0, y: 1 }) }),
};
