import { BRAINS } from '../../../../machines/brains/index.ts';
import { PERCEPTS, type Percept, type Stance } from '../../../../machines/brains/percepts-and-stances.ts';
import type { EnemyKind } from '../../../../machines/level.ts';
import { type StateTable, stateTableOf, type TableRow } from '../../../../machines/state-table.ts';
import type { TankKind } from '../tank-kinds.ts';

const known = new Map<EnemyKind, StateTable<Percept, Stance>>();

function stateTableFor(kind: EnemyKind): StateTable<Percept, Stance> {
  const table = known.get(kind) ?? stateTableOf<Percept, Stance>(BRAINS[kind], PERCEPTS);
  known.set(kind, table);
  return table;
}

export function firstState(kind: EnemyKind): string {
  return stateTableFor(kind).initial;
}

export function brainStateOf({ kind, state }: { kind: EnemyKind; state: string }): TableRow<Percept, Stance> {
  const row = stateTableFor(kind).states.get(state);
  if (!row) throw new Error(`The brain of a ${kind} has no state "${state}".`);
  return row;
}

/** A player or an ally has none. */
export function stanceOf({ kind, state }: { kind: TankKind; state?: string }): Stance {
  return kind === 'player' || kind === 'base' || kind === 'truck' || state === undefined
    ? {}
    : brainStateOf({ kind, state }).stance;
}
