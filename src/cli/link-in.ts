import { readFileSync, statSync } from 'node:fs';
import { isMapLink } from '../game/levels/link/signature.ts';
import { REPLAY_LIMITS } from '../game/replay/limits.ts';
import { replayCodeIn, SIGNATURE } from '../game/replay/signature.ts';
import { unicodeEncodingOf } from '../game/unicode.ts';

/** Nothing, if there is no such file. What is wrong with one that cannot be read is for its own reader to say. */
function textOf(path: string): string | undefined {
  try {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > REPLAY_LIMITS.fileBytes) return '';
    const bytes = readFileSync(path);
    return new TextDecoder(unicodeEncodingOf(bytes)).decode(bytes);
  } catch {
    return undefined;
  }
}

export interface GivenLink {
  /** What messages call it. */
  readonly name: string;
  readonly text: string;
}

/** The link to a map or a replay that an argument is, or that its file holds. */
export function linkIn(argument: string): GivenLink | undefined {
  const inFile = textOf(argument);
  const text = inFile ?? argument;
  // A map's hint, and so a replay's, may quote a link.
  const isOtherFile = inFile !== undefined && (/^\s*(<[?!]|<map\b|\{)/.test(text) || text.startsWith(SIGNATURE));
  if (isOtherFile || !(isMapLink(text) || replayCodeIn(text) !== undefined)) return undefined;
  return { name: inFile === undefined ? 'The link' : argument, text };
}
