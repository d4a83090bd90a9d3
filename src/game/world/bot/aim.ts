import { expectedPlace } from '../aim-assist.ts';
import { linesOfFire } from '../bank-shot.ts';
import { isArmouredToward } from '../damage.ts';
import { shielderOf } from '../enemies/shields.ts';
import { isSafeMine, MINE_RADIUS } from '../explosives.ts';
import { isVisibleFrom } from '../hiding.ts';
import { distanceUntilNear, firstNear, isLineClear, shotPath } from '../ray.ts';
import { canDrive } from '../route.ts';
import { HITS_MINE_WITHIN, hitsWithin } from '../shells.ts';
import { areFoes, foesOf, hitsAFriend, isPlayer } from '../sides.ts';
import { middleOfTile, terrainAt } from '../terrain.ts';
import { isCharged } from '../upgrades/guns.ts';
import { withstands } from '../upgrades/quarry.ts';
import { add, directionTo, distance, dot, nearestTo, unit, type Vector } from '../vector.ts';
import type { Enemy, Player, World } from '../world.ts';
import { barrelToShoot, endangersOwnSide, standingBarrels } from './barrels.ts';
import { type Errand, isTurning } from './errand.ts';
import { withoutCrates } from './places.ts';
import { switchToSpring } from './traps.ts';
import { endsOn, isByDetour, linesByDetour, shotAtSolid } from './trick-shots.ts';

/** In tiles. */
const LONGEST_SHOT = 16;
const LONGEST_DETOUR = 36;
const SHOOTS_ROCKETS_WITHIN = 5;
const SHOOTS_SWITCHES_WITHIN = 2;
const CLEARS_MINES_WITHIN = 5;

export function isSafe(world: World, player: Player, path: readonly Vector[], length: number): boolean {
  const [from = player.at, bounce = from] = path;
  const comesBack =
    !world.abilities.hasSafeShells &&
    distance(from, bounce) + distanceUntilNear(path.slice(1), player.at, 0.9) < length;
  const setsOffAMine = world.mines.some(
    (mine) =>
      !isSafeMine(world, mine) &&
      distance(mine.at, player.at) < MINE_RADIUS + 0.4 &&
      distanceUntilNear(path, mine.at, HITS_MINE_WITHIN + 0.15) < length,
  );
  const setsOffABarrel = standingBarrels(world).some(
    (at) => endsOn(world.grid, path, at) && endangersOwnSide(world, at),
  );
  return !comesBack && !setsOffAMine && !setsOffABarrel && !hitsAFriend(world, player, path, length);
}

function breaksArmour(world: World, player: Player): boolean {
  const { pierces, burst } = world.abilities;
  return pierces > 0 || burst > 0 || isCharged(world, player);
}

/** A second shell would find nothing there, and come back by the same mirrors. */
function isAsGoodAsHit(world: World, { at, kind, health }: Player | Enemy): boolean {
  return (
    health === 1 &&
    world.shells.some(({ at: from, velocity, ownerId }) => {
      const path = isPlayer(world, ownerId) ? shotPath(world.grid, { from, direction: unit(velocity) }, false) : [];
      return firstNear(path, at, hitsWithin(kind)) !== undefined;
    })
  );
}

function shotsAt(
  world: World,
  player: Player,
  foe: Player | Enemy,
  banks: boolean,
): { direction: Vector; length: number }[] {
  const { grid } = world;
  const expected = expectedPlace(world, player, foe);
  const lines = banks ? linesOfFire(grid, player.at, expected) : [directionTo(player.at, expected)];

  return [...lines, ...linesByDetour(grid, player.at, expected)].flatMap((direction) => {
    const path = shotPath(grid, { from: player.at, direction });
    const near = firstNear(path, expected, hitsWithin(foe.kind) / 2);
    if (!near) return [];

    const [{ length, leg }, [, bounce = player.at]] = [near, path];
    const isDetour = isByDetour(path, leg);
    if (isDetour && isAsGoodAsHit(world, foe)) return [];

    const comesFrom = isDetour ? (path[leg] ?? bounce) : length > distance(player.at, bounce) ? bounce : player.at;
    const isArmoured = (breaksArmour(world, player) ? withstands : isArmouredToward)(
      { ...foe, at: expected },
      comesFrom,
      isDetour,
    );
    const isInRange = length < (isDetour ? LONGEST_DETOUR : LONGEST_SHOT);
    return isInRange && !isArmoured && isSafe(world, player, path, length) ? { direction, length } : [];
  });
}

/** Not while another shell is on its way there, which would turn it back. */
function shotAtSwitch(world: World, { at }: Player, { spot, shot }: Errand): Vector | undefined {
  const { grid, shells } = world;
  if (!shot || distance(at, spot) > SHOOTS_SWITCHES_WITHIN || isTurning(world, shot.at)) return undefined;
  if (!canDrive(shot.gridAfter, at, spot)) return undefined;

  const isOnItsWay = shells.some(
    ({ at: from, velocity, ownerId, canBounce }) =>
      isPlayer(world, ownerId) && endsOn(grid, shotPath(grid, { from, direction: unit(velocity) }, canBounce), shot.at),
  );
  // A crate in the way takes the first shell.
  return isOnItsWay ? undefined : (shotAtSolid(grid, at, shot.at) ?? shotAtSolid(withoutCrates(grid), at, shot.at));
}

function shotAtRocket({ shells, grid }: World, { at }: Player): Vector | undefined {
  const rocket = nearestTo(
    at,
    shells.filter(({ follows }) => follows !== undefined),
  );
  const isNear = rocket && distance(rocket.at, at) < SHOOTS_ROCKETS_WITHIN && isLineClear(grid, at, rocket.at);
  return isNear ? directionTo(at, add(rocket.at, rocket.velocity, 5 * distance(rocket.at, at))) : undefined;
}

/** At a rocket, a barrel by a foe, a switch that would trap one, the foe that can be hit soonest, the errand's switch, or a mine or a crate in the way. */
export function chooseShot(
  world: World,
  player: Player,
  heading: Vector,
  banks: boolean,
  errand?: Errand,
): Vector | undefined {
  const { mines, grid } = world;
  const trap = barrelToShoot(world, player) ?? switchToSpring(world, player);
  const urgent = shotAtRocket(world, player) ?? (trap && directionTo(player.at, trap));
  if (urgent) return urgent;

  const visible = foesOf(world, player).filter(
    (foe) => isVisibleFrom(world, foe, player.at) && (breaksArmour(world, player) || !shielderOf(world, foe)),
  );
  const [best] = visible.flatMap((foe) => shotsAt(world, player, foe, banks)).sort((a, b) => a.length - b.length);
  const shot = best?.direction ?? (errand && shotAtSwitch(world, player, errand));
  if (shot) return shot;

  const mine = mines.find(({ at, ownerId }) => {
    const [direction, range] = [directionTo(player.at, at), distance(player.at, at)];
    const isInTheWay =
      areFoes(world, ownerId, player.id) &&
      dot(direction, heading) > 0.7 &&
      range > MINE_RADIUS + 0.6 &&
      range < CLEARS_MINES_WITHIN;
    const path = isInTheWay ? shotPath(grid, { from: player.at, direction }, false) : [];
    return Number.isFinite(distanceUntilNear(path, at, 0.1)) && isSafe(world, player, path, range);
  });
  if (mine) return directionTo(player.at, mine.at);

  const crate = [0.6, 1, 1.5]
    .map((reach) => add(player.at, heading, reach))
    .find((at) => terrainAt(grid, at) === 'crate');
  return crate && directionTo(player.at, middleOfTile(crate));
}
