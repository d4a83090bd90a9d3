import { SEAT_IDS } from './seats.ts';

export const ROUNDS_TO_WIN = 5;

/** A game of versus. */
export interface Match {
  /** From 1. A draw counts as a round, which nobody wins. */
  readonly round: number;
  /** By seat. */
  readonly wins: readonly number[];
  /** The seat that won the latest round that was won. */
  readonly lastWinner: number | undefined;
  /** The rounds of all matches so far, so that each begins in an arena that the last one did not end in. */
  readonly roundsPlayed: number;
}

export function newMatch(roundsPlayed: number): Match {
  return { round: 1, wins: SEAT_IDS.map(() => 0), lastWinner: undefined, roundsPlayed };
}

export function mostWins({ wins }: Match): number {
  return Math.max(...wins);
}
