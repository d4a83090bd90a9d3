import { isConcealed, isUnderground } from '../../../../src/game/world/hiding.ts';
import { isBoss, TANK_KINDS } from '../../../../src/game/world/tank-kinds.ts';
import { add, distance } from '../../../../src/game/world/vector.ts';
import { livingPlayers, type World } from '../../../../src/game/world/world.ts';
import { tilesToPixels } from '../arena-space.ts';
import type { Effects } from '../effects.ts';

const EVERY_TICKS = 6;
/** In tiles a tick. */
const LEAST_SPEED = 0.03;

/** Dust behind players who drive, and smoke and then fire from a boss as it weakens. Nothing gives away one that hides. */
export function giveOffFumes(effects: Effects, world: World): void {
  if (world.tick % EVERY_TICKS !== 0 || world.outcome !== 'undecided') return;

  for (const player of livingPlayers(world)) {
    if (distance(player.at, player.was) > LEAST_SPEED && !isConcealed(world, player))
      effects.burst(tilesToPixels(add(player.at, player.hull, -0.45)), { trail: 2 });
  }

  for (const boss of world.enemies) {
    if (!isBoss(boss.kind) || isConcealed(world, boss) || isUnderground(boss)) continue;
    const left = boss.health / TANK_KINDS[boss.kind].health;
    const isDue = left <= 1 / 3 || (left <= 2 / 3 && world.tick % (3 * EVERY_TICKS) === 0);
    if (isDue)
      effects.burst(tilesToPixels(add(boss.at, boss.hull, -0.5)), { smoke: 1, soot: 1, flame: Number(left <= 1 / 3) });
  }
}
