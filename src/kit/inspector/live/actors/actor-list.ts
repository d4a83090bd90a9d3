import type { AnyActorRef } from 'xstate';
import { familyOf, lineageOf, type Member } from '../../../chart/family.ts';
import type { HandledEvent } from './actor-listener.ts';
import type { Inspected } from './inspected.ts';

/** Every actor that can be shown: the inspected one's whole system, and any others that it has been told of. */
export class ActorList {
  readonly #inspected: Inspected;
  /** Those of the system that have been heard. No parent lists one that was made by hand, or whose id was used again. */
  readonly #heard = new Set<AnyActorRef>();

  constructor(inspected: Inspected) {
    this.#inspected = inspected;
  }

  hear({ actor, event }: HandledEvent): void {
    const { system } = this.#inspected.actor;
    // Some kinds of actor keep their status when they are stopped.
    if (event.type === 'xstate.stop' || actor.getSnapshot().status !== 'active') this.#heard.delete(actor);
    else if (actor.system === system) this.#heard.add(actor);
  }

  /** The inspected actor comes first, and its address is empty. */
  with(others: readonly AnyActorRef[]): Member[] {
    const { actor: inspected } = this.#inspected;
    for (const actor of this.#heard) if (actor.system !== inspected.system) this.#heard.delete(actor);

    const members = new Map(familyOf(inspected).map((member) => [member.actor, member]));
    const roots = [lineageOf(inspected)[0], ...this.#heard, ...others];
    for (const root of roots) {
      if (members.has(root)) continue;
      // By its id where that is enough, so that one which is made anew after a seek stays picked.
      const isIdShared = roots.some((other) => other !== root && other.id === root.id);
      for (const member of familyOf(root, [isIdShared ? root.sessionId : `(${root.id})`]))
        if (!members.has(member.actor)) members.set(member.actor, member);
    }
    return [...members.values()];
  }
}
