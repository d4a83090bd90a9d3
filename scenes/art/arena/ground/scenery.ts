import type { Grid, Layout, Level, Look, Tile } from '../../../../machines/level.ts';
import { blocksTanks, terrainAt, tileCentre, tileIndex, withTerrain } from '../../../../src/game/world/terrain.ts';
import { add, distance, type Vector } from '../../../../src/game/world/vector.ts';
import { THEMES } from '../../themes.ts';
import { LANDMARKS_OF_LOOKS, type LandmarkName } from './landmarks.ts';

// What sets one level's arena apart from the next. It is worked out from the level, so every map has it. All is in tiles.

export interface Landmark {
  readonly name: LandmarkName;
  readonly at: Vector;
  readonly radius: number;
}

export interface Lamp {
  /** On the edge of a wall or of water. */
  readonly at: Vector;
  readonly facing: Vector;
}

const DAYLIGHTS = ['morning', 'noon', 'evening'] as const;
export type Daylight = (typeof DAYLIGHTS)[number];

interface Scenery {
  readonly landmarks: readonly Landmark[];
  /** A worn path from the start to the exit, tile by tile. */
  readonly trail: readonly Vector[];
  readonly lamps: readonly Lamp[];
  readonly daylight: Daylight;
}

type Chance = () => number;

/** The largest first. A size is passed over when no clearing is left for it. */
const RADII = [3.2, 2.6, 2.1, 1.7, 1.4];
const TILES_TO_A_LANDMARK = 110;
/** The share of a landmark that must lie on open floor. */
const LEAST_SHOWN = 0.94;
const LAMP_SPACING = 6;
/** Elsewhere, a line across the floor could be taken for a wire. */
const LOOKS_WITH_TRAILS: readonly Look[] = ['meadow', 'desert', 'snow', 'night'];
const SIDES = [
  { x: 0, y: -1 },
  { x: 1, y: 0 },
  { x: -1, y: 0 },
  { x: 0, y: 1 },
];

/** Numbers from 0 to 1, which the same words always give. */
function chanceFrom(words: string): Chance {
  let state = [...words].reduce((hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 16777619), 2166136261);
  return () => {
    state = Math.imul(state ^ (state >>> 15), 2246822507) + 374761393;
    return (state >>> 0) / 2 ** 32;
  };
}

function shuffled<TItem>(items: readonly TItem[], chance: Chance): TItem[] {
  return items
    .map((item) => ({ item, order: chance() }))
    .sort((a, b) => a.order - b.order)
    .map(({ item }) => item);
}

function centresOf(layout: Layout): Vector[] {
  return layout.tiles.map((_, index) => tileCentre(layout, index));
}

/** The terrain, with no floor where a device is. */
function floorOf(layout: Layout): Grid {
  const devices = new Set(layout.devices?.map(({ at }) => tileIndex(layout, at)));
  return withTerrain(layout, (tile, index) => (devices.has(index) ? 'solid' : tile));
}

function shareShown(floor: Grid, at: Vector, radius: number): number {
  const reach = Math.floor(radius);
  let [shown, all] = [0, 0];
  for (let y = -reach; y <= reach; y++) {
    for (let x = -reach; x <= reach; x++) {
      if (x * x + y * y > radius * radius) continue;
      const terrain = terrainAt(floor, { x: at.x + x, y: at.y + y });
      all += 1;
      shown += Number(terrain === 'ground' || terrain === 'ice');
    }
  }
  return shown / all;
}

