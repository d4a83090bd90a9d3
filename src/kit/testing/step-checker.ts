import type { AnyMachineSnapshot, AnyStateMachine, AnyStateNode, AnyTransitionDefinition } from 'xstate';
import { getStateNodes } from 'xstate/graph';
import type { Configuration } from '../chart/exited-states.ts';
import { nameOfValue } from '../chart/names.ts';
import { activePaths } from '../chart/state-path.ts';
import type { Branch, Branches, Microstep } from '../simulation/branches.ts';
import type { Recording, TransitionAddress } from './recorder.ts';

function movesTheMachine({ transition }: Branch): boolean {
  return (transition?.target?.length ?? 0) > 0;
}

function list(branches: readonly Branch[]): string {
  return branches.map(({ name }) => `\n    ${name}`).join('') || ' nothing';
}

/** Reads the recordings of one walk in turn, and holds each against what the model expects. */
export class StepChecker {
  readonly #machine: AnyStateMachine;
  readonly #branches: Branches;
  readonly #nodes: ReadonlyMap<string, AnyStateNode>;
  #before: Configuration | undefined;

  constructor(machine: AnyStateMachine, branches: Branches) {
    this.#machine = machine;
    this.#branches = branches;
    this.#nodes = new Map([machine.root, ...getStateNodes(machine.root)].map((node) => [node.id, node]));
  }

  /**
   * Returns the branches that were really taken. Throws unless they include the planned ones and end in
   * the expected state. Others may come too if they have no target, such as points scored on the way.
   */
  confirm(recording: Recording, expected: AnyMachineSnapshot, planned: readonly Branch[] | undefined): Branch[] {
    const taken = this.#read(recording);
    if (recording.status !== 'active' && recording.status !== 'done') {
      throw new Error(`The real actor is no longer running: its status is "${recording.status}".`);
    }

    const [moves, plannedMoves] = [taken.filter(movesTheMachine), planned?.filter(movesTheMachine) ?? []];
    const movedAsPlanned = moves.length === plannedMoves.length && moves.every((move, at) => move === plannedMoves[at]);
    if (planned && !(movedAsPlanned && planned.every((branch) => taken.includes(branch)))) {
      throw new Error(`The real machine went another way.\n  Expected:${list(planned)}\n  Taken:${list(taken)}`);
    }

    if (activePaths(recording.value).sort().join() !== activePaths(expected.value).sort().join()) {
      throw new Error(`The real machine is in ${nameOfValue(recording.value)}, not ${nameOfValue(expected.value)}.`);
    }
    return taken;
  }

  #read(recording: Recording): Branch[] {
    if (!recording?.microsteps) {
      throw new TypeError('The driver\'s "record" must return what a recorder\'s read(actor) returns.');
    }
    if (recording.machineId !== this.#machine.id) {
      throw new Error(`The recording is of the machine "${recording.machineId}", not "${this.#machine.id}".`);
    }

    const microsteps = recording.microsteps.map(
      ({ eventType, selected, stateIds, history }): Microstep => ({
        eventType,
        selected: selected.map((address) => this.#transitionAt(address)),
        after: {
          _nodes: this.#nodesOf(stateIds),
          historyValue: Object.fromEntries(history.map(([id, ids]) => [id, this.#nodesOf(ids)])),
        },
      }),
    );

    const taken = this.#branches.takenBy(microsteps, this.#before);
    this.#before = microsteps.at(-1)?.after;
    return recording.status === 'active' ? [...taken, ...this.#branches.restingIn(this.#before?._nodes ?? [])] : taken;
  }

  #nodesOf(ids: readonly string[]): AnyStateNode[] {
    return ids.map((id) => this.#nodes.get(id) ?? this.#refuse(`a state "${id}"`));
  }

  #transitionAt([stateId, descriptor, rank]: TransitionAddress): AnyTransitionDefinition {
    const { transition } = this.#branches.find(stateId, descriptor, rank) ?? {};
    return transition ?? this.#refuse(`a transition from "${stateId}" on "${descriptor}"`);
  }

  #refuse(thing: string): never {
    throw new Error(`The real machine has ${thing} that the model lacks. Is it an older or a newer build?`);
  }
}
