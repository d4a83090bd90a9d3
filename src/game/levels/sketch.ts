import type { EnemyKind, Layout, Level, PickupKind, Terrain } from '../../../machines/level.ts';
import { TERRAIN } from '../world/terrain.ts';
import type { Vector } from '../world/vector.ts';

const TERRAIN_MARKS: Readonly<Record<string, Terrain>> = {
  '.': 'ground',
  '#': 'wall',
  '~': 'water',
  x: 'crate',
  ',': 'mud',
  _: 'ice',
  '%': 'thicket',
};
const ENEMY_MARKS: Readonly<Record<string, EnemyKind>> = {
  c: 'chaser',
  s: 'sentry',
  g: 'gunner',
  t: 'target',
  p: 'patroller',
  n: 'sniper',
  m: 'miner',
  o: 'mortar',
  b: 'bulwark',
  l: 'lurker',
  H: 'harvester',
  S: 'scarab',
  C: 'citadel',
  M: 'marshal',
};
const PICKUP_MARKS: Readonly<Record<string, PickupKind>> = {
  '*': 'star',
  '+': 'shield',
  R: 'rapid',
  W: 'spread',
  F: 'freeze',
};
const PLAYER = 'P';
const EXIT = 'E';
const MINE = '!';
const MARKS = [...Object.keys({ ...TERRAIN_MARKS, ...ENEMY_MARKS, ...PICKUP_MARKS }), PLAYER, EXIT, MINE];

/** A thing stands on ground, unless it is between two tiles of the same open terrain. */
function terrainOf(mark: string, before = '', after = ''): Terrain {
  const around = before === after ? TERRAIN_MARKS[before] : undefined;
  return TERRAIN_MARKS[mark] ?? (around && !TERRAIN[around].blocksTanks ? around : 'ground');
}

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
      return { mark, terrain: terrainOf(mark, row[x - 1], row[x + 1]), at: { x: x + 0.5, y: y + 0.5 } };
    });
  });
  const placesOf = (mark: string): Vector[] => cells.filter((cell) => cell.mark === mark).map(({ at }) => at);

  const [start, ...otherStarts] = placesOf(PLAYER);
  if (!start || otherStarts.length > 0) throw new Error(`A layout needs exactly one player start, "${PLAYER}".`);

  return {
    width,
    height: rows.length,
    tiles: cells.map(({ terrain }) => terrain),
    start,
    exits: placesOf(EXIT),
    pickups: Object.entries(PICKUP_MARKS).flatMap(([mark, kind]) => placesOf(mark).map((at) => ({ kind, at }))),
    mines: placesOf(MINE),
    enemies: Object.entries(ENEMY_MARKS).flatMap(([mark, kind]) =>
      placesOf(mark).map((at) => ({ kind, at, returnSeconds: returns[kind] })),
    ),
  };
}

/** A level round a layout, for a battle that no Tiled map describes. */
export function levelWith(parts: Partial<Level> & Pick<Level, 'layout'>): Level {
  return { name: 'Untitled', hint: '', look: 'meadow', goal: 'survive', seconds: 60, par: 30, ...parts };
}
