import type { Layout, Level, Look, VersusGoal } from '../../../machines/level.ts';
import { ARENA_IDS, ROUND } from '../../../machines/modes/versus.ts';
import { sketch } from './sketch.ts';

interface Arena {
  readonly name: string;
  readonly look: Look;
  /** Its top left quarter, with the middle row and column. `P` is a start, and `+` a place where pickups arrive. */
  readonly quarter: string;
}

/** No start has a straight shot at another, and the middle, where sudden death ends, is open. */
const ARENAS: Readonly<Record<(typeof ARENA_IDS)[number], Arena>> = {
  crossroads: {
    name: 'Crossroads',
    look: 'meadow',
    quarter: `
      .............
      ......#.....+
      ..P...#......
      ......#..xx..
      .###.....##..
      .........#...
      ....+........`,
  },
  'the-moat': {
    name: 'The Moat',
    look: 'desert',
    quarter: `
      .....#.......
      .P...#.......
      ........~~~,,
      ...##..~~....
      ##.....~..#..
      .......~.....
      ..+....,....+`,
  },
  'skating-pond': {
    name: 'Skating Pond',
    look: 'snow',
    quarter: `
      ....#........
      .P..#..__+___
      ......_______
      ..#..___##___
      ##...___#____
      ....____.____
      ....+___.___.`,
  },
  'firefly-wood': {
    name: 'Firefly Wood',
    look: 'night',
    quarter: `
      .....#....%%#
      ..P..#.....%#
      .............
      ....#...+....
      %##.....#..#.
      %%...~~.#....
      ...+.~~...%%.`,
  },
  'the-warehouse': {
    name: 'The Warehouse',
    look: 'desert',
    quarter: `
      ....x...x....
      .P..x.#.x.#.+
      ....x...x....
      xx.#..x...xxx
      .#....x.#....
      ...xx...x....
      .+.x..#.....+`,
  },
  'four-keeps': {
    name: 'Four Keeps',
    look: 'meadow',
    quarter: `
      ......#....~~
      ..P...x....~~
      ......#..+...
      .............
      ##x#..#...#..
      .........##..
      ~~..+........`,
  },
  'glacier-gates': {
    name: 'Glacier Gates',
    look: 'snow',
    quarter: `
      ...#...~.....
      .P.#...~..#.+
      .......~..#..
      ...____.___..
      ##.___#.~~...
      ...___#.~~...
      .+.____......`,
  },
  'the-maze': {
    name: 'The Maze',
    look: 'night',
    quarter: `
      ...#.......#.
      .P.#..###....
      ........#..+.
      .####......##
      ....#..#.....
      .......#..#..
      ..#.+........`,
  },
};

function mirrored<TItem>(half: readonly TItem[]): TItem[] {
  return [...half, ...half.slice(0, -1).reverse()];
}

/** Mirrored both ways, so that no start is better than another. The first two are opposite. */
function layoutOf(quarter: string): Layout {
  const rows = mirrored(
    quarter
      .trim()
      .split(/\s+/)
      .map((row) => mirrored([...row]).join('')),
  );
  const [before, ...after] = rows.join('\n').split('P');
  const layout = sketch(`${before}P${after.join('.')}`);

  const { x, y } = layout.start;
  const [right, bottom] = [layout.width - x, layout.height - y];
  return {
    ...layout,
    otherStarts: [
      { x: right, y: bottom },
      { x: right, y },
      { x, y: bottom },
    ],
  };
}

/** By id. */
export const VERSUS_ARENAS: ReadonlyMap<string, Level<VersusGoal>> = new Map(
  ARENA_IDS.map((id) => {
    const { name, look, quarter } = ARENAS[id];
    return [id, { ...ROUND, name, look, hint: '', layout: layoutOf(quarter) }];
  }),
);
