import { type Vector, ZERO } from '../../world/vector.ts';
import { LIMITS } from './limits.ts';
import { LimitError, refuse } from './map-error.ts';
import type { TiledMap } from './schema.ts';

export function checkSize(width: number, height: number, place?: string): void {
  if (width <= LIMITS.side && height <= LIMITS.side) return;
  throw new LimitError(
    `the map is at least ${width}×${height} tiles, and the limit is ${LIMITS.side}×${LIMITS.side}.`,
    place,
  );
}

/** Which tiles are in a map. An infinite one ends where its tiles and objects do. */
export class Extent {
  readonly #grows: boolean;
  #first = { x: Number.POSITIVE_INFINITY, y: Number.POSITIVE_INFINITY };
  #last = { x: Number.NEGATIVE_INFINITY, y: Number.NEGATIVE_INFINITY };

  constructor({ infinite = false, width, height }: TiledMap) {
    this.#grows = infinite;
    if (infinite) return;

    checkSize(width, height);
    if (width < 1 || height < 1) refuse(`the map is ${width}×${height} tiles, which is none.`);
    [this.#first, this.#last] = [ZERO, { x: width - 1, y: height - 1 }];
  }

  /** The top left tile. */
  get corner(): Vector {
    return this.#first;
  }

  get size(): { width: number; height: number } {
    return { width: this.#last.x - this.#first.x + 1, height: this.#last.y - this.#first.y + 1 };
  }

  /** Whether the tile is in the map. An infinite one grows to hold it. */
  cover({ x, y }: Vector): boolean {
    const isInside = x >= this.#first.x && y >= this.#first.y && x <= this.#last.x && y <= this.#last.y;
    if (isInside || !this.#grows) return isInside;

    this.#first = { x: Math.min(this.#first.x, x), y: Math.min(this.#first.y, y) };
    this.#last = { x: Math.max(this.#last.x, x), y: Math.max(this.#last.y, y) };
    checkSize(this.size.width, this.size.height, `the part round tile ${x}, ${y}`);
    return true;
  }
}
