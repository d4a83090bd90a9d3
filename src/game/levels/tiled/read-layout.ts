import type { Layout } from '../../../../machines/level.ts';
import { TERRAIN, tileCentre, tileIndex } from '../../world/terrain.ts';
import { add, subtract, type Vector } from '../../world/vector.ts';
import type { Fault } from '../checks/fault.ts';
import type { Meaning } from '../tileset.ts';
import { LIMITS } from './limits.ts';
import { checkLimit } from './map-error.ts';
import type { LayerReader } from './read-layers.ts';
import { readWiring } from './read-wiring.ts';
import type { Report } from './report.ts';
import type { Thing } from './thing.ts';

export interface LayoutRead {
  readonly layout: Layout;
  /** If not, the layout starts on its first free tile. */
  readonly hasStart: boolean;
  /** Where in the file a fault of the layout is. */
  placeOf(fault: Fault): string | undefined;
}

/** So that the level does not depend on the order of layers and objects. */
function inReadingOrder(a: Thing, b: Thing): number {
  const byName = Number(a.meaning.name > b.meaning.name) - Number(a.meaning.name < b.meaning.name);
  return (
    a.tile.y - b.tile.y ||
    a.tile.x - b.tile.x ||
    byName ||
    (a.details.arriveSeconds ?? 0) - (b.details.arriveSeconds ?? 0)
  );
}

/** Each after the first is a fault, and is left out. */
function theOnly(
  [first, ...rest]: readonly Thing[],
  cause: string,
  { faults }: Report,
  advice = '',
): Thing | undefined {
  for (const { place } of rest) faults.add(`${cause} The first is in ${first?.place}.${advice}`, place);
  return first;
}

/** In the order of their numbers. */
function otherPlayersAmong(things: readonly Thing[], report: Report): Thing[] {
  const starts = [2, 3, 4].map((number) =>
    theOnly(
      things.filter(({ meaning }) => meaning.name === `player${number}`),
      `this is a second start for player${number}.`,
      report,
    ),
  );
  for (const [index, start] of starts.entries()) {
    if (start && index > 0 && !starts[index - 1])
      report.faults.add(`there is a start for ${start.meaning.name}, but none for player${index + 1}.`, start.place);
  }
  return starts.filter((start) => start !== undefined);
}

/** Nothing, if the map has no start and no place for one. */
export function readLayout(layers: LayerReader, report: Report): LayoutRead | undefined {
  const things = layers.things.toSorted(inReadingOrder);
  const { corner, size } = layers.extent;
  const pointOf = ({ tile }: Thing): Vector => add(subtract(tile, corner), { x: 0.5, y: 0.5 });
  const all = (role: Meaning['role']): Thing[] => things.filter(({ meaning }) => meaning.role === role);

  const player = theOnly(
    all('player'),
    'this is a second player start.',
    report,
    ' For a friend\'s start, use "player2".',
  );
  if (!player) {
    const hidden = layers.hasHiddenParts ? ' Hidden layers and objects do not count.' : '';
    report.faults.add(
      `the map has no player start. Place the player's tile as an object, or give an object the class "player".${hidden}`,
    );
  }
  if (layers.isEmpty) return undefined;

  const enemies = things.flatMap((thing) =>
    thing.meaning.role === 'enemy' ? { kind: thing.meaning.name, at: pointOf(thing), ...thing.details } : [],
  );
  checkLimit(enemies.length, LIMITS.enemies, 'enemies');
  const devices = readWiring(things, pointOf, report);
  const ally = theOnly(all('ally'), 'a map can have only one base or truck.', report);
  const secretExit = theOnly(all('secretExit'), 'a map can have only one secret exit.', report);
  const otherStarts = otherPlayersAmong(things, report).map(pointOf);

  const tiles = Array.from({ length: size.width * size.height }, (_, index) =>
    layers.terrainAt(add(corner, { x: index % size.width, y: Math.floor(index / size.width) })),
  );
  const grid = { ...size, tiles };
  const taken = new Set(things.map((thing) => tileIndex(grid, pointOf(thing))));
  const free = tiles.findIndex((tile, index) => !TERRAIN[tile].blocksTanks && !taken.has(index));
  if (!player && free < 0) return undefined;

  const layout = {
    ...grid,
    start: player ? pointOf(player) : tileCentre(grid, free),
    ...(otherStarts.length > 0 && { otherStarts }),
    exits: all('exit').map(pointOf),
    mines: all('mine').map(pointOf),
    pickups: things.flatMap((thing) =>
      thing.meaning.role === 'pickup' ? { kind: thing.meaning.name, at: pointOf(thing) } : [],
    ),
    enemies,
    ...(secretExit && { secretExit: pointOf(secretExit) }),
    ...(devices.length > 0 && { devices }),
    ...(ally?.meaning.role === 'ally' && { ally: { kind: ally.meaning.name, at: pointOf(ally) } }),
  };

  function placeOf({ at, name }: Fault): string | undefined {
    const here = things.filter((thing) => at && tileIndex(grid, pointOf(thing)) === tileIndex(grid, at));
    return (here.find(({ meaning }) => meaning.name === name) ?? here.at(-1))?.place;
  }
  return { layout, hasStart: player !== undefined, placeOf };
}
