import { add, type Vector } from '../../../../src/game/world/vector.ts';

/** In tiles. */
export const LONGEST_RUN = 8;

interface BeltTile {
  readonly at: Vector;
  readonly forward: Vector;
}

interface BeltRun {
  readonly middle: Vector;
  readonly forward: Vector;
  /** In tiles. */
  readonly length: number;
}

const keyOf = ({ at, forward }: BeltTile): string => [at.x, at.y, forward.x, forward.y].join();

/** Joins tiles that follow one another in a straight line. Each run is drawn as one picture. */
export function beltRunsOf(tiles: readonly BeltTile[]): BeltRun[] {
  const left = new Set(tiles.map(keyOf));
  const along = ({ at, forward }: BeltTile): number => at.x * forward.x + at.y * forward.y;

  return tiles
    .toSorted((a, b) => along(a) - along(b))
    .flatMap(({ at, forward }) => {
      let length = 0;
      while (length < LONGEST_RUN && left.delete(keyOf({ at: add(at, forward, length), forward }))) length++;
      return length > 0 ? { middle: add(at, forward, (length - 1) / 2), forward, length } : [];
    });
}
