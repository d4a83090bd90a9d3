import type { Grid, Layout } from '../../../machines/level.ts';
import { isLineClear } from './ray.ts';
import { routeTo } from './route.ts';
import { tileCentres } from './terrain.ts';
import { distance, type Vector } from './vector.ts';

/** With its devices on it. */
type Arena = Omit<Layout, 'tiles'> & Grid;

/** In steps from the first start. Within that, a wreck is soon reached. */
const FURTHEST = 8;
/** In tiles. */
const ROOM = { toFriend: 1.9, toEnemy: 5, toMine: 2, toExit: 8, toPickup: 1 };

/** How bad a start is. Being far from the first counts a little, and being worse off than it, or better, a lot. */
function costOf(layout: Arena, taken: readonly Vector[], at: Vector): number {
  const { start, enemies, mines, exits, pickups } = layout;
  const nearest = (from: Vector, points: readonly Vector[], enough: number): number =>
    Math.min(enough, ...points.map((point) => distance(from, point)));
  const nearerThanFirst = (points: readonly Vector[], enough: number): number =>
    Math.max(nearest(start, points, enough) - nearest(at, points, enough), 0);

  const guns = enemies.map((enemy) => enemy.at);
  const isInSight = (from: Vector): boolean => guns.some((gun) => isLineClear(layout, gun, from));
  return (
    routeTo(layout, start).stepsFrom(at) +
    3 * (ROOM.toFriend - nearest(at, taken, ROOM.toFriend)) +
    4 * nearerThanFirst(guns, ROOM.toEnemy) +
    4 * nearerThanFirst(exits, ROOM.toExit) +
    20 * nearerThanFirst(mines, ROOM.toMine) +
    4 *
      nearerThanFirst(
        pickups.map((pickup) => pickup.at),
        ROOM.toPickup,
      ) +
    // Side by side, they keep clear of the banner that opens a level.
    Math.abs(at.y - start.y) / 4 +
    (isInSight(at) && !isInSight(start) ? 3 : 0)
  );
}

/** Those that the map places, and then the best that can be driven to from the first. With no room, tanks share that. */
export function startsFor(layout: Arena, count: number): Vector[] {
  const { start, otherStarts = [], enemies, mines, exits, devices = [], ally, secretExit } = layout;
  const starts = [start, ...otherStarts].slice(0, count);
  if (starts.length === count) return starts;

  const route = routeTo(layout, start);
  const things = [
    ...[...enemies, ...devices, ...(ally ? [ally] : [])].map(({ at }) => at),
    ...mines,
    ...exits,
    ...(secretExit ? [secretExit] : []),
  ];
  const near = tileCentres(layout).filter((at) => route.stepsFrom(at) <= FURTHEST);

  while (starts.length < count) {
    const [best] = near
      .filter((at) => [...starts, ...things].every((other) => distance(at, other) >= 1))
      .map((at) => ({ at, cost: costOf(layout, starts, at) }))
      .sort((a, b) => a.cost - b.cost);
    starts.push(best?.at ?? start);
  }
  return starts;
}
