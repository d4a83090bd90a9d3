import type { Grid } from '../../../machines/level.ts';
import { add, scale, subtract, type Vector, ZERO } from '../../../src/game/world/vector.ts';
import { type Area, onPixel, type Screen } from '../screen.ts';
import { TILE } from './arena-space.ts';

/** Tanks are drawn no smaller than this, nor tiles smaller than so many CSS pixels. A larger arena scrolls. */
const LEAST = { zoom: 0.6, tile: 24 };
/** One that must scroll anyway is drawn as large as shows its whole breadth, but no smaller than this. */
const SCROLLING_ZOOM = 0.75;
/** A smaller arena is drawn no larger than one of the usual size. */
const USUAL = { long: 25 * TILE, short: 13 * TILE };
/** Kept in view beyond each player, while the camera draws back to show them all. */
const MARGIN = 3 * TILE;
/** In tiles: something small that is so far off the screen may still show, by its glow or in a shake. */
const SEEN_BEYOND = 2;

/**
 * How an arena of any size is fitted into a screen. On an upright one, a wide arena is turned a quarter, so that its
 * left is at the bottom. "Shown" points are in the arena's pixels, after that turn.
 */
export class ArenaCamera {
  readonly screen: Screen;
  readonly isTurned: boolean;
  /** The terrain as it is shown. */
  readonly grid: Grid;
  /** All that can come into view, in shown points. */
  readonly area: Area;
  readonly #room: Area;
  readonly #size: Vector;
  readonly #fullZoom: number;
  #zoom: number;
  #offset = ZERO;

  constructor(grid: Grid, screen: Screen, room: Area) {
    this.screen = screen;
    this.isTurned = screen.isUpright && grid.width > grid.height;
    this.grid = this.isTurned ? turned(grid) : grid;
    this.#room = room;
    this.#size = { x: this.grid.width * TILE, y: this.grid.height * TILE };

    const zoomFor = (width: number, height: number): number => Math.min(room.width / width, room.height / height);
    const usual = screen.isUpright ? zoomFor(USUAL.short, USUAL.long) : zoomFor(USUAL.long, USUAL.short);
    const least = Math.max(LEAST.zoom, (LEAST.tile * screen.pixel) / TILE);
    const whole = zoomFor(this.#size.x, this.#size.y);
    const breadth = Math.max(room.width / this.#size.x, room.height / this.#size.y);
    const zoom = Math.min(whole >= least ? whole : Math.max(breadth, least, SCROLLING_ZOOM), usual);
    this.#fullZoom = Math.floor(zoom * 1000 + 0.01) / 1000;
    this.#zoom = this.#fullZoom;

    this.#centreOn(this.#size);
    const end = this.#shownAt({ x: screen.width, y: screen.height });
    this.#centreOn(ZERO);
    const start = this.#shownAt(ZERO);
    this.area = { ...start, width: end.x - start.x, height: end.y - start.y };
  }

  get zoom(): number {
    return this.#zoom;
  }

  /** Where on the screen the top left corner of the arena lies, as it is shown. */
  get offset(): Vector {
    return this.#offset;
  }

  /** The rotation that stands something in the arena the right way up on the screen. */
  get upright(): number {
    return this.isTurned ? Math.PI / 2 : 0;
  }

  /** Puts points of the arena as near to the middle as its walls allow, and draws back as far as it takes to show them all. */
  follow(points: readonly Vector[]): void {
    if (points.length === 0) return;
    const shown = points.map((point) => this.show(point));

    const along = (axis: 'x' | 'y', room: number): { middle: number; zoom: number } => {
      const [low, high] = [Math.min(...shown.map((at) => at[axis])), Math.max(...shown.map((at) => at[axis]))];
      return { middle: (low + high) / 2, zoom: room / Math.min(high - low + 2 * MARGIN, this.#size[axis]) };
    };
    const [x, y] = [along('x', this.#room.width), along('y', this.#room.height)];
    this.#zoom = Math.min(this.#fullZoom, x.zoom, y.zoom);
    this.#centreOn({ x: x.middle, y: y.middle });
  }

  /** The point of the arena that is in the middle while the camera follows only this one. */
  middleFor(point: Vector): Vector {
    const along = (at: number, size: number, room: number): number => {
      const half = Math.min(room / this.#fullZoom, size) / 2;
      return Math.min(Math.max(at, half), size - half);
    };
    const [{ x, y }, size] = [this.show(point), this.#size];
    return this.#unturned({ x: along(x, size.x, this.#room.width), y: along(y, size.y, this.#room.height) });
  }

  /** Returns a test of whether a point of the world is on the screen now, or within so many tiles of it. */
  sight(margin = SEEN_BEYOND): (point: Vector) => boolean {
    const { width, height } = this.screen;
    const [one, other] = [this.fromScreen(ZERO), this.fromScreen({ x: width, y: height })];
    const [left, right] = [Math.min(one.x, other.x) / TILE - margin, Math.max(one.x, other.x) / TILE + margin];
    const [top, bottom] = [Math.min(one.y, other.y) / TILE - margin, Math.max(one.y, other.y) / TILE + margin];
    return ({ x, y }) => x > left && x < right && y > top && y < bottom;
  }

  show(point: Vector): Vector {
    return this.isTurned ? { x: point.y, y: this.#size.y - point.x } : point;
  }

  toScreen(point: Vector): Vector {
    return add(this.#offset, this.show(point), this.zoom);
  }

  fromScreen(point: Vector): Vector {
    return this.#unturned(this.#shownAt(point));
  }

  /** The direction in the arena that looks like this one on the screen. */
  directionOf(onScreen: Vector): Vector {
    return this.isTurned ? { x: 0 - onScreen.y, y: onScreen.x } : onScreen;
  }

  #unturned(shown: Vector): Vector {
    return this.isTurned ? { x: this.#size.y - shown.y, y: shown.x } : shown;
  }

  #shownAt(onScreen: Vector): Vector {
    return scale(subtract(onScreen, this.#offset), 1 / this.zoom);
  }

  #centreOn(shown: Vector): void {
    const along = (at: number, size: number, room: number, share: number): number =>
      size <= room ? (room - size) * share : Math.min(Math.max(room / 2 - at, room - size), 0);

    const [at, size, room] = [scale(shown, this.zoom), scale(this.#size, this.zoom), this.#room];
    // Upright, most of what is spare goes below, for the thumbs.
    const above = this.screen.isUpright ? 0.1 : 0.5;
    const corner = {
      x: room.x + along(at.x, size.x, room.width, 0.5),
      y: room.y + along(at.y, size.y, room.height, above),
    };
    this.#offset = onPixel(corner, this.screen);
  }
}

function turned({ width, height, tiles }: Grid): Grid {
  const tileAt = (index: number): number => (index % height) * width + (width - 1 - Math.floor(index / height));
  return { width: height, height: width, tiles: tiles.map((tile, index) => tiles[tileAt(index)] ?? tile) };
}
