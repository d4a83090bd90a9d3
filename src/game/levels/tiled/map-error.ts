import { closest, distance } from 'fastest-levenshtein';

const LONGEST_QUOTE = 60;

/** Why a map cannot be played, in words for its maker. */
export class MapError extends Error {
  override name = 'MapError';
  readonly reason: string;
  readonly place: string | undefined;

  constructor(reason: string, place?: string) {
    super(sentenceOf(reason, place));
    this.reason = reason;
    this.place = place;
  }
}

/** After any other fault the reader goes on, to find the rest. After this, it must not. */
export class LimitError extends MapError {}

/** `place` comes first: `layer "Things", object 4`. */
export function sentenceOf(cause: string, place?: string): string {
  return place ? `In ${place}: ${cause}` : `${cause.charAt(0).toUpperCase()}${cause.slice(1)}`;
}

export function refuse(cause: string, place?: string): never {
  throw new MapError(cause, place);
}

/** One line, without the characters that steer a terminal or turn the text round. */
export function tidy(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\s]+/gu, ' ').trim();
}

export function quote(value: unknown): string {
  const text = tidy((typeof value === 'string' ? value : String(JSON.stringify(value))).slice(0, 10 * LONGEST_QUOTE));
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}

/** Names are the same in any letter case, with or without spaces, hyphens and underscores. */
export function keyOf(name: string): string {
  return name.toLowerCase().replace(/[\s_-]+/g, '');
}

/** ` Did you mean "x"?`, if one of the names is near enough. */
export function suggestion(wrong: string, names: readonly string[]): string {
  if (names.length === 0) return '';

  const key = keyOf(wrong).slice(0, LONGEST_QUOTE);
  const keys = names.map((name) => keyOf(name).slice(0, LONGEST_QUOTE));
  const nearest = keys.find((other) => other.length > 2 && key.includes(other)) ?? closest(key, keys);
  const isNear = key.includes(nearest) || distance(key, nearest) <= Math.max(key.length, nearest.length) / 2;
  return isNear ? ` Did you mean ${quote(names[keys.indexOf(nearest)])}?` : '';
}

export function checkLimit(amount: number, limit: number, things: string, place?: string): void {
  if (amount <= limit) return;
  throw new LimitError(`there are more than ${limit.toLocaleString('en')} ${things}, which is the limit.`, place);
}
