import type { AnyEventObject, AnyStateMachine, AnyStateNode, AnyTransitionDefinition } from 'xstate';
import { getStateNodes } from 'xstate/graph';
import type { Configuration } from '../../chart/xstate-internals.ts';
import type { Branch, Branches, Microstep } from '../../simulation/branches.ts';
import type { Recording, TransitionAddress } from '../recorder.ts';

/** What the real actor made of one event. */
export interface RealStep {
  readonly type: string;
  /** Only if the recording has not been through JSON. */
  readonly event: AnyEventObject | undefined;
  readonly isByItself: boolean;
  readonly branches: readonly Branch[];
}

/** The real actor has thrown. What it threw is the cause. */
export class ActorError extends Error {}

function checkRunning({ status, failure }: Recording): void {
  if (failure) {
    const { message, stack } = failure;
    const cause = 'thrown' in failure ? failure.thrown : Object.assign(new Error(message), stack && { stack });
    throw new ActorError(`The real actor threw, and its status is "error": ${message}`, { cause });
  }
  if (status !== 'active' && status !== 'done')
    throw new Error(`The real actor is no longer running: its status is "${status}".`);
}

/** Reads the recordings of one walk in turn. */
export class RecordingReader {
  readonly #machine: AnyStateMachine;
  readonly #branches: Branches;
  readonly #nodes: ReadonlyMap<string, AnyStateNode>;
  #before: Configuration | undefined;

  /** `first` is where the actor stood as it started, if that is known. */
  constructor(machine: AnyStateMachine, branches: Branches, first: Configuration | undefined) {
    this.#machine = machine;
    this.#branches = branches;
    this.#nodes = new Map([machine.root, ...getStateNodes(machine.root)].map((node) => [node.id, node]));
    this.#before = first;
  }

  /** Throws unless it is a recording of this machine, still running or done. */
  read(recording: Recording): RealStep[] {
    if (!recording?.microsteps) {
      throw new TypeError('The driver\'s "record" must return what a recorder\'s read(actor) returns.');
    }
    checkRunning(recording);
    if (recording.machineId !== this.#machine.id) {
      throw new Error(`The recording is of the machine "${recording.machineId}", not "${this.#machine.id}".`);
    }

    const { microsteps } = recording;
    const firsts = microsteps.flatMap(({ sentBy }, index) => (index === 0 || sentBy ? index : []));

    return firsts.map((first, index) => {
      const own = microsteps.slice(first, firsts[index + 1]);
      const steps = own.map((step) => this.#microstepOf(step));
      const taken = this.#branches.takenBy(steps, this.#before);
      this.#before = steps.at(-1)?.after;

      const isResting = recording.status === 'active' || index < firsts.length - 1;
      const resting = isResting ? this.#branches.restingIn(this.#before?.nodes ?? []) : [];
      const { eventType = '', event, sentBy } = own[0] ?? {};
      return { type: eventType, event, isByItself: sentBy === 'system', branches: [...taken, ...resting] };
    });
  }

  #microstepOf({ eventType, selected, stateIds, history }: Recording['microsteps'][number]): Microstep {
    return {
      eventType,
      selected: selected.map((address) => this.#transitionAt(address)),
      after: {
        nodes: this.#nodesOf(stateIds),
        history: Object.fromEntries(history.map(([id, ids]) => [id, this.#nodesOf(ids)])),
      },
    };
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
