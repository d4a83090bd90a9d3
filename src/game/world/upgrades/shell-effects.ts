import { hit } from '../damage.ts';
import { endsFlight, type Flight, fly, hasTurned } from '../flight.ts';
import { addShell } from '../gun.ts';
import { isPlayer } from '../sides.ts';
import { TANK_RADIUS } from '../tank-kinds.ts';
import { tileIndex, withTerrain } from '../terrain.ts';
import { perTick } from '../time.ts';
import { directionTo, dot, length, scale, turn, turnToward, unit, type Vector } from '../vector.ts';
import type { AnyTank, Shell, World, WorldEvent } from '../world.ts';
import { enemiesWithin, quarryFrom, withstands } from './quarry.ts';

// What upgrades make of a player's shell once it is in the air. A shell with no role has none of this.

/** In tiles. */
const HUNTS_WITHIN = 7;
/** The tangent of the angle between the parts of a shell that splits. */
const SPLIT_SPREAD = 0.42;
/** The cosine of the angle from a player's front to the edge of the plate. */
const GLACIS_EDGE = -0.35;

type UpgradedFlight = Flight & Pick<Shell, 'role' | 'pierces'>;

/** Whether it has the gun's upgrades, which a shard has not. */
export function isFromGun({ role }: Pick<Shell, 'role'>): boolean {
  return role === 'aimed' || role === 'extra';
}

/** Nobody chose where it goes, so it harms no player, works no device, sets off no mine and does not hold up the gun. */
export function isStray({ role }: Pick<Shell, 'role'>): boolean {
  return role === 'extra' || role === 'shard';
}

export function isHarmlessToPlayers({ abilities }: World, shell: Shell): boolean {
  return isStray(shell) || (shell.role === 'aimed' && abilities.hasSafeShells);
}

/** In tiles, beyond a plain shell's radius. */
export function widthOf({ abilities }: World, shell: Shell): number {
  return isFromGun(shell) ? abilities.shellWidth + (shell.isCharged ? abilities.chargedWidth : 0) : 0;
}

export function steerToQuarry(world: World, shell: UpgradedFlight): void {
  const { homing, doShardsHome } = world.abilities;
  const hunts =
    shell.role === 'shard' ? doShardsHome : homing > 0 && isFromGun(shell) && (shell.hasBounced || !shell.canBounce);
  const quarry = hunts && quarryFrom(world, shell.at, HUNTS_WITHIN);
  if (!quarry) return;

  const direction = turnToward(unit(shell.velocity), directionTo(shell.at, quarry.at), perTick(homing));
  shell.velocity = scale(direction, length(shell.velocity));
  if (shell.role === 'aimed') shell.role = 'extra';
}

/** Of a shell that has just bounced. */
export function splitOnWall(world: World, shell: Shell): WorldEvent[] {
  if (!shell.splits) return [];
  shell.splits -= 1;
  for (const side of [1, -1]) {
    const velocity = scale(turn(unit(shell.velocity), side * SPLIT_SPREAD), length(shell.velocity));
    addShell(world, shell.ownerId, { ...shell, velocity, role: 'extra' });
  }
  return [{ type: 'shellSplit', at: shell.at }];
}

/** Whether it goes on through what it has struck. */
export function pierce(shell: UpgradedFlight): boolean {
  if (!shell.pierces) return false;
  Object.assign(shell, { pierces: shell.pierces - 1, role: 'extra' });
  return true;
}

/** Whether neither a shielder nor armour stops it. */
export function breaksThrough(shell: Shell, tank: AnyTank): boolean {
  return Boolean(shell.isCharged || shell.pierces) && !withstands(tank, shell.at, shell.detours !== undefined);
}

export function glancesOff(world: World, { at }: Shell, tank: AnyTank): boolean {
  return (
    world.abilities.hasGlacis &&
    isPlayer(world, tank.id) &&
    length(tank.velocity) > perTick(1) &&
    dot(tank.hull, directionTo(tank.at, at)) > GLACIS_EDGE
  );
}

/** Of a shell that is spent. It harms only enemies, and sets nothing off. */
export function burst(world: World, shell: Shell): WorldEvent[] {
  const { abilities } = world;
  if (abilities.burst === 0 || !isFromGun(shell)) return [];

  const { at, ownerId } = shell;
  const radius = abilities.burst + (shell.isCharged ? abilities.chargedBurst : 0);
  const caught = enemiesWithin(world, at, radius - TANK_RADIUS / 2).filter((enemy) => !withstands(enemy, at));
  return [
    { type: 'burst', at, radius },
    ...caught.flatMap((enemy) => hit(world, enemy, { ownerId, isBankShot: hasTurned(shell) })),
  ];
}

/** Where a player's shell will be on each tick to come, if no tank moves or is in the way. */
export function foresee(world: World, shell: UpgradedFlight, tickCount: number): Vector[] {
  const copy = { ...shell };
  const path: Vector[] = [];
  let { grid } = world;

  while (path.length < tickCount) {
    steerToQuarry(world, copy);
    const result = fly(grid, copy);
    if (result.type === 'struckCrate' && pierce(copy)) {
      const broken = tileIndex(grid, result.at);
      grid = withTerrain(grid, (tile, index) => (index === broken ? 'ground' : tile));
    } else if (endsFlight(result)) break;
    path.push(copy.at);
  }
  return path;
}
