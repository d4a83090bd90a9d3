import type Phaser from 'phaser';
import type { Vector } from '../../../src/game/world/vector.ts';
import { COLOURS, hex } from '../colours.ts';

export type Graphics = Phaser.GameObjects.Graphics;

export const INK = hex(COLOURS.ink);
export const GOLD = hex(COLOURS.gold);
/** Kept for warnings. */
export const THREAT = 0xf5392b;

/** Strokes so much of a circle, clockwise from the top of the screen, like a clock's face. */
export function strokeDial(
  pen: Graphics,
  { x, y }: Vector,
  dial: { radius: number; share: number; upright: number },
): void {
  const top = dial.upright - Math.PI / 2;
  if (dial.share > 0)
    pen
      .beginPath()
      .arc(x, y, dial.radius, top, top + 2 * Math.PI * dial.share)
      .strokePath();
}

export function traceLine(pen: Graphics, points: readonly Vector[]): Graphics {
  pen.beginPath();
  for (const [index, { x, y }] of points.entries()) pen[index === 0 ? 'moveTo' : 'lineTo'](x, y);
  return pen;
}

export function strokeLine(pen: Graphics, points: readonly Vector[]): void {
  traceLine(pen, points).strokePath();
}
