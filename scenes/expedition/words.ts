import type { Logbook } from '../../machines/expedition/logbook.ts';
import { type Danger, RUN_LENGTH } from '../../machines/expedition/roads.ts';
import { type Course, type Run, stageOf } from '../../machines/expedition/run.ts';
import { seedNameOf } from '../../src/game/expedition/run-link.ts';
import { nameOfBattle } from '../ui/run-words.ts';
import type { LegMark } from './marks.ts';
import { today } from './setting-out.ts';

export const DANGER_WORDS: Readonly<Record<Danger, string>> = { 1: 'Calm', 2: 'Risky', 3: 'Deadly' };

export const MARK_WORDS: Readonly<Record<LegMark, string>> = {
  clean: 'won at the first try',
  retried: 'won after a defeat',
  fell: 'lost',
  ahead: 'still ahead',
};

/** Such as `1 March 2027`. */
function nameOfDay(day: string): string {
  return new Date(`${day}T00:00:00Z`).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
}

export function nameOfCourse(course: Course): string {
  return course.day ? `Daily run of ${nameOfDay(course.day)}` : `Rank ${course.rank} · Seed ${seedNameOf(course)}`;
}

export function nameOfRun(run: Run): string {
  return `${nameOfCourse(run)}${run.day && !run.counts ? ' · Practice' : ''}`;
}

export function wordsOfStreak(days: number): string {
  return days === 0 ? 'No streak yet' : `${days}-day streak`;
}

/** Where a run stands, in sentences. */
export function standingOf(run: Run): string {
  const [number, lives] = [run.legs.length, `You have ${run.lives === 1 ? 'one life' : `${run.lives} lives`}`];

  switch (stageOf(run)) {
    case 'battle':
      return run.legs.at(-1)?.tries
        ? `You left battle ${number} unwon, and that cost a life. ${lives}.`
        : `${nameOfBattle(number)} is next. ${lives}.`;
    case 'upgrade':
      return `${nameOfBattle(number)} is won, and an upgrade waits. ${lives}.`;
    case 'roads':
      return `Two roads lead to battle ${number + 1}. ${lives}.`;
    case 'won':
      return `All ${RUN_LENGTH} battles are won, and the road goes on.`;
    case 'lost':
      return `Your last life went in battle ${number}. Leaving a battle counts as losing it.`;
  }
}

/** What playing a shared run would count for. */
export function termsOf({ day }: Course, { days }: Logbook): string {
  if (!day) return 'The same roads and arenas that your friend had.';
  if (day < today()) return 'That day is past, so this is practice, and will not count.';
  if (day > today()) return 'That day has not come here yet, so this is practice, and will not count.';
  return day in days
    ? 'You have had your try today, so this is practice.'
    : 'That is today, and your first try counts.';
}
