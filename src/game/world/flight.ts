import { blocksShells, type Grid, TERRAIN, terrainAt } from './terrain.ts';
import { add, type Vector } from './vector.ts';
import type { Shell } from './world.ts';

export type Flight = Pick<Shell, 'at' | 'velocity' | 'hasBounced'>;

export type FlightResult = { type: 'flying' | 'bounced' | 'spent' } | { type: 'struckCrate'; at: Vector };

/** Moves a shell on by one tick. It bounces off its first wall, and is spent on its second. */
export function fly(grid: Grid, shell: Flight): FlightResult {
  const { at, velocity } = shell;
  const next = add(at, velocity);
  const alongX = { x: next.x, y: at.y };
  const alongY = { x: at.x, y: next.y };
  const blockedInX = blocksShells(grid, alongX);
  const blockedInY = blocksShells(grid, alongY);

  // Blocked on both axes, a shell is in a corner, even if the tile beyond is open.
  if (!blocksShells(grid, next) && !(blockedInX && blockedInY)) {
    shell.at = next;
    return { type: 'flying' };
  }

  const crate = [alongX, alongY, next].find((point) => TERRAIN[terrainAt(grid, point)].shell === 'breaksIt');
  if (crate) return { type: 'struckCrate', at: crate };
  if (shell.hasBounced) return { type: 'spent' };

  const isCorner = blockedInX === blockedInY;
  shell.velocity = {
    x: blockedInX || isCorner ? -velocity.x : velocity.x,
    y: blockedInY || isCorner ? -velocity.y : velocity.y,
  };
  shell.hasBounced = true;
  return { type: 'bounced' };
}

/** Where a shell will be on each tick to come, until it ends or the ticks run out. */
export function flightPath(grid: Grid, shell: Flight, tickCount: number): Vector[] {
  const copy = { at: shell.at, velocity: shell.velocity, hasBounced: shell.hasBounced };
  const path: Vector[] = [];

  while (path.length < tickCount) {
    const { type } = fly(grid, copy);
    if (type === 'spent' || type === 'struckCrate') break;
    path.push(copy.at);
  }
  return path;
}
