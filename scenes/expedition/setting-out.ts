import type { GameContext } from '../../machines/context.ts';
import { dayOf, streaksOf } from '../../machines/expedition/days.ts';
import type { Logbook } from '../../machines/expedition/logbook.ts';
import type { Course } from '../../machines/expedition/run.ts';
import { seedFrom } from '../../machines/random.ts';
import type { GameRun } from '../game-run.ts';

/** Never keep it: midnight may pass while a screen is open. */
export function today(): string {
  return dayOf(new Date());
}

export function streaksIn({ days }: Logbook): { now: number; best: number } {
  return streaksOf(Object.keys(days), today());
}

export function freshCourse({ seed, logbook }: GameContext, rank: number): Course {
  return { seed: seedFrom(seed, logbook.runs), rank };
}

export function setOut(run: GameRun, course: Course): void {
  run.send({ type: 'setOut', course, today: today() });
}
