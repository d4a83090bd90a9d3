import { destroy } from './destroy.ts';
import { fly } from './flight.ts';
import { TANK_RADIUS } from './tank-kinds.ts';
import { tileCentre, tileIndex } from './terrain.ts';
import { ticks } from './time.ts';
import { distance } from './vector.ts';
import { type Happening, livingTanks, type Shell, type Tank, type World } from './world.ts';

/** In tiles, between centres. Near misses go the player's way, both giving and taking. */
export const HITS_ENEMY_WITHIN = TANK_RADIUS + 0.12;
export const HITS_PLAYER_WITHIN = TANK_RADIUS - 0.02;
const SHELLS_MEET_WITHIN = 0.26;
/** A shell spares its owner for this long, so a shot into a near wall is no suicide. */
const ARMING_SECONDS = 0.45;

function strikes(world: World, shell: Shell, tank: Tank): boolean {
  if (distance(shell.at, tank.at) > (tank === world.player ? HITS_PLAYER_WITHIN : HITS_ENEMY_WITHIN)) return false;
  if (shell.ownerId !== tank.id) return true;

  const isArmed = shell.hasBounced && world.tick - shell.firedAt > ticks(ARMING_SECONDS);
  return isArmed && world.arena.goal !== 'practise';
}

function remove(world: World, ...spent: Shell[]): void {
  world.shells = world.shells.filter((shell) => !spent.includes(shell));
}

function moveShell(world: World, shell: Shell): Happening[] {
  const result = fly(world.grid, shell);

  switch (result.type) {
    case 'flying':
      return [];
    case 'bounced':
      return [{ type: 'bounced', at: shell.at }];
    case 'spent':
      remove(world, shell);
      return [{ type: 'shellSpent', at: shell.at }];
    case 'struckCrate': {
      const index = tileIndex(world.grid, result.at);
      world.grid.tiles[index] = 'ground';
      remove(world, shell);
      return [{ type: 'crateBroken', at: tileCentre(world.grid, index) }];
    }
  }
}

function collideShell(world: World, shell: Shell): Happening[] {
  if (!world.shells.includes(shell)) return [];

  const tank = livingTanks(world).find((candidate) => strikes(world, shell, candidate));
  if (tank) {
    remove(world, shell);
    return [destroy(world, tank, shell)];
  }

  const other = world.shells.find(
    (candidate) => candidate.ownerId !== shell.ownerId && distance(candidate.at, shell.at) < SHELLS_MEET_WITHIN,
  );
  if (!other) return [];

  remove(world, shell, other);
  return [{ type: 'shellSpent', at: shell.at }];
}

export function stepShells(world: World): Happening[] {
  const flights = world.shells.flatMap((shell) => moveShell(world, shell));
  const collisions = world.shells.flatMap((shell) => collideShell(world, shell));
  return [...flights, ...collisions];
}
