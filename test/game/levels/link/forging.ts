import { crc32, deflateSync, inflateSync } from 'node:zlib';
import { parseFrame, printFrame } from '../../../../src/game/levels/link/frame.ts';
import { parseLevel } from '../../../../src/game/levels/link/level-link.ts';
import { LinkError } from '../../../../src/game/levels/link/link-error.ts';
import { verifyProof } from '../../../../src/game/levels/link/verify-proof.ts';
import type { Replay } from '../../../../src/game/replay/replay.ts';

/** A code's level, unpacked. */
export const bytesIn = (code: string) => new Uint8Array(inflateSync(parseFrame(code).level));
/** With checksums that hold. */
export const codeOfBytes = (bytes: Uint8Array) => printFrame(deflateSync(bytes));

export function withFormat(code: string, format: number) {
  const bytes = Buffer.from(code, 'base64url');
  bytes[3] = format;
  bytes.writeUInt32BE(crc32(bytes.subarray(0, 10)), 10);
  return bytes.toString('base64url');
}

/** Why it is refused. Any error but a `LinkError` is thrown on. */
export function verdictOn(text: string) {
  try {
    parseLevel(text);
    return 'accepted';
  } catch (error) {
    if (error instanceof LinkError) return error.message;
    throw error;
  }
}

export function provenBy(proof: Replay) {
  for (const steps = verifyProof(proof); ; ) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
