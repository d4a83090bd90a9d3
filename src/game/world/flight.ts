import type { Grid } from '../../../machines/level.ts';
import { cast, detourAt } from './ray.ts';
import { TERRAIN, terrainAt } from './terrain.ts';
import { add, length, scale, type Vector } from './vector.ts';
import type { Shell } from './world.ts';

export type Flight = Pick<
  Shell,
  'at' | 'velocity' | 'canBounce' | 'detours' | 'hasBounced' | 'spareBounces' | 'ticksLeft'
>;

type FlightResult =
  | { type: 'flying' | 'bounced' | 'spent' }
  | { type: 'struckCrate' | 'struckDevice' | 'reflected' | 'ported'; at: Vector };

export function endsFlight({ type }: FlightResult): boolean {
  return type === 'spent' || type === 'struckCrate' || type === 'struckDevice';
}

/** By a wall, a mirror or a portal. */
export function hasTurned({ canBounce, hasBounced = false, detours }: Flight): boolean {
  return !canBounce || hasBounced || detours !== undefined;
}

/** Moves a shell on by one tick. It bounces off its first wall, and is spent on its second unless it has bounces to spare. */
export function fly(grid: Grid, shell: Flight): FlightResult {
  if (shell.ticksLeft === 0) return { type: 'spent' };
  if (shell.ticksLeft) shell.ticksLeft -= 1;

  const speed = length(shell.velocity);
  const direction = scale(shell.velocity, 1 / speed);
  const strike = cast(grid, { from: shell.at, direction }, speed);
  shell.at = strike?.at ?? add(shell.at, shell.velocity);

  if (!strike) return { type: 'flying' };
  const effect = TERRAIN[terrainAt(grid, strike.tile)].shell;
  if (effect === 'breaksIt') return { type: 'struckCrate', at: strike.tile };
  if (effect === 'worksIt') return { type: 'struckDevice', at: strike.tile };

  const detour = detourAt(grid, direction, strike, shell.detours ?? 0);
  if (detour) {
    const { by, ...at } = detour.from;
    Object.assign(shell, { at, velocity: scale(detour.direction, speed), detours: (shell.detours ?? 0) + 1 });
    return { type: by === 'portal' ? 'ported' : 'reflected', at: strike.at };
  }
  if (!shell.canBounce || effect === 'isSentOn') return { type: 'spent' };

  shell.velocity = scale(strike.rebound, speed);
  if (shell.spareBounces) Object.assign(shell, { spareBounces: shell.spareBounces - 1, hasBounced: true });
  else shell.canBounce = false;
  return { type: 'bounced' };
}

/** Where a shell will be on each tick to come, until it ends or the ticks run out. */
export function flightPath(grid: Grid, shell: Flight, tickCount: number): Vector[] {
  const { at, velocity, canBounce, detours, spareBounces, ticksLeft } = shell;
  const copy = { at, velocity, canBounce, detours, spareBounces, ticksLeft };
  const path: Vector[] = [];

  while (path.length < tickCount && !endsFlight(fly(grid, copy))) path.push(copy.at);
  return path;
}
