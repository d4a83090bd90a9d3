import { breakCrates, hit, isArmouredToward } from './damage.ts';
import { setOff } from './explosives.ts';
import { fly } from './flight.ts';
import { isUnderground } from './hiding.ts';
import { isBoss, TANK_KINDS, type TankKind } from './tank-kinds.ts';
import { tileIndex } from './terrain.ts';
import { ticks } from './time.ts';
import { distance } from './vector.ts';
import { type Enemy, type Happening, livingTanks, PLAYER_ID, type Player, type Shell, type World } from './world.ts';

/** In tiles, between centres. */
const SHELLS_MEET_WITHIN = 0.26;
export const HITS_MINE_WITHIN = 0.36;
/** A shell spares its owner for this long, so a shot into a near wall is no suicide. */
const ARMING_TICKS = ticks(0.45);

/** In tiles, from the tank's middle. Near misses go the player's way, both giving and taking. */
export function hitsWithin(kind: TankKind): number {
  return TANK_KINDS[kind].radius + (kind === 'player' ? -0.02 : 0.12);
}

function strikes(world: World, shell: Shell, tank: Player | Enemy): boolean {
  if (distance(shell.at, tank.at) > hitsWithin(tank.kind) || isUnderground(tank)) return false;
  return (
    shell.ownerId !== tank.id || (!shell.canBounce && !isBoss(tank.kind) && world.tick - shell.firedAt > ARMING_TICKS)
  );
}

function remove(world: World, ...spent: Shell[]): void {
  world.shells = world.shells.filter((shell) => !spent.includes(shell));
}

function moveShell(world: World, shell: Shell): Happening[] {
  const result = fly(world.grid, shell);
  if (result.type === 'flying') return [];
  if (result.type === 'bounced') return [{ type: 'bounced', at: shell.at }];

  remove(world, shell);
  return result.type === 'struckCrate'
    ? breakCrates(world, [tileIndex(world.grid, result.at)])
    : [{ type: 'shellSpent', at: shell.at }];
}

function collideShell(world: World, shell: Shell): Happening[] {
  if (!world.shells.includes(shell)) return [];
  const { at, ownerId } = shell;
  const spent: Happening[] = [{ type: 'shellSpent', at }];

  const tank = livingTanks(world).find((candidate) => strikes(world, shell, candidate));
  if (tank) {
    remove(world, shell);
    if (isArmouredToward(tank, at)) return [{ type: 'deflected', at }];
    const harm = hit(world, tank, { ownerId, isBankShot: !shell.canBounce });
    return harm.length > 0 ? harm : spent;
  }

  // Not one that the player has only just laid, or they could not fire as they drive off it.
  const mine =
    ownerId === PLAYER_ID &&
    world.mines.find((other) => distance(other.at, at) < HITS_MINE_WITHIN && world.tick - other.laidAt > ARMING_TICKS);
  if (mine) {
    remove(world, shell);
    setOff(world, mine, 0);
    return [];
  }

  const other = world.shells.find(
    (candidate) =>
      (candidate.ownerId === PLAYER_ID) !== (ownerId === PLAYER_ID) && distance(candidate.at, at) < SHELLS_MEET_WITHIN,
  );
  if (other) remove(world, shell, other);
  return other ? spent : [];
}

export function stepShells(world: World): Happening[] {
  const flights = world.shells.flatMap((shell) => moveShell(world, shell));
  const collisions = world.shells.flatMap((shell) => collideShell(world, shell));
  return [...flights, ...collisions];
}
