import { BRAINS } from '../../../../machines/brains/index.ts';
import type { OwnBrain } from '../../../../machines/brains/own-brain.ts';
import { ownTableOf } from '../../../../machines/brains/own-chart.ts';
import { PERCEPTS, type Percept, type Stance } from '../../../../machines/brains/percepts-and-stances.ts';
import type { EnemyKind } from '../../../../machines/level.ts';
import { type StateTable, stateTableOf, type TableRow } from '../../../../machines/state-table.ts';
import type { TankKind } from '../tank-kinds.ts';

/** An enemy has its kind's brain, unless the level gives it another. */
interface Thinker {
  readonly kind: EnemyKind;
  readonly brain?: OwnBrain;
}

type Row = TableRow<Percept, Stance>;

const known = new WeakMap<object, StateTable<Percept, Stance>>();

function stateTableFor({ kind, brain }: Thinker): StateTable<Percept, Stance> {
  const chart = brain ?? BRAINS[kind];
  let table = known.get(chart);
  if (!table) {
    table = brain ? ownTableOf(brain) : stateTableOf<Percept, Stance>(BRAINS[kind], PERCEPTS);
    known.set(chart, table);
  }
  return table;
}

export function firstState(thinker: Thinker): string {
  return stateTableFor(thinker).initial;
}

/** The first state comes first. */
export function brainStatesOf(thinker: Thinker): Row[] {
  return [...stateTableFor(thinker).states.values()];
}

export function brainStateOf(thinker: Thinker & { state: string }): Row {
  const row = stateTableFor(thinker).states.get(thinker.state);
  if (!row) throw new Error(`The brain of a ${thinker.kind} has no state "${thinker.state}".`);
  return row;
}

/** A player or an ally has none. */
export function stanceOf({ kind, brain, state }: { kind: TankKind; brain?: OwnBrain; state?: string }): Stance {
  return kind === 'player' || kind === 'base' || kind === 'truck' || state === undefined
    ? {}
    : brainStateOf({ kind, brain, state }).stance;
}
