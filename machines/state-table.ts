import {
  type AnyMachineSnapshot,
  type AnyStateMachine,
  type AnyStateNode,
  getStateNodes,
  initialTransition,
  transition,
} from 'xstate';

/** One innermost state of a brain or a device, and the states that it leads to. */
export interface TableRow<TPercept, TStance> {
  readonly stance: TStance;
  /** In the order that they were given. */
  readonly percepts: readonly (readonly [TPercept, next: string])[];
  readonly delay: { readonly ms: number; readonly eventType: string; readonly next: string } | undefined;
}

export interface StateTable<TPercept, TStance> {
  readonly initial: string;
  /** By path, such as `calm.revving`. */
  readonly states: ReadonlyMap<string, TableRow<TPercept, TStance>>;
}

/** Outermost first. */
function nodesOf({ machine, value }: AnyMachineSnapshot): AnyStateNode[] {
  return [...new Set(getStateNodes(machine.root, value))].sort((a, b) => a.path.length - b.path.length);
}

export function pathOf(snapshot: AnyMachineSnapshot): string {
  return nodesOf(snapshot).at(-1)?.path.join('.') ?? '';
}

/**
 * Asks XState once for every step that a brain or a device can take. A world then holds only the name of each
 * enemy's state, so it stays plain data, and a hundred enemies need no hundred actors.
 */
export function stateTableOf<TPercept extends string, TStance>(
  machine: AnyStateMachine,
  percepts: readonly TPercept[],
): StateTable<TPercept, TStance> {
  const found = new Map<string, AnyMachineSnapshot>();

  function note(snapshot: AnyMachineSnapshot): string {
    const path = pathOf(snapshot);
    if (!found.has(path)) found.set(path, snapshot);
    return path;
  }

  const initial = note(initialTransition(machine)[0]);
  const states = new Map<string, TableRow<TPercept, TStance>>();

  for (const [path, snapshot] of found) {
    const next = (type: string): string => note(transition(machine, snapshot, { type })[0]);
    const [after] = nodesOf(snapshot).at(-1)?.after ?? [];

    states.set(path, {
      stance: Object.assign({}, ...nodesOf(snapshot).map(({ meta }) => meta)),
      percepts: percepts.filter((type) => snapshot.can({ type })).map((type) => [type, next(type)]),
      delay: after && { ms: Number(after.delay), eventType: after.eventType, next: next(after.eventType) },
    });
  }
  return { initial, states };
}
