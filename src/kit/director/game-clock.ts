import type { AnyStateMachine } from 'xstate';
import type { GameClock } from './scene-run.ts';
import type { Ticker } from './ticker.ts';
import { readFrom } from './watchers.ts';

const TOP_SPEED = 100;

/** The part of a ticker that users may touch. */
export function gameClockOf(
  ticker: Ticker,
  timeLeft: (path: string) => number | undefined,
): GameClock<AnyStateMachine> {
  return {
    timeLeft: (path) => readFrom('clock', timeLeft(path)),
    get now() {
      return readFrom('clock', ticker.now);
    },
    get blend() {
      return readFrom('clock', ticker.blend);
    },
    get paused() {
      return readFrom('clock', ticker.paused);
    },
    set paused(paused) {
      ticker.paused = Boolean(paused);
    },
    get speed() {
      return readFrom('clock', ticker.speed);
    },
    set speed(speed) {
      if (!(Number.isFinite(speed) && speed > 0 && speed <= TOP_SPEED)) {
        throw new RangeError(`The clock's speed must be a number above 0 and at most ${TOP_SPEED}, not ${speed}.`);
      }
      ticker.speed = speed;
    },
    step(ticks = 1) {
      if (!Number.isInteger(ticks) || ticks < 0) {
        throw new RangeError(`The clock steps by a whole number of ticks, not ${ticks}.`);
      }
      return ticker.step(ticks);
    },
  };
}
