import { type AnyActorRef, type AnyMachineSnapshot, type AnyStateMachine, isMachineSnapshot } from 'xstate';
import { isRecord } from '../../../chart/shapes.ts';
import type { Director } from '../../../director/director.ts';
import type { Capture } from '../../../director/machine/capture.ts';
import type { Migrating } from '../../../director/machine/migration.ts';
import { REWIND, type Rewinding } from '../../../director/rewinding.ts';

export type InspectedDirector = Director<AnyStateMachine> & Migrating & Rewinding;

/** What is inspected. */
export interface Inspected {
  /** A director replaces it from time to time. */
  readonly actor: AnyActorRef;
  readonly director: InspectedDirector | undefined;
  /** In milliseconds, on the clock that its delays run on. */
  now(): number;
}

function hasMethods(value: unknown, names: readonly string[]): boolean {
  return isRecord(value) && names.every((name) => typeof value[name] === 'function');
}

export function isDirector(value: unknown): value is InspectedDirector {
  return hasMethods(value, ['watch', 'capture', 'restore']) && REWIND in Object(value);
}

export function isActor(value: unknown): value is AnyActorRef {
  return isRecord(value) && hasMethods(value, ['getSnapshot', 'send']) && hasMethods(value.system, ['inspect']);
}

export function inspectedOf(target: unknown): Inspected {
  if (isActor(target)) return { actor: target, director: undefined, now: Date.now };
  if (!isDirector(target)) {
    throw new TypeError(
      'The first argument of createInspector() must be a director or an XState 5 actor, not a machine.',
    );
  }

  return {
    get actor() {
      return target.actor;
    },
    director: target,
    now: () => target.clock.now,
  };
}

/** Nothing, without a director, or if the machine has stopped or holds what XState cannot persist. */
export function captureOf({ director }: Inspected): Capture | undefined {
  try {
    return director?.capture();
  } catch {
    return undefined;
  }
}

/** Nothing, if the actor runs other logic than a machine, or failed before it had a state. */
export function machineSnapshotOf(actor: AnyActorRef): AnyMachineSnapshot | undefined {
  const snapshot: unknown = actor.getSnapshot();
  return isMachineSnapshot(snapshot) ? snapshot : undefined;
}
