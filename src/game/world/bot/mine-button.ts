import { stanceOf } from '../enemies/brain.ts';
import { cratesWithin, MINE_RADIUS } from '../explosives.ts';
import { isHiddenFrom } from '../hiding.ts';
import { isLineClear } from '../ray.ts';
import { isBearingDown } from '../upgrades/drones.ts';
import { canDash, canPulse } from '../upgrades/hull.ts';
import { distance } from '../vector.ts';
import type { Enemy, Player, World } from '../world.ts';
import type { Notice } from './dodge.ts';
import { isAlwaysArmouredInFront } from './trick-shots.ts';

/** In tiles. */
const MINES_A_BULWARK_WITHIN = 5;
const ESCAPES_WITHIN = 1.6;
const CHASES_WITHIN = 7;

export function wantsAMine(world: World, player: Player): boolean {
  const { level, grid, enemies, mines } = world;
  if (level.goal === 'blastCrates') return cratesWithin(grid, player.at, MINE_RADIUS).length > 1;

  const isComing = (enemy: Enemy): boolean =>
    distance(enemy.at, player.at) < MINES_A_BULWARK_WITHIN &&
    isAlwaysArmouredInFront(enemy) &&
    isLineClear(grid, enemy.at, player.at);
  return mines.every(({ ownerId }) => ownerId !== player.id) && enemies.some(isComing);
}

/** Whether an enemy is near enough for what upgrades have made of its mines. */
export function hasUseForUpgradedMine(world: World, { at }: Player): boolean {
  const { minePull, mineRadius, decoyReach, mineGunReach } = world.abilities;
  const reach = Math.max(
    minePull > 0 ? CHASES_WITHIN : 0,
    mineRadius > 0 ? 2 * MINE_RADIUS + mineRadius : 0,
    decoyReach,
    mineGunReach,
  );
  return world.enemies.some(
    (enemy) =>
      distance(enemy.at, at) < reach && !isHiddenFrom(world, enemy, at) && isLineClear(world.grid, at, enemy.at),
  );
}

/** Whether a dash or a pulse would save it from something that it has noticed. */
export function needsEscape(world: World, player: Player, hasNoticed: Notice): boolean {
  const dashes = canDash(world, player);
  if (!dashes && !canPulse(world, player)) return false;

  return (
    world.shells.some(
      (shell) => isBearingDown(world, shell, player, ESCAPES_WITHIN) && hasNoticed(shell.firedAt, shell.ownerId),
    ) ||
    (dashes && world.enemies.some((enemy) => stanceOf(enemy).rams && distance(enemy.at, player.at) < ESCAPES_WITHIN))
  );
}
