import type { EnemyKind, Level, Pickup } from '../../../machines/level.ts';
import { isBoss } from './tank-kinds.ts';
import { distance } from './vector.ts';
import { livingPlayers, type World, type WorldEvent } from './world.ts';

/** In tiles, between centres. */
const EXITS_WITHIN = 0.6;

export function starsAmong(pickups: readonly Pickup[]): Pickup[] {
  return pickups.filter(({ kind }) => kind === 'star');
}

/** Those in the arena, and those still to come for the first time. */
export function enemiesLeft({ enemies, reinforcements }: World): EnemyKind[] {
  return [...enemies, ...reinforcements.flatMap(({ spawn, isReplacement }) => (isReplacement ? [] : spawn))].map(
    ({ kind }) => kind,
  );
}

const IS_MET: Readonly<Partial<Record<Level['goal'], (world: World) => boolean>>> = {
  destroyAll: (world) => enemiesLeft(world).length === 0,
  collectAll: ({ pickups }) => starsAmong(pickups).length === 0,
  reachExit: (world) =>
    livingPlayers(world).some(({ at }) => world.level.layout.exits.some((exit) => distance(at, exit) < EXITS_WITHIN)),
  beatBoss: (world) => !enemiesLeft(world).some(isBoss),
  lastTank: (world) => livingPlayers(world).length === 1,
};

export function hasMetGoal(world: World): boolean {
  return IS_MET[world.level.goal]?.(world) ?? false;
}

export function pointsFor({ goal }: Level, event: WorldEvent): number {
  if (goal === 'blastCrates') return Number(event.type === 'crateBroken');
  return 'points' in event ? event.points : 0;
}
