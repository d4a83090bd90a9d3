import type { EnemyKind } from '../../../machines/level.ts';
import { isBoss, type TankKind } from './tank-kinds.ts';
import type { World } from './world.ts';

// Upgrades multiply each other, and against a full set no crowd of plain enemies lives long enough to fire.

const SHELL_SPEED = { forEach: 0.35, most: 2 };
/** It spreads a fraction evenly over ids. */
const GOLDEN = 0.618;

/** The hits from players that an enemy shrugs off. At a veterancy of 1.5, every one has a stripe, and half have two. */
export function stripesFor({ veterancy }: World, kind: EnemyKind, id: number): number {
  return isBoss(kind) || kind === 'mite' ? 0 : Math.floor(veterancy + ((id * GOLDEN) % 1));
}

/** As a multiple of their usual speed. A boss's are dangerous enough, and gain half as much. */
export function shellPaceOf({ veterancy }: World, kind: TankKind): number {
  if (kind === 'player') return 1;
  return 1 + Math.min(SHELL_SPEED.forEach * veterancy, SHELL_SPEED.most - 1) / (isBoss(kind) ? 2 : 1);
}
