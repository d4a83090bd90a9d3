import { fill, type PaintRandom, type Pen } from '../../painting.ts';
import type { SpriteName } from '../../sprite-names.ts';
import { stamp } from '../../sprites.ts';
import { TILE } from '../arena-space.ts';
import { type ShownTile, shapeOf } from './tile-shapes.ts';

interface Outskirts {
  readonly tiles: readonly ShownTile[];
  readonly props: readonly SpriteName[];
  readonly shadow: string;
}

/** The land outside the wall, which a wide window shows. It is shaded and crowded, so that nobody looks for a way there. */
export function paintOutskirts(pen: Pen, random: PaintRandom, { tiles, props, shadow }: Outskirts): void {
  fill(pen, shapeOf(tiles, 0), shadow);
  for (const { x, y } of tiles) {
    const at = { x: x + TILE / 2 + random.between(-9, 9), y: y + TILE / 2 + random.between(-7, 7) };
    if (random.frac() < 0.72) stamp(pen, { name: random.pick([...props]), at, size: random.realInRange(0.7, 0.95) });
  }
}
