import type {
  AnyActor,
  AnyActorRef,
  AnyEventObject,
  AnyMachineSnapshot,
  AnyStateNode,
  AnyTransitionDefinition,
  InspectionEvent,
  Snapshot,
} from 'xstate';

// All that the kit needs of XState and has no public way to get. The recorder alone reads two of these
// fields for itself, because its source must stand alone.

type System = AnyActorRef['system'];
export type MicrostepEvent = Extract<InspectionEvent, { type: '@xstate.microstep' }>;

export interface ScheduledEvent {
  readonly id: string;
  readonly event: AnyEventObject;
  readonly source: AnyActorRef;
  readonly target: AnyActorRef;
  readonly delay: number;
  /** By the wall clock. */
  readonly startedAt: number;
}

/** Where a machine stands, and what its history states remember. */
export interface Configuration {
  readonly nodes: readonly AnyStateNode[];
  readonly history: Readonly<Record<string, readonly AnyStateNode[]>>;
}

function needed<T>(value: T | undefined, name: string): T {
  if (value !== undefined) return value;
  throw new Error(
    `finite-front needs XState's private "${name}", which this version of XState does not have. ` +
      'Update finite-front, or use an older XState 5.',
  );
}

/** In XState's own order, which decides between rival eventless transitions. A snapshot's value does not give it. */
export function configurationOf(snapshot: AnyMachineSnapshot): Configuration {
  return { nodes: needed(snapshot._nodes, 'snapshot._nodes'), history: snapshot.historyValue };
}

export function selectedIn(microstep: MicrostepEvent): readonly AnyTransitionDefinition[] {
  return needed(microstep._transitions, 'microstep._transitions');
}

/** The transitions that an event would select. It runs guards, and nothing else. */
export function selectedBy(event: AnyEventObject, snapshot: AnyMachineSnapshot): readonly AnyTransitionDefinition[] {
  const { machine } = snapshot;
  return needed(machine.getTransitionData, 'machine.getTransitionData').call(machine, snapshot, event);
}

/** The actor that invoked or spawned it. */
export function parentOf(actor: AnyActorRef): AnyActorRef | undefined {
  return actor._parent;
}

/** The delayed events of every actor in a system, by a key that is unique among them. */
export function scheduledEventsOf(system: System): Readonly<Record<string, ScheduledEvent>> {
  return needed(system.getSnapshot?.()._scheduledEvents, 'system._scheduledEvents');
}

/** For a clock's `setTimeout`: XState lists an event as scheduled just before it sets the timer. */
export function eventBeingScheduled(system: System, known: WeakSet<ScheduledEvent>): ScheduledEvent | undefined {
  const scheduled = Object.values(scheduledEventsOf(system)).find((event) => !known.has(event));
  if (scheduled) known.add(scheduled);
  return scheduled;
}

export function schedulerOf(system: System): System['scheduler'] {
  return needed(system.scheduler, 'system.scheduler');
}

/** Takes over a system's register of `systemId`s. */
export function replaceRegister(
  system: System,
  register: { set(systemId: string, actor: AnyActorRef): void; get(systemId: string): unknown },
): void {
  needed(Reflect.get(system, '_set'), 'system._set');
  Object.assign(system, { _set: register.set, get: register.get });
}

/** It keeps a nameless child's logic in the snapshot, which is enough to restore it from memory. */
export function persistWithLogic(actor: AnyActor, snapshot: object): Snapshot<unknown> {
  return actor.logic.getPersistedSnapshot(snapshot, { __unsafeAllowInlineActors: true });
}

/** What XState leaves in a persisted context in place of an actor. */
export function isActorMark(object: object): object is { id: string } {
  return 'xstate$$type' in object && 'id' in object;
}
