import { seedFrom } from '../random.ts';
import type { Course } from './run.ts';

const DAY_MS = 86_400_000;

/** Counted from 1970. It is not a number for anything but a real date such as `2027-03-01`. */
function numberOf(day: string): number {
  const ms = Date.parse(`${day}T00:00:00Z`);
  return /^\d{4}-\d\d-\d\d$/.test(day) && new Date(ms).toJSON()?.startsWith(day) ? ms / DAY_MS : Number.NaN;
}

export function isDay(text: string): boolean {
  return !Number.isNaN(numberOf(text));
}

/** By the player's own calendar. */
export function dayOf(moment: Date): string {
  return new Date(Date.UTC(moment.getFullYear(), moment.getMonth(), moment.getDate())).toJSON().slice(0, 10);
}

export function dailyCourse(day: string): Course {
  return { seed: seedFrom(numberOf(day)), rank: 1, day };
}

/** Days in a row. One that is going on lasts through today, while today's run can still be played. */
export function streaksOf(days: readonly string[], today: string): { now: number; best: number } {
  const numbers = new Set(days.map(numberOf));
  const endingOn = (last: number): number => {
    let length = 0;
    while (numbers.has(last - length)) length += 1;
    return length;
  };
  const ends = [...numbers].filter((number) => !numbers.has(number + 1));
  return { now: endingOn(numberOf(today)) || endingOn(numberOf(today) - 1), best: Math.max(0, ...ends.map(endingOn)) };
}
