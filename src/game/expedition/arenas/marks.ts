import type { Grid, Look, Tile } from '../../../../machines/level.ts';
import { type Drawing, HEIGHT, placesOf, WIDTH } from './drawing.ts';

// Schemes and pieces are drawn in the marks of `levels/sketch.ts`, but for these:
//
//   1 to 5    a slot for a large piece, a small one, a corner, a heart or a grand piece
//   ,         the look's own soft ground           k   a crate, or a barrel in the factory
//   *         a place for a prize                  $   a prize that is locked away, and always there
//   s         a post for a sentry                  o   a pit for a mortar
//   P         a place where players may start      Z   where a boss stands
//   Y         a switch for the harbour's bridges   y   a switch in any look

export const OPEN_GROUND = '.,_%';

/** What only one look has. */
export const DEVICE_MARKS: Readonly<Partial<Record<Look, string>>> = {
  harbour: 'GD=Y',
  factory: '<>^vO',
  crystal: '/&',
  ruins: '@',
};

const WITHOUT_DEVICES: Readonly<Record<string, string>> = {
  ...Object.fromEntries([...'=/&@!<>^vD'].map((mark) => [mark, '.'])),
  G: 'x',
  Y: '~',
  O: 'x',
  k: 'x',
  y: 'Y',
};
const kept = (marks = ''): Record<string, string> => Object.fromEntries([...marks].map((mark) => [mark, mark]));

/** What each look makes of a mark, where that is not the mark itself. */
export const MARKS_OF_LOOKS: Readonly<Record<Look, Readonly<Record<string, string>>>> = {
  meadow: WITHOUT_DEVICES,
  desert: { ...WITHOUT_DEVICES, '!': '!', D: ',' },
  snow: { ...WITHOUT_DEVICES, ',': '_', D: '_' },
  night: { ...WITHOUT_DEVICES, ',': '%', D: ',' },
  harbour: { ...WITHOUT_DEVICES, ...kept(DEVICE_MARKS.harbour), ',': '.' },
  factory: { ...WITHOUT_DEVICES, ...kept(DEVICE_MARKS.factory), ',': '.', k: 'O' },
  crystal: { ...WITHOUT_DEVICES, ...kept(DEVICE_MARKS.crystal), ',': '.', k: '#' },
  ruins: { ...WITHOUT_DEVICES, ...kept(DEVICE_MARKS.ruins), ',': '%' },
};

const TILES: Readonly<Record<string, Tile>> = {
  '#': 'wall',
  G: 'wall',
  '~': 'water',
  D: 'water',
  x: 'crate',
  O: 'solid',
  Y: 'solid',
  '/': 'mirror',
  '&': 'backMirror',
  '@': 'portal',
};

/** With the marks in `cleared` as ground. The first portal leads to the last, and so on inward. */
export function gridOf(drawing: Drawing, cleared = ''): Grid {
  const ends = placesOf(drawing, '@').map(({ x, y }) => Math.floor(y) * WIDTH + Math.floor(x));
  const tiles: Tile[] = [];
  for (const row of drawing) for (const mark of row) tiles.push((!cleared.includes(mark) && TILES[mark]) || 'ground');
  const portals = Object.fromEntries(ends.map((end, index) => [end, ends.at(-1 - index) ?? end]));
  return { width: WIDTH, height: HEIGHT, tiles, portals };
}
