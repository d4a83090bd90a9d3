import type { LevelSummary } from './level.ts';

/** From worst to best. */
export const MEDALS = ['bronze', 'silver', 'gold'] as const;
export type Medal = (typeof MEDALS)[number];

export interface Result {
  readonly medal: Medal;
  readonly seconds: number;
}

/** Silver allows this many times par. */
const SILVER_TIME = 1.5;

/** Gold is for every star within par. Silver is for half of them, a little slower. */
export function resultOf(level: LevelSummary, { seconds, stars }: { seconds: number; stars: number }): Result {
  const meets = (starShare: number, timeShare: number): boolean =>
    stars >= level.stars * starShare && seconds <= level.par * timeShare;
  if (meets(1, 1)) return { medal: 'gold', seconds };
  return { medal: meets(0.5, SILVER_TIME) ? 'silver' : 'bronze', seconds };
}

/** The better medal and the better time, which may come from different runs. */
export function bestOf(result: Result, other: Result = result): Result {
  const medal = MEDALS.indexOf(result.medal) > MEDALS.indexOf(other.medal) ? result.medal : other.medal;
  return { medal, seconds: Math.min(result.seconds, other.seconds) };
}
