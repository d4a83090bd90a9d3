import type Phaser from 'phaser';
import { fireInset } from '../../../src/game/world/versus.ts';
import type { World } from '../../../src/game/world/world.ts';
import { TILE, tilesToPixels } from './arena-space.ts';
import type { Effects } from './effects.ts';
import { GOLD } from './pen.ts';

const RED = 0xe8281a;

/** The ground that sudden death has covered. */
export function drawFire(pen: Phaser.GameObjects.Graphics, world: World): void {
  const { x, y } = tilesToPixels(fireInset(world));
  if (x === 0) return;

  const [width, height] = [world.grid.width * TILE, world.grid.height * TILE];
  pen
    .fillStyle(RED, 0.5)
    .fillRect(0, 0, width, y)
    .fillRect(0, height - y, width, y);
  pen.fillRect(0, y, x, height - 2 * y).fillRect(width - x, y, x, height - 2 * y);
  pen.lineStyle(10, RED).strokeRect(x - 5, y - 5, width - 2 * x + 10, height - 2 * y + 10);
  pen.lineStyle(3, GOLD).strokeRect(x, y, width - 2 * x, height - 2 * y);
}

/** Flames along its edge, for one tick. */
export function feedFire(effects: Effects, world: World): void {
  const inset = fireInset(world);
  if (inset.x === 0) return;

  const { width, height } = world.grid;
  const along = (from: number, size: number): number => from + Math.random() * (size - 2 * from);
  const [x, y] = [along(inset.x, width), along(inset.y, height)];
  const isFirstHalf = world.tick % 4 < 2;
  for (const at of [
    { x, y: isFirstHalf ? inset.y - 0.3 : height - inset.y + 0.3 },
    { x: isFirstHalf ? inset.x - 0.3 : width - inset.x + 0.3, y },
  ])
    effects.burst(tilesToPixels(at), { flame: 1 });
}
