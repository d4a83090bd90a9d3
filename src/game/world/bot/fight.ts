import type { Grid } from '../../../../machines/level.ts';
import { random } from '../../../../machines/random.ts';
import { isArmouredToward } from '../damage.ts';
import { brainStatesOf, stanceOf } from '../enemies/brain.ts';
import { shielderOf } from '../enemies/shields.ts';
import { isHiddenFrom, isUnderground } from '../hiding.ts';
import { hasRoom, isLineClear } from '../ray.ts';
import { canDrive, routeTo } from '../route.ts';
import { isBoss, TANK_KINDS, TANK_RADIUS } from '../tank-kinds.ts';
import { blocksTanks, middleOfGrid } from '../terrain.ts';
import { ticks } from '../time.ts';
import { drivingGridOf } from '../upgrades/hover.ts';
import { withstands } from '../upgrades/quarry.ts';
import { across, add, directionTo, distance, dot, scale, unit, type Vector, ZERO } from '../vector.ts';
import type { Enemy, Player, World } from '../world.ts';
import { spotToLure } from './barrels.ts';
import { nearestSpot } from './places.ts';
import { needsDetour, spotToShoot } from './trick-shots.ts';

/** In tiles. */
export const FIGHTS_FROM = 4.5;
const FLANKS_FROM = 3.2;
const RAMS_FROM = 3;
const AT_A_SPOT_WITHIN = 0.3;
const WEAVES_EVERY_TICKS = ticks(0.8);

export function towardSpot(grid: Grid, { at }: Player, spot: Vector): Vector {
  return distance(at, spot) < AT_A_SPOT_WITHIN ? ZERO : routeTo(grid, spot).headingFrom(at);
}

function towardRange(world: World, player: Player, grid: Grid, enemy: Player | Enemy): Vector {
  const { at } = player;
  const [toward, range] = [directionTo(at, enemy.at), distance(at, enemy.at)];

  if (!isLineClear(world.grid, at, enemy.at) || range > FIGHTS_FROM + 3) {
    if (canDrive(grid, at, enemy.at)) return routeTo(grid, enemy.at).headingFrom(at);
    const spot = nearestSpot(grid, at, (tile) => distance(tile, enemy.at) < 12 && isLineClear(grid, tile, enemy.at));
    return spot ? routeTo(grid, spot).headingFrom(at) : ZERO;
  }

  // It goes round armour by the shorter way, and round a boss that cannot be hurt by the more open one.
  const isProof = isUnderground(enemy) || stanceOf(enemy).armour === 'all';
  const wanted = isProof ? directionTo(at, middleOfGrid(grid)) : scale(enemy.hull, -1);
  const round = scale(across(toward), dot(across(toward), wanted) < 0 ? -1 : 1);
  const circles =
    TANK_KINDS[enemy.kind].speed > 0 && (isProof || isArmouredToward(enemy, at)) && !blocksTanks(grid, add(at, round));
  const best = isArmouredToward(enemy, at) && !isBoss(enemy.kind) ? FLANKS_FROM : FIGHTS_FROM;
  return unit(add(circles ? round : ZERO, toward, Math.abs(range - best) < 1 ? 0 : (range - best) / 3));
}

function needsBarrel(enemy: Enemy): boolean {
  return (
    stanceOf(enemy).armour === 'all' &&
    brainStatesOf(enemy).some(({ percepts }) => percepts.some(([percept]) => percept === 'isStaggered'))
  );
}

export function wantsToRam(world: World, { at }: Player, enemy: Enemy): boolean {
  return (
    world.abilities.hasRam &&
    !isBoss(enemy.kind) &&
    distance(at, enemy.at) < RAMS_FROM &&
    !isUnderground(enemy) &&
    !withstands(enemy, at) &&
    hasRoom(drivingGridOf(world), at, enemy.at, TANK_RADIUS)
  );
}

/** Where a device must do the work, to the place for that. A shielder comes before those that it shields. */
export function towardFight(world: World, player: Player, grid: Grid, chosen: Enemy): Vector {
  if (wantsToRam(world, player, chosen)) return directionTo(player.at, chosen.at);
  const enemy = shielderOf(world, chosen) ?? chosen;
  // It does not push past a shielded gun, but lets that come on until the shielder shows itself.
  const drawsOut =
    enemy !== chosen &&
    TANK_KINDS[chosen.kind].speed > 0 &&
    isThreat(world, player, chosen) &&
    !isLineClear(world.grid, player.at, enemy.at);
  if (drawsOut) return directionTo(chosen.at, player.at);

  const isOutOfReach = world.devices.length > 0 && (needsDetour(enemy) || !canDrive(grid, player.at, enemy.at));
  const spot = needsBarrel(enemy)
    ? spotToLure(world, player, enemy)
    : isOutOfReach && spotToShoot(grid, player.at, enemy);
  return spot ? towardSpot(grid, player, spot) : towardRange(world, player, grid, enemy);
}

/** With a rival in sight it weaves, since a tank that stands still is hit. */
export function towardDuel(world: World, player: Player, grid: Grid, rival: Player | Enemy): Vector {
  const way = towardRange(world, player, grid, rival);
  if (!isLineClear(world.grid, player.at, rival.at)) return way;
  // A rival in a thicket can only be found from close by.
  if (isHiddenFrom(world, rival, player.at)) return routeTo(grid, rival.at).headingFrom(player.at);

  const whim = random({
    seed: world.seed ^ Math.imul(Math.floor(world.tick / WEAVES_EVERY_TICKS), 7919) ^ (player.id << 20),
  });
  return unit(add(way, across(directionTo(player.at, rival.at)), whim < 0.5 ? 0.8 : -0.8));
}

export function isThreat(world: World, player: Player, enemy: Enemy): boolean {
  const { at } = player;
  return (
    distance(enemy.at, at) < FIGHTS_FROM &&
    !isBoss(enemy.kind) &&
    !isHiddenFrom(world, enemy, at) &&
    isLineClear(world.grid, at, enemy.at)
  );
}
