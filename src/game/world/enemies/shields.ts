import { isBoss } from '../tank-kinds.ts';
import { distance } from '../vector.ts';
import type { AnyTank, Enemy, World } from '../world.ts';
import { stanceOf } from './brain.ts';

/** In tiles. */
const SHIELDS_WITHIN = 4.5;

/** No boss is, and none that ever shields, or two could never be beaten. */
export function canBeShielded({ kind, brain }: Enemy): boolean {
  return !isBoss(kind) && (brain ? !brain.states.some(({ stance }) => stance.shields) : kind !== 'shielder');
}

/** The enemy that keeps shells off a tank, if one does. Walls do not matter. */
export function shielderOf({ enemies }: World, tank: AnyTank): Enemy | undefined {
  if (!('spawn' in tank) || !canBeShielded(tank)) return undefined;
  return enemies.find((other) => distance(other.at, tank.at) < SHIELDS_WITHIN && stanceOf(other).shields);
}
