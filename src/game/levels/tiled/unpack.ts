import { decompress } from 'fzstd';
import { inflate, TooLong } from '../../inflate.ts';

// Each stops soon after the data passes the size that it should have, so a small file cannot fill the memory.

const MOST_ZSTD_BLOCKS = 64;
const ZSTD_MAGIC = 0xfd2fb528;
const UNWRITTEN = 0xff;

/** Walks the block headers (RFC 8878), to see that there is one frame and that it is short. */
function checkZstdFrame(packed: Uint8Array): void {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  if (view.getUint32(0, true) !== ZSTD_MAGIC) throw new Error('No frame.');

  const flags = view.getUint8(4);
  const [isOneSegment, sizeFlag] = [(flags >> 5) & 1, flags >> 6];
  const windowBytes = 1 - isOneSegment;
  const dictionaryBytes = (1 << (flags & 3)) >> 1;
  const sizeBytes = sizeFlag > 0 ? 1 << sizeFlag : isOneSegment;
  let at = 5 + windowBytes + dictionaryBytes + sizeBytes;

  for (let blocks = 1, isLast = false; !isLast; blocks++) {
    if (blocks > MOST_ZSTD_BLOCKS) throw new TooLong();
    const header = view.getUint16(at, true) + (view.getUint8(at + 2) << 16);
    const isOneByteRepeated = ((header >> 1) & 3) === 1;
    at += 3 + (isOneByteRepeated ? 1 : header >> 3);
    isLast = (header & 1) === 1;
  }
  if (at + (flags & 4) !== packed.length) throw new Error('The frame does not end where the data does.');
}

function unzstd(packed: Uint8Array, size: number): Uint8Array {
  checkZstdFrame(packed);

  // Given room to write in, it allocates none of its own, but does not say how much it wrote.
  const room = new Uint8Array(size + 4).fill(UNWRITTEN);
  const wroteTo = (): number => Math.ceil((room.findLastIndex((byte) => byte !== UNWRITTEN) + 1) / 4) * 4;
  decompress(packed, room);

  if (wroteTo() > size) throw new TooLong();
  return room.subarray(0, wroteTo());
}

/** By Tiled's name for the compression. Each throws `TooLong`, or any error if the data is damaged. */
export const UNPACKERS: ReadonlyMap<string, (packed: Uint8Array, size: number) => Uint8Array> = new Map([
  ['', (packed: Uint8Array) => packed],
  ['zlib', inflate],
  ['gzip', inflate],
  ['zstd', unzstd],
]);