function landmarksOf({ look, layout }: Level, chance: Chance): Landmark[] {
  const names = shuffled(LANDMARKS_OF_LOOKS[look], chance);
  const wanted = Math.ceil(layout.tiles.length / TILES_TO_A_LANDMARK);
  const floor = floorOf(layout);
  // One that was centred on something would seem to be about it.
  const taken = new Set([...layout.enemies, ...layout.pickups].map(({ at }) => tileIndex(layout, at)));
  const places = shuffled(
    centresOf(layout).filter((at, index) => !taken.has(index) && !blocksTanks(floor, at)),
    chance,
  );
  const landmarks: Landmark[] = [];

  for (const [size, radius] of RADII.entries()) {
    const isInside = ({ x, y }: Vector): boolean => Math.min(x, y, layout.width - x, layout.height - y) >= radius;
    const clearings = places
      .filter(isInside)
      .map((at) => ({ at, shown: shareShown(floor, at, radius) }))
      .filter(({ shown }) => shown >= LEAST_SHOWN)
      .sort((a, b) => b.shown - a.shown);
    // A third of them may be of the largest size, and two thirds of the largest two.
    const most = Math.min(Math.ceil((wanted * (size + 1)) / 3), wanted);

    for (const { at } of clearings) {
      const name = names[landmarks.length % names.length];
      if (!name || landmarks.length >= most) break;
      if (landmarks.every((other) => distance(at, other.at) > radius + other.radius + 2))
        landmarks.push({ name, at, radius });
    }
  }
  return landmarks;
}

/** The shortest way to an exit, if there is one. */
function trailOf(layout: Layout): Vector[] {
  const start = tileIndex(layout, layout.start);
  const cameFrom = new Map([[start, -1]]);
  const isClear = (at: Vector): boolean => !blocksTanks(layout, at) || terrainAt(layout, at) === 'crate';

  for (const index of cameFrom.keys()) {
    const here = tileCentre(layout, index);
    // Taking the sides in turn makes it cut across open ground, where it would run along the walls.
    for (const side of (here.x + here.y) % 4 < 2 ? SIDES : SIDES.toReversed()) {
      const next = add(here, side);
      if (!cameFrom.has(tileIndex(layout, next)) && isClear(next)) cameFrom.set(tileIndex(layout, next), index);
    }
  }

  const exit = layout.exits.map((at) => tileIndex(layout, at)).find((index) => cameFrom.has(index));
  const trail: Vector[] = [];
  for (let index = exit ?? -1; index >= 0; index = cameFrom.get(index) ?? -1) trail.push(tileCentre(layout, index));
  return trail.reverse();
}

/** Only what no tank can enter holds one, so none is ever in the way. */
function lampsOf({ layout, look }: Level, chance: Chance): Lamp[] {
  const { darkness, water } = THEMES[look];
  if (!darkness) return [];
  const holdsLamps = (terrain: Tile): boolean => terrain === 'wall' || (terrain === 'water' && !water.glow);
  const floor = floorOf(layout);
  const brackets = centresOf(layout)
    .filter((at) => terrainAt(floor, at) === 'ground')
    .flatMap((at) =>
      SIDES.filter((side) => holdsLamps(terrainAt(floor, add(at, side)))).map((side) => ({
        at: add(at, side, 0.5),
        facing: { x: 0 - side.x, y: 0 - side.y },
      })),
    );
  const isInner = ({ at, facing }: Lamp): number => Number(tileIndex(layout, add(at, facing, -0.5)) >= 0);

  // Those inside the arena come first, since they can light its middle.
  const lamps: Lamp[] = [];
  for (const lamp of shuffled(brackets, chance).sort((a, b) => isInner(b) - isInner(a))) {
    if (lamps.every(({ at }) => distance(at, lamp.at) >= LAMP_SPACING)) lamps.push(lamp);
  }
  return lamps;
}

export function sceneryOf(level: Level, { hasLandmarks = true } = {}): Scenery {
  const { name, look, layout } = level;
  const chance = chanceFrom(`${name} ${layout.start.x} ${layout.start.y}`);
  const landmarks = hasLandmarks ? landmarksOf(level, chance) : [];

  return {
    landmarks,
    daylight: shuffled(DAYLIGHTS, chance)[0] ?? 'noon',
    trail: LOOKS_WITH_TRAILS.includes(look) ? trailOf(layout) : [],
    lamps: lampsOf(level, chance),
  };
}
