import { deviceStateOf, isActive } from '../devices/devices.ts';
import { BARREL_RADIUS } from '../devices/step-devices.ts';
import { isLineClear, strikesTile } from '../ray.ts';
import { isBoss, TANK_KINDS } from '../tank-kinds.ts';
import { isWall } from '../terrain.ts';
import { ticks } from '../time.ts';
import { add, directionTo, distance, dot, nearestTo, type Vector } from '../vector.ts';
import { type Enemy, livingTargets, type Player, type World } from '../world.ts';
import { nearestSpot } from './places.ts';

/** In tiles, beyond a blast. */
const MARGIN = 0.6;
/** From the shot to the blast, roughly. */
const FUSE_TICKS = ticks(0.7);
const LONGEST_RANGE = 10;

export function standingBarrels({ devices }: World): Vector[] {
  return devices.flatMap((device) => (device.kind === 'barrel' && !isActive(device) ? device.parts[0].at : []));
}

/** These barrels, and all that they would set off. */
function chainOf(world: World, first: readonly Vector[]): Vector[] {
  const [chain, all] = [new Set(first), standingBarrels(world)];
  for (const barrel of chain)
    for (const other of all) if (distance(barrel, other) < BARREL_RADIUS + 0.3) chain.add(other);
  return [...chain];
}

export function barrelsAboutToBlow(world: World): Vector[] {
  const burning = world.devices.filter((device) => device.kind === 'barrel' && deviceStateOf(device).stance.isChanging);
  return burning.length > 0
    ? chainOf(
        world,
        burning.map(({ parts }) => parts[0].at),
      )
    : [];
}

export function endangersOwnSide(world: World, barrel: Vector): boolean {
  return chainOf(world, [barrel]).some((at) =>
    livingTargets(world).some((tank) => distance(tank.at, at) < BARREL_RADIUS + MARGIN),
  );
}

/** One in plain sight whose chain would catch an enemy. */
export function barrelToShoot(world: World, { at }: Player): Vector | undefined {
  const catches = (barrel: Vector, { at: place, velocity, kind }: Enemy): boolean =>
    distance(add(place, velocity, FUSE_TICKS), barrel) <
      BARREL_RADIUS + (isBoss(kind) ? TANK_KINDS[kind].radius : 0) - 0.2 &&
    isLineClear(world.grid, barrel, place, isWall);

  return standingBarrels(world).find(
    (barrel) =>
      distance(at, barrel) < LONGEST_RANGE &&
      strikesTile(world.grid, at, barrel) &&
      chainOf(world, [barrel]).some((link) => world.enemies.some((enemy) => catches(link, enemy))) &&
      !endangersOwnSide(world, barrel),
  );
}

/** A place to wait, with a barrel between it and a boss that follows. */
export function spotToLure(world: World, { at }: Player, boss: Enemy): Vector | undefined {
  const { grid } = world;
  const barrels = standingBarrels(world).map((place) => ({ at: place }));
  const isBeyond = (spot: Vector, barrel: Vector): boolean =>
    distance(spot, barrel) < BARREL_RADIUS + 3 &&
    distance(spot, boss.at) > 4 &&
    dot(directionTo(barrel, spot), directionTo(barrel, boss.at)) < -0.5 &&
    strikesTile(grid, spot, barrel);

  return nearestSpot(grid, at, (spot) => {
    const barrel = nearestTo(spot, barrels)?.at;
    return barrel !== undefined && distance(spot, barrel) > BARREL_RADIUS + 1 && isBeyond(spot, barrel);
  });
}
