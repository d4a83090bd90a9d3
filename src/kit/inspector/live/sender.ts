import type { AnyActorRef, AnyEventObject } from 'xstate';
import { nameOfValue } from '../../chart/names.ts';
import { count, cut, messageOf } from '../values/describe.ts';
import type { Countdown, Countdowns } from './countdowns.ts';
import { type Guide, type Leg, momentOf } from './guide.ts';
import type { Happening } from './listener.ts';
import { nameOfEvent } from './names.ts';
import { machineSnapshotOf } from './subject.ts';

/** How long a search keeps the page before it lets a frame through. */
const SLICE_MS = 10;

interface Delivery {
  readonly actor: AnyActorRef;
  happening?: Happening;
}

interface Host {
  readonly countdowns: Countdowns;
  guideTo(actor: AnyActorRef): Guide | undefined;
  takeControl(): void;
}

function report(name: string, { actor, verdict }: Happening): string {
  const snapshot = machineSnapshotOf(actor);
  if (!snapshot) return `${name} was sent.`;

  const state = nameOfValue(snapshot.value);
  if (verdict.outcome === 'blocked') throw new Error(`${name} was blocked by ${verdict.detail}.`);
  if (verdict.outcome === 'unhandled') throw new Error(`${name} was unhandled in ${state}.`);
  return `${name} was taken. ${verdict.detail ? 'Now' : 'Still'} in ${state}.`;
}

/** Sends the inspector's events. Each command returns what to tell the user, or throws why nothing moved. */
export class Sender {
  readonly #host: Host;
  readonly #sent = new WeakMap<AnyEventObject, Delivery>();
  #search: object | undefined;

  constructor(host: Host) {
    this.#host = host;
  }

  /** Whether the event is one of ours. */
  claims(happening: Happening): boolean {
    const delivery = this.#sent.get(happening.event);
    // The actor may have passed it on.
    if (delivery?.actor !== happening.actor || delivery.happening) return false;
    delivery.happening = happening;
    return true;
  }

  send(actor: AnyActorRef, event: AnyEventObject): string {
    const name = nameOfEvent(actor, event);
    this.#rehearse(actor, event, name);
    const happening = this.#deliver(actor, event);
    if (happening) return report(name, happening);

    const { status, error } = actor.getSnapshot();
    if (status === 'error') throw new Error(`${name} made the actor fail: ${messageOf(error)}`);
    return `${name} is queued: the actor has not started.`;
  }

  fire(key: string): string {
    const countdown = this.#host.countdowns.pending.find((pending) => pending.key === key);
    if (!countdown) throw new Error('That delay is no longer pending.');

    this.#rehearse(countdown.target, countdown.event, nameOfEvent(countdown.target, countdown.event));
    this.#cancel(countdown);
    return this.send(countdown.target, countdown.event);
  }

  /** Resolves to nothing if another search, or `stopSearch`, came first. */
  async goTo(actor: AnyActorRef, stateId: string): Promise<string | undefined> {
    const [guide, snapshot] = [this.#host.guideTo(actor), machineSnapshotOf(actor)];
    if (!guide || !snapshot) throw new Error('This actor has no states.');

    const search = guide.shortestWay(momentOf(actor, snapshot, this.#host.countdowns.pending), stateId);
    this.#search = search;
    let deadline = performance.now() + SLICE_MS;

    for (let result = search.next(); this.#search === search; result = search.next()) {
      if (result.done) return this.#walk(actor, result.value);
      if (performance.now() < deadline) continue;

      await new Promise((resolve) => setTimeout(resolve));
      deadline = performance.now() + SLICE_MS;
    }
    return undefined;
  }

  stopSearch(): void {
    this.#search = undefined;
  }

  #walk(actor: AnyActorRef, legs: readonly Leg[]): string {
    if (legs.length === 0) return 'It is in that state already.';

    const expect = ({ snapshot }: Leg['from'], done: number): void => {
      const now = machineSnapshotOf(actor);
      if (now && now.status !== 'stopped' && nameOfValue(now.value) === nameOfValue(snapshot.value)) return;
      throw new Error(`It went another way by itself, after ${done} of ${count(legs.length, 'event')}. Try again.`);
    };

    const names = legs.map(({ from, to, event, wait }, done) => {
      expect(from, done);
      const name = nameOfEvent(actor, event);
      const isQueued = wait === undefined && !this.#deliver(actor, event) && actor.getSnapshot().status === 'active';
      if (isQueued) throw new Error(`The actor has not started, and ${name} is now queued for it.`);
      for (const timer of from.timers)
        if (wait !== undefined && timer.msLeft <= wait) this.#fireLike(actor, timer.event);
      expect(to, done + 1);
      return name;
    });
    return `Arrived by ${count(legs.length, 'event')}: ${cut(names.join(', '), 200)}.`;
  }

  #fireLike(actor: AnyActorRef, { type }: AnyEventObject): void {
    const countdown = this.#host.countdowns.pending.find(
      ({ target, event }) => target === actor && event.type === type,
    );
    if (!countdown && !this.#host.countdowns.covers(actor))
      throw new Error('It stopped at a delay. Only those of the inspected actor and its children can be fired.');
    if (!countdown) return;
    this.#cancel(countdown);
    this.#deliver(actor, countdown.event);
  }

  #cancel(countdown: Countdown): void {
    this.#host.takeControl();
    this.#host.countdowns.cancel(countdown);
  }

  /** A payload that the machine throws on would kill the actor, so it is tried out first. */
  #rehearse(actor: AnyActorRef, event: AnyEventObject, name: string): void {
    const { status } = actor.getSnapshot();
    if (status !== 'active') throw new Error(`${name} was not sent: the actor's status is "${status}".`);

    const snapshot = machineSnapshotOf(actor);
    try {
      if (snapshot) this.#host.guideTo(actor)?.rehearse(momentOf(actor, snapshot, []), event);
    } catch (cause) {
      throw new Error(`${name} was not sent, because the machine would throw: ${messageOf(cause)}`, { cause });
    }
  }

  #deliver(actor: AnyActorRef, original: AnyEventObject): Happening | undefined {
    // A copy, because a delay sends the same object every time.
    const event = { ...original };
    this.#host.takeControl();
    const delivery: Delivery = { actor };
    this.#sent.set(event, delivery);
    actor.send(event);
    return delivery.happening;
  }
}
