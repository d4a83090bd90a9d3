import { type Abilities, hasNone } from '../../../../machines/expedition/abilities.ts';
import type { Flight } from '../flight.ts';
import { addShell, launch, shoot } from '../gun.ts';
import { isLineClear } from '../ray.ts';
import { TANK_KINDS } from '../tank-kinds.ts';
import { perTick, ticks } from '../time.ts';
import { across, add, length, scale, turn, type Vector } from '../vector.ts';
import type { Player, Shell, World, WorldEvent } from '../world.ts';

/** Each player keeps no more in the air. Past that, the oldest go. */
export const MOST_SHELLS = 60;
/** No upgraded shell flies for longer, or one that hunts could circle for ever. */
const LONGEST_FLIGHT_TICKS = ticks(6);
const CHARGED_SPEED = 1.5;
/** In tiles. */
export const TWIN_GAP = 0.36;
const SHARD_RANGE = 4.5;
/** The tangent of the angle between the shells of a fan. */
const FAN_STEP = 0.13;
/** In tiles a tick. */
const SHARD_SPEED = perTick(9);

export function isCharged({ abilities, tick }: World, { firedAt }: Player): boolean {
  return abilities.chargeSeconds > 0 && tick - firedAt >= ticks(abilities.chargeSeconds);
}

/** In tiles a tick, of the shell that a player would fire now. */
export function shellSpeedOf(world: World, player: Player): number {
  const boost = (1 + world.abilities.shellSpeed) * (isCharged(world, player) ? CHARGED_SPEED : 1);
  return perTick(TANK_KINDS.player.shellSpeed) * boost;
}

/** The shell that a player would fire now, as it leaves the gun. */
export function nextShellOf(
  world: World,
  player: Player,
  direction: Vector,
): Flight & Pick<Shell, 'role' | 'pierces' | 'splits' | 'isCharged'> {
  const { abilities, grid } = world;
  const flight = launch(grid, player, direction);
  if (hasNone(abilities)) return flight;

  return {
    ...flight,
    velocity: scale(direction, shellSpeedOf(world, player)),
    role: 'aimed',
    ticksLeft: LONGEST_FLIGHT_TICKS,
    spareBounces: abilities.bounces,
    splits: abilities.splits,
    pierces: abilities.pierces,
    isCharged: isCharged(world, player),
  };
}

/** A small shell that does nothing but hit. */
export function addShard(world: World, ownerId: number, at: Vector, direction: Vector, range = SHARD_RANGE): void {
  const velocity = scale(direction, SHARD_SPEED);
  addShell(world, ownerId, {
    at,
    velocity,
    canBounce: false,
    role: 'shard',
    ticksLeft: Math.round(range / SHARD_SPEED),
  });
}

/** The ways that the guns point, other than the one that is aimed. */
export function otherGunsOf({ hasRearGun, hasSideGuns }: Abilities, turret: Vector): Vector[] {
  return [
    ...(hasRearGun ? [scale(turret, -1)] : []),
    ...(hasSideGuns ? [across(turret), scale(across(turret), -1)] : []),
  ];
}

/** One shot from all of a player's guns, with the main one's shells going these ways. */
export function fireGuns(world: World, player: Player, directions: readonly Vector[]): WorldEvent[] {
  const { abilities, grid } = world;
  if (hasNone(abilities)) return directions.map((direction) => shoot(world, player, direction));

  const { id, turret, kind } = player;
  const events = directions.map((direction): WorldEvent => {
    const shell = nextShellOf(world, player, direction);
    for (let barrel = 0; barrel <= abilities.twinShells; barrel++) {
      const at = add(shell.at, across(direction), (barrel - abilities.twinShells / 2) * TWIN_GAP);
      addShell(world, id, {
        ...shell,
        at: isLineClear(grid, shell.at, at) ? at : shell.at,
        role: barrel === 0 ? 'aimed' : 'extra',
      });
    }
    return { type: 'fired', at: shell.at, direction, kind };
  });

  for (let index = 0; index < abilities.fanShells; index++) {
    const shell = nextShellOf(
      world,
      player,
      turn(turret, FAN_STEP * (1 + Math.floor(index / 2)) * (index % 2 ? 1 : -1)),
    );
    addShell(world, id, {
      ...shell,
      role: 'extra',
      ticksLeft: Math.round(abilities.fanRange / length(shell.velocity)),
    });
  }
  for (const direction of otherGunsOf(abilities, turret)) {
    const shell = nextShellOf(world, player, direction);
    addShell(world, id, { ...shell, role: 'extra' });
    events.push({ type: 'fired', at: shell.at, direction, kind });
  }
  player.firedAt = world.tick;
  return events;
}

export function dropOldestShells(world: World): void {
  if (world.shells.length <= MOST_SHELLS) return;
  const oldest = world.players.flatMap(({ id }) =>
    world.shells.filter(({ ownerId }) => ownerId === id).slice(0, -MOST_SHELLS),
  );
  world.shells = world.shells.filter((shell) => !oldest.includes(shell));
}
