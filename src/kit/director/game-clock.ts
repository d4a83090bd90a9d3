const TICK_MS = 1000 / 60;
/** A longer frame is a stall, and the game does not race to make up for it. */
const LONGEST_FRAME_MS = 100;
/** Absorbs rounding, so that sixty frames of 1000/60 ms are sixty ticks. */
const EPSILON_MS = 1e-6;

interface Timer {
  readonly due: number;
  readonly fire: () => void;
}

interface Ticker {
  /** Asked before every tick, so an event in the middle of a frame stops the rest of it. */
  isHeld(): boolean;
  /** Called on every tick, before the timers that fall due on it. */
  tick(): void;
}

/** Turns frames of any length into fixed ticks, and fires timers on them. */
export class GameClock {
  readonly #ticker: Ticker;
  readonly #timers = new Set<Timer>();
  #ticks = 0;
  #spareMs = 0;

  constructor(ticker: Ticker) {
    this.#ticker = ticker;
  }

  get now(): number {
    return this.#ticks * TICK_MS;
  }

  get blend(): number {
    return Math.min(Math.max(this.#spareMs / TICK_MS, 0), 1);
  }

  setTimeout(fire: () => void, ms: number): Timer {
    const timer = { due: this.now + ms, fire };
    this.#timers.add(timer);
    return timer;
  }

  clearTimeout(timer: Timer): void {
    this.#timers.delete(timer);
  }

  advance(frameMs: number): void {
    if (this.#ticker.isHeld()) return;
    this.#spareMs += Math.min(frameMs, LONGEST_FRAME_MS);

    while (this.#spareMs + EPSILON_MS >= TICK_MS) {
      this.#spareMs -= TICK_MS;
      if (!this.#ticker.isHeld()) this.#tick();
    }
  }

  #tick(): void {
    this.#ticks += 1;
    this.#ticker.tick();

    // Timers set from here on wait for the next tick, so a loop of zero delays cannot hang a frame.
    const due = [...this.#timers].filter((timer) => timer.due <= this.now + EPSILON_MS);
    for (const timer of due.sort((a, b) => a.due - b.due)) {
      if (this.#timers.delete(timer)) timer.fire();
    }
  }
}
