import { SIDES_THEN_CORNERS, slide } from './drive.ts';
import { flightPath } from './flight.ts';
import { isLoaded, launch } from './gun.ts';
import { Route } from './route.ts';
import { HITS_ENEMY_WITHIN, HITS_PLAYER_WITHIN } from './shells.ts';
import { type Gun, TANK_KINDS, TANK_RADIUS } from './tank-kinds.ts';
import { terrainAt, withTerrain } from './terrain.ts';
import { perTick } from './time.ts';
import { add, directionTo, distance, dot, scale, subtract, turn, unit, type Vector, ZERO } from './vector.ts';
import type { Orders, Tank, World } from './world.ts';

const LOOK_AHEAD_TICKS = 32;
const SHOT_TICKS = 110;
/** In tiles: the room that the bot tries to keep from shells, and from enemies that ram. */
const SHELL_ROOM = HITS_PLAYER_WITHIN + 0.45;
const RAMMER_ROOM = 2 * TANK_RADIUS + 1;
/** In radians, between the directions tried for a bank shot. */
const SWEEP_STEP = 0.06;

const MOVES = [ZERO, ...SIDES_THEN_CORNERS.map(unit)];

/** Where an enemy will be in so many ticks, if it keeps going. */
function predict(enemy: Tank, tickCount: number): Vector {
  return add(enemy.at, subtract(enemy.at, enemy.was), tickCount);
}

function chooseHeading(world: World): Vector {
  const { arena, player, enemies, pickups } = world;
  const { exits } = arena.layout;
  const stars = pickups.map(({ at }) => at);
  const goals = { destroyAll: enemies.map(({ at }) => at), reachExit: exits, survive: stars, practise: [] }[arena.goal];

  const grid = withTerrain(world.grid, (tile) => (tile === 'crate' ? 'ground' : tile));
  const fromPlayer = new Route(grid, player.at);
  const [nearest] = goals.toSorted((a, b) => fromPlayer.stepsFrom(a) - fromPlayer.stepsFrom(b));
  return new Route(grid, nearest ?? arena.layout.start).headingFrom(player.at);
}

function dangerOf(world: World, move: Vector, shellPaths: readonly Vector[][]): number {
  const step = scale(move, perTick(TANK_KINDS.player.speed));
  const rammers = world.enemies.filter((enemy) => TANK_KINDS[enemy.kind].rams);
  let at = world.player.at;
  let danger = 0;

  for (let tick = 0; tick < LOOK_AHEAD_TICKS; tick++) {
    at = slide(world.grid, at, step);

    for (const shell of shellPaths.flatMap((path) => path[tick] ?? [])) {
      danger += Math.max(SHELL_ROOM - distance(at, shell), 0) * 4;
    }
    for (const rammer of rammers) {
      const reach = perTick(TANK_KINDS[rammer.kind].speed) * tick;
      danger += Math.max(RAMMER_ROOM + reach - distance(at, rammer.at), 0) * 0.3;
    }
  }
  return danger;
}

/** How many ticks a shot takes to hit an enemy: infinitely many if it misses, or comes back at the player. */
function ticksToHit(world: World, direction: Vector, gun: Gun): number {
  const path = flightPath(world.grid, launch(world.grid, world.player.at, direction, gun), SHOT_TICKS);

  for (const [tick, at] of path.entries()) {
    if (world.enemies.some((enemy) => distance(predict(enemy, tick), at) < HITS_ENEMY_WITHIN * 0.7)) return tick;
    if (tick > 10 && distance(at, world.player.at) < 1) break;
  }
  return Number.POSITIVE_INFINITY;
}

function chooseShot(world: World, heading: Vector, gun: Gun): Vector | undefined {
  const { player, enemies } = world;
  const directions = enemies.map((enemy) => {
    const flightTicks = distance(player.at, enemy.at) / perTick(gun.shellSpeed);
    return directionTo(player.at, predict(enemy, flightTicks));
  });

  let sweep = player.hull;
  for (let turned = 0; turned < 2 * Math.PI; turned += SWEEP_STEP) {
    sweep = turn(sweep, SWEEP_STEP);
    directions.push(sweep);
  }

  const [best] = directions
    .map((direction) => ({ direction, tickCount: ticksToHit(world, direction, gun) }))
    .filter(({ tickCount }) => Number.isFinite(tickCount))
    .sort((a, b) => a.tickCount - b.tickCount);

  const isCrateAhead = terrainAt(world.grid, add(player.at, heading)) === 'crate';
  return best?.direction ?? (isCrateAhead ? heading : undefined);
}

/** Plays with the player's own controls: eight directions, an aim and a trigger. Ask it about ten times a second. */
export function botOrders(world: World): Orders {
  const heading = chooseHeading(world);
  const shellPaths = world.shells.map((shell) => flightPath(world.grid, shell, LOOK_AHEAD_TICKS));
  const [safest] = MOVES.map((move) => ({ move, cost: dangerOf(world, move, shellPaths) - dot(move, heading) })).sort(
    (a, b) => a.cost - b.cost,
  );

  const { gun } = TANK_KINDS.player;
  const shot = gun && isLoaded(world, world.player) ? chooseShot(world, heading, gun) : undefined;
  return { move: safest?.move ?? ZERO, aim: shot ?? ZERO, fire: shot !== undefined };
}
