import { BRAINS } from '../../../../machines/brains/index.ts';
import { type Reflex, type Reflexes, reflexesOf } from '../../../../machines/brains/reflexes.ts';
import type { Stance } from '../../../../machines/brains/vocabulary.ts';
import type { EnemyKind, TankKind } from '../tank-kinds.ts';

const known = new Map<EnemyKind, Reflexes>();

function reflexesFor(kind: EnemyKind): Reflexes {
  const reflexes = known.get(kind) ?? reflexesOf(BRAINS[kind]);
  known.set(kind, reflexes);
  return reflexes;
}

export function firstState(kind: EnemyKind): string {
  return reflexesFor(kind).initial;
}

export function reflexOf({ kind, state }: { kind: EnemyKind; state: string }): Reflex {
  const reflex = reflexesFor(kind).states.get(state);
  if (!reflex) throw new Error(`The brain of a ${kind} has no state "${state}".`);
  return reflex;
}

/** The player has none. */
export function stanceOf({ kind, state }: { kind: TankKind; state?: string }): Stance {
  return kind === 'player' || state === undefined ? {} : reflexOf({ kind, state }).stance;
}
