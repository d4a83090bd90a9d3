import type { Percept } from '../../../../machines/brains/percepts-and-stances.ts';
import { isHiddenFrom } from '../hiding.ts';
import { distanceUntilNear, hasRoom, isLineClear, strikesTile } from '../ray.ts';
import { TANK_KINDS, TANK_RADIUS } from '../tank-kinds.ts';
import { directionTo, distance, dot } from '../vector.ts';
import type { Enemy, World } from '../world.ts';
import { switchFor, wardOf } from './other-targets.ts';
import { fromAnyPlayer, type Target, targetOf } from './targets.ts';

/** In tiles. */
const RANGES = { sight: 12, hearing: 16, near: 5.5, close: 2.8, tooCloseToBomb: 2.2 };
/** The headlamps' reach in tiles, and the cosine of the angle to their edge. */
export const LAMPS = { reach: 6, cosine: 0.85 };
/** The cosine of the widest angle that counts as pointing at something. */
const ON_TARGET = 0.998;
/** The same for a shot that must go just where it was planned. */
const DEAD_ON = 1 - 1e-9;

type Test = (world: World, enemy: Enemy, player: Target) => boolean;

function sees(world: World, enemy: Enemy, player: Target, range = RANGES.sight): boolean {
  return (
    distance(enemy.at, player.at) <= range &&
    !isHiddenFrom(world, player, enemy.at) &&
    isLineClear(world.grid, enemy.at, player.at)
  );
}

/** Sees the player, with no friend in the way. */
function hasClearShot(world: World, enemy: Enemy, player: Target): boolean {
  const line = [enemy.at, player.at];
  const isInTheWay = (other: Enemy): boolean =>
    other !== enemy && Number.isFinite(distanceUntilNear(line, other.at, TANK_KINDS[other.kind].radius + 0.15));
  return sees(world, enemy, player) && !world.enemies.some(isInTheWay);
}

function ofTarget(test: Test): (world: World, enemy: Enemy) => boolean {
  return (world, enemy) => test(world, enemy, targetOf(world, enemy));
}

/** Whoever is noticed becomes the target. */
function ofAnyone(test: Test): (world: World, enemy: Enemy) => boolean {
  return (world, enemy) => fromAnyPlayer(world, enemy, (player) => test(world, enemy, player)) ?? false;
}

function healthOf({ kind, health }: Enemy): number {
  return health / TANK_KINDS[kind].health;
}

export const PERCEIVES: Readonly<Record<Percept, (world: World, enemy: Enemy) => boolean>> = {
  seesPlayer: ofAnyone(hasClearShot),
  losesPlayer: ofTarget((world, enemy, player) => !hasClearShot(world, enemy, player)),
  spotsPlayer: ofAnyone(
    (world, enemy, player) =>
      dot(enemy.hull, directionTo(enemy.at, player.at)) > LAMPS.cosine && sees(world, enemy, player, LAMPS.reach),
  ),
  hearsPlayer: ofAnyone((world, enemy, player) => {
    const range = distance(enemy.at, player.at);
    return range < RANGES.hearing && range > RANGES.tooCloseToBomb && !isHiddenFrom(world, player, enemy.at);
  }),
  isNear: ofAnyone((world, enemy, player) => sees(world, enemy, player, RANGES.near)),
  isClose: ofAnyone(
    (world, enemy, player) =>
      sees(world, enemy, player, RANGES.close) && hasRoom(world.grid, enemy.at, player.at, TANK_RADIUS),
  ),
  hasAim: ofTarget(
    (world, enemy, player) =>
      dot(enemy.turret, directionTo(enemy.at, player.at)) > ON_TARGET && hasClearShot(world, enemy, player),
  ),
  hasBankShot: (_world, { turret, shot }) => shot !== undefined && dot(turret, shot) > DEAD_ON,
  bumps: (_world, enemy) => enemy.hasBumped,
  isWounded: (_world, enemy) => healthOf(enemy) <= 2 / 3,
  isDesperate: (_world, enemy) => healthOf(enemy) <= 1 / 3,
  isStaggered: (_world, enemy) => enemy.isStaggered === true,
  switchIsOn: (world, enemy) => switchFor(world, enemy) !== undefined,
  switchesAreOff: (world, enemy) => switchFor(world, enemy) === undefined,
  aimsAtSwitch(world, enemy) {
    const place = switchFor(world, enemy);
    return (
      place !== undefined &&
      dot(enemy.turret, directionTo(enemy.at, place)) > DEAD_ON &&
      strikesTile(world.grid, enemy.at, place)
    );
  },
  isAlone: (world, enemy) => wardOf(world, enemy) === undefined,
  hasCompany: (world, enemy) => wardOf(world, enemy) !== undefined,
};
