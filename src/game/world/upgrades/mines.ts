import { isVisibleFrom } from '../hiding.ts';
import { isLineClear } from '../ray.ts';
import { routeTo } from '../route.ts';
import { isPlayer } from '../sides.ts';
import { isBoss } from '../tank-kinds.ts';
import { blocksTheWay } from '../terrain.ts';
import { perTick, ticks } from '../time.ts';
import { add, directionTo, distance, length, nearestTo, type Vector } from '../vector.ts';
import type { Enemy, Mine, World, WorldEvent } from '../world.ts';
import { addShard } from './guns.ts';
import { quarryFrom } from './quarry.ts';

/** In tiles. */
const PULLED_WITHIN = 8;
const FIRES_EVERY_TICKS = ticks(1.4);
const FIRST_SHOT_TICKS = ticks(0.4);

export function playersMines(world: World): Mine[] {
  return world.mines.filter(({ ownerId }) => isPlayer(world, ownerId));
}

/** Not to a boss, whose fight mines alone would win. */
function crawl(world: World, mine: Mine): void {
  const { enemies, grid, abilities } = world;
  const enemy = nearestTo(
    mine.at,
    enemies.filter((other) => !isBoss(other.kind) && isVisibleFrom(world, other, mine.at)),
  );
  if (!enemy || distance(enemy.at, mine.at) > PULLED_WITHIN) return;

  const to = add(mine.at, routeTo(grid, enemy.at).headingFrom(mine.at), perTick(abilities.minePull));
  if (!blocksTheWay(grid, to)) mine.at = to;
}

function fire(world: World, mine: Mine): WorldEvent[] {
  const { at, ownerId, laidAt } = mine;
  const { mineGunReach } = world.abilities;
  const quarry = (world.tick - laidAt) % FIRES_EVERY_TICKS === FIRST_SHOT_TICKS && quarryFrom(world, at, mineGunReach);
  const direction = quarry && directionTo(at, quarry.at);
  if (!direction || length(direction) === 0) return [];

  mine.aim = direction;
  addShard(world, ownerId, at, direction, mineGunReach + 1);
  return [{ type: 'mineFired', at }];
}

export function stepPlayersMines(world: World): WorldEvent[] {
  const { minePull, mineGunReach } = world.abilities;
  return playersMines(world).flatMap((mine) => {
    if (minePull > 0) crawl(world, mine);
    return mineGunReach > 0 ? fire(world, mine) : [];
  });
}

/** Where the mine is that an enemy takes for a player. No boss is fooled. */
export function decoyFor(world: World, { at, kind }: Enemy): Vector | undefined {
  const { decoyReach } = world.abilities;
  if (decoyReach === 0 || isBoss(kind)) return undefined;

  const isSeen = (mine: Mine): boolean => distance(mine.at, at) < decoyReach && isLineClear(world.grid, at, mine.at);
  // On the very spot, it would give an enemy no direction to fire in.
  return nearestTo(
    at,
    playersMines(world).filter((mine) => isSeen(mine) && distance(mine.at, at) > 0),
  )?.at;
}
