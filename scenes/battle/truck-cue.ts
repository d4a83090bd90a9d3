import { isEscorted, isHeldUp } from '../../src/game/world/truck.ts';
import type { World } from '../../src/game/world/world.ts';

/** Why the truck stands still, if it does. */
export function truckCueOf(world: World): string | undefined {
  const { ally } = world;
  if (ally?.kind !== 'truck') return undefined;
  if (isHeldUp(world, ally)) return 'The truck is blocked: clear its way';
  return isEscorted(world, ally) ? undefined : 'The truck is waiting: stay in its ring';
}
