import { BRAINS } from '../../../../machines/brains/index.ts';
import type { Stance } from '../../../../machines/brains/percepts-and-stances.ts';
import { type BrainState, type StateTable, stateTableOf } from '../../../../machines/brains/state-table.ts';
import type { EnemyKind } from '../../../../machines/level.ts';
import type { TankKind } from '../tank-kinds.ts';

const known = new Map<EnemyKind, StateTable>();

function stateTableFor(kind: EnemyKind): StateTable {
  const table = known.get(kind) ?? stateTableOf(BRAINS[kind]);
  known.set(kind, table);
  return table;
}

export function firstState(kind: EnemyKind): string {
  return stateTableFor(kind).initial;
}

export function brainStateOf({ kind, state }: { kind: EnemyKind; state: string }): BrainState {
  const row = stateTableFor(kind).states.get(state);
  if (!row) throw new Error(`The brain of a ${kind} has no state "${state}".`);
  return row;
}

/** The player has none. */
export function stanceOf({ kind, state }: { kind: TankKind; state?: string }): Stance {
  return kind === 'player' || state === undefined ? {} : brainStateOf({ kind, state }).stance;
}
