import type { Spawn } from '../../../../machines/level.ts';
import type { Vector } from '../../world/vector.ts';
import type { Meaning } from '../tileset.ts';
import { quote, refuse } from './map-error.ts';
import { besideFile, type OtherFiles } from './other-files.ts';
import { classOf, findMeaning, meaningOf, Palette, type Tile } from './palette.ts';
import { propertyOf, secondsOf } from './properties.ts';
import { type TiledObject, toNumber } from './schema.ts';
import { turned } from './turn-tile.ts';

export interface Surroundings {
  readonly palette: Palette;
  readonly files: OtherFiles;
  /** The size of the map's tiles, in pixels. */
  readonly tileSize: Vector;
}

/** An object with its template applied. */
interface Whole {
  readonly object: TiledObject;
  readonly tile: Tile | undefined;
  /** The object's own, then its template's, then its tile's. */
  readonly properties: readonly TiledObject['properties'][];
}

function complete(object: TiledObject, { palette, files }: Surroundings, place: string): Whole {
  const own = object.gid ? palette.tileOf(object.gid, () => place) : undefined;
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
  const tile = own ?? (base.gid ? new Palette(tilesets, files).tileOf(base.gid, () => place) : undefined);
  const overrides = Object.entries(object).filter(([, value]) => value !== undefined && value !== '');
  return {
    object: { ...base, ...Object.fromEntries(overrides), type: classOf(object) ?? classOf(base) },
    tile,
    properties: [object.properties, base.properties, tile?.properties ?? []],
  };
}

/** From its origin to its middle, before it is turned. A tile's origin is its bottom left, unless its tileset says otherwise. */
function middleOf({ object, tile }: Whole, tileSize: Vector): Vector {
  const points = object.polygon ?? object.polyline ?? [];
  const mean = (axis: 'x' | 'y'): number => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  if (points.length > 0) return { x: mean('x'), y: mean('y') };
  if (!tile) return { x: (object.width ?? 0) / 2, y: (object.height ?? 0) / 2 };

  const { objectalignment = 'unspecified', tilewidth = tileSize.x, tileheight = tileSize.y } = tile.tileset ?? {};
  const origin = objectalignment === 'unspecified' ? 'bottomleft' : objectalignment;
  const toward = (near: string, far: string): number =>
    (Number(origin.includes(near)) - Number(origin.includes(far))) / 2;
  return {
    x: (object.width || tilewidth) * toward('left', 'right'),
    y: (object.height || tileheight) * toward('top', 'bottom'),
  };
}

function centreOf(whole: Whole, tileSize: Vector): Vector {
  const { x = 0, y = 0, rotation = 0 } = whole.object;
  const middle = middleOf(whole, tileSize);
  const [cos, sin] = [Math.cos((rotation * Math.PI) / 180), Math.sin((rotation * Math.PI) / 180)];
  return { x: x + middle.x * cos - middle.y * sin, y: y + middle.x * sin + middle.y * cos };
}

function meaningIn({ object, tile }: Whole, place: string): Meaning {
  const [className, name] = [classOf(object), object.name?.trim()];
  // People give an enemy's kind as its name, and the word "enemy" as its class.
  const named = name ? findMeaning(name) : undefined;
  if (className && name && /^(enemy|pickup)$/i.test(className)) return named ?? meaningOf(name, place);

  if (className) return meaningOf(className, place);
  if (tile) return tile.meaning;
  return name
    ? meaningOf(name, place)
    : refuse('it has no class or name. Set its Class (Type in older Tiled) to what it is.', place);
}

export type Timing = Pick<Spawn, 'arriveSeconds' | 'returnSeconds'>;

export function timingOf(lists: Whole['properties'], place: string): Timing {
  function secondsIn(name: string): number | undefined {
    const value = lists.map((list) => propertyOf(list, name, place)).find((found) => found !== undefined);
    return value === undefined || toNumber(value) === 0 ? undefined : secondsOf(value, name, place);
  }
  return { arriveSeconds: secondsIn('arrives'), returnSeconds: secondsIn('returns') };
}

/** Every property of the type "object" is a wire, whatever its name, and so is each such item of a list. */
function referencesIn(properties: TiledObject['properties'], place: string): number[] {
  const items = properties.flatMap((property) =>
    property.type === 'list' && Array.isArray(property.value) ? property.value.map(Object) : property,
  );
  return items.flatMap(({ type, value }) => {
    const id = type === 'object' ? toNumber(value || 0) : 0;
    if (!Number.isInteger(id)) refuse(`${quote(value)} is not the id of an object.`, place);
    // Tiled writes 0 for a reference that has not been set.
    return id === 0 ? [] : Number(id);
  });
}

export interface ObjectRead {
  readonly meaning: Meaning;
  /** In pixels. */
  readonly centre: Vector;
  readonly timing: Timing;
  /** The ids of the objects that a device refers to. */
  readonly references: readonly number[];
}

/** Nothing, if the object is hidden or is a text note. `placeAt` puts the place of a fault into words. */
export function readObject(
  own: TiledObject,
  surroundings: Surroundings,
  placeAt: (pixel: Vector) => string,
): ObjectRead | undefined {
  if (own.visible === false) return undefined;

  const whole = complete(own, surroundings, placeAt({ x: own.x ?? 0, y: (own.y ?? 0) - Number(Boolean(own.gid)) }));
  if (whole.object.visible === false || whole.object.text !== undefined) return undefined;

  const centre = centreOf(whole, surroundings.tileSize);
  const place = placeAt(centre);
  const meaning = turned(meaningIn(whole, place), whole.object.gid, whole.object.rotation);
  if (meaning.role === 'terrain') refuse(`${meaning.name} is terrain, which goes on a tile layer.`, place);
  return {
    meaning,
    centre,
    timing: timingOf(whole.properties, place),
    references: meaning.role === 'device' ? referencesIn(own.properties, place) : [],
  };
}
