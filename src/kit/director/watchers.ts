/** What a selector may read beside the snapshot. These change with no event. */
type Source = 'input' | 'clock' | 'scenes';
type Check = () => void;

/** Of the selector that is running, if one is. */
let sourcesRead: Set<Source> | undefined;

/** Returns the value, and notes that the selector that asked for it must be run again when the source may have changed. */
export function readFrom<T>(source: Source, value: T): T {
  sourcesRead?.add(source);
  return value;
}

/** Listeners to values selected from a snapshot. */
export class Watchers<TSnapshot> {
  readonly #read: () => TSnapshot;
  readonly #call: (check: Check) => void;
  readonly #checks = new Set<Check>();
  /** Only those that have read more than the snapshot. */
  readonly #readers = new Map<Check, ReadonlySet<Source>>();

  /** Each check goes through `call`, so that one that throws does not silence the rest. */
  constructor(read: () => TSnapshot, call: (check: Check) => void) {
    this.#read = read;
    this.#call = call;
  }

  add<T>(select: (snapshot: TSnapshot) => T, listener: (value: T) => void): () => void {
    const sources = new Set<Source>();
    const selectNow = (): T => {
      const outer = sourcesRead;
      sourcesRead = sources;
      try {
        return select(this.#read());
      } finally {
        sourcesRead = outer;
        if (sources.size > 0) this.#readers.set(check, sources);
      }
    };
    const check = (): void => {
      const value = selectNow();
      if (Object.is(value, last)) return;
      last = value;
      listener(value);
    };
    const stop = (): void => {
      this.#checks.delete(check);
      this.#readers.delete(check);
    };

    let last: T;
    try {
      last = selectNow();
      // Added first, so that it hears of an event that the listener itself sends.
      this.#checks.add(check);
      listener(last);
    } catch (error) {
      // The caller gets no way to stop it.
      stop();
      throw error;
    }
    return stop;
  }

  check(): void {
    for (const check of this.#checks) this.#call(check);
  }

  /** Checks those that read more than the snapshot. */
  checkReaders(): void {
    for (const check of this.#readers.keys()) this.#call(check);
  }

  checkReadersOf(source: Source, call: (check: Check) => void): void {
    for (const [check, sources] of this.#readers) if (sources.has(source)) call(check);
  }

  clear(): void {
    this.#checks.clear();
    this.#readers.clear();
  }
}
