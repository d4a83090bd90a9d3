import type { DevicePart, Goal, Level, Spawn, Terrain } from '../../../machines/level.ts';
import { FRIENDS } from '../levels/pieces.ts';
import { type Meaning, TILES } from '../levels/tileset.ts';
import { isSource, PARTS } from '../world/devices/parts.ts';
import { add, type Vector } from '../world/vector.ts';

/** Anything that can be put on a map: terrain, or a thing. */
export type PieceName = Meaning['name'];
type ThingMeaning = Exclude<Meaning, { role: 'terrain' }>;

/** What an enemy has besides its kind. A barrel can return too. */
export type Traits = Pick<Spawn, 'arriveSeconds' | 'returnSeconds' | 'brain'>;

export type Thing = ThingMeaning & Traits & { readonly id: number; readonly tile: Vector };

/** The ids of two devices: a plate or a switch and what it works, or a portal's ends. */
export type Wire = readonly [number, number];

export type Details = Omit<Level<Goal>, 'layout'>;

/** A level in the form that is easy to change: all its things in one list, each with an id that lasts. It is never changed in place. */
export interface Plan {
  readonly details: Details;
  readonly width: number;
  readonly height: number;
  readonly tiles: readonly Terrain[];
  readonly things: readonly Thing[];
  readonly wires: readonly Wire[];
}

const MEANINGS = new Map([...TILES.values()].map((meaning) => [meaning.name, meaning]));
const TO_MIDDLE = { x: 0.5, y: 0.5 };

export function meaningOf(name: PieceName): Meaning {
  const meaning = MEANINGS.get(name);
  if (!meaning) throw new Error(`The tileset has no "${name}".`);
  return meaning;
}

export function tileOf({ x, y }: Vector): Vector {
  return { x: Math.floor(x), y: Math.floor(y) };
}

export function middleOf(tile: Vector): Vector {
  return add(tile, TO_MIDDLE);
}

export function isSameTile(a: Vector, b: Vector): boolean {
  return a.x === b.x && a.y === b.y;
}

export function thingsAt({ things }: Pick<Plan, 'things'>, tile: Vector): Thing[] {
  return things.filter((thing) => isSameTile(thing.tile, tile));
}

/** Without those that are unset, which a level leaves out. */
export function traitsOf({ arriveSeconds, returnSeconds, brain }: Traits): Traits {
  return {
    ...(arriveSeconds && { arriveSeconds }),
    ...(returnSeconds && { returnSeconds }),
    ...(brain !== undefined && { brain }),
  };
}

export function planOf({ layout, ...details }: Level<Goal>): Plan {
  const { width, height, tiles, start, otherStarts = [], devices = [], ally, secretExit } = layout;
  // Devices come first, so that their links are their ids.
  const placed: (ThingMeaning & Traits & { at: Vector })[] = [
    ...devices.map((device) => ({ role: 'device' as const, name: device.name, at: device.at, ...traitsOf(device) })),
    { role: 'player', name: 'player', at: start },
    ...FRIENDS.flatMap((name, index) => {
      const at = otherStarts[index];
      return at ? { role: 'otherPlayer' as const, name, at } : [];
    }),
    ...layout.enemies.map((spawn) => ({ role: 'enemy' as const, name: spawn.kind, at: spawn.at, ...traitsOf(spawn) })),
    ...layout.pickups.map(({ kind, at }) => ({ role: 'pickup' as const, name: kind, at })),
    ...layout.mines.map((at) => ({ role: 'mine' as const, name: 'mine' as const, at })),
    ...layout.exits.map((at) => ({ role: 'exit' as const, name: 'exit' as const, at })),
    ...(ally ? [{ role: 'ally' as const, name: ally.kind, at: ally.at }] : []),
    ...(secretExit ? [{ role: 'secretExit' as const, name: 'secretExit' as const, at: secretExit }] : []),
  ];

  return {
    details,
    width,
    height,
    tiles,
    things: placed.map(({ at, ...thing }, id) => ({ ...thing, id, tile: tileOf(at) })),
    wires: devices.flatMap(({ name, links = [] }, id) =>
      links.filter((link) => name !== 'portal' || link > id).map((link): Wire => [id, link]),
    ),
  };
}

function devicesOf(things: readonly Thing[], wires: readonly Wire[]): DevicePart[] {
  const devices = things.filter((thing) => thing.role === 'device');
  const positions = new Map(devices.map(({ id }, position) => [id, position]));
  const links = devices.map((): number[] => []);

  for (const [from, to] of wires) {
    const [one, other] = [positions.get(from), positions.get(to)];
    if (one === undefined || other === undefined) continue;
    links[one]?.push(other);
    if (!isSource(PARTS[devices[one]?.name ?? 'plate'].kind)) links[other]?.push(one);
  }
  return devices.map((device, position) => ({
    name: device.name,
    at: middleOf(device.tile),
    ...(links[position]?.length && { links: links[position].sort((a, b) => a - b) }),
    ...traitsOf(device),
  }));
}

/** With its things in reading order, as a map that is read from a file has them. */
export function levelOf({ details, width, height, tiles, wires, ...plan }: Plan): Level<Goal> {
  const things = plan.things.toSorted(
    (a, b) =>
      a.tile.y - b.tile.y ||
      a.tile.x - b.tile.x ||
      Number(a.name > b.name) - Number(a.name < b.name) ||
      (a.arriveSeconds ?? 0) - (b.arriveSeconds ?? 0),
  );
  const placesOf = (name: PieceName): Vector[] =>
    things.filter((thing) => thing.name === name).map(({ tile }) => middleOf(tile));
  const [[start], [secretExit], otherStarts] = [placesOf('player'), placesOf('secretExit'), FRIENDS.flatMap(placesOf)];
  const [devices, ally] = [devicesOf(things, wires), things.find((thing) => thing.role === 'ally')];
  if (!start) throw new Error('A plan always has a start.');

  return {
    ...details,
    layout: {
      width,
      height,
      tiles,
      start,
      ...(otherStarts.length > 0 && { otherStarts }),
      exits: placesOf('exit'),
      mines: placesOf('mine'),
      pickups: things.flatMap((thing) =>
        thing.role === 'pickup' ? { kind: thing.name, at: middleOf(thing.tile) } : [],
      ),
      enemies: things.flatMap((thing) =>
        thing.role === 'enemy' ? { kind: thing.name, at: middleOf(thing.tile), ...traitsOf(thing) } : [],
      ),
      ...(secretExit && { secretExit }),
      ...(devices.length > 0 && { devices }),
      ...(ally && { ally: { kind: ally.name, at: middleOf(ally.tile) } }),
    },
  };
}
