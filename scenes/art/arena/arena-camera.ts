import type { Grid } from '../../../machines/level.ts';
import { add, scale, subtract, type Vector } from '../../../src/game/world/vector.ts';
import type { Area } from '../painting.ts';
import { SCREEN } from '../screen.ts';
import { TILE, tilesToPixels, WINDOW } from './arena-space.ts';

/** Tanks are drawn no smaller than this. A larger arena scrolls. */
const LEAST_ZOOM = 0.6;

/** How an arena of any size is fitted into the screen. One of 25 by 13 tiles is shown as it is. */
export class ArenaCamera {
  readonly zoom: number;
  /** All of the arena that can come into view. */
  readonly area: Area;
  readonly #size: Vector;
  #offset: Vector = { x: 0, y: 0 };

  constructor({ width, height }: Grid) {
    this.#size = { x: width * TILE, y: height * TILE };
    this.zoom = Math.max(Math.min(WINDOW.width / this.#size.x, WINDOW.height / this.#size.y, 1), LEAST_ZOOM);

    this.follow({ x: width, y: height });
    const end = this.fromScreen({ x: SCREEN.width, y: SCREEN.height });
    this.follow({ x: 0, y: 0 });
    const start = this.fromScreen({ x: 0, y: 0 });
    this.area = { ...start, width: end.x - start.x, height: end.y - start.y };
  }

  /** Where on the screen the arena's origin lies. */
  get offset(): Vector {
    return this.#offset;
  }

  /** Puts a point of the arena as near to the middle as its walls allow. */
  follow(point: Vector): void {
    const along = (at: number, size: number, room: number): number =>
      size <= room ? (room - size) / 2 : Math.min(Math.max(room / 2 - at, room - size), 0);

    const [at, size] = [scale(point, TILE * this.zoom), scale(this.#size, this.zoom)];
    const corner = {
      x: WINDOW.x + along(at.x, size.x, WINDOW.width),
      y: WINDOW.y + along(at.y, size.y, WINDOW.height),
    };
    const { x, y } = add(corner, tilesToPixels({ x: 0, y: 0 }), -this.zoom);
    this.#offset = { x: Math.round(x), y: Math.round(y) };
  }

  fromScreen(point: Vector): Vector {
    return scale(subtract(point, this.#offset), 1 / this.zoom);
  }
}
