import type { AnyEventObject, StateValue } from 'xstate';
import type { Capture } from '../../../director/machine/capture.ts';
import { areEqual } from '../../values/changes.ts';
import type { Verdict } from '../verdict.ts';

export const MOST_ENTRIES = 500;
/** A `start` is no event: the inspector arrived, or a director began a new actor. */
export const SOURCES = ['start', 'input', 'timer', 'scripted', 'inspector'] as const;

/** A bounded copy of a snapshot. */
export interface SnapshotCopy {
  readonly value: StateValue;
  readonly context: unknown;
}

export interface Entry {
  /** In milliseconds since the first entry of the run, on the inspected actor's clock. */
  readonly at: number;
  readonly source: (typeof SOURCES)[number];
  /** A bounded copy. */
  readonly event: AnyEventObject;
  readonly outcome: Verdict['outcome'];
  readonly arrows: readonly string[];
  /** The innermost states that it led to. */
  readonly state: string;
  readonly changes: readonly string[];
  /** How often it came in a row. Only an event that changes nothing is counted like this. */
  readonly times: number;
  readonly capture: Capture | undefined;
  /** Without a director nothing can be restored, so this is kept to be looked at. */
  readonly copy?: SnapshotCopy;
}

function isStop({ outcome }: Entry): boolean {
  return outcome === 'taken';
}

export function contextOf({ capture }: Pick<Entry, 'capture'>): object | undefined {
  return capture && 'context' in capture.snapshot ? Object(capture.snapshot.context) : undefined;
}

/** The latest events, and the one that the machine stands at. */
export class EventLog {
  #entries: readonly Entry[] = [];
  #position = -1;

  get entries(): readonly Entry[] {
    return this.#entries;
  }

  get position(): number {
    return this.#position;
  }

  /** The latest entry that moved the machine, up to where it stands. */
  get current(): Entry | undefined {
    return this.#entries[this.#stopBefore(this.#position + 1)];
  }

  /** The positions that a step leads to, or -1. Steps pass over events that were not taken. */
  get back(): number {
    return this.#stopBefore(this.#stopBefore(this.#position + 1));
  }

  get forward(): number {
    return this.#entries.findIndex((entry, index) => index > this.#position && isStop(entry));
  }

  /** Returns how many later entries it took the place of. */
  add(entry: Entry): number {
    const next = this.#entries[this.forward];
    // Nothing has changed, so the future still holds.
    if (next && !isStop(entry)) return 0;
    // A restored scene or timer does again what it did before.
    if (next && entry.source !== 'inspector' && this.#repeats(entry, next)) {
      this.#position = this.forward;
      return 0;
    }

    const kept = next ? this.#entries.slice(0, this.#position + 1) : this.#entries;
    const dropped = this.#entries.length - kept.length;
    const last = kept.at(-1);

    const isRepeat = last && !isStop(entry) && last.source === entry.source && this.#repeats(entry, last);
    const entries = isRepeat ? kept.with(-1, { ...entry, times: last.times + 1 }) : [...kept, entry];
    this.replace(entries.slice(-MOST_ENTRIES));
    return dropped;
  }

  /** Returns how many entries there were after the one that the machine stands at. */
  dropFuture(): number {
    const dropped = this.#entries.length - this.#position - 1;
    this.replace(this.#entries.slice(0, this.#position + 1));
    return dropped;
  }

  replace(entries: readonly Entry[], position = entries.length - 1): void {
    this.#entries = entries;
    this.#position = position;
  }

  #stopBefore(position: number): number {
    return this.#entries.findLastIndex((entry, index) => index < position && isStop(entry));
  }

  #repeats(entry: Entry, other: Entry): boolean {
    const comparedPart = (of: Entry): unknown => [of.event, of.outcome, of.state, contextOf(of)];
    return areEqual(comparedPart(entry), comparedPart(other));
  }
}
