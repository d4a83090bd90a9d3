import type { Grid } from '../../../machines/level.ts';
import { cast } from './ray.ts';
import { TERRAIN, terrainAt } from './terrain.ts';
import { add, length, scale, type Vector } from './vector.ts';
import type { Shell } from './world.ts';

export type Flight = Pick<Shell, 'at' | 'velocity' | 'canBounce'>;

type FlightResult = { type: 'flying' | 'bounced' | 'spent' } | { type: 'struckCrate'; at: Vector };

/** Moves a shell on by one tick. It bounces off its first wall, and is spent on its second. */
export function fly(grid: Grid, shell: Flight): FlightResult {
  const speed = length(shell.velocity);
  const strike = cast(grid, { from: shell.at, direction: scale(shell.velocity, 1 / speed) }, speed);
  shell.at = strike?.at ?? add(shell.at, shell.velocity);

  if (!strike) return { type: 'flying' };
  if (TERRAIN[terrainAt(grid, strike.tile)].shell === 'breaksIt') return { type: 'struckCrate', at: strike.tile };
  if (!shell.canBounce) return { type: 'spent' };

  shell.velocity = scale(strike.rebound, speed);
  shell.canBounce = false;
  return { type: 'bounced' };
}

/** Where a shell will be on each tick to come, until it ends or the ticks run out. */
export function flightPath(grid: Grid, shell: Flight, tickCount: number): Vector[] {
  const copy = { at: shell.at, velocity: shell.velocity, canBounce: shell.canBounce };
  const path: Vector[] = [];

  while (path.length < tickCount) {
    const { type } = fly(grid, copy);
    if (type === 'spent' || type === 'struckCrate') break;
    path.push(copy.at);
  }
  return path;
}
