import type { DeviceKind } from '../../../machines/devices.ts';
import type {
  AllyKind,
  DeviceName,
  DevicePart,
  EnemyKind,
  Layout,
  Level,
  PickupKind,
  Terrain,
} from '../../../machines/level.ts';
import { isSource, PARTS, takesPower } from '../world/devices/parts.ts';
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
  a: 'operator',
  d: 'splitter',
  i: 'mite',
  h: 'shielder',
  r: 'rocketeer',
  A: 'warden',
  U: 'furnace',
  I: 'prism',
  N: 'phantom',
};
const DEVICE_MARKS: Readonly<Record<string, DeviceName>> = {
  '=': 'plate',
  Y: 'switch',
  G: 'gate',
  ':': 'openGate',
  D: 'bridge',
  '-': 'openBridge',
  '>': 'conveyorRight',
  v: 'conveyorDown',
  '<': 'conveyorLeft',
  '^': 'conveyorUp',
  '/': 'mirror',
  '&': 'backMirror',
  '@': 'portal',
  O: 'barrel',
};
const ALLY_MARKS: Readonly<Record<string, AllyKind>> = { B: 'base', T: 'truck' };
const PICKUP_MARKS: Readonly<Record<string, PickupKind>> = {
  '*': 'star',
  '+': 'shield',
  R: 'rapid',
  W: 'spread',
  F: 'freeze',
};
const PLAYER = 'P';
const EXIT = 'E';
const SECRET_EXIT = '?';
const MINE = '!';
const MARKS = [
  ...Object.keys({ ...TERRAIN_MARKS, ...ENEMY_MARKS, ...PICKUP_MARKS, ...DEVICE_MARKS, ...ALLY_MARKS }),
  PLAYER,
  EXIT,
  SECRET_EXIT,
  MINE,
];

/** A thing stands on ground, unless it is between two tiles of the same open terrain. */
function terrainOf(mark: string, before = '', after = ''): Terrain {
  if (DEVICE_MARKS[mark] === 'bridge' || DEVICE_MARKS[mark] === 'openBridge') return 'water';
  const around = before === after ? TERRAIN_MARKS[before] : undefined;
  return TERRAIN_MARKS[mark] ?? (around && !TERRAIN[around].blocksTanks ? around : 'ground');
}

/** Portals are paired in reading order, and every plate and switch is wired to all that takes power but those. */
function wired(parts: readonly DevicePart[]): DevicePart[] {
  const indicesOf = (test: (kind: DeviceKind) => boolean): number[] =>
    parts.flatMap(({ name }, index) => (test(PARTS[name].kind) ? index : []));
  const [portals, worked] = [
    indicesOf((kind) => kind === 'portal'),
    indicesOf((kind) => takesPower(kind) && kind !== 'portal'),
  ];
  if (portals.length % 2 === 1) throw new Error('A layout needs its portals in pairs.');

  return parts.map((part, index) => {
    if (part.name === 'portal') return { ...part, links: [portals[portals.indexOf(index) ^ 1] ?? index] };
    return isSource(PARTS[part.name].kind) ? { ...part, links: worked } : part;
  });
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

  const devices = wired(cells.flatMap(({ mark, at }) => (DEVICE_MARKS[mark] ? { name: DEVICE_MARKS[mark], at } : [])));
  const [ally] = Object.entries(ALLY_MARKS).flatMap(([mark, kind]) => placesOf(mark).map((at) => ({ kind, at })));
  const [secretExit] = placesOf(SECRET_EXIT);

  return {
    ...(devices.length > 0 && { devices }),
    ...(ally && { ally }),
    ...(secretExit && { secretExit }),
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
