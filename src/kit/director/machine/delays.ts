import type { AnyActorRef, AnyStateNode } from 'xstate';
import { eventBeingScheduled, type ScheduledEvent } from '../../chart/xstate-internals.ts';
import type { Ticker, Timer } from '../ticker.ts';

export interface PendingDelay extends Pick<ScheduledEvent, 'id' | 'event' | 'source' | 'target'> {
  readonly msLeft: number;
}

/** The clock that an actor and its children are given. It knows which event each timer will send. */
export class Delays {
  readonly #ticker: Ticker;
  readonly #actor: () => AnyActorRef;
  readonly #events = new Map<Timer, ScheduledEvent | undefined>();
  readonly #known = new WeakSet<ScheduledEvent>();

  constructor(ticker: Ticker, actor: () => AnyActorRef) {
    this.#ticker = ticker;
    this.#actor = actor;
  }

  /** In the order that they were set. */
  get pending(): PendingDelay[] {
    return [...this.#events].flatMap(([timer, scheduled]) => {
      // Ticks are not whole milliseconds: rounding keeps 2 s from reading as 2000.0000001.
      const msLeft = Math.max(Math.round((timer.due - this.#ticker.now) * 1e7) / 1e7, 0);
      return scheduled ? { ...scheduled, msLeft } : [];
    });
  }

  setTimeout(fire: () => void, ms: number): Timer {
    const scheduled = eventBeingScheduled(this.#actor().system, this.#known);

    const timer = this.#ticker.setTimer(() => {
      this.#events.delete(timer);
      fire();
    }, ms);
    this.#events.set(timer, scheduled);
    return timer;
  }

  clearTimeout(timer: Timer): void {
    this.#events.delete(timer);
    this.#ticker.clearTimer(timer);
  }

  clearAll(): void {
    for (const timer of this.#events.keys()) this.clearTimeout(timer);
  }

  /** The time until the state's next `after` transition, if it has one pending. */
  timeLeft(state: AnyStateNode): number | undefined {
    const times = this.pending
      .filter(({ source, id }) => source === this.#actor() && state.after.some(({ eventType }) => eventType === id))
      .map(({ msLeft }) => msLeft);

    return times.length > 0 ? Math.min(...times) : undefined;
  }
}
