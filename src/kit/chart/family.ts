import type { AnyActorRef } from 'xstate';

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

/** Stops the children of an actor that has failed, which XState leaves running. */
export function stopOrphans(failed: Pick<AnyActorRef, 'getSnapshot'>): void {
  for (const child of Object.values(childrenOf(failed))) {
    // `stop` refuses a child, but this event is all that it would send.
    if (child?.getSnapshot().status === 'active') child.send({ type: 'xstate.stop' });
  }
}
