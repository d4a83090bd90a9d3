/** Listeners to values selected from a snapshot. */
export class Watchers<TSnapshot> {
  readonly #read: () => TSnapshot;
  readonly #call: (check: () => void) => void;
  readonly #checks = new Set<() => void>();

  /** Each check goes through `call`, so that one that throws does not silence the rest. */
  constructor(read: () => TSnapshot, call: (check: () => void) => void) {
    this.#read = read;
    this.#call = call;
  }

  add<T>(select: (snapshot: TSnapshot) => T, listener: (value: T) => void): () => void {
    let last = select(this.#read());
    const check = (): void => {
      const value = select(this.#read());
      if (Object.is(value, last)) return;
      last = value;
      listener(value);
    };

    // Added first, so that it hears of an event that the listener itself sends.
    this.#checks.add(check);
    try {
      listener(last);
    } catch (error) {
      // The caller gets no way to stop it.
      this.#checks.delete(check);
      throw error;
    }
    return () => void this.#checks.delete(check);
  }

  check(): void {
    for (const check of this.#checks) this.#call(check);
  }

  clear(): void {
    this.#checks.clear();
  }
}
