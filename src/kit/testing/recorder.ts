import type { AnyActorRef, AnyMachineSnapshot, InspectionEvent, StateValue } from 'xstate';

/** A state's id, an event descriptor, and a rank among the transitions that share them. */
export type TransitionAddress = readonly [stateId: string, descriptor: string, rank: number];

interface RecordedStep {
  readonly eventType: string;
  readonly selected: readonly TransitionAddress[];
  readonly stateIds: readonly string[];
  readonly history: readonly (readonly [historyId: string, stateIds: readonly string[]])[];
}

/** What an actor did. It survives JSON, so it can leave a browser. Its fields may change in any release. */
export interface Recording {
  readonly machineId: string;
  readonly status: string;
  readonly value: StateValue;
  /** The last is no real microstep. It only says where the actor now stands. */
  readonly microsteps: readonly RecordedStep[];
}

export interface Recorder {
  /** Give it to XState or the director as `inspect`, or to a running actor's `system.inspect`. */
  readonly inspect: (event: InspectionEvent) => void;
  /** What this actor has done since the last `read`. */
  read(actor: AnyActorRef): Recording;
}

/**
 * Notes the transitions that an actor really takes. This function refers to nothing outside itself,
 * so its source can be evaluated in a page that does not include it.
 */
export function createRecorder(): Recorder {
  // Some compilers wrap a named inner function in a helper of their own, so there is none here.
  const log: Extract<InspectionEvent, { type: '@xstate.microstep' }>[] = [];

  return {
    inspect(event) {
      if (event.type === '@xstate.microstep') log.push(event);
    },

    read(actor) {
      const now: AnyMachineSnapshot = actor.getSnapshot();
      const seen = log.splice(0).filter(({ actorRef }) => actorRef === actor);

      const microsteps = [...seen, { event: { type: '' }, _transitions: [], snapshot: now }].map((step) => {
        // Only machines have microsteps.
        const { _nodes, historyValue } = step.snapshot as AnyMachineSnapshot;
        return {
          eventType: step.event.type,
          selected: step._transitions.map((transition): TransitionAddress => {
            const { source, eventType } = transition;
            const rivals = eventType === '' ? source.always : source.transitions.get(eventType);
            return [source.id, eventType, rivals?.indexOf(transition) ?? -1];
          }),
          stateIds: _nodes.map(({ id }) => id),
          history: Object.entries(historyValue).map(([id, nodes]) => [id, nodes.map((node) => node.id)] as const),
        };
      });

      return { machineId: now.machine.id, status: now.status, value: now.value, microsteps };
    },
  };
}
