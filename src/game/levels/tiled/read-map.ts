import type { Goal, Layout, Level } from '../../../../machines/level.ts';
import { tileIndex } from '../../world/terrain.ts';
import { add, subtract, type Vector } from '../../world/vector.ts';
import { faultsOf } from '../checks/faults.ts';
import { LIMITS } from './limits.ts';
import { checkLimit, keyOf, quote, refuse } from './map-error.ts';
import { type FindFile, OtherFiles } from './other-files.ts';
import { readProperties } from './properties.ts';
import { readDocument } from './read-document.ts';
import { LayerReader, type Thing } from './read-layers.ts';
import { readWiring } from './read-wiring.ts';
import { MAP } from './schema.ts';

/** Refuses a second. */
function theOnly(role: 'ally' | 'secretExit', things: readonly Thing[]): Thing | undefined {
  const [first, second] = things.filter(({ meaning }) => meaning.role === role);
  if (first && second)
    refuse(
      `a map can have only one ${role === 'ally' ? 'base or truck' : 'secret exit'}. The first is in ${first.place}.`,
      second.place,
    );
  return first;
}

/** In the order of their numbers. */
function otherPlayersAmong(things: readonly Thing[]): Thing[] {
  const others = things
    .filter(({ meaning }) => meaning.role === 'otherPlayer')
    .sort((a, b) => a.meaning.name.localeCompare(b.meaning.name));

  for (const [index, { meaning, place }] of others.entries()) {
    const before = others[index - 1];
    if (before?.meaning.name === meaning.name)
      refuse(`this is a second start for ${meaning.name}. The first is in ${before.place}.`, place);
    if (meaning.name !== `player${index + 2}`)
      refuse(`there is a start for ${meaning.name}, but none for player${index + 2}.`, place);
  }
  return others;
}

function layoutOf(things: readonly Thing[], layers: LayerReader, pointOf: (thing: Thing) => Vector): Layout {
  const [player, second] = things.filter(({ meaning }) => meaning.role === 'player');
  const hidden = layers.hasHiddenParts ? ' Hidden layers and objects do not count.' : '';
  if (!player)
    refuse(
      `the map has no player start. Place the player's tile as an object, or give an object the class "player".${hidden}`,
    );
  if (second)
    refuse(
      `this is a second player start. The first is in ${player.place}. For a friend's start, use "player2".`,
      second.place,
    );

  const enemies = things.flatMap((thing) => {
    const { meaning, timing } = thing;
    return meaning.role === 'enemy' ? { kind: meaning.name, at: pointOf(thing), ...timing } : [];
  });
  checkLimit(enemies.length, LIMITS.enemies, 'enemies');
  const [devices, ally, secretExit] = [
    readWiring(things, pointOf),
    theOnly('ally', things),
    theOnly('secretExit', things),
  ];

  const { width, height } = layers.size;
  const otherStarts = otherPlayersAmong(things).map(pointOf);
  return {
    width,
    height,
    tiles: Array.from({ length: width * height }, (_, index) =>
      layers.terrainAt(add(layers.corner, { x: index % width, y: Math.floor(index / width) })),
    ),
    start: pointOf(player),
    ...(otherStarts.length > 0 && { otherStarts }),
    exits: things.filter(({ meaning }) => meaning.role === 'exit').map(pointOf),
    mines: things.filter(({ meaning }) => meaning.role === 'mine').map(pointOf),
    pickups: things.flatMap((thing) =>
      thing.meaning.role === 'pickup' ? { kind: thing.meaning.name, at: pointOf(thing) } : [],
    ),
    enemies,
    ...(secretExit && { secretExit: pointOf(secretExit) }),
    ...(devices.length > 0 && { devices }),
    ...(ally?.meaning.role === 'ally' && { ally: { kind: ally.meaning.name, at: pointOf(ally) } }),
  };
}

/**
 * Reads a Tiled map, however it was saved. Throws a `MapError` that gives the cause and the place if it
 * cannot be played. `findFile` supplies the tilesets and templates that it refers to, where they are at hand.
 */
export function readMap(bytes: Uint8Array, findFile: FindFile = () => undefined): Level<Goal> {
  const map = readDocument(bytes, 'map', MAP);
  if (keyOf(map.orientation ?? 'orthogonal') !== 'orthogonal') {
    refuse(
      `the map's orientation is ${quote(map.orientation)}, but only orthogonal maps can be played. Change it under Map > Map Properties.`,
    );
  }

  const layers = new LayerReader(map, new OtherFiles(findFile));
  // In reading order, so that the level does not depend on the order of layers and objects.
  const things = layers.things.toSorted(
    (a, b) => a.tile.y - b.tile.y || a.tile.x - b.tile.x || (a.meaning.name < b.meaning.name ? -1 : 1),
  );
  const pointOf = ({ tile }: Thing): Vector => add(subtract(tile, layers.corner), { x: 0.5, y: 0.5 });

  const layout = layoutOf(things, layers, pointOf);
  const level = { ...readProperties(map.properties), layout };
  const [fault] = faultsOf(level);
  if (!fault) return level;
  const { at, message } = fault;
  const thing = at && things.find((other) => tileIndex(layout, pointOf(other)) === tileIndex(layout, at));
  return refuse(message.charAt(0).toLowerCase() + message.slice(1), thing?.place);
}
