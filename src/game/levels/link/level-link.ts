import type { Goal, Level } from '../../../../machines/level.ts';
import type { Replay } from '../../replay/replay.ts';
import { parseFrame, printFrame } from './frame.ts';
import { readLevel, writeLevel } from './level-bytes.ts';
import { LinkError } from './link-error.ts';
import { readProof, writeProof } from './proof-bytes.ts';

// `docs/links.md` describes the format.

/** All that a link holds. */
export interface SharedMap {
  readonly level: Level<Goal>;
  /** What is said to be a win. Only playing it shows whether it is. */
  readonly proof?: Replay;
  /** Why the proof that was attached cannot be read. */
  readonly proofError?: LinkError;
}

/** The code of any draft, faulty or not, which follows `#map=` in a link. Throws a `LinkError` if it is beyond the limits. */
export function printLevel(level: Level<Goal>, proof?: Replay): string {
  return printFrame(writeLevel(level), proof && writeProof(proof));
}

/** Takes a code, a link or a message that holds one. Throws a `LinkError` unless its level is whole. It may have faults. */
export function parseLink(text: string): SharedMap {
  const frame = parseFrame(text);
  const level = readLevel(frame.level);
  try {
    return frame.readProof ? { level, proof: readProof(frame.readProof(), level) } : { level };
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    return { level, proofError: error };
  }
}

/** As `parseLink`, for the level alone. */
export function parseLevel(text: string): Level<Goal> {
  return readLevel(parseFrame(text).level);
}
