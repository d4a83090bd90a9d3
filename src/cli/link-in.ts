import { readFileSync, statSync } from 'node:fs';
import { type Fault, faultsOf, warningsOf } from '../game/levels/checks/faults.ts';
import { parseLink } from '../game/levels/link/level-link.ts';
import { LinkError } from '../game/levels/link/link-error.ts';
import { isMapLink } from '../game/levels/link/signature.ts';
import { tidy } from '../game/levels/tiled/map-error.ts';
import type { Inspection } from '../game/levels/tiled/read-map.ts';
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

/** The link to a map or a replay that an argument is, or that its file holds. */
export function linkIn(argument: string): string | undefined {
  const inFile = textOf(argument);
  const text = inFile ?? argument;
  // A map's hint, and so a replay's, may quote a link.
  const isOtherFile = inFile !== undefined && (/^\s*(<[?!]|<map\b|\{)/.test(text) || text.startsWith(SIGNATURE));
  return !isOtherFile && (isMapLink(text) || replayCodeIn(text) !== undefined) ? text : undefined;
}

/** What messages call an argument. */
export function nameOf(argument: string): string {
  return linkIn(argument) === argument ? 'The link' : tidy(argument);
}

/** As `inspectMap`, for a link. */
export function inspectLink(text: string): Inspection {
  if (replayCodeIn(text) !== undefined)
    return { faults: ['This is a replay, not a map. "verify" plays it.'], warnings: [] };
  try {
    const { level, proofError } = parseLink(text);
    const warnings = warningsOf(level).map(wordsOf);
    if (proofError) warnings.push(`The win that is attached cannot be read, because ${proofError.message}.`);
    return { level, faults: faultsOf(level).map(wordsOf), warnings };
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    return { faults: [`It cannot be opened, because ${error.message}.`], warnings: [] };
  }
}

function wordsOf({ message, at }: Fault): string {
  return tidy(at ? `At tile ${Math.floor(at.x)}, ${Math.floor(at.y)}: ${message}` : message);
}
