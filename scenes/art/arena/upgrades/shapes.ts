import { across, add, type Vector } from '../../../../src/game/world/vector.ts';
import { type Graphics, INK, traceLine } from '../pen.ts';

/** Where a part is drawn, in the arena's pixels, and the way that it faces. */
export interface Mount {
  readonly at: Vector;
  readonly facing: Vector;
}

/** A point so far ahead of a mount, and so far to its right. */
export function pointOn({ at, facing }: Mount, ahead: number, right = 0): Vector {
  return add(add(at, facing, ahead), across(facing), right);
}

/** An outlined shape that is the same on both sides, from the corners of its right half. */
export function drawPart(
  pen: Graphics,
  mount: Mount,
  colour: number,
  half: readonly (readonly [number, number])[],
): void {
  const corners = [
    ...half.map(([ahead, right]) => pointOn(mount, ahead, right)),
    ...half.map(([ahead, right]) => pointOn(mount, ahead, -right)).reverse(),
  ];
  traceLine(pen.fillStyle(colour).lineStyle(2, INK), corners).closePath().fillPath().strokePath();
}

export function drawBarrel(pen: Graphics, mount: Mount, colour: number, { from = 8, to = 27, width = 6 } = {}): void {
  drawPart(pen, mount, colour, [
    [from, width / 2],
    [to, width / 2],
  ]);
}

export function drawDisc(pen: Graphics, { x, y }: Vector, radius: number, colour: number): void {
  pen.fillStyle(colour).fillCircle(x, y, radius).lineStyle(2, INK).strokeCircle(x, y, radius);
}
