import type { AnyActorRef } from 'xstate';
import { eventBeingScheduled, type ScheduledEvent } from '../chart/xstate-internals.ts';
import { roundMs } from '../simulation/simulator.ts';

interface Timer {
  readonly due: number;
  readonly scheduled: ScheduledEvent | undefined;
  fire(): void;
}

/** A clock that stands still until it is told which delay is to end. So jitter can never spoil a plan. */
export class HeldClock {
  readonly #system: () => AnyActorRef['system'];
  readonly #timers = new Set<Timer>();
  readonly #known = new WeakSet<ScheduledEvent>();
  #now = 0;

  constructor(system: () => AnyActorRef['system']) {
    this.#system = system;
  }

  setTimeout(fire: () => void, ms: number): Timer {
    const due = roundMs(this.#now + Math.max(ms, 0));
    const timer = { due, fire, scheduled: eventBeingScheduled(this.#system(), this.#known) };
    this.#timers.add(timer);
    return timer;
  }

  clearTimeout(timer: Timer): void {
    this.#timers.delete(timer);
  }

  /** Ends an actor's soonest delay that sends it an event, with any that end at the same instant, and those of others before it. */
  end(actor: AnyActorRef, eventType: string): void {
    const isOwn = ({ scheduled }: Timer): boolean => scheduled?.source === actor && scheduled.target === actor;
    const soonest = (): Timer[] => [...this.#timers].sort((a, b) => a.due - b.due);
    const wanted = soonest().find((timer) => isOwn(timer) && timer.scheduled?.event.type === eventType);
    if (!wanted) throw new Error(`The actor has no delay that sends "${eventType}".`);

    const own = soonest().filter((timer) => isOwn(timer) && timer.due === wanted.due);
    const isNext = (timer: Timer): boolean => own.includes(timer) || (!isOwn(timer) && timer.due <= wanted.due);

    for (
      let timer = soonest().find(isNext);
      timer && own.some((other) => this.#timers.has(other));
      timer = soonest().find(isNext)
    ) {
      this.#now = Math.max(this.#now, timer.due);
      this.#timers.delete(timer);
      timer.fire();
    }
  }
}
