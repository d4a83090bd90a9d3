/** The least time between two redraws, however busy the machine is. */
const REST_MS = 50;

/** Tells views when to draw again: soon after a change, and steadily while a reading keeps changing. */
export class RedrawTimer {
  readonly #read: () => string;
  readonly #listeners = new Set<() => void>();
  #timer: ReturnType<typeof setInterval> | undefined;
  #reading = '';
  #isDue = false;
  #isResting = false;

  /** `read` sums up what changes without any event, such as the time left on a delay. */
  constructor(read: () => string) {
    this.#read = read;
  }

  request(): void {
    if (this.#listeners.size === 0) return;
    this.#isDue = true;
    if (this.#isResting) return;

    this.#isResting = true;
    // Not at once, because the machine may be between states.
    queueMicrotask(() => this.#notify());
  }

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    this.#timer ??= setInterval(() => this.#poll(), REST_MS);

    return () => {
      this.#listeners.delete(listener);
      if (this.#listeners.size > 0) return;
      clearInterval(this.#timer);
      this.#timer = undefined;
      this.#isResting = false;
    };
  }

  #poll(): void {
    this.#isResting = false;
    if (this.#isDue || this.#read() !== this.#reading) this.request();
  }

  #notify(): void {
    this.#isDue = false;
    this.#reading = this.#read();
    for (const listener of this.#listeners) listener();
  }
}
