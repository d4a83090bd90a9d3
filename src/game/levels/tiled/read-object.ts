import type { Vector } from '../../world/vector.ts';
import { isTank } from '../checks/footing.ts';
import { wordsFor } from '../checks/words.ts';
import { type Meaning, TILESET_NAME } from '../tileset.ts';
import { quote, refuse } from './map-error.ts';
import { type Box, objectBoxOf, tilesCovered } from './middles.ts';
import { besideFile } from './other-files.ts';
import { classOf, findMeaning, isEmpty, Palette, suggestMeaning, type Tile } from './palette.ts';
import { PropertyList } from './property-list.ts';
import type { TiledObject } from './schema.ts';
import { type Surroundings, type Thing, thingOf } from './thing.ts';
import { turned } from './turn-tile.ts';

/** People give such a word as an object's class, and say which one it is by its name or its tile. */
const BROAD_CLASS = /^(enemy|boss|pickup|device)$/i;

/** An object with its template applied. */
interface Whole {
  readonly object: TiledObject;
  readonly tile: Tile | undefined;
  /** The object's own, then its template's, then its tile's. */
  readonly properties: readonly TiledObject['properties'][];
}

function complete(object: TiledObject, { palette, files }: Surroundings, place: string): Whole {
  const own = isEmpty(object.gid ?? 0) ? undefined : palette.tileOf(object.gid ?? 0);
  const path = object.template;
  if (!path) return { object, tile: own, properties: [object.properties, own?.properties ?? []] };

  const template = files.template(path);
  if (!template) {
    refuse(
      `the object template ${quote(path)} is missing. Bring it with the map, or detach the object from it in Tiled.`,
      place,
    );
  }

  const { tileset, object: base } = template;
  const tilesets = tileset ? [{ ...tileset, source: tileset.source && besideFile(path, tileset.source) }] : [];
  const tile = own ?? (base.gid ? new Palette(tilesets, files).tileOf(base.gid) : undefined);
  const overrides = Object.entries(object).filter(([, value]) => value !== undefined && value !== '');
  return {
    object: { ...base, ...Object.fromEntries(overrides), type: classOf(object) ?? classOf(base) },
    tile,
    properties: [object.properties, base.properties, tile?.properties ?? []],
  };
}

/** By its class, or else its tile, or else its name. */
function meaningIn({ object, tile }: Whole, { report }: Surroundings, place: string): Meaning {
  const [className = '', name = ''] = [classOf(object), object.name?.trim()];
  const pictured = tile?.meaning.role === 'unknown' ? undefined : tile?.meaning;
  const refuseWord = (word: string): never =>
    refuse(
      `${quote(word)} is no enemy or object that the game knows.${suggestMeaning(word, 'object')} The tileset ${TILESET_NAME}.tsx has a tile for each that it knows.`,
      place,
    );

  const isBroad = BROAD_CLASS.test(className);
  const stated = findMeaning(isBroad ? name : className);
  if (stated && pictured && stated !== pictured)
    report.warnings.add(
      `it has the tile of ${quote(pictured.name)}, but its ${isBroad ? 'name' : 'class'} makes it ${quote(stated.name)}.`,
      place,
    );
  if (stated) return stated;

  if (className && !isBroad) {
    if (!pictured || suggestMeaning(className, 'object')) refuseWord(className);
    report.warnings.add(`the class ${quote(className)} is unknown, so the object is what its tile shows.`, place);
  }
  const meaning = pictured ?? findMeaning(name);
  if (meaning) return meaning;

  if (tile?.meaning.role === 'unknown') refuse(tile.meaning.cause, place);
  if (name) refuseWord(name);
  return refuse(
    className
      ? `the class ${quote(className)} does not say which it is. Set it to one such as "chaser" or "star".`
      : 'it has no class or name. Set its Class (Type in older Tiled) to what it is.',
    place,
  );
}

/** What an object shows in Tiled that the game cannot follow. */
function lostFrom({ object, tile }: Whole, meaning: Meaning, box: Box, cell: Vector): string[] {
  const { role, name } = meaning;
  const { rotation = 0, polyline, polygon } = object;
  const [words, covered] = [wordsFor(name), tilesCovered(box, cell)];

  return [
    covered &&
      ['device', 'exit', 'secretExit', 'mine'].includes(role) &&
      `the ${words} is drawn over ${covered} tiles, but takes only the one under its middle. Place one on each tile.`,
    isTank(meaning) &&
      (polyline ?? polygon) &&
      `the ${words} starts at the middle of its shape, and does not follow it as a route.`,
    isTank(meaning) && rotation % 360 !== 0 && `the ${words} is turned, but a map cannot set which way a tank faces.`,
    (words === 'conveyor' || words === 'mirror') &&
      rotation % 90 !== 0 &&
      `the ${words} is turned by ${rotation}°, which counts as the nearest quarter turn.`,
    tile?.meaning.role === 'unknown' &&
      !tile.tileset &&
      `${tile.meaning.cause} Without it, the object may be a tile out of place.`,
  ].filter((cause) => typeof cause === 'string');
}

/** The thing that it stands for, or why it is none. `locate` gives a pixel's tile, and that place in words. */
export function readObject(
  own: TiledObject,
  surroundings: Surroundings,
  locate: (pixel: Vector) => Pick<Thing, 'tile' | 'place'>,
): Thing | 'hidden' | 'text' {
  if (own.visible === false) return 'hidden';

  const { cell, report } = surroundings;
  const whole = complete(
    own,
    surroundings,
    locate({ x: own.x ?? 0, y: (own.y ?? 0) - Number(Boolean(own.gid)) }).place,
  );
  const { object } = whole;
  if (object.visible === false) return 'hidden';
  if (object.text !== undefined) return 'text';

  const box = objectBoxOf(object, whole.tile, cell);
  const { tile, place } = locate(box.middle);
  const meaning = turned(meaningIn(whole, surroundings, place), object.gid, object.rotation);
  if (meaning.role === 'terrain') refuse(`${meaning.name} is terrain, which goes on a tile layer.`, place);

  for (const cause of lostFrom(whole, meaning, box, cell)) report.warnings.add(cause, place);
  return { ...thingOf(meaning, tile, new PropertyList(whole.properties, place), surroundings), id: own.id };
}
