import type { AnyEventObject, AnyMachineSnapshot } from 'xstate';
import { evaluateGuard } from 'xstate/guards';
import { isRecord } from '../chart/shapes.ts';
import type { Branch } from './branches.ts';

/** Stands for a read of a whole object, which says nothing about which fields matter. */
export const EVERY_FIELD = Symbol('every field');

/** The same object, which notes each field that is asked for. */
export function noting<T extends object>(object: T, reads: Set<PropertyKey>): T {
  return new Proxy(object, {
    get: (target, field) => reads.add(field) && Reflect.get(target, field),
    has: (target, field) => reads.add(field) && Reflect.has(target, field),
    ownKeys: (target) => reads.add(EVERY_FIELD) && Reflect.ownKeys(target),
  });
}

/** What `structuredClone` throws when it is given a proxy. */
export function isCloneError(error: unknown): boolean {
  return isRecord(error) && error.name === 'DataCloneError';
}

/** Asks something of a snapshot, and notes the fields of its context that are read. */
export function notingContext<T>(
  snapshot: AnyMachineSnapshot,
  reads: Set<PropertyKey>,
  ask: (snapshot: AnyMachineSnapshot) => T,
): T {
  try {
    return ask({ ...snapshot, context: noting(snapshot.context, reads) });
  } catch (error) {
    if (!isCloneError(error)) throw error;
    for (const field of [EVERY_FIELD, ...Object.keys(snapshot.context)]) reads.add(field);
    return ask(snapshot);
  }
}

/** The fields of the context and of the event that are read by the guards which decide on a branch. */
export function readsOfGuards(
  { choice, transition }: Branch,
  snapshot: AnyMachineSnapshot,
  event: AnyEventObject,
): Record<'context' | 'event', Set<PropertyKey>> {
  const reads = { context: new Set<PropertyKey>(), event: new Set<PropertyKey>() };
  const tried = choice.transitions.slice(0, transition ? choice.transitions.indexOf(transition) + 1 : undefined);

  for (const { guard } of tried) {
    if (!guard) continue;
    const context = noting(snapshot.context, reads.context);
    try {
      evaluateGuard(guard, context, noting(event, reads.event), { ...snapshot, context });
    } catch {
      // The guard belongs to a later microstep, and was not written for this event. Its reads so far count.
    }
  }
  return reads;
}
