import { isActive, switchesOf } from '../devices/devices.ts';
import { strikesTile } from '../ray.ts';
import { canDrive } from '../route.ts';
import { isBoss } from '../tank-kinds.ts';
import { nearestTo, type Vector } from '../vector.ts';
import type { Enemy, World } from '../world.ts';
import { canBeShielded } from './shields.ts';

// What some enemies go for, in place of a player.

/** The nearest switch that is on, and that it can see or drive to. A boss works them from wherever it is. */
export function switchFor(world: World, { at, kind }: Enemy): Vector | undefined {
  const canGetAt = (place: Vector): boolean =>
    isBoss(kind) || strikesTile(world.grid, at, place) || canDrive(world.grid, at, place);
  const places = switchesOf(world).flatMap((device) => (isActive(device) ? device.parts[0] : []));
  return nearestTo(
    at,
    places.filter((place) => canGetAt(place.at)),
  )?.at;
}

/** The nearest other enemy that it could shield. */
export function wardOf({ enemies }: World, enemy: Enemy): Enemy | undefined {
  return nearestTo(
    enemy.at,
    enemies.filter((other) => other !== enemy && canBeShielded(other)),
  );
}
