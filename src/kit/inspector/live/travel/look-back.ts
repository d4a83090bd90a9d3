import type { AnyStateMachine } from 'xstate';
import { count } from '../../values/describe.ts';
import { contextOf, type Entry, EventLog, type SnapshotCopy } from '../log/event-log.ts';
import { readTrace, writeTrace } from './trace.ts';
import { stepAlong, type Travel } from './travel.ts';

function copyOf(entry: Entry | undefined): SnapshotCopy | undefined {
  if (!entry?.capture) return entry?.copy;
  return { value: Object(entry.capture.snapshot).value, context: contextOf(entry) };
}

/**
 * Travel for a plain actor. Others hold that very actor, and its actions have had their effects, so it cannot be put
 * back. The inspector shows how it was, and it goes on.
 */
export class LookBack implements Travel {
  readonly #machine: AnyStateMachine;
  readonly #live: EventLog;
  #past: { readonly log: EventLog; readonly isImported: boolean } | undefined;

  constructor(machine: AnyStateMachine, live: EventLog) {
    this.#machine = machine;
    this.#live = live;
  }

  /** The log that is shown. */
  get log(): EventLog {
    if (!this.#past) return this.#live;

    const { log } = this.#past;
    const entry = log.entries[log.position];
    const position = entry ? this.#live.entries.indexOf(entry) : -1;
    // An entry that the live log has dropped, or never had, stays among those that it was with.
    if (position !== -1) log.replace(this.#live.entries, position);
    return log;
  }

  /** Nothing, while the present is shown. */
  get shown(): { entry: Entry; copy: SnapshotCopy; isImported: boolean } | undefined {
    const entry = this.#past?.log.entries[this.#past.log.position];
    const copy = copyOf(entry);
    return entry && copy && { entry, copy, isImported: this.#past?.isImported === true };
  }

  positionOf(direction: 'back' | 'forward'): number {
    return this.log[direction];
  }

  step(direction: 'back' | 'forward'): string {
    return stepAlong(this, direction);
  }

  travelTo(position: number): string {
    const { entries } = this.log;
    const { current } = this.#live;
    if (current && entries === this.#live.entries && position >= entries.indexOf(current)) return this.leave();

    this.#show(entries, position, this.#past?.isImported === true);
    return `Showing entry ${position + 1} of ${entries.length}. The actor itself has not moved.`;
  }

  leave(): string {
    this.#past = undefined;
    return 'Showing the actor as it is now.';
  }

  exportTrace(): { file: Blob; name: string } {
    return writeTrace(this.#machine, this.log);
  }

  async importTrace(file: Blob): Promise<string> {
    const { entries, position } = await readTrace({ machine: this.#machine, context: {} }, file, (capture) => capture);
    this.#show(entries, position, true);
    return `Imported ${count(entries.length, 'event')} to look at. The actor itself has not moved.`;
  }

  #show(entries: readonly Entry[], position: number, isImported: boolean): void {
    if (!copyOf(entries[position])) throw new Error('Nothing was kept of that moment.');
    this.#past = { log: new EventLog(), isImported };
    this.#past.log.replace(entries, position);
  }
}
