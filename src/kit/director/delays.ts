import type { AnyActorRef, AnyStateNode } from 'xstate';
import type { GameClock } from './game-clock.ts';

type System = AnyActorRef['system'];
type ScheduledEvent = ReturnType<System['getSnapshot']>['_scheduledEvents'][string];

/** The clock that an actor is given. It remembers when each of the actor's delays falls due. */
export class Delays {
  readonly #clock: GameClock;
  readonly #actor: () => AnyActorRef;
  readonly #due = new WeakMap<ScheduledEvent, number>();

  constructor(clock: GameClock, actor: () => AnyActorRef) {
    this.#clock = clock;
    this.#actor = actor;
  }

  setTimeout(fire: () => void, ms: number): unknown {
    // XState lists an event as scheduled just before it sets the timer, so the new one is this one.
    for (const scheduled of this.#scheduled()) {
      if (!this.#due.has(scheduled)) this.#due.set(scheduled, this.#clock.now + ms);
    }
    return this.#clock.setTimeout(fire, ms);
  }

  clearTimeout(timer: Parameters<GameClock['clearTimeout']>[0]): void {
    this.#clock.clearTimeout(timer);
  }

  /** The time until the state's next `after` transition, if it has one pending. */
  timeLeft(state: AnyStateNode): number | undefined {
    const times = this.#scheduled()
      .filter(({ source, id }) => source === this.#actor() && state.after.some(({ eventType }) => eventType === id))
      .map((scheduled) => this.#timeLeftOn(scheduled));

    return times.length > 0 ? Math.min(...times) : undefined;
  }

  #scheduled(): ScheduledEvent[] {
    return Object.values(this.#actor().system.getSnapshot()._scheduledEvents);
  }

  #timeLeftOn(scheduled: ScheduledEvent): number {
    const ms = (this.#due.get(scheduled) ?? 0) - this.#clock.now;
    // Ticks are not whole milliseconds: rounding keeps 2 s from reading as 2000.0000001.
    return Math.max(Math.round(ms * 1000) / 1000, 0);
  }
}
