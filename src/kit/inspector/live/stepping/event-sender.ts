import type { AnyActorRef, AnyEventObject } from 'xstate';
import { nameOfValue } from '../../../chart/names.ts';
import { inSlices } from '../../in-slices.ts';
import { count, cut, messageOf } from '../../values/describe.ts';
import { eventWith } from '../../values/typed-event.ts';
import type { HandledEvent } from '../actors/actor-listener.ts';
import { machineSnapshotOf } from '../actors/inspected.ts';
import { nameOfEvent, stateOfActor } from '../actors/names.ts';
import type { PendingDelay, PendingDelays } from '../actors/pending-delays.ts';
import type { PathStep } from './find-path.ts';
import { MissingPayload } from './missing-payload.ts';
import { payloadOf } from './payloads.ts';
import { momentOf, type Predictor } from './predictor.ts';

/** How long a search keeps the page before it lets a frame through. */
const SLICE_MS = 10;

interface Delivery {
  readonly actor: AnyActorRef;
  handled?: HandledEvent;
}

interface Host {
  readonly delays: PendingDelays;
  predictorFor(actor: AnyActorRef): Predictor | undefined;
  takeControl(): void;
  /** An actor that fails says nothing of it, so it has to be looked for. */
  findFailures(): void;
}

function report(name: string, { actor, verdict, entered }: HandledEvent, before: string): string {
  if (verdict.outcome === 'failed') throw new Error(`${name} made the actor fail: ${verdict.detail}`);
  if (!machineSnapshotOf(actor)) return `${name} was sent.`;

  const state = stateOfActor(actor);
  if (verdict.outcome === 'blocked') throw new Error(`${name} was blocked by ${verdict.detail}.`);
  if (verdict.outcome === 'unhandled') throw new Error(`${name} was unhandled in ${state}.`);
  // What the event leads to by itself counts too: `always`, `raise`, or an event that the actor sends itself.
  return `${name} was taken. ${state !== before || entered.length > 0 ? 'Now' : 'Still'} in ${state}.`;
}

/** Sends the inspector's events. Each command returns what to tell the user, or throws why nothing moved. */
export class EventSender {
  readonly #host: Host;
  readonly #sent = new WeakMap<AnyEventObject, Delivery>();
  #search: object | undefined;

  constructor(host: Host) {
    this.#host = host;
  }

  /** Whether the event is one of ours. */
  claims(handled: HandledEvent): boolean {
    const delivery = this.#sent.get(handled.event);
    // The actor may have passed it on.
    if (delivery?.actor !== handled.actor || delivery.handled) return false;
    delivery.handled = handled;
    return true;
  }

  send(actor: AnyActorRef, event: AnyEventObject, { needsPayload = false } = {}): string {
    const [name, before] = [nameOfEvent(actor, event), stateOfActor(actor)];
    this.#rehearse(actor, event, name, needsPayload);
    const handled = this.#deliver(actor, event);
    return handled ? report(name, handled, before) : `${name} is queued: the actor has not started.`;
  }

