import { ticks } from '../world/time.ts';

/** `docs/replays.md` lists them. A replay's level has the limits of a map. */
export const REPLAY_LIMITS = {
  fileBytes: 3_000_000,
  /** The longest countdown, and a second. */
  ticks: ticks(3600),
  /** Of the setup, as JSON. */
  setupBytes: 500_000,
} as const;
