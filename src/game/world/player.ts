import { drive } from './drive.ts';
import { layMine } from './explosives.ts';
import { fanOf } from './gun.ts';
import { TANK_KINDS } from './tank-kinds.ts';
import { perTick, ticks } from './time.ts';
import { fireDrones } from './upgrades/drones.ts';
import { fireGuns } from './upgrades/guns.ts';
import { drivingGridOf } from './upgrades/hover.ts';
import { pressMineButton, ram, stepDash } from './upgrades/hull.ts';
import { isStray } from './upgrades/shell-effects.ts';
import { distance, length, turnToward, unit } from './vector.ts';
import type { Orders, Player, World, WorldEvent } from './world.ts';

const GUN = { reloadTicks: ticks(0.3), shellsInFlight: 4 };
const RAPID_GUN = { reloadTicks: ticks(0.13), shellsInFlight: 9 };
/** A press this long before the gun is ready still fires it. */
const TRIGGER_MEMORY_TICKS = ticks(0.15);
export const MINES_AT_ONCE = 2;
/** In tiles. A held key must not put two mines on one spot. */
const MINE_SPACING = 0.8;
const TUNED_ENGINE = 1.15;

export function paceOf({ perks, abilities }: World): number {
  return (perks.includes('engine') ? TUNED_ENGINE : 1) + abilities.speed;
}

function gunOf({ tick, abilities }: World, player: Player): typeof GUN {
  const { reloadTicks, shellsInFlight } = tick < player.rapidUntil ? RAPID_GUN : GUN;
  return {
    reloadTicks: Math.round(reloadTicks * (1 + abilities.reloadTime)),
    shellsInFlight: shellsInFlight + abilities.shellsInFlight,
  };
}

/** Of the level's few, between all the players. */
export function shellsInStore({ level, shellsFired }: World): number {
  return (level.shells ?? Number.POSITIVE_INFINITY) - shellsFired;
}

export function shellsLeft(world: World, player: Player): number {
  if (world.level.goal === 'blastCrates') return 0;

  const inFlight = world.shells.filter((shell) => shell.ownerId === player.id && !isStray(shell));
  // The three shells of a spread count as one.
  const room = gunOf(world, player).shellsInFlight - new Set(inFlight.map(({ firedAt }) => firedAt)).size;
  return Math.min(room, shellsInStore(world));
}

function minesLeft({ mines, level, abilities }: World, player: Player): number {
  if (level.shells !== undefined) return 0;
  return MINES_AT_ONCE + abilities.mines - mines.filter(({ ownerId }) => ownerId === player.id).length;
}

export function isLoaded(world: World, player: Player): boolean {
  return world.tick >= player.firedAt + gunOf(world, player).reloadTicks && shellsLeft(world, player) > 0;
}

/** Even while the world stands still for a hit, so that no press is lost. */
export function takePresses(world: World, player: Player, orders: Orders): WorldEvent[] {
  const { tick, mines } = world;
  const isFreshPress = orders.fire && !player.isTriggerDown;
  const asksAnew = isFreshPress || (orders.fire && player.triggerUntil < 0);
  player.isTriggerDown = orders.fire;
  // Only the press is remembered. A slow click would otherwise fire again after its release.
  if (orders.fire)
    player.triggerUntil = Math.max(player.triggerUntil, tick + (isFreshPress ? TRIGGER_MEMORY_TICKS : 0));

  const canLay =
    orders.layMine && minesLeft(world, player) > 0 && mines.every(({ at }) => distance(at, player.at) > MINE_SPACING);
  const dry: WorldEvent[] = asksAnew && shellsLeft(world, player) <= 0 ? [{ type: 'gunEmpty', at: player.at }] : [];
  if (orders.fire || orders.layMine || length(orders.move) > 0) player.rig.activeAt = tick;
  if (!orders.layMine) return dry;
  return [...dry, ...(canLay ? [layMine(world, player)] : []), ...pressMineButton(world, player, orders)];
}

/** Turns the turret, and fires once that points where it was told to. */
function stepGun(world: World, player: Player, orders: Orders): WorldEvent[] {
  const { tick } = world;
  const wanted = unit(orders.aim);
  player.turret = turnToward(player.turret, wanted, perTick(TANK_KINDS.player.turretTurn));
  const isOnTarget = player.turret === wanted || length(wanted) === 0;
  if (tick > player.triggerUntil || !isOnTarget || !isLoaded(world, player)) return [];

  player.triggerUntil = -1;
  world.shellsFired += 1;
  const directions = tick < player.spreadUntil ? fanOf(player.turret) : [player.turret];
  fireDrones(world, player);
  return fireGuns(world, player, directions);
}

export function stepPlayer(world: World, player: Player, orders: Orders): WorldEvent[] {
  if (player.rig.dashTicks > 0) stepDash(world, player);
  else drive(drivingGridOf(world), player, orders.move, paceOf(world));
  return [...ram(world, player, orders.move), ...stepGun(world, player, orders)];
}
