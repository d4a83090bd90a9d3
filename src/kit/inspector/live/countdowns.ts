import type { AnyActorRef, AnyEventObject } from 'xstate';
import { familyOf } from '../../chart/family.ts';
import { captureOf, type Subject } from './subject.ts';

type Scheduled = ReturnType<AnyActorRef['system']['getSnapshot']>['_scheduledEvents'][string];

export interface Countdown extends Scheduled {
  /** Unique among those pending. */
  readonly key: string;
  readonly msLeft: number;
}

/** The delays that are pending in the subject and its children. */
export class Countdowns {
  readonly #subject: Subject;
  readonly #due = new WeakMap<Scheduled, number>();
  readonly #events = new WeakSet<AnyEventObject>();

  constructor(subject: Subject) {
    this.#subject = subject;

    // XState notes when a delay began by the wall clock, which says nothing about game time.
    const captured = captureOf(subject)?.delays ?? [];
    for (const scheduled of Object.values(this.#scheduled)) {
      const known = captured.find(({ id, event }) => id === scheduled.id && event === scheduled.event);
      if (known) this.#due.set(scheduled, subject.now() + known.msLeft);
    }
    this.update();
  }

  get #scheduled(): Record<string, Scheduled> {
    return this.#subject.actor.system.getSnapshot()._scheduledEvents;
  }

  /** Soonest first. */
  get pending(): Countdown[] {
    const family = new Set(familyOf(this.#subject.actor).map(({ actor }) => actor));
    const now = this.#subject.now();

    return Object.entries(this.#scheduled)
      .filter(([, { source }]) => family.has(source) && source.getSnapshot().status === 'active')
      .map(([key, scheduled]) => ({ ...scheduled, key, msLeft: Math.max(this.#dueOf(scheduled) - now, 0) }))
      .sort((a, b) => a.msLeft - b.msLeft);
  }

  covers(actor: AnyActorRef): boolean {
    return familyOf(this.#subject.actor).some((member) => member.actor === actor);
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

  cancel({ source, id }: Countdown): void {
    source.system.scheduler.cancel(source, id);
  }

  #dueOf(scheduled: Scheduled): number {
    const start = this.#subject.director ? this.#subject.now() : scheduled.startedAt;
    return this.#due.get(scheduled) ?? start + scheduled.delay;
  }
}
