import { add, distance, subtract, type Vector, ZERO } from '../../world/vector.ts';
import type { Tile } from './palette.ts';
import type { TiledObject } from './schema.ts';
import { isFlipped } from './turn-tile.ts';

// Where Tiled draws things. All is in pixels.

/** A picture or a shape, by its middle. */
export interface Box {
  readonly middle: Vector;
  readonly size: Vector;
}

type Edge = readonly [from: Vector, to: Vector];

function edgesOf(points: readonly Vector[]): Edge[] {
  return points.slice(1).map((to, index) => [points[index] ?? to, to]);
}

function halfwayAlong(points: readonly Vector[]): Vector {
  const edges = edgesOf(points);
  let left = edges.reduce((sum, edge) => sum + distance(...edge), 0) / 2;

  for (const [from, to] of edges) {
    const length = distance(from, to);
    if (length > 0 && left <= length) return add(from, subtract(to, from), left / length);
    left -= length;
  }
  return points[0] ?? ZERO;
}

/** Its centre of area. Where that is outside it, as in a U, the middle of its widest part at that height. */
function middleOfPolygon(points: readonly Vector[]): Vector {
  const edges = edgesOf([...points, ...points.slice(0, 1)]);
  let [twiceArea, sum] = [0, ZERO];
  for (const [from, to] of edges) {
    const cross = from.x * to.y - to.x * from.y;
    [twiceArea, sum] = [twiceArea + cross, add(sum, add(from, to), cross)];
  }
  if (Math.abs(twiceArea) < 1e-6) return halfwayAlong(points);

  const { x, y } = add(ZERO, sum, 1 / (3 * twiceArea));
  const crossings = edges
    .filter(([from, to]) => from.y <= y !== to.y <= y)
    .map(([from, to]) => from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y))
    .sort((a, b) => a - b);
  const spans = crossings.flatMap((left, index) =>
    index % 2 === 0 ? { left, right: crossings[index + 1] ?? left } : [],
  );
  if (spans.some(({ left, right }) => left <= x && x <= right)) return { x, y };

  const [widest] = spans.sort((a, b) => b.right - b.left - (a.right - a.left));
  return widest ? { x: (widest.left + widest.right) / 2, y } : halfwayAlong(points);
}

function extentOf(points: readonly Vector[], axis: 'x' | 'y'): number {
  const values = points.map((point) => point[axis]).sort((a, b) => a - b);
  return (values.at(-1) ?? 0) - (values[0] ?? 0);
}

/** A tile's picture, stretched to a size, from its bottom left. The tileset's offset is stretched with it. */
function pictureOf({ size: own, offset, tileset }: Tile, size: Vector, gid: number): Box {
  const scale = own ? { x: size.x / own.x, y: size.y / own.y } : { x: 1, y: 1 };
  const least = Math.min(scale.x, scale.y);
  const { x, y } = tileset?.fillmode === 'preserve-aspect-fit' ? { x: least, y: least } : scale;

  const drawn = isFlipped(gid, 'diagonal') ? { x: size.y, y: size.x } : size;
  return { middle: { x: drawn.x / 2 + offset.x * x, y: -drawn.y / 2 + offset.y * y }, size: drawn };
}

/** A tile that is painted on a layer, from the top left of its cell. A large one reaches up and to the right. */
export function paintedBoxOf(tile: Tile, gid: number, cell: Vector): Box {
  const { middle, size } = pictureOf(tile, tile.tileset?.tilerendersize === 'grid' ? cell : (tile.size ?? cell), gid);
  return { middle: add(middle, { x: 0, y: cell.y }), size };
}

/** From its origin, before it is turned. A tile's origin is its bottom left, unless its tileset says otherwise. */
function unturnedBoxOf(object: TiledObject, tile: Tile | undefined, cell: Vector): Box {
  const { width = 0, height = 0, polygon, polyline, point, gid = 0 } = object;
  if (tile) {
    const size = { x: width || (tile.size ?? cell).x, y: height || (tile.size ?? cell).y };
    const { objectalignment = 'unspecified' } = tile.tileset ?? {};
    const origin = objectalignment === 'unspecified' ? 'bottomleft' : objectalignment;
    const share = (none: string, all: string): number =>
      (1 - Number(origin.includes(none)) + Number(origin.includes(all))) / 2;
    const corner = { x: -size.x * share('left', 'right'), y: size.y * share('bottom', 'top') };
    return { middle: add(corner, pictureOf(tile, size, gid).middle), size };
  }

  const points = polygon ?? polyline;
  if (points) {
    const size = { x: extentOf(points, 'x'), y: extentOf(points, 'y') };
    return { middle: polygon ? middleOfPolygon(points) : halfwayAlong(points), size };
  }
  return point
    ? { middle: ZERO, size: ZERO }
    : { middle: { x: width / 2, y: height / 2 }, size: { x: width, y: height } };
}

/** An object, from the top left of its layer. */
export function objectBoxOf(object: TiledObject, tile: Tile | undefined, cell: Vector): Box {
  const { x = 0, y = 0, rotation = 0 } = object;
  const { middle, size } = unturnedBoxOf(object, tile, cell);
  const [cos, sin] = [Math.cos((rotation * Math.PI) / 180), Math.sin((rotation * Math.PI) / 180)];
  return { middle: { x: x + middle.x * cos - middle.y * sin, y: y + middle.x * sin + middle.y * cos }, size };
}

/** Such as "3×2", if it covers the most of more than one tile. */
export function tilesCovered({ size }: Box, cell: Vector): string | undefined {
  const [across, down] = [Math.max(Math.round(size.x / cell.x), 1), Math.max(Math.round(size.y / cell.y), 1)];
  return across * down > 1 ? `${across}×${down}` : undefined;
}
