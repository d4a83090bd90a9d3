import type { AnyMachineSnapshot, AnyStateMachine, AnyStateNode, StateValue, StateValueFrom } from 'xstate';
import { statesBelow } from './tree.ts';

type PathsIn<TValue> = TValue extends string
  ? TValue
  : { [Key in keyof TValue & string]: Key | `${Key}.${PathsIn<NonNullable<TValue[Key]>>}` }[keyof TValue & string];

/** A state of the machine, as its keys from the root joined by dots: `'play.paused'`. */
export type StatePath<TMachine extends AnyStateMachine> =
  string extends StateValueFrom<TMachine> ? string : PathsIn<StateValueFrom<TMachine>>;

/** Finds a machine's states by path. */
export class StateIndex {
  readonly #nodes: ReadonlyMap<string, AnyStateNode>;

  constructor(machine: AnyStateMachine) {
    this.#nodes = new Map(statesBelow(machine.root).map((node) => [node.path.join('.'), node]));
  }

  get paths(): string[] {
    return [...this.#nodes.keys()];
  }

  get(path: string): AnyStateNode {
    const node = this.#nodes.get(path);
    if (node) return node;

    const valid = this.paths.join(', ');
    throw new Error(`"${path}" is not a state that the machine can be in. Valid states: ${valid}.`);
  }
}

/** The paths of all the states that a snapshot's value says are active. */
export function activePaths(value: StateValue | undefined): string[] {
  if (value === undefined) return [];
  if (typeof value === 'string') return [value];

  return Object.entries(value).flatMap(([key, inner]) => [key, ...activePaths(inner).map((path) => `${key}.${path}`)]);
}

/** Parents first. */
export function activeStates({ machine, value }: AnyMachineSnapshot): AnyStateNode[] {
  const active: AnyStateNode[] = [];

  function add(state: AnyStateNode | undefined, inside: StateValue = {}): void {
    if (!state) return;
    active.push(state);
    if (typeof inside === 'string') add(state.states[inside]);
    else for (const key of Object.keys(inside)) add(state.states[key], inside[key]);
  }
  add(machine.root, value);
  return active;
}
