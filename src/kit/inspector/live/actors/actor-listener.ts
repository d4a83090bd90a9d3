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
import { familyOf, lineageOf } from '../../../chart/family.ts';
import { activeStates } from '../../../chart/state-path.ts';
import { configurationOf, selectedIn } from '../../../chart/xstate-internals.ts';
import { messageOf } from '../../values/describe.ts';
import { type Verdict, verdictOf } from '../verdict.ts';
import { type Inspected, isActor } from './inspected.ts';

/** An actor has had an event, and come to rest or failed. */
export interface HandledEvent {
  readonly actor: AnyActorRef;
  readonly event: AnyEventObject;
  /** It may have failed, and been replaced since. */
  readonly isInspected: boolean;
  readonly isFromAnActor: boolean;
  readonly verdict: Verdict;
  /** The verdict's arrows, and those that the machine went on to take by itself. */
  readonly arrows: readonly string[];
  /** The ids of the states that it entered on the way, even if it has left them again. */
  readonly entered: readonly string[];
}

interface Hooks {
  onSent(source: AnyActorRef | undefined, target: AnyActorRef, event: AnyEventObject): void;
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

/** Hears what the actors of the inspected one's system do, whichever actor a director runs, and keeps the coverage. */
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
  /** The events that each actor has been sent and has not yet handled. */
  readonly #mail = new Map<AnyActorRef, readonly AnyEventObject[]>();
  readonly #failed = new WeakSet<AnyActorRef>();
  #root: AnyActorRef | undefined;
  #isCheckDue = false;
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
      if (actor.system !== this.#root?.system && !this.#others.has(actor.system))
        this.#others.set(actor.system, this.#listenTo(actor));
    }
  }

  /** XState may report nothing of an event that stops its actor with an error. To subscribe would silence that error. */
  findFailures(): void {
    for (const [actor, [event]] of this.#mail) {
      const { status } = actor.getSnapshot();
      if (status === 'active') continue;
      this.#mail.delete(actor);
      if (status === 'error' && event) this.#conclude(actor, event);
    }
  }

  stop(): void {
    this.alsoHear([]);
    this.#mail.clear();
    this.#stopFollowing?.();
    this.#subscription?.unsubscribe();
  }

  #attach(root: AnyActorRef): void {
    this.#subscription?.unsubscribe();
    this.findFailures();
    this.#root = root;
    this.#subscription = this.#listenTo(root);
  }

  #listenTo(root: AnyActorRef): Subscription {
    for (const { actor } of familyOf(lineageOf(root)[0])) this.#noteSnapshot(actor, actor.getSnapshot());
    return root.system.inspect((news) => {
      this.#hooks.onActivity(root.system === this.#root?.system);
      this.#hear(news);
    });
  }

  #noteSnapshot(actor: object, snapshot: Snapshot<unknown>): void {
    if (isMachineSnapshot(snapshot)) this.#before.set(actor, snapshot);
  }

  #hear(news: InspectionEvent): void {
    // XState types only a part of each actor here, but passes all of it.
    const actorRef = news.actorRef as AnyActorRef;
    // `sendTo` also takes a mock, or another library's actor.
    if (!isActor(actorRef)) return;

    if (news.type === '@xstate.event') {
      this.findFailures();
      if (news.sourceRef) this.#sentByActors.add(news.event);
      // What is sent to an actor that has failed already is not what made it fail.
      if (news.event.type === 'xstate.init' || actorRef.getSnapshot().status === 'active')
        this.#mail.set(actorRef, [...(this.#mail.get(actorRef) ?? []), news.event]);
      this.#hooks.onSent(news.sourceRef as AnyActorRef | undefined, actorRef, news.event);
      this.#checkSoon();
    }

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
      const mail = this.#mail.get(actorRef) ?? [];
      const rest = mail.toSpliced(mail.indexOf(news.event), Number(mail.includes(news.event)));
      if (rest.length > 0) this.#mail.set(actorRef, rest);
      else this.#mail.delete(actorRef);

      this.#noteSnapshot(actorRef, news.snapshot);
      this.#conclude(actorRef, news.event);
    }
  }

  #checkSoon(): void {
    if (this.#isCheckDue) return;
    this.#isCheckDue = true;
    queueMicrotask(() => {
      this.#isCheckDue = false;
      this.findFailures();
    });
  }

  #conclude(actor: AnyActorRef, event: AnyEventObject): void {
    const { status, error } = actor.getSnapshot();
    const failure: Verdict | undefined =
      status === 'error' ? { outcome: 'failed', arrows: [], detail: messageOf(error) } : undefined;
    if (this.#failed.has(actor)) return;
    if (failure) this.#failed.add(actor);

    const [entered, verdicts] = [this.#entered.get(actor) ?? [], this.#microsteps.get(actor) ?? []];
    this.#entered.delete(actor);
    this.#microsteps.delete(actor);

    this.#hooks.onHandled({
      actor,
      event,
      entered,
      isInspected: actor === this.#root,
      isFromAnActor: this.#sentByActors.has(event),
      // An event that nothing handles may still wake an `always` transition.
      verdict: failure ?? verdicts.find(({ outcome }) => outcome === 'taken') ?? verdicts[0] ?? SIMPLY_TAKEN,
      arrows: [...new Set(verdicts.flatMap(({ arrows }) => arrows))],
    });
  }
}
