import type { Size } from '../../../src/game/screen-size.ts';
import { add, scale, subtract, type Vector } from '../../../src/game/world/vector.ts';
import { TILE } from '../arena/arena-space.ts';
import type { Area } from '../screen.ts';

/** In CSS pixels. */
const LARGEST_TILE = 72;
/** In tiles: so much of the wall round a map is in view when all of it is. */
const MARGIN = 0.45;

/**
 * Which part of a map a canvas shows. On an upright canvas a wide map is turned a quarter, as it is in play. Points of
 * the map are in tiles, and those of the canvas in CSS pixels.
 */
export class BoardView {
  readonly map: Size;
  readonly canvas: Size;
  readonly isTurned: boolean;
  /** The side of a tile. */
  readonly tile: number;
  /** The point of the map that is in the middle. */
  readonly middle: Vector;
  readonly #fitting: number;

  /** With no `tile`, all of the map is shown. */
  constructor(map: Size, canvas: Size, options: { mayTurn?: boolean; tile?: number; middle?: Vector } = {}) {
    const { mayTurn = false, tile = 0, middle = { x: map.width / 2, y: map.height / 2 } } = options;
    this.map = { width: map.width, height: map.height };
    this.canvas = canvas;
    this.isTurned = mayTurn && map.width > map.height;

    const room = this.isTurned ? { x: canvas.height, y: canvas.width } : { x: canvas.width, y: canvas.height };
    const whole = Math.min(room.x / (map.width + 2 * MARGIN), room.y / (map.height + 2 * MARGIN));
    this.#fitting = Math.max(Math.min(whole, LARGEST_TILE), 0.1);
    this.tile = Math.min(Math.max(tile, this.#fitting), LARGEST_TILE);

    const within = (at: number, size: number, pixels: number): number => {
      const half = Math.min(pixels / this.tile / 2 - MARGIN, size / 2);
      return Math.min(Math.max(at, half), size - half);
    };
    this.middle = { x: within(middle.x, map.width, room.x), y: within(middle.y, map.height, room.y) };
  }

  get showsAll(): boolean {
    return this.tile === this.#fitting;
  }

  /** All that is in view, in the arena's pixels after the turn. */
  get area(): Area {
    const corner = this.toCanvas({ x: this.isTurned ? this.map.width : 0, y: 0 });
    const zoom = this.tile / TILE;
    return { ...scale(corner, -1 / zoom), width: this.canvas.width / zoom, height: this.canvas.height / zoom };
  }

  toCanvas(point: Vector): Vector {
    const { x, y } = subtract(point, this.middle);
    return add(this.#canvasMiddle, this.isTurned ? { x: y, y: -x } : { x, y }, this.tile);
  }

  fromCanvas(point: Vector): Vector {
    return add(this.middle, this.directionOf(subtract(point, this.#canvasMiddle)), 1 / this.tile);
  }

  /** The direction on the map that looks like this one. */
  directionOf(onCanvas: Vector): Vector {
    return this.isTurned ? { x: 0 - onCanvas.y, y: onCanvas.x } : onCanvas;
  }

  /** Nearer or further, so that what was at one point of the canvas is at another. */
  zoomed(times: number, from = this.#canvasMiddle, to = from): BoardView {
    const near = this.#with(this.tile * times, this.middle);
    return this.#with(near.tile, add(near.middle, subtract(this.fromCanvas(from), near.fromCanvas(to))));
  }

  /** Moved no further than it takes to show a point, and a little round it. */
  showing(point: Vector): BoardView {
    const [at, margin] = [this.toCanvas(point), 1.5 * this.tile];
    const within = (along: number, size: number): number => Math.min(Math.max(along, margin), size - margin);
    return this.zoomed(1, at, { x: within(at.x, this.canvas.width), y: within(at.y, this.canvas.height) });
  }

  get #canvasMiddle(): Vector {
    return { x: this.canvas.width / 2, y: this.canvas.height / 2 };
  }

  #with(tile: number, middle: Vector): BoardView {
    return new BoardView(this.map, this.canvas, { mayTurn: this.isTurned, tile, middle });
  }
}
