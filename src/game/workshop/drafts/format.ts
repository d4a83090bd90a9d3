import * as v from 'valibot';
import type { Goal, Level } from '../../../../machines/level.ts';
import { parseLevel, printLevel } from '../../levels/link/level-link.ts';
import { TooNewError } from '../../levels/link/link-error.ts';

const VERSION = 1;
/** The last moment that a `Date` can hold. */
const LAST_MS = 8.64e15;

const HeaderSchema = v.object({ version: v.number() });
const DraftSchema = v.object({
  version: v.literal(VERSION),
  savedAt: v.pipe(v.number(), v.minValue(0), v.maxValue(LAST_MS)),
  level: v.string(),
});

/** What a stored text holds. `savedAt` is as `Date.now` gives it. */
export type Contents =
  | { readonly kind: 'sound'; readonly level: Level<Goal>; readonly savedAt: number }
  | { readonly kind: 'damaged' | 'newer' };

export function printDraft(level: Level<Goal>, savedAt: number): string {
  return JSON.stringify({ version: VERSION, savedAt, level: printLevel(level) });
}

export function parseDraft(text: string): Contents {
  try {
    const document: unknown = JSON.parse(text);
    if (v.parse(HeaderSchema, document).version > VERSION) return { kind: 'newer' };

    const { level, savedAt } = v.parse(DraftSchema, document);
    return { kind: 'sound', level: parseLevel(level), savedAt };
  } catch (error) {
    return { kind: error instanceof TooNewError ? 'newer' : 'damaged' };
  }
}
