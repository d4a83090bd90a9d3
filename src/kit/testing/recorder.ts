import type { AnyActorRef, AnyEventObject, AnyMachineSnapshot, InspectionEvent, StateValue } from 'xstate';
import type { MicrostepEvent } from '../chart/xstate-internals.ts';

/** A state's id, an event descriptor, and a rank among the transitions that share them. */
export type TransitionAddress = readonly [stateId: string, descriptor: string, rank: number];

interface RecordedStep {
  readonly eventType: string;
  readonly selected: readonly TransitionAddress[];
  readonly stateIds: readonly string[];
  readonly history: readonly (readonly [historyId: string, stateIds: readonly string[]])[];
  /** On the first microstep of each event that the actor is sent: who sent it. */
  readonly sentBy?: 'outside' | 'system';
  /** The event itself, if the system sent it. It does not survive JSON. */
  readonly event?: AnyEventObject;
}

/** What an actor did. It survives JSON, so it can leave a browser. Its fields may change in any release. */
export interface Recording {
  readonly machineId: string;
  readonly status: string;
  readonly value: StateValue;
  /** The last is no real microstep. It only says where the actor now stands. */
  readonly microsteps: readonly RecordedStep[];
  /** If the actor has failed. What it threw does not survive JSON, but its words do. */
  readonly failure?: { readonly message: string; readonly stack?: string; readonly thrown?: unknown };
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
  const log: (MicrostepEvent & Pick<RecordedStep, 'sentBy'>)[] = [];
  const senders = new WeakMap<object, RecordedStep['sentBy']>();
  /** For each actor: how many events it has yet to finish with, and whether it has begun on one. */
  const work = new WeakMap<object, { events: number; hasBegun: boolean }>();

  return {
    inspect(news) {
      const busy = work.get(news.actorRef) ?? { events: 0, hasBegun: false };
      work.set(news.actorRef, busy);

      // An event is the system's own if an actor or a timer sends it, or if it comes while another is handled.
      if (news.type === '@xstate.event') {
        senders.set(news.event, news.sourceRef || busy.events > 0 ? 'system' : 'outside');
        busy.events += 1;
      } else if (news.type === '@xstate.snapshot') {
        Object.assign(busy, { events: Math.max(busy.events - 1, 0), hasBegun: false });
      } else if (news.type === '@xstate.microstep') {
        log.push({ ...news, sentBy: busy.hasBegun ? undefined : senders.get(news.event) });
        busy.hasBegun = true;
      }
    },

    read(actor) {
      const now: AnyMachineSnapshot = actor.getSnapshot();
      const seen = log.splice(0).filter(({ actorRef }) => actorRef === actor);
      const rest = { event: { type: '' }, _transitions: [], snapshot: now, sentBy: undefined };

      const microsteps = [...seen, rest].map(({ event, snapshot, sentBy, _transitions: selected }) => {
        // Only machines have microsteps. One that failed as it started may have no state.
        const { _nodes: nodes, historyValue = {} } = snapshot as AnyMachineSnapshot;
        if (!selected || (!nodes && snapshot.status !== 'error')) {
          throw new Error(
            `finite-front needs XState's private "${selected ? 'snapshot._nodes' : 'microstep._transitions'}", which this version of XState does not have. Update finite-front, or use an older XState 5.`,
          );
        }

        const step: RecordedStep = {
          eventType: event.type,
          selected: selected.map((transition): TransitionAddress => {
            const { source, eventType } = transition;
            const rivals = eventType === '' ? source.always : source.transitions.get(eventType);
            return [source.id, eventType, rivals?.indexOf(transition) ?? -1];
          }),
          stateIds: nodes?.map(({ id }) => id) ?? [],
          history: Object.entries(historyValue).map(([id, states]) => [id, states.map((node) => node.id)] as const),
          ...(sentBy && { sentBy }),
        };
        return sentBy === 'system' ? Object.defineProperty(step, 'event', { value: event }) : step;
      });

      const recording = { machineId: now.machine?.id ?? '', status: now.status, value: now.value ?? {}, microsteps };
      if (now.status !== 'error') return recording;

      const { message = now.error, stack } = Object(now.error);
      const failure = Object.defineProperty({ message: String(message), stack }, 'thrown', { value: now.error });
      return { ...recording, failure };
    },
  };
}
