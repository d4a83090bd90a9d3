import { expectedPlace } from '../aim-assist.ts';
import { linesOfFire } from '../bank-shot.ts';
import { isArmouredToward } from '../damage.ts';
import { MINE_RADIUS } from '../explosives.ts';
import { isHiddenFrom, isUnderground } from '../hiding.ts';
import { distanceUntilNear, shotPath } from '../ray.ts';
import { HITS_MINE_WITHIN, hitsWithin } from '../shells.ts';
import { areFoes, foesOf, hitsAFriend } from '../sides.ts';
import { middleOfTile, terrainAt } from '../terrain.ts';
import { add, directionTo, distance, dot, type Vector } from '../vector.ts';
import type { Enemy, Player, World } from '../world.ts';

/** In tiles. */
const LONGEST_SHOT = 16;
const CLEARS_MINES_WITHIN = 5;

function isSafe(world: World, player: Player, path: readonly Vector[], length: number): boolean {
  const [from = player.at, bounce = from] = path;
  const comesBack = distance(from, bounce) + distanceUntilNear(path.slice(1), player.at, 0.9) < length;
  const setsOffAMine = world.mines.some(
    ({ at }) =>
      distance(at, player.at) < MINE_RADIUS + 0.4 && distanceUntilNear(path, at, HITS_MINE_WITHIN + 0.15) < length,
  );
  return !comesBack && !setsOffAMine && !hitsAFriend(world, player, path, length);
}

function shotsAt(
  world: World,
  player: Player,
  foe: Player | Enemy,
  banks: boolean,
): { direction: Vector; length: number }[] {
  const { grid } = world;
  const expected = expectedPlace(player, foe);
  const lines = banks ? linesOfFire(grid, player.at, expected) : [directionTo(player.at, expected)];

  return lines.flatMap((direction) => {
    const path = shotPath(grid, { from: player.at, direction });
    const length = distanceUntilNear(path, expected, hitsWithin(foe.kind) / 2);
    const [, bounce = player.at] = path;
    const comesFrom = length > distance(player.at, bounce) ? bounce : player.at;
    const isArmoured = isArmouredToward({ ...foe, at: expected }, comesFrom);
    return length < LONGEST_SHOT && !isArmoured && isSafe(world, player, path, length) ? { direction, length } : [];
  });
}

/** The shortest shot at a foe that can be seen, or else at a mine or a crate that is in the way. */
export function chooseShot(world: World, player: Player, heading: Vector, banks: boolean): Vector | undefined {
  const { mines, grid } = world;
  const visible = foesOf(world, player).filter((foe) => !isUnderground(foe) && !isHiddenFrom(world, foe, player.at));
  const [best] = visible.flatMap((foe) => shotsAt(world, player, foe, banks)).sort((a, b) => a.length - b.length);
  if (best) return best.direction;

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
