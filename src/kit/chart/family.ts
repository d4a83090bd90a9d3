import type { AnyActorRef, AnyEventObject, AnyMachineSnapshot } from 'xstate';
import { childBehind } from './names.ts';
import { parentOf } from './xstate-internals.ts';

/** An actor, and the ids of the children that lead to it from the root. */
export interface Member {
  readonly actor: AnyActorRef;
  readonly address: readonly string[];
}

export function childrenOf(actor: Pick<AnyActorRef, 'getSnapshot'>): Readonly<Record<string, AnyActorRef | undefined>> {
  return actor.getSnapshot().children ?? {};
}

/** An actor and all its descendants, parents first. */
export function familyOf(actor: AnyActorRef, address: readonly string[] = []): Member[] {
  const children = Object.entries(childrenOf(actor));
  return [{ actor, address }, ...children.flatMap(([id, child]) => (child ? familyOf(child, [...address, id]) : []))];
}

/** From the root of its system down to the actor itself. */
export function lineageOf(actor: AnyActorRef): [AnyActorRef, ...AnyActorRef[]] {
  const parent = parentOf(actor);
  return parent ? [...lineageOf(parent), actor] : [actor];
}

/** Stops the children of an actor that has failed, which XState leaves running. */
export function stopOrphans(failed: Pick<AnyActorRef, 'getSnapshot'>): void {
  for (const child of Object.values(childrenOf(failed))) {
    // `stop` refuses a child, but this event is all that it would send.
    if (child?.getSnapshot().status === 'active') child.send({ type: 'xstate.stop' });
  }
}

/** Whether XState made up the id of a spawned actor. It is a new one every time. */
export function isNameless({ id, sessionId }: AnyActorRef): boolean {
  return id === sessionId;
}

/** In the order that they were spawned. */
function namelessIds(snapshot: AnyMachineSnapshot): string[] {
  return Object.values<AnyActorRef | undefined>(snapshot.children).flatMap((child) =>
    child && isNameless(child) ? child.id : [],
  );
}

/** An event from a child gets that child's id, as XState would give it. */
export function eventOf(type: string, payload: object): AnyEventObject {
  const actorId = childBehind(type);
  return { ...(actorId === undefined ? {} : { actorId }), ...payload, type };
}

/** An event from a nameless child of one actor, as it would come from the same child of another. */
export function eventFromSameChild(
  event: AnyEventObject,
  from: AnyMachineSnapshot,
  to: AnyMachineSnapshot,
): AnyEventObject {
  const id = childBehind(event.type);
  const actorId = id === undefined ? undefined : namelessIds(to)[namelessIds(from).indexOf(id)];
  return id && actorId ? { ...event, type: `${event.type.slice(0, -id.length)}${actorId}`, actorId } : event;
}
