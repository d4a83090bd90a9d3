export const MINUTE_MS = 60_000;
const UNITS = [
  ['day', 24 * 60],
  ['hour', 60],
  ['minute', 1],
] as const;
const WEEK_MINUTES = 7 * 24 * 60;

const relative = new Intl.RelativeTimeFormat('en-GB', { style: 'short' });
const dated = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium' });

/** Such as `5 min ago`, or after a week `3 Mar 2027`. */
export function whenOf(thenMs: number, nowMs: number): string {
  const minutes = (nowMs - thenMs) / MINUTE_MS;
  if (Math.abs(minutes) >= WEEK_MINUTES) return dated.format(thenMs);

  const [unit, length] = UNITS.find(([, least]) => minutes >= least) ?? [];
  return unit && length ? relative.format(-Math.floor(minutes / length), unit) : 'just now';
}
