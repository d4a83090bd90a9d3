import { TANK_KINDS } from './tank-kinds.ts';
import { ticks } from './time.ts';
import type { Happening, Shell, Tank, World } from './world.ts';

/** Takes a tank out of the world, by a shell or, with none, by a collision. */
export function destroy(world: World, tank: Tank, shell?: Shell): Happening {
  const { kind, at, post, returnSeconds } = tank;
  if (kind === 'player') {
    world.outcome = 'lost';
    return { type: 'died', at };
  }

  world.enemies = world.enemies.filter((enemy) => enemy !== tank);

  if (returnSeconds !== undefined) {
    world.reinforcements.push({ kind, post, returnSeconds, arrivesAt: world.tick + ticks(returnSeconds) });
  }

  const byPlayer = shell?.ownerId === world.player.id;
  const byBankShot = byPlayer && shell.hasBounced;
  const points = byPlayer ? TANK_KINDS[kind].points * (byBankShot ? 2 : 1) : 0;
  return { type: 'enemyDestroyed', at, kind, points, byBankShot };
}
