import { Deflate, Z_FILTERED, Z_SYNC_FLUSH } from 'pako';

/** As one zlib stream, in which each part has codes of its own. */
export function deflateEach(parts: readonly Uint8Array[]): Uint8Array {
  const deflater = new Deflate({ level: 9, strategy: Z_FILTERED });
  for (const part of parts) deflater.push(part, Z_SYNC_FLUSH);
  deflater.push(new Uint8Array(), true);
  return deflater.result;
}
