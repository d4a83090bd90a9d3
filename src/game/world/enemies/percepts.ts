import type { Percept } from '../../../../machines/brains/percepts-and-stances.ts';
import { isHiddenFrom } from '../hiding.ts';
import { distanceUntilNear, hasRoom, isLineClear } from '../ray.ts';
import { TANK_KINDS, TANK_RADIUS } from '../tank-kinds.ts';
import { directionTo, distance, dot } from '../vector.ts';
import type { Enemy, World } from '../world.ts';

/** In tiles. */
const RANGES = { sight: 12, hearing: 16, near: 5.5, close: 2.8, tooCloseToBomb: 2.2 };
/** The headlamps' reach in tiles, and the cosine of the angle to their edge. */
export const LAMPS = { reach: 6, cosine: 0.85 };
/** The cosine of the widest angle that counts as pointing at something. */
const ON_TARGET = 0.998;

function rangeOf({ player }: World, enemy: Enemy): number {
  return distance(enemy.at, player.at);
}

function sees(world: World, enemy: Enemy, range = RANGES.sight): boolean {
  const { player, grid } = world;
  return (
    rangeOf(world, enemy) <= range && !isHiddenFrom(world, player, enemy.at) && isLineClear(grid, enemy.at, player.at)
  );
}

/** Sees the player, with no friend in the way. */
function hasClearShot(world: World, enemy: Enemy): boolean {
  const line = [enemy.at, world.player.at];
  const isInTheWay = (other: Enemy): boolean =>
    other !== enemy && Number.isFinite(distanceUntilNear(line, other.at, TANK_KINDS[other.kind].radius + 0.15));
  return sees(world, enemy) && !world.enemies.some(isInTheWay);
}

function healthOf({ kind, health }: Enemy): number {
  return health / TANK_KINDS[kind].health;
}

export const PERCEIVES: Readonly<Record<Percept, (world: World, enemy: Enemy) => boolean>> = {
  seesPlayer: hasClearShot,
  losesPlayer: (world, enemy) => !hasClearShot(world, enemy),
  spotsPlayer: (world, enemy) =>
    dot(enemy.hull, directionTo(enemy.at, world.player.at)) > LAMPS.cosine && sees(world, enemy, LAMPS.reach),
  hearsPlayer: (world, enemy) =>
    rangeOf(world, enemy) < RANGES.hearing &&
    rangeOf(world, enemy) > RANGES.tooCloseToBomb &&
    !isHiddenFrom(world, world.player, enemy.at),
  isNear: (world, enemy) => sees(world, enemy, RANGES.near),
  isClose: (world, enemy) =>
    sees(world, enemy, RANGES.close) && hasRoom(world.grid, enemy.at, world.player.at, TANK_RADIUS),
  hasAim: (world, enemy) =>
    dot(enemy.turret, directionTo(enemy.at, world.player.at)) > ON_TARGET && hasClearShot(world, enemy),
  hasBankShot: (_world, { turret, shot }) => shot !== undefined && dot(turret, shot) > 1 - 1e-9,
  bumps: (_world, enemy) => enemy.hasBumped,
  isWounded: (_world, enemy) => healthOf(enemy) <= 2 / 3,
  isDesperate: (_world, enemy) => healthOf(enemy) <= 1 / 3,
};
