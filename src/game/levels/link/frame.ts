import { joined, viewOf } from '../../bytes.ts';
import { bytesOfLetters, lettersOf, unescaped } from '../../link-text.ts';
import { LINK_LIMITS } from './limits.ts';
import { damaged, LinkError, tooNew } from './link-error.ts';
import { CODE_START, CUT_BEFORE_CODE, MAP_LINK_START } from './signature.ts';

// A code is a header, a level and perhaps a proof, each with a checksum of its own. So a length or a version is believed
// only if it is sound, which tells a cut from damage and damage from a newer game. Every version must keep this header.

const FORMAT = 1;
const SIGNATURE = bytesOfLetters(CODE_START).bytes;
/** Where each field of the header lies. */
const AT = { format: 3, levelBytes: 4, proofBytes: 6, checksum: 10, body: 14 };
const CHECKSUM_BYTES = 4;

function crc32(bytes: Uint8Array): number {
  let sum = -1;
  for (const byte of bytes) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
  }
  return ~sum >>> 0;
}

function sealed(part: Uint8Array): Uint8Array {
  const bytes = joined([part, new Uint8Array(CHECKSUM_BYTES)]);
  viewOf(bytes).setUint32(part.length, crc32(part));
  return bytes;
}

function isSealed(bytes: Uint8Array): boolean {
  const end = bytes.length - CHECKSUM_BYTES;
  return end >= 0 && viewOf(bytes).getUint32(end) === crc32(bytes.subarray(0, end));
}

export function printFrame(level: Uint8Array, proof?: Uint8Array): string {
  const [levelPart, proofPart] = [sealed(level), proof ? sealed(proof) : new Uint8Array()];
  if (levelPart.length > LINK_LIMITS.levelBytes) throw new LinkError('it is too large for a link');

  const header = new Uint8Array(AT.checksum);
  header.set([...SIGNATURE, FORMAT]);
  viewOf(header).setUint16(AT.levelBytes, levelPart.length);
  viewOf(header).setUint32(AT.proofBytes, proofPart.length);

  const code = lettersOf(joined([sealed(header), levelPart, proofPart]));
  if (code.length > LINK_LIMITS.letters) throw new LinkError('it is too large for a link');
  return code;
}

/** The code in a link, or in a message that holds one. */
function codeIn(text: string): string {
  const plain = unescaped(text);
  const start = plain.indexOf(MAP_LINK_START);
  if (start >= 0) return plain.slice(start + MAP_LINK_START.length);
  if (plain.includes(CODE_START)) return plain.slice(plain.indexOf(CODE_START));
  return CUT_BEFORE_CODE.test(plain) ? '' : plain;
}

export interface Frame {
  readonly level: Uint8Array;
  /** It throws if that part is cut or damaged, which leaves the level of use. */
  readonly readProof: (() => Uint8Array) | undefined;
}

/** What follows a whole code is the rest of somebody's message, and is ignored. */
export function parseFrame(text: string): Frame {
  if (text.length > 2 * LINK_LIMITS.letters) throw new LinkError('it is longer than any link to a map');
  const code = codeIn(text);
  const { bytes, isFollowed } = bytesOfLetters(code);
  const isSigned =
    SIGNATURE.every((byte, index) => (bytes[index] ?? byte) === byte) && (bytes.length > 0 || !isFollowed);
  if (!isSigned) throw new LinkError('it is damaged, or is not a Finite Front map');

  function part(start: number, length: number, whole?: number): Uint8Array {
    const slice = bytes.subarray(start, start + length);
    if (slice.length < length && isFollowed) damaged('it holds a character that no link does');
    if (slice.length < length) {
      const share = whole === undefined ? '' : `, with only ${Math.floor((100 * bytes.length) / whole)}% of it there`;
      // Nothing tells a lost end from a lost middle.
      throw new LinkError(`it is cut off or has a part missing${share}`);
    }
    return isSealed(slice) ? slice.subarray(0, -CHECKSUM_BYTES) : damaged('its data does not match its checksum');
  }

  const header = viewOf(part(0, AT.body));
  const format = header.getUint8(AT.format);
  if (format > FORMAT) tooNew(`format ${format}`);
  if (format === 0) damaged('its header is not valid');

  const [levelBytes, proofBytes] = [header.getUint16(AT.levelBytes), header.getUint32(AT.proofBytes)];
  const whole = AT.body + levelBytes + proofBytes;
  return {
    level: part(AT.body, levelBytes, whole),
    readProof: proofBytes > 0 ? () => part(AT.body + levelBytes, proofBytes, whole) : undefined,
  };
}
