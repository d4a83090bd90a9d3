import { RUN_LENGTH, TOP_RANK } from './roads.ts';
import { type Best, type Run, stageOf, winsOf } from './run.ts';

/** How a day's first try went, as far as the last boss. */
export type DayResult = Pick<Run, 'legs' | 'seconds' | 'players'>;

/** What outlasts a run. */
export interface Logbook {
  /** Those that were begun. */
  readonly runs: number;
  /** By rank. */
  readonly bests: Readonly<Record<string, Best>>;
  /** By date. */
  readonly days: Readonly<Record<string, DayResult>>;
}

export const EMPTY_LOGBOOK: Logbook = { runs: 0, bests: {}, days: {} };

/** The highest that may be chosen: one above the highest that was won. */
export function openRankOf({ bests }: Logbook): number {
  const won = Object.entries(bests).flatMap(([rank, { wins }]) => (wins >= RUN_LENGTH ? Number(rank) : []));
  return Math.min(Math.max(0, ...won) + 1, TOP_RANK);
}

/** Brought up to date with a run, at every step of it, so that one which is never finished still counts. */
export function logged(logbook: Logbook, run: Run): Logbook {
  const { day, counts, rank, legs, seconds, players, isEndless } = run;
  const old = logbook.bests[rank];
  const quickest = stageOf(run) === 'won' ? Math.min(seconds, old?.seconds ?? seconds) : old?.seconds;
  const best = {
    wins: Math.max(winsOf(run), old?.wins ?? 0),
    points: Math.max(run.points, old?.points ?? 0),
    ...(quickest !== undefined && { seconds: quickest }),
  };
  const days = day && counts && !isEndless ? { ...logbook.days, [day]: { legs, seconds, players } } : logbook.days;
  return { ...logbook, bests: { ...logbook.bests, [rank]: best }, days };
}
