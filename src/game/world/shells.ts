import { breakCrates, hit, isArmouredToward } from './damage.ts';
import { strikeDeviceAt } from './devices/devices.ts';
import { shielderOf } from './enemies/shields.ts';
import { isSafeMine, setOff } from './explosives.ts';
import { fly, hasTurned } from './flight.ts';
import { isUnderground } from './hiding.ts';
import { tanksNear } from './nearby.ts';
import { isBurntOut, steerRocket } from './rockets.ts';
import { areFoes, isPlayer, spares } from './sides.ts';
import { isBoss, TANK_KINDS, type TankKind } from './tank-kinds.ts';
import { tileIndex } from './terrain.ts';
import { ticks } from './time.ts';
import {
  breaksThrough,
  burst,
  glancesOff,
  isHarmlessToPlayers,
  isStray,
  pierce,
  splitOnWall,
  steerToQuarry,
  widthOf,
} from './upgrades/shell-effects.ts';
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

function endOf({ at, follows }: Shell): WorldEvent {
  return { type: follows === undefined ? 'shellSpent' : 'rocketSpent', at };
}

function strikes(world: World, shell: Shell, tank: AnyTank): boolean {
  const isPlayers = tank.kind === 'player';
  if (distance(shell.at, tank.at) > hitsWithin(tank.kind) + (isPlayers ? 0 : widthOf(world, shell))) return false;
  if (isUnderground(tank) || (isPlayers && isHarmlessToPlayers(world, shell))) return false;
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
  steerToQuarry(world, shell);
  const hadBounced = shell.hasBounced;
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
  if (result.type === 'bounced') {
    if (hadBounced && shell.role === 'aimed') shell.role = 'extra';
    return [{ type: 'bounced', at: shell.at }, ...splitOnWall(world, shell)];
  }

  if (result.type !== 'struckCrate' || !pierce(shell)) spent.add(shell);
  if (result.type === 'struckDevice' && !isStray(shell)) strikeDeviceAt(world, result.at);
  return result.type === 'struckCrate'
    ? breakCrates(world, [tileIndex(world.grid, result.at)], shell.ownerId)
    : [endOf(shell)];
}

function strikeTank({ world, spent }: Volley, shell: Shell, tank: AnyTank): WorldEvent[] {
  const { at, ownerId } = shell;
  spent.add(shell);
  if (!breaksThrough(shell, tank)) {
    if (shielderOf(world, tank)) return [{ type: 'shielded', at }];
    if (isArmouredToward(tank, at, shell.detours !== undefined)) return [{ type: 'deflected', at }];
  }
  if (glancesOff(world, shell, tank)) return [{ type: 'deflected', at }];

  const isBankShot = shell.role !== 'shard' && hasTurned(shell);
  const harm = hit(world, tank, { ownerId, isBankShot, force: shell.isCharged ? 2 : 1 });
  if (tank.health === 0 && pierce(shell)) spent.delete(shell);
  return harm.length > 0 ? harm : [endOf(shell)];
}

function collideShell(volley: Volley, shell: Shell): WorldEvent[] {
  const { world, spent, ofPlayers } = volley;
  if (spent.has(shell)) return [];
  const { at, ownerId } = shell;

  const tank = tanksNear(world, at).find((candidate) => strikes(world, shell, candidate));
  if (tank) return strikeTank(volley, shell, tank);

  const isPlayers = isPlayer(world, ownerId);
  // Not one that the player has only just laid, or they could not fire as they drive off it.
  const mine =
    isPlayers &&
    !isStray(shell) &&
    world.mines.find(
      (other) =>
        distance(other.at, at) < HITS_MINE_WITHIN &&
        world.tick - other.laidAt > ARMING_TICKS &&
        !spares(world, ownerId, other.ownerId) &&
        // Or a mine that works for its owner would be in the way of every shot.
        !isSafeMine(world, other),
    );
  if (mine) {
    spent.add(shell);
    setOff(world, mine, 0);
    return [];
  }

  const other = (isPlayers ? world.shells : ofPlayers).find(
    (candidate) =>
      distance(candidate.at, at) <
        ((candidate.follows ?? shell.follows) === undefined ? SHELLS_MEET_WITHIN : HITS_ROCKET_WITHIN) +
          widthOf(world, shell) &&
      areFoes(world, candidate.ownerId, ownerId) &&
      !spent.has(candidate),
  );
  if (!other) return [];
  for (const met of [shell, other]) if (widthOf(world, met) === 0) spent.add(met);
  return [endOf(other.follows === undefined ? shell : other)];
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
  return [...flights, ...collisions, ...[...volley.spent].flatMap((shell) => burst(world, shell))];
}
