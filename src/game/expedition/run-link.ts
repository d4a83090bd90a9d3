import { dailyCourse, isDay } from '../../../machines/expedition/days.ts';
import { TOP_RANK } from '../../../machines/expedition/roads.ts';
import type { Course } from '../../../machines/expedition/run.ts';

const [DAILY, SEEDED] = ['#daily=', '#run='];
const LETTERS = 7;

/** Such as `0K3F9ZQ`. All are as long, so one that was cut can be told. */
export function seedNameOf({ seed }: Course): string {
  return seed.toString(36).toUpperCase().padStart(LETTERS, '0');
}

/** The `#…` part of a link that offers the same run. */
export function fragmentOf(course: Course): string {
  return course.day ? `${DAILY}${course.day}` : `${SEEDED}${course.rank}-${seedNameOf(course)}`;
}

export function isRunLink(text: string): boolean {
  return text.includes(DAILY) || text.includes(SEEDED);
}

/** From any text that holds such a link. There is none if that is cut or damaged. */
export function courseIn(text: string): Course | undefined {
  const [, day = ''] = /#daily=([\d-]{10})(?![\w-])/.exec(text) ?? [];
  if (isDay(day)) return dailyCourse(day);

  const [, rank, name = ''] = /#run=([1-9])-([\da-z]{7})(?![\w-])/i.exec(text) ?? [];
  const seed = Number.parseInt(name, 36);
  return Number(rank) <= TOP_RANK && seed < 2 ** 32 ? { seed, rank: Number(rank) } : undefined;
}
