import type { Grid } from '../../../../machines/level.ts';
import { linesOfFire } from '../bank-shot.ts';
import { brainStatesOf } from '../enemies/brain.ts';
import { type Corner, distanceUntilNear, firstNear, isLineClear, shotPath, strikesTile } from '../ray.ts';
import { hitsWithin } from '../shells.ts';
import { middleOfTile, tileCentre, tileIndex } from '../terrain.ts';
import { add, CORNERS, directionTo, distance, scale, type Vector } from '../vector.ts';
import type { Enemy } from '../world.ts';
import { spotsWhere } from './places.ts';

/** In tiles: from a tank to what it aims at. */
const SURE_RANGE = 7;
const LONGEST_RANGE = 12;
/** In tiles: from the middle of a tile to its corner. */
const HALF_DIAGONAL = 0.72;

/** A tank never stops just on its spot, so a shot must work from all round it. */
const AROUND_A_SPOT = CORNERS.map((corner) => scale(corner, 0.25));

const mirrors = new WeakMap<Grid, readonly Vector[]>();

function mirrorsIn(grid: Grid): readonly Vector[] {
  const known =
    mirrors.get(grid) ??
    grid.tiles.flatMap((tile, index) => (tile === 'mirror' || tile === 'backMirror' ? tileCentre(grid, index) : []));
  mirrors.set(grid, known);
  return known;
}

/** The directions in which a shell might get to a point by way of a mirror or a portal. */
export function linesByDetour(grid: Grid, from: Vector, to: Vector): Vector[] {
  const near = mirrorsIn(grid).filter((at) => distance(at, from) < LONGEST_RANGE);
  const farEnds = Object.keys(grid.portals ?? {}).map((index) => tileCentre(grid, Number(index)));
  return [...near.map((at) => directionTo(from, at)), ...farEnds.map((at) => directionTo(at, to))];
}

export function isByDetour(path: readonly Corner[], leg: number): boolean {
  return path.slice(0, leg + 1).some(({ by }) => by);
}

export function endsOn(grid: Grid, path: readonly Corner[], solid: Vector): boolean {
  const [before, end] = path.slice(-2);
  if (!before || !end || distance(end, solid) > HALF_DIAGONAL) return false;
  const direction = directionTo(before, end);
  return tileIndex(grid, { x: end.x + direction.x / 100, y: end.y + direction.y / 100 }) === tileIndex(grid, solid);
}

/** At a switch or a barrel: straight if it can be, or else by a wall, a mirror or a portal. */
export function shotAtSolid(grid: Grid, from: Vector, solid: Vector): Vector | undefined {
  if (distance(from, solid) < LONGEST_RANGE && strikesTile(grid, from, solid)) return directionTo(from, solid);
  return [...linesByDetour(grid, from, solid), ...linesOfFire(grid, from, solid)].find((direction) => {
    const path = shotPath(grid, { from, direction });
    return endsOn(grid, path, solid) && distanceUntilNear(path, solid, HALF_DIAGONAL) < 2 * LONGEST_RANGE;
  });
}

/** Nearest first, and only of the surest kind that there is: straight, into a mirror or a portal close by, or anyhow. */
export function spotsToShootSolid(grid: Grid, from: Vector, solid: Vector): Vector[] {
  const ways: Record<string, (at: Vector) => boolean> = {
    straight: (at) => distance(at, solid) < SURE_RANGE && strikesTile(grid, at, solid),
    byDetour: (at) =>
      linesByDetour(grid, at, solid).some((direction) => {
        const path = shotPath(grid, { from: at, direction }, false);
        return endsOn(grid, path, solid) && distance(at, path[1] ?? at) < SURE_RANGE;
      }) && shotAtSolid(grid, at, solid) !== undefined,
    anyhow: (at) =>
      (distance(at, solid) < LONGEST_RANGE || linesByDetour(grid, at, solid).length > 0) &&
      shotAtSolid(grid, at, solid) !== undefined,
  };

  for (const [name, works] of Object.entries(ways)) {
    const spots = spotsWhere(grid, from, `${name} at ${solid.x} ${solid.y}`, (at) =>
      AROUND_A_SPOT.every((offset) => works(add(at, offset))),
    );
    if (spots.length > 0) return spots;
  }
  return [];
}

/** Whether its armour is mostly proof against any shell that comes straight. */
export function needsDetour(enemy: Enemy): boolean {
  return brainStatesOf(enemy)[0]?.stance.armour === 'straight';
}

export function isAlwaysArmouredInFront(enemy: Enemy): boolean {
  return brainStatesOf(enemy).every(({ stance }) => stance.armour === 'front');
}

/** One that is out of reach keeps that side to the player. */
function isArmouredInFront(enemy: Enemy): boolean {
  return needsDetour(enemy) || isAlwaysArmouredInFront(enemy);
}

/** The nearest place from which a shell can harm an enemy that stays where it is. */
export function spotToShoot(grid: Grid, from: Vector, enemy: Enemy): Vector | undefined {
  const target = middleOfTile(enemy.at);
  const hitsByDetour = (at: Vector): boolean =>
    linesByDetour(grid, at, target).some((direction) => {
      const path = shotPath(grid, { from: at, direction }, false);
      const near = firstNear(path, target, hitsWithin(enemy.kind) / 2);
      return near && isByDetour(path, near.leg) && distance(at, path[1] ?? at) < SURE_RANGE && distance(at, target) > 3;
    });
  const hitsStraight = (at: Vector): boolean =>
    !isArmouredInFront(enemy) && distance(at, target) < LONGEST_RANGE && isLineClear(grid, at, target);
  return spotsWhere(
    grid,
    from,
    `${enemy.kind} ${enemy.spawn.brain ?? ''} at ${target.x} ${target.y}`,
    (at) => hitsStraight(at) || hitsByDetour(at),
  )[0];
}
