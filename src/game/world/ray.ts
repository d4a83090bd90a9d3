import type { Grid } from '../../../machines/level.ts';
import { blocksShells, blocksTheWay, middleOfTile, terrainAt, tileCentre, tileIndex } from './terrain.ts';
import { across, add, directionTo, distance, dot, subtract, type Vector } from './vector.ts';

/** In tiles. A ray stops this far short of a wall, so that it stays in the open. */
const CLEARANCE = 0.001;

/** A shell that has been sent on so often is spent, or a ring of mirrors would keep it for ever. */
const MOST_DETOURS = 8;

type Blocks = (grid: Grid, point: Vector) => boolean;

export interface Ray {
  readonly from: Vector;
  /** Of length 1. */
  readonly direction: Vector;
}

/** Of a shell's path. */
export interface Corner extends Vector {
  /** The device that sends it on from here. To a portal's far end it jumps, and does not fly. */
  readonly by?: 'mirror' | 'portal';
}

export interface Strike {
  readonly at: Vector;
  /** A point of the tile that was struck. */
  readonly tile: Vector;
  /** The direction in which a shell would leave. */
  readonly rebound: Vector;
}

function placed(point: { x: number; y: number }, x: number, y: number): Vector {
  point.x = x;
  point.y = y;
  return point;
}

/** The first blocking tile along a ray, if there is one within reach. It visits every tile on the way. */
export function cast(
  grid: Grid,
  { from, direction }: Ray,
  reach: number,
  blocks: Blocks = blocksShells,
): Strike | undefined {
  // More time is spent here than anywhere else in a battle, so the loop makes no objects.
  const stepX = Math.sign(direction.x);
  const stepY = Math.sign(direction.y);
  const tile = { x: 0, y: 0 };
  let x = Math.floor(from.x);
  let y = Math.floor(from.y);

  for (;;) {
    const alongX = stepX === 0 ? Number.POSITIVE_INFINITY : (x + Math.max(stepX, 0) - from.x) / direction.x;
    const alongY = stepY === 0 ? Number.POSITIVE_INFINITY : (y + Math.max(stepY, 0) - from.y) / direction.y;
    const travelled = Math.min(alongX, alongY);
    if (!(travelled <= reach + CLEARANCE) || travelled === Number.POSITIVE_INFINITY) return undefined;

    // At the very corner of a tile it crosses both edges, and must not slip between two walls that touch there.
    const crossesX = alongX - travelled < 1e-9;
    const crossesY = alongY - travelled < 1e-9;
    const inX = crossesX && blocks(grid, placed(tile, x + stepX, y));
    const inY = crossesY && blocks(grid, placed(tile, x, y + stepY));

    if (inX || inY || (crossesX && crossesY && blocks(grid, placed(tile, x + stepX, y + stepY)))) {
      return {
        at: add(from, direction, Math.max(travelled - CLEARANCE, 0)),
        tile: inX ? placed(tile, x + stepX, y) : tile,
        rebound: { x: inX || !inY ? -direction.x : direction.x, y: inY || !inX ? -direction.y : direction.y },
      };
    }
    if (crossesX) x += stepX;
    if (crossesY) y += stepY;
  }
}

export function isLineClear(grid: Grid, from: Vector, to: Vector, blocks: Blocks = blocksShells): boolean {
  return cast(grid, { from, direction: directionTo(from, to) }, distance(from, to), blocks) === undefined;
}

/** Whether a tank could drive straight from one point to another. */
export function hasRoom(grid: Grid, from: Vector, to: Vector, radius: number): boolean {
  const sideways = across(directionTo(from, to));
  return [-0.9, 0.9].every((side) =>
    isLineClear(grid, add(from, sideways, side * radius), add(to, sideways, side * radius), blocksTheWay),
  );
}

/**
 * How a shell goes on from a mirror or a portal that it has struck. It leaves from the middle, and a mirror sends it
 * straight along a row or a column, so a rough aim carries down a whole chain.
 */
export function detourAt(
  grid: Grid,
  direction: Vector,
  { tile, rebound }: Strike,
  detours: number,
): (Ray & { from: Corner }) | undefined {
  const kind = terrainAt(grid, tile);
  if (detours >= MOST_DETOURS) return undefined;

  const otherEnd = kind === 'portal' ? grid.portals?.[tileIndex(grid, tile)] : undefined;
  if (otherEnd !== undefined) return { from: { ...tileCentre(grid, otherEnd), by: 'portal' }, direction };
  if (kind !== 'mirror' && kind !== 'backMirror') return undefined;

  const lean = kind === 'mirror' ? -1 : 1;
  const isFromTheSide = rebound.x !== direction.x;
  return {
    from: { ...middleOfTile(tile), by: 'mirror' },
    direction: isFromTheSide ? { x: 0, y: lean * Math.sign(direction.x) } : { x: lean * Math.sign(direction.y), y: 0 },
  };
}

/** The corners of a shell's whole path: its start, its bounce if it has one to make, any mirrors and portals, and its end. */
export function shotPath(grid: Grid, ray: Ray, canBounce = true, detours = 0): Corner[] {
  const strike = cast(grid, ray, Number.POSITIVE_INFINITY);
  if (!strike) return [ray.from];

  const detour = detourAt(grid, ray.direction, strike, detours);
  if (detour) return [ray.from, strike.at, ...shotPath(grid, detour, canBounce, detours + 1)];

  const bounces = canBounce && terrainAt(grid, strike.tile) === 'wall';
  return bounces
    ? [ray.from, ...shotPath(grid, { from: strike.at, direction: strike.rebound }, false, detours)]
    : [ray.from, strike.at];
}

/** Where a path first comes within so much of a point: how far along it, and the index of the corner before. */
export function firstNear(
  path: readonly Corner[],
  point: Vector,
  within: number,
): { length: number; leg: number } | undefined {
  let before = 0;

  for (let index = 1; index < path.length; index++) {
    const [from = point, to = point] = [path[index - 1], path[index]];
    if (path[index]?.by === 'portal') continue;
    const [direction, length] = [directionTo(from, to), distance(from, to)];
    const along = Math.min(Math.max(dot(subtract(point, from), direction), 0), length);
    if (distance(add(from, direction, along), point) < within) return { length: before + along, leg: index - 1 };
    before += length;
  }
  return undefined;
}

/** Infinitely far, if it never comes so near. */
export function distanceUntilNear(path: readonly Corner[], point: Vector, within: number): number {
  return firstNear(path, point, within)?.length ?? Number.POSITIVE_INFINITY;
}

/** Whether a straight shot from a point ends on the tile of another, which blocks shells. */
export function strikesTile(grid: Grid, from: Vector, to: Vector): boolean {
  const strike = cast(grid, { from, direction: directionTo(from, to) }, distance(from, to));
  return strike !== undefined && tileIndex(grid, strike.tile) === tileIndex(grid, to);
}
