import { hasNone } from '../../../../machines/expedition/abilities.ts';
import { ticks } from '../time.ts';
import { livingPlayers, type World, type WorldEvent } from '../world.ts';
import { aftermathOf } from './aftermath.ts';
import { stepDrones } from './drones.ts';
import { freezeAround } from './frost.ts';
import { dropOldestShells } from './guns.ts';
import { growShield } from './hull.ts';
import { stepPlayersMines } from './mines.ts';
import { isFromGun } from './shell-effects.ts';

/** What upgrades do by themselves, at the end of a tick that has brought these events. */
export function stepUpgrades(world: World, events: readonly WorldEvent[]): WorldEvent[] {
  const { abilities, tick } = world;
  if (hasNone(abilities)) return [];

  const { frostReach, chargeSeconds } = abilities;
  const more = [
    ...aftermathOf(world, events),
    ...(frostReach > 0 ? world.shells.filter(isFromGun).flatMap(({ at }) => freezeAround(world, at, frostReach)) : []),
    ...stepPlayersMines(world),
    ...livingPlayers(world).flatMap((player): WorldEvent[] => [
      ...stepDrones(world, player),
      ...growShield(world, player),
      ...(chargeSeconds > 0 && tick === player.firedAt + ticks(chargeSeconds)
        ? [{ type: 'charged', at: player.at } as const]
        : []),
    ]),
  ];
  dropOldestShells(world);
  return more;
}
