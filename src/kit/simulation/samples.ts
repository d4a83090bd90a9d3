import type { AnyStateMachine, EventFromLogic, SnapshotFrom } from 'xstate';

/** What XState sends by itself: the end of a delay, or news of a child actor. */
export interface BuiltInEvent {
  readonly type: `xstate.${string}`;
  readonly [field: string]: unknown;
}

type Payloads<TMachine extends AnyStateMachine, TEvent> =
  readonly Omit<TEvent, 'type'>[] | ((snapshot: SnapshotFrom<TMachine>) => readonly Omit<TEvent, 'type'>[]);

export type WithPayload<TEvent> = TEvent extends { type: string }
  ? Pick<TEvent, 'type'> extends TEvent
    ? never
    : TEvent
  : never;

/** An event that must have a payload must have samples. */
export type Samples<TMachine extends AnyStateMachine> = {
  /** An empty list keeps a wildcard to the events that are named. */
  readonly [wildcard: `${string}*`]: Payloads<TMachine, BuiltInEvent> | undefined;
} & {
  readonly [Event in WithPayload<EventFromLogic<TMachine>> as Event['type']]: Payloads<TMachine, Event>;
} & {
  readonly [Event in EventFromLogic<TMachine> | BuiltInEvent as Event['type']]?: Payloads<TMachine, Event>;
};
