import { isBoss } from '../tank-kinds.ts';
import { ticks } from '../time.ts';
import { type Vector, ZERO } from '../vector.ts';
import type { Enemy, World, WorldEvent } from '../world.ts';
import { enemiesWithin } from './quarry.ts';

/** How long it is frozen, and how long after that it cannot be. */
const SPELLS = { small: { ticks: ticks(2.5), rest: 0 }, boss: { ticks: ticks(0.9), rest: ticks(4) } };

/** The tick at which it can move again, after a power-up or an upgrade has frozen it. */
export function thawOf(world: World, { frozenUntil = 0 }: Enemy): number {
  return Math.max(world.frozenUntil, frozenUntil);
}

export function freezeAround(world: World, at: Vector, reach: number): WorldEvent[] {
  return enemiesWithin(world, at, reach).flatMap((enemy) => {
    const spell = isBoss(enemy.kind) ? SPELLS.boss : SPELLS.small;
    if (enemy.frozenUntil !== undefined && world.tick < enemy.frozenUntil + spell.rest) return [];
    Object.assign(enemy, { frozenUntil: world.tick + spell.ticks, velocity: ZERO });
    return { type: 'frozen', at: enemy.at };
  });
}
