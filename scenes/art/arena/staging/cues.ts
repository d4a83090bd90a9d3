import { isBoss } from '../../../../src/game/world/tank-kinds.ts';
import type { Vector } from '../../../../src/game/world/vector.ts';
import { type Enemy, OPENING_TICKS, type World, type WorldEvent } from '../../../../src/game/world/world.ts';

// When a battle's big moments come. They are read from the world, which knows nothing of them.

/** A boss lands while it is still harmless: early in the opening, or just before it wakes if it comes later. */
export function landingTickOf({ wakesAt }: Enemy): number {
  return wakesAt <= OPENING_TICKS ? 40 : wakesAt - 20;
}

/** The bosses that land in this tick. None does if the battle has jumped here from another than the one before. */
export function landingsIn({ enemies, tick }: World, tickShown: number): Enemy[] {
  if (tick !== tickShown + 1) return [];
  return enemies.filter((enemy) => isBoss(enemy.kind) && landingTickOf(enemy) === tick);
}

export function nameOfBoss({ kind, brain }: Pick<Enemy, 'kind' | 'brain'>): string {
  return brain?.name.trim() || `The ${kind.charAt(0).toUpperCase()}${kind.slice(1)}`;
}

export interface Climax {
  readonly at: Vector;
  readonly kind: 'boss' | 'kill' | 'goal' | 'loss';
}

/** What decided the battle, if these events did. */
export function climaxOf({ outcome }: World, events: readonly WorldEvent[]): Climax | undefined {
  const death = events.findLast(({ type }) => type === 'died' || type === 'allyDestroyed');
  if (outcome === 'lost') return death && { at: death.at, kind: 'loss' };

  const won = events.find(({ type }) => type === 'won');
  if (!won) return undefined;

  const boss = events.find((event) => event.type === 'enemyDestroyed' && isBoss(event.kind));
  const kill = events.findLast(({ type }) => type === 'enemyDestroyed' || type === 'died');
  if (boss) return { at: boss.at, kind: 'boss' };
  return kill ? { at: kill.at, kind: 'kill' } : { at: won.at, kind: 'goal' };
}
