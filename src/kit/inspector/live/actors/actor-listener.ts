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
import { exitedStates } from '../../../chart/exited-states.ts';
import { familyOf } from '../../../chart/family.ts';
import { activeStates } from '../../../chart/state-path.ts';
import { configurationOf, selectedIn } from '../../../chart/xstate-internals.ts';
import { type Verdict, verdictOf } from '../verdict.ts';
import type { Inspected } from './inspected.ts';

/** An actor has had an event, and come to rest. */
export interface HandledEvent {
  readonly actor: AnyActorRef;
  readonly event: AnyEventObject;
  readonly isFromAnActor: boolean;
  readonly verdict: Verdict;
  /** The verdict's arrows, and those that the machine went on to take by itself. */
  readonly arrows: readonly string[];
  /** The ids of the states that it entered on the way, even if it has left them again. */
  readonly entered: readonly string[];
}

interface Hooks {
  onHandled(handled: HandledEvent): void;
  /** Something may have changed, even if no actor comes to rest after it. */
  onActivity(isInspected: boolean): void;
}

const SIMPLY_TAKEN: Verdict = { outcome: 'taken', arrows: [], detail: '' };

function enteredStates(
  before: AnyMachineSnapshot,
  after: AnyMachineSnapshot,
  selected: ReturnType<typeof selectedIn>,
): string[] {
  const [were, exited] = [new Set(activeStates(before)), new Set(exitedStates(configurationOf(before), selected))];
  return activeStates(after).flatMap((state) => (!were.has(state) || exited.has(state) ? state.id : []));
}

/** Hears what the inspected actor and its children do, whichever actor a director runs, and keeps the coverage. */
export class ActorListener {
  readonly #hooks: Hooks;
  /** Each machine's snapshot before its next microstep. */
  readonly #before = new WeakMap<object, AnyMachineSnapshot>();
  readonly #microsteps = new WeakMap<object, Verdict[]>();
  readonly #entered = new WeakMap<object, string[]>();
  readonly #sentByActors = new WeakSet<AnyEventObject>();
  /** By config, which the machines that `provide` makes have in common. */
  readonly #covered = new WeakMap<object, Set<string>>();
  readonly #stopFollowing: (() => void) | undefined;
  readonly #others = new Map<AnyActorRef['system'], Subscription>();
  #rootSystem: AnyActorRef['system'] | undefined;
  #subscription: Subscription | undefined;

  constructor(inspected: Inspected, hooks: Hooks) {
    this.#hooks = hooks;
    this.#stopFollowing = inspected.director?.watch(
      () => inspected.actor,
      (actor) => this.#attach(actor),
    );
    if (!inspected.director) this.#attach(inspected.actor);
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
    return root.system.inspect((news) => {
      this.#hooks.onActivity(root.system === this.#rootSystem);
      this.#hear(news);
    });
  }

  #noteSnapshot(actor: object, snapshot: Snapshot<unknown>): void {
    if (isMachineSnapshot(snapshot)) this.#before.set(actor, snapshot);
  }

  #hear(news: InspectionEvent): void {
    const { actorRef } = news;

    if (news.type === '@xstate.event' && news.sourceRef) this.#sentByActors.add(news.event);

    if (news.type === '@xstate.microstep' && isMachineSnapshot(news.snapshot)) {
      // A machine's first microsteps have no snapshot before them.
      const before = this.#before.get(actorRef) ?? news.snapshot;
      const verdict = verdictOf(before, news.event.type, selectedIn(news));
      for (const arrow of verdict.arrows) this.coveredIn(before.machine).add(arrow);

      this.#microsteps.set(actorRef, [...(this.#microsteps.get(actorRef) ?? []), verdict]);
      this.#entered.set(actorRef, [
        ...(this.#entered.get(actorRef) ?? []),
        ...enteredStates(before, news.snapshot, selectedIn(news)),
      ]);
      this.#noteSnapshot(actorRef, news.snapshot);
    }

    if (news.type === '@xstate.snapshot') {
      const entered = this.#entered.get(actorRef) ?? [];
      this.#entered.delete(actorRef);
      const verdicts = this.#microsteps.get(actorRef) ?? [];
      this.#microsteps.delete(actorRef);
      this.#noteSnapshot(actorRef, news.snapshot);

      this.#hooks.onHandled({
        // XState types only a part of the actor here, but passes all of it.
        actor: actorRef as AnyActorRef,
        event: news.event,
        entered,
        isFromAnActor: this.#sentByActors.has(news.event),
        // An event that nothing handles may still wake an `always` transition.
        verdict: verdicts.find(({ outcome }) => outcome === 'taken') ?? verdicts[0] ?? SIMPLY_TAKEN,
        arrows: [...new Set(verdicts.flatMap(({ arrows }) => arrows))],
      });
    }
  }
}
