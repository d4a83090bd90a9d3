import { breakCrates, hit, isArmouredToward } from './damage.ts';
import { strikeDeviceAt } from './devices/devices.ts';
import { shielderOf } from './enemies/shields.ts';
import { setOff } from './explosives.ts';
import { fly } from './flight.ts';
import { isUnderground } from './hiding.ts';
import { tanksNear } from './nearby.ts';
import { isBurntOut, steerRocket } from './rockets.ts';
import { areFoes, isPlayer, spares } from './sides.ts';
import { isBoss, TANK_KINDS, type TankKind } from './tank-kinds.ts';
import { tileIndex } from './terrain.ts';
import { ticks } from './time.ts';
import { distance } from './vector.ts';
import type { AnyTank, Shell, World, WorldEvent } from './world.ts';

/** In tiles, between centres. */
const SHELLS_MEET_WITHIN = 0.26;
const HITS_ROCKET_WITHIN = 0.5;
export const HITS_MINE_WITHIN = 0.36;
/** A shell spares its owner for this long, so a shot into a near wall is no suicide. */
const ARMING_TICKS = ticks(0.45);

/** In tiles, from the tank's middle. Near misses go the player's way, both giving and taking. */
export function hitsWithin(kind: TankKind): number {
  return TANK_KINDS[kind].radius + (kind === 'player' ? -0.02 : 0.12);
}

/** By a wall, a mirror or a portal. */
function hasTurned({ canBounce, detours }: Shell): boolean {
  return !canBounce || detours !== undefined;
}

function endOf({ at, follows }: Shell): WorldEvent {
  return { type: follows === undefined ? 'shellSpent' : 'rocketSpent', at };
}

function strikes(world: World, shell: Shell, tank: AnyTank): boolean {
  if (distance(shell.at, tank.at) > hitsWithin(tank.kind) || isUnderground(tank)) return false;
  if (spares(world, shell.ownerId, tank.id)) return false;
  return (
    shell.ownerId !== tank.id || (hasTurned(shell) && !isBoss(tank.kind) && world.tick - shell.firedAt > ARMING_TICKS)
  );
}

/** One tick's shells. */
interface Volley {
  readonly world: World;
  readonly spent: Set<Shell>;
  /** The only ones that an enemy's shell can meet. */
  readonly ofPlayers: readonly Shell[];
}

function moveShell({ world, spent }: Volley, shell: Shell): WorldEvent[] {
  steerRocket(world, shell);
  const result = isBurntOut(world, shell) ? { type: 'spent' as const } : fly(world.grid, shell);
  if (result.type === 'flying') return [];
  if (result.type === 'reflected' || result.type === 'ported') {
    shell.was = shell.at;
    return [
      {
        type: result.type === 'ported' ? 'shellPorted' : 'reflected',
        at: result.at,
        to: shell.at,
        tankId: shell.ownerId,
      },
    ];
  }
  if (result.type === 'bounced') return [{ type: 'bounced', at: shell.at }];

  spent.add(shell);
  if (result.type === 'struckDevice') strikeDeviceAt(world, result.at);
  return result.type === 'struckCrate'
    ? breakCrates(world, [tileIndex(world.grid, result.at)], shell.ownerId)
    : [endOf(shell)];
}

function collideShell({ world, spent, ofPlayers }: Volley, shell: Shell): WorldEvent[] {
  if (spent.has(shell)) return [];
  const { at, ownerId } = shell;
  const puff = [endOf(shell)];

  const tank = tanksNear(world, at).find((candidate) => strikes(world, shell, candidate));
  if (tank) {
    spent.add(shell);
    if (shielderOf(world, tank)) return [{ type: 'shielded', at }];
    if (isArmouredToward(tank, at, shell.detours !== undefined)) return [{ type: 'deflected', at }];
    const harm = hit(world, tank, { ownerId, isBankShot: hasTurned(shell) });
    return harm.length > 0 ? harm : puff;
  }

  const isPlayers = isPlayer(world, ownerId);
  // Not one that the player has only just laid, or they could not fire as they drive off it.
  const mine =
    isPlayers &&
    world.mines.find(
      (other) =>
        distance(other.at, at) < HITS_MINE_WITHIN &&
        world.tick - other.laidAt > ARMING_TICKS &&
        !spares(world, ownerId, other.ownerId),
    );
  if (mine) {
    spent.add(shell);
    setOff(world, mine, 0);
    return [];
  }

  const other = (isPlayers ? world.shells : ofPlayers).find(
    (candidate) =>
      distance(candidate.at, at) <
        ((candidate.follows ?? shell.follows) === undefined ? SHELLS_MEET_WITHIN : HITS_ROCKET_WITHIN) &&
      areFoes(world, candidate.ownerId, ownerId) &&
      !spent.has(candidate),
  );
  if (other) spent.add(shell).add(other);
  return other ? [endOf(other.follows === undefined ? shell : other)] : [];
}

export function stepShells(world: World): WorldEvent[] {
  const { shells } = world;
  const volley: Volley = {
    world,
    spent: new Set(),
    ofPlayers: shells.filter(({ ownerId }) => isPlayer(world, ownerId)),
  };

  const flights = shells.flatMap((shell) => moveShell(volley, shell));
  const collisions = shells.flatMap((shell) => collideShell(volley, shell));
  world.shells = shells.filter((shell) => !volley.spent.has(shell));
  return [...flights, ...collisions];
}
