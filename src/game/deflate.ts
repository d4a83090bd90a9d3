import { Deflate, Z_BLOCK, Z_FILTERED } from 'pako';

/** As one zlib stream, in which each part has codes of its own. A sync flush would put `__` in a link, which chat takes for markup. */
export function deflateEach(parts: readonly Uint8Array[]): Uint8Array {
  const deflater = new Deflate({ level: 9, strategy: Z_FILTERED });
  for (const part of parts) deflater.push(part, Z_BLOCK);
  deflater.push(new Uint8Array(), true);
  return deflater.result;
}