  /** With what is in the event's field. A sample is sent as it was given, and not as its JSON. */
  sendOffer(actor: AnyActorRef, type: string, text: string): string {
    let event: AnyEventObject;
    try {
      const snapshot = machineSnapshotOf(actor);
      const typed = eventWith(type, text);
      const payloads = (snapshot && text !== '' && this.#host.predictorFor(actor)?.payloadsOf(type, snapshot)) || [];
      const sample = payloads.find(({ json }) => json === text);
      event = sample ? payloadOf(sample.event).event : typed;
    } catch (cause) {
      throw new Error(`Nothing was sent. ${messageOf(cause)}`, { cause });
    }
    return this.send(actor, event, { needsPayload: text.trim() === '' });
  }

  fire(key: string): string {
    const delay = this.#host.delays.pending.find((pending) => pending.key === key);
    if (!delay) throw new Error('That delay is no longer pending.');

    this.#rehearse(delay.target, delay.event, nameOfEvent(delay.target, delay.event));
    this.#cancel(delay);
    return this.send(delay.target, delay.event);
  }

  /** Resolves to nothing if another search, or `stopSearch`, came first. */
  async goTo(actor: AnyActorRef, stateId: string): Promise<string | undefined> {
    const [predictor, snapshot] = [this.#host.predictorFor(actor), machineSnapshotOf(actor)];
    if (!predictor || !snapshot) throw new Error('This actor has no states.');

    const search = predictor.findPath(momentOf(actor, snapshot, this.#host.delays.pending), stateId);
    this.#search = search;
    const steps = await inSlices(search, SLICE_MS, () => this.#search === search);
    return steps && this.#search === search ? this.#walk(actor, steps) : undefined;
  }

  stopSearch(): void {
    this.#search = undefined;
  }

  #walk(actor: AnyActorRef, steps: readonly PathStep[]): string {
    if (steps.length === 0) return 'It is in that state already.';

    const expect = ({ snapshot }: PathStep['from'], done: number): void => {
      const now = machineSnapshotOf(actor);
      if (now && now.status !== 'stopped' && nameOfValue(now.value) === nameOfValue(snapshot.value)) return;
      throw new Error(`It went another way by itself, after ${done} of ${count(steps.length, 'event')}. Try again.`);
    };

    const names = steps.map(({ from, to, event, wait }, done) => {
      expect(from, done);
      const name = nameOfEvent(actor, event);
      const isQueued = wait === undefined && !this.#deliver(actor, event) && actor.getSnapshot().status === 'active';
      if (isQueued) throw new Error(`The actor has not started, and ${name} is now queued for it.`);
      for (const timer of from.timers)
        if (wait !== undefined && timer.msLeft <= wait) this.#fireLike(actor, timer.event);
      expect(to, done + 1);
      return name;
    });
    return `Arrived by ${count(steps.length, 'event')}: ${cut(names.join(', '), 200)}.`;
  }

  #fireLike(actor: AnyActorRef, { type }: AnyEventObject): void {
    const delay = this.#host.delays.pending.find(({ target, event }) => target === actor && event.type === type);
    if (!delay && !this.#host.delays.covers(actor))
      throw new Error("It stopped at a delay. Only those in the inspected actor's system can be fired.");
    if (!delay) return;
    this.#cancel(delay);
    this.#deliver(actor, delay.event);
  }

  #cancel(delay: PendingDelay): void {
    this.#host.takeControl();
    this.#host.delays.cancel(delay);
  }

  /** A payload that the machine throws on would kill the actor, so it is tried out first. */
  #rehearse(actor: AnyActorRef, event: AnyEventObject, name: string, needsPayload = false): void {
    const { status } = actor.getSnapshot();
    if (status !== 'active') throw new Error(`${name} was not sent: the actor's status is "${status}".`);

    const snapshot = machineSnapshotOf(actor);
    try {
      if (snapshot) this.#host.predictorFor(actor)?.rehearse(momentOf(actor, snapshot, []), event, { needsPayload });
    } catch (cause) {
      if (cause instanceof MissingPayload) {
        const example = JSON.stringify(Object.fromEntries(cause.fields.map((field) => [field, 1])));
        throw new Error(
          `${name} was not sent: ${cause.message}. Type a payload such as ${example}, or {} to send none.`,
        );
      }
      throw new Error(`${name} was not sent, because the machine would throw: ${messageOf(cause)}`, { cause });
    }
  }

  #deliver(actor: AnyActorRef, original: AnyEventObject): HandledEvent | undefined {
    // A copy, because a delay sends the same object every time.
    const event = { ...original };
    this.#host.takeControl();
    const delivery: Delivery = { actor };
    this.#sent.set(event, delivery);
    actor.send(event);
    this.#host.findFailures();
    return delivery.handled;
  }
}
