import {
  type AnyActorRef,
  type AnyEventObject,
  type AnyMachineSnapshot,
  type AnyStateMachine,
  type InspectionEvent,
  isMachineSnapshot,
  type Snapshot,
  type Subscription,
} from 'xstate';
import { familyOf } from '../../chart/family.ts';
import type { Subject } from './subject.ts';
import { type Verdict, verdictOf } from './verdict.ts';

/** An actor has had an event, and come to rest. */
export interface Happening {
  readonly actor: AnyActorRef;
  readonly event: AnyEventObject;
  readonly isFromAnActor: boolean;
  readonly verdict: Verdict;
  /** The verdict's arrows, and those that the machine went on to take by itself. */
  readonly arrows: readonly string[];
}

interface Hooks {
  onHappening(happening: Happening): void;
  /** Something may have changed, even if no actor comes to rest after it. */
  onStir(): void;
}

const SIMPLY_TAKEN: Verdict = { outcome: 'taken', arrows: [], detail: '' };

/** Hears what the subject and its children do, whichever actor a director runs, and keeps the coverage. */
export class Listener {
  readonly #hooks: Hooks;
  /** Each machine's snapshot before its next microstep. */
  readonly #before = new WeakMap<object, AnyMachineSnapshot>();
  readonly #microsteps = new WeakMap<object, Verdict[]>();
  readonly #sentByActors = new WeakSet<AnyEventObject>();
  /** By config, which the machines that `provide` makes have in common. */
  readonly #covered = new WeakMap<object, Set<string>>();
  readonly #stopFollowing: (() => void) | undefined;
  readonly #others = new Map<AnyActorRef['system'], Subscription>();
  #rootSystem: AnyActorRef['system'] | undefined;
  #subscription: Subscription | undefined;

  constructor(subject: Subject, hooks: Hooks) {
    this.#hooks = hooks;
    this.#stopFollowing = subject.director?.watch(
      () => subject.actor,
      (actor) => this.#attach(actor),
    );
    if (!subject.director) this.#attach(subject.actor);
  }

  coveredIn({ config }: AnyStateMachine): Set<string> {
    const covered = this.#covered.get(config) ?? new Set();
    this.#covered.set(config, covered);
    return covered;
  }

  /** Hears these actors too from now on, and no longer those of the last call. */
  alsoHear(actors: readonly AnyActorRef[]): void {
    for (const [system, subscription] of this.#others) {
      if (actors.some((actor) => actor.system === system)) continue;
      subscription.unsubscribe();
      this.#others.delete(system);
    }
    for (const actor of actors) {
      if (actor.system !== this.#rootSystem && !this.#others.has(actor.system))
        this.#others.set(actor.system, this.#listenTo(actor));
    }
  }

  stop(): void {
    this.alsoHear([]);
    this.#stopFollowing?.();
    this.#subscription?.unsubscribe();
  }

  #attach(root: AnyActorRef): void {
    this.#subscription?.unsubscribe();
    this.#rootSystem = root.system;
    this.#subscription = this.#listenTo(root);
  }

  #listenTo(root: AnyActorRef): Subscription {
    for (const { actor } of familyOf(root)) this.#noteSnapshot(actor, actor.getSnapshot());
    return root.system.inspect((inspected) => this.#hear(inspected));
  }

  #noteSnapshot(actor: object, snapshot: Snapshot<unknown>): void {
    if (isMachineSnapshot(snapshot)) this.#before.set(actor, snapshot);
  }

  #hear(inspected: InspectionEvent): void {
    const { actorRef } = inspected;
    this.#hooks.onStir();

    if (inspected.type === '@xstate.event' && inspected.sourceRef) this.#sentByActors.add(inspected.event);

    if (inspected.type === '@xstate.microstep' && isMachineSnapshot(inspected.snapshot)) {
      // A machine's first microsteps have no snapshot before them.
      const before = this.#before.get(actorRef) ?? inspected.snapshot;
      const verdict = verdictOf(before, inspected.event.type, inspected._transitions);
      for (const arrow of verdict.arrows) this.coveredIn(before.machine).add(arrow);

      this.#microsteps.set(actorRef, [...(this.#microsteps.get(actorRef) ?? []), verdict]);
      this.#noteSnapshot(actorRef, inspected.snapshot);
    }

    if (inspected.type === '@xstate.snapshot') {
      const verdicts = this.#microsteps.get(actorRef) ?? [];
      this.#microsteps.delete(actorRef);
      this.#noteSnapshot(actorRef, inspected.snapshot);

      this.#hooks.onHappening({
        // XState types only a part of the actor here, but passes all of it.
        actor: actorRef as AnyActorRef,
        event: inspected.event,
        isFromAnActor: this.#sentByActors.has(inspected.event),
        // An event that nothing handles may still wake an `always` transition.
        verdict: verdicts.find(({ outcome }) => outcome === 'taken') ?? verdicts[0] ?? SIMPLY_TAKEN,
        arrows: [...new Set(verdicts.flatMap(({ arrows }) => arrows))],
      });
    }
  }
}
