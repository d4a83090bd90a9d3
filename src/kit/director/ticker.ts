export const TICK_MS = 1000 / 60;
/** A longer frame is a stall, and the game does not race to make up for it. */
const LONGEST_FRAME_MS = 100;
/** Absorbs rounding, so that sixty frames of 1000/60 ms are sixty ticks. */
const EPSILON_MS = 1e-6;
/** Browsers round the time of a frame by up to a millisecond or two. */
const JITTER_MS = 2.5;

export interface Timer {
  readonly due: number;
  readonly fire: () => void;
}

/** Time that passes while the clock is `stopped` is lost. While it is `postponed`, it is made up next frame. */
export type Hold = 'none' | 'postponed' | 'stopped';

interface TickerHost {
  /** Whether something is drawn where the last tick left it, so that a frame with two ticks or none would show. */
  readonly wantsEvenTicks: boolean;
  /** Asked before every tick, so an event in the middle of a frame affects the rest of it. */
  hold(): Hold;
  /** Called on every tick, before the timers that fall due on it. */
  tick(): void;
  /** And after them. */
  afterTick(): void;
}

/** Turns frames of any length into fixed ticks, and fires timers on them. */
export class Ticker {
  paused = false;
  speed = 1;

  readonly #host: TickerHost;
  readonly #timers = new Set<Timer>();
  #ticks = 0;
  #spareMs = 0;
  #isTicking = false;

  constructor(host: TickerHost) {
    this.#host = host;
  }

  get now(): number {
    return this.#ticks * TICK_MS;
  }

  get blend(): number {
    // While single ticks are stepped, the latest is the one to show.
    return this.paused ? 1 : Math.min(Math.max(this.#spareMs / TICK_MS, 0), 1);
  }

  get #hold(): Hold {
    return this.paused ? 'stopped' : this.#host.hold();
  }

  setTimer(fire: () => void, ms: number): Timer {
    const timer = { due: this.now + ms, fire };
    this.#timers.add(timer);
    return timer;
  }

  clearTimer(timer: Timer): void {
    this.#timers.delete(timer);
  }

  advance(frameMs: number): void {
    if (this.#hold === 'stopped') return;

    const mostMs = LONGEST_FRAME_MS * this.speed;
    this.#spareMs = Math.min(this.#spareMs, mostMs + TICK_MS) + Math.min(frameMs * this.speed, mostMs);

    // A tick may come a little early or late, so that frames of about one length get as many each. No time is lost.
    const usual = Math.round((frameMs * this.speed) / TICK_MS);
    const slackMs = this.#host.wantsEvenTicks && usual > 0 ? JITTER_MS : 0;
    const dueAt = (done: number): number => TICK_MS - EPSILON_MS + (done < usual ? -slackMs : slackMs);

    for (let done = 0; this.#spareMs >= dueAt(done) && this.#hold !== 'postponed'; done++) {
      this.#spareMs -= TICK_MS;
      if (this.#hold === 'none') this.#tick();
    }
  }

  /** Returns how many ran. */
  step(ticks: number): number {
    let done = 0;
    for (; done < ticks && !this.#isTicking && this.#host.hold() === 'none'; done++) this.#tick();
    return done;
  }

  #tick(): void {
    this.#isTicking = true;
    try {
      this.#ticks += 1;
      this.#host.tick();
      this.#fireDueTimers();
      this.#host.afterTick();
    } finally {
      this.#isTicking = false;
    }
  }

  #fireDueTimers(): void {
    // Timers set from here on wait for the next tick, so a loop of zero delays cannot hang a frame.
    const due = [...this.#timers].filter((timer) => timer.due <= this.now + EPSILON_MS);
    for (const timer of due.sort((a, b) => a.due - b.due)) {
      if (this.#timers.delete(timer)) timer.fire();
    }
  }
}
