import type { OwnBrain } from '../../../../machines/brains/own-brain.ts';
import type { Goal, Level } from '../../../../machines/level.ts';
import { type Piece, piecesOf } from '../pieces.ts';
import { type Meaning, TILE_PIXELS, TILES, TILESET_NAME } from '../tileset.ts';
import { keyOf, tidy } from './map-error.ts';
import pictures from './tile-pictures.json' with { type: 'json' };

type Attributes = Readonly<Record<string, string | number>>;

const PICTURES: Readonly<Record<Meaning['name'], string>> = pictures;
const GIDS = new Map([...TILES].map(([id, { name }]) => [name, id + 1]));
const TILE_SIZE = { width: TILE_PIXELS, height: TILE_PIXELS };
/** XML has no way to hold these. */
const UNWRITABLE = /[\p{Cs}\uFFFE\uFFFF]/gu;

function element(tag: string, attributes: Attributes, inside: readonly string[] = []): string[] {
  const escaped = (value: string | number): string =>
    String(value).replace(/[&<>"\n]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const start = [tag, ...Object.entries(attributes).map(([name, value]) => `${name}="${escaped(value)}"`)].join(' ');
  return inside.length > 0 ? [`<${start}>`, ...inside.map((line) => ` ${line}`), `</${tag}>`] : [`<${start}/>`];
}

function property(name: string, value: string | number | undefined): string[] {
  if (value === undefined) return [];
  if (typeof value === 'string') return element('property', { name, value: value.replace(UNWRITABLE, '\uFFFD') });
  return element('property', { name, type: Number.isInteger(value) ? 'int' : 'float', value });
}

function properties(lines: readonly string[]): string[] {
  return lines.length > 0 ? element('properties', {}, lines) : [];
}

/** A brain to a line. */
function jsonOf(brains: readonly OwnBrain[]): string {
  const text = `[\n${brains.map((brain) => JSON.stringify(brain)).join(',\n')}\n]`;
  return text.replace(UNWRITABLE, (letter) => `\\u${letter.charCodeAt(0).toString(16)}`);
}

/** Its name, or its number where the name would not single it out. */
function labelOf(index: number, brains: readonly OwnBrain[]): string | number {
  const name = brains[index]?.name ?? '';
  const isPlain = name !== '' && name === tidy(name).replace(UNWRITABLE, '');
  return isPlain && brains.filter((other) => keyOf(other.name) === keyOf(name)).length === 1 ? name : index + 1;
}

/** Each tile carries its own picture, so Tiled shows the map with no other file. It cannot do that with one sheet. */
function tileset(): string[] {
  const tiles = [...TILES].flatMap(([id, { name }]) =>
    element(
      'tile',
      { id, type: name },
      element('image', { ...TILE_SIZE, format: 'png' }, [`<data encoding="base64">${PICTURES[name]}</data>`]),
    ),
  );
  const size = { tilewidth: TILE_PIXELS, tileheight: TILE_PIXELS, tilecount: TILES.size, columns: 0 };
  return element('tileset', { firstgid: 1, name: TILESET_NAME, ...size }, tiles);
}

function objectOf(piece: Piece, index: number, pieces: readonly Piece[], brains: readonly OwnBrain[]): string[] {
  const { name, at, links = [], arriveSeconds, returnSeconds, brain } = piece;
  // Two portals list each other, and one wire says that.
  const wires = links.filter((link) => link > index || !pieces[link]?.links?.includes(index));
  const [x, y] = [Math.floor(at.x) * TILE_PIXELS, (Math.floor(at.y) + 1) * TILE_PIXELS];

  return element(
    'object',
    { id: index + 1, gid: GIDS.get(name) ?? 0, x, y, ...TILE_SIZE },
    properties([
      ...property('arrives', arriveSeconds),
      ...property('returns', returnSeconds),
      ...property('brain', brain === undefined ? undefined : labelOf(brain, brains)),
      ...wires.flatMap((link, count) =>
        element('property', { name: `wire${count + 1}`, type: 'object', value: link + 1 }),
      ),
    ]),
  );
}

/** A level, faulty or not, as one TMX file that Tiled opens and `inspectMap` reads back. */
export function writeMap({ name, hint, look, goal, seconds, par, shells, brains = [], layout }: Level<Goal>): string {
  const { width, height, tiles } = layout;
  const pieces = piecesOf(layout);
  const rows = Array.from({ length: height }, (_, y) =>
    tiles.slice(y * width, (y + 1) * width).map((tile) => GIDS.get(tile)),
  );

  const map = element(
    'map',
    {
      version: '1.8',
      orientation: 'orthogonal',
      renderorder: 'right-down',
      width,
      height,
      tilewidth: TILE_PIXELS,
      tileheight: TILE_PIXELS,
      infinite: 0,
      nextlayerid: 3,
      nextobjectid: pieces.length + 1,
    },
    [
      ...properties([
        ...property('name', tidy(name)),
        ...property('hint', tidy(hint)),
        ...property('goal', goal),
        ...property('look', look),
        ...property('time', seconds),
        ...property('par', goal === 'survive' ? undefined : par),
        ...property('shells', shells),
        ...property('brains', brains.length > 0 ? jsonOf(brains) : undefined),
      ]),
      ...tileset(),
      ...element(
        'layer',
        { id: 1, name: 'Terrain', width, height },
        element('data', { encoding: 'csv' }, rows.join(',\n').split('\n')),
      ),
      ...element(
        'objectgroup',
        { id: 2, name: 'Objects', draworder: 'index' },
        pieces.flatMap((piece, index) => objectOf(piece, index, pieces, brains)),
      ),
    ],
  );
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...map, ''].join('\n');
}
