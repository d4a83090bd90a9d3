import type { AnyActorRef, AnyEventObject } from 'xstate';
import { type ScheduledEvent, scheduledEventsOf, schedulerOf } from '../../../chart/xstate-internals.ts';
import { captureOf, type Inspected } from './inspected.ts';

export interface PendingDelay extends ScheduledEvent {
  /** Unique among those pending. */
  readonly key: string;
  readonly msLeft: number;
}

/** The delays that are pending in the inspected actor's system. */
export class PendingDelays {
  readonly #inspected: Inspected;
  readonly #due = new WeakMap<ScheduledEvent, number>();
  readonly #events = new WeakSet<AnyEventObject>();

  constructor(inspected: Inspected) {
    this.#inspected = inspected;

    // XState notes when a delay began by the wall clock, which says nothing about game time.
    const captured = captureOf(inspected)?.delays ?? [];
    for (const scheduled of Object.values(this.#scheduled)) {
      const known = captured.find(({ id, event }) => id === scheduled.id && event === scheduled.event);
      if (known) this.#due.set(scheduled, inspected.now() + known.msLeft);
    }
    this.update();
  }

  get #scheduled(): Record<string, ScheduledEvent> {
    return scheduledEventsOf(this.#inspected.actor.system);
  }

  /** Soonest first. */
  get pending(): PendingDelay[] {
    const now = this.#inspected.now();

    return Object.entries(this.#scheduled)
      .filter(([, { source }]) => source.getSnapshot().status === 'active')
      .map(([key, scheduled]) => ({ ...scheduled, key, msLeft: Math.max(this.#dueOf(scheduled) - now, 0) }))
      .sort((a, b) => a.msLeft - b.msLeft);
  }

  covers(actor: AnyActorRef): boolean {
    return actor.system === this.#inspected.actor.system;
  }

  /** To be called as soon as a delay may have begun. */
  update(): void {
    for (const scheduled of Object.values(this.#scheduled)) {
      this.#due.set(scheduled, this.#dueOf(scheduled));
      this.#events.add(scheduled.event);
    }
  }

  isFromATimer(event: AnyEventObject): boolean {
    return this.#events.has(event);
  }

  cancel({ source, id }: PendingDelay): void {
    schedulerOf(source.system).cancel(source, id);
  }

  #dueOf(scheduled: ScheduledEvent): number {
    const start = this.#inspected.director ? this.#inspected.now() : scheduled.startedAt;
    return this.#due.get(scheduled) ?? start + scheduled.delay;
  }
}
