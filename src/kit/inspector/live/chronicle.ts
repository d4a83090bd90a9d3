import type { AnyEventObject } from 'xstate';
import { nameOfValue } from '../../chart/names.ts';
import { isRecord } from '../../chart/shapes.ts';
import { changesBetween } from '../values/changes.ts';
import { plainCopy } from '../values/plain-copy.ts';
import { type Entry, Journal } from './journal.ts';
import { captureOf, machineSnapshotOf, type Subject } from './subject.ts';

type News = Pick<Entry, 'source' | 'event' | 'outcome' | 'arrows' | 'changes'>;

export const START: News = { source: 'start', event: { type: 'start' }, outcome: 'taken', arrows: [], changes: [] };

/** Writes what happens to the subject into a journal. */
export class Chronicle {
  readonly journal = new Journal();
  readonly #subject: Subject;
  #context: unknown;
  /** The clock's reading at an entry's time of zero. */
  #origin: number;

  constructor(subject: Subject) {
    this.#subject = subject;
    this.#origin = subject.now();
    this.#context = subject.actor.getSnapshot().context;
    this.write(START);
  }

  /** Returns how many later entries it took the place of. */
  write({ event: { type, ...payload }, ...news }: News): number {
    const { actor } = this.#subject;
    const [before, { context, status }] = [this.#context, actor.getSnapshot()];
    const snapshot = machineSnapshotOf(actor);
    const copy = plainCopy(payload);
    const event: AnyEventObject = { type, ...(isRecord(copy) ? copy : {}) };
    this.#context = context;

    return this.journal.add({
      ...news,
      event,
      at: Math.round(this.#subject.now() - this.#origin),
      state: snapshot ? nameOfValue(snapshot.value) : status,
      changes: [...news.changes, ...changesBetween(before, context)],
      times: 1,
      capture: captureOf(this.#subject),
    });
  }

  /** The subject has been put back to the journal's position. */
  resume(): void {
    this.#context = this.#subject.actor.getSnapshot().context;
    this.#origin = this.#subject.now() - (this.journal.entries[this.journal.position]?.at ?? 0);
  }
}
