import { Inflate } from 'pako';

export class TooLong extends Error {}

/** Takes zlib or gzip, and verifies the checksum. It throws `TooLong` soon after the data passes that size. */
export function inflate(packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let length = 0;
  const inflater = new Inflate();
  inflater.onData = (piece: Uint8Array): void => {
    if (length + piece.length > size) throw new TooLong();
    bytes.set(piece, length);
    length += piece.length;
  };

  if (!inflater.push(packed, true)) throw new Error(inflater.msg);
  return bytes.subarray(0, length);
}
