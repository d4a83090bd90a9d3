import type { DeviceName } from '../../../../machines/level.ts';
import type { Meaning } from '../tileset.ts';

/** The top bits of a global id. Tiled applies the diagonal flip first. */
const FLIPS = { across: 0x8000_0000, down: 0x4000_0000, diagonal: 0x2000_0000 };

/** Clockwise. */
const CONVEYORS: readonly DeviceName[] = ['conveyorRight', 'conveyorDown', 'conveyorLeft', 'conveyorUp'];
const MIRRORS: readonly DeviceName[] = ['mirror', 'backMirror'];

export function isFlipped(gid: number, flip: keyof typeof FLIPS): boolean {
  return (gid & FLIPS[flip]) !== 0;
}

/** A conveyor or a mirror that was flipped or turned in Tiled is what it looks like there. `rotation` is in degrees. */
export function turned(meaning: Meaning, gid = 0, rotation = 0): Meaning {
  if (meaning.role !== 'device') return meaning;
  const has = (flip: keyof typeof FLIPS): boolean => isFlipped(gid, flip);
  const quarters = Math.round(rotation / 90);

  if (MIRRORS.includes(meaning.name)) {
    const lean = MIRRORS.indexOf(meaning.name) + Number(has('across')) + Number(has('down')) + quarters;
    return { ...meaning, name: MIRRORS.at(lean % 2) ?? meaning.name };
  }
  if (!CONVEYORS.includes(meaning.name)) return meaning;

  let way = CONVEYORS.indexOf(meaning.name);
  if (has('diagonal')) way = 1 - way;
  if (has('across')) way = 2 - way;
  if (has('down')) way = -way;
  return { ...meaning, name: CONVEYORS.at((way + quarters) % 4) ?? meaning.name };
}
