import type { Layout } from '../world/arena.ts';
import type { EnemyKind } from '../world/tank-kinds.ts';
import type { Terrain } from '../world/terrain.ts';
import type { Vector } from '../world/vector.ts';

const TERRAIN_MARKS: Readonly<Record<string, Terrain>> = { '.': 'ground', '#': 'wall', '~': 'water', x: 'crate' };
const ENEMY_MARKS: Readonly<Record<string, EnemyKind>> = { c: 'chaser', s: 'sentry', g: 'gunner', t: 'target' };
const PLAYER = 'P';
const EXIT = 'E';
const STAR = '*';
const MARKS = [...Object.keys(TERRAIN_MARKS), ...Object.keys(ENEMY_MARKS), PLAYER, EXIT, STAR];

/** Reads a layout drawn as text, one character to a tile. Indentation is ignored. `returns` gives the seconds after which each kind of enemy is back. */
export function sketch(drawing: string, returns: Partial<Record<EnemyKind, number>> = {}): Layout {
  const rows = drawing.trim().split(/\s+/);
  const width = rows[0]?.length ?? 0;

  const cells = rows.flatMap((row, y) => {
    if (row.length !== width) throw new Error(`Row ${y + 1} has ${row.length} tiles, but row 1 has ${width}.`);

    return [...row].map((mark, x) => {
      if (!MARKS.includes(mark)) {
        throw new Error(`"${mark}" at row ${y + 1}, column ${x + 1} is not one of ${MARKS.join(' ')}.`);
      }
      return { mark, at: { x: x + 0.5, y: y + 0.5 } };
    });
  });
  const placesOf = (mark: string): Vector[] => cells.filter((cell) => cell.mark === mark).map(({ at }) => at);

  const [start, ...otherStarts] = placesOf(PLAYER);
  if (!start || otherStarts.length > 0) throw new Error(`A layout needs exactly one player start, "${PLAYER}".`);

  return {
    width,
    height: rows.length,
    tiles: cells.map(({ mark }) => TERRAIN_MARKS[mark] ?? 'ground'),
    start,
    exits: placesOf(EXIT),
    pickups: placesOf(STAR).map((at) => ({ kind: 'star', at })),
    enemies: Object.entries(ENEMY_MARKS).flatMap(([mark, kind]) =>
      placesOf(mark).map((at) => ({ kind, at, returnSeconds: returns[kind] })),
    ),
  };
}
