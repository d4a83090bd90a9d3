import type { Level } from '../../../machines/level.ts';
import { ticks } from '../world/time.ts';

/** `docs/replays.md` lists them. A replay's level has the limits of a map. */
export const REPLAY_LIMITS = {
  fileBytes: 3_000_000,
  /** The longest countdown, and a second. */
  ticks: ticks(3600),
  /** Of the setup, as JSON. */
  setupBytes: 500_000,
} as const;

/** The longest that a battle with that countdown can last. */
export function mostTicksOf({ seconds }: Pick<Level, 'seconds'>): number {
  return Math.ceil(seconds * ticks(1)) + 1;
}
