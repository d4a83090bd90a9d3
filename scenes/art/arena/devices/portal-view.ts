import Phaser from 'phaser';
import { drawCutting } from '../../canvas/cutting.ts';
import { drawOnCanvasBy } from '../../canvas/quick-canvas.ts';
import { INK } from '../pen.ts';
import type { DeviceView } from './device-view.ts';
import { swingOf } from './progress.ts';

const PAIR_COLOURS = [0xff9a2e, 0x2ec5ff, 0xf06bff, 0x4fe06a, 0xffe03d, 0x8f8cff];
/**
 * How far each corner is from the middle, all the way round: a triangle, a diamond, a star, a bow and a disc.
 * There are fewer than colours, so no two pairs of the first thirty are alike.
 */
const MARKS: readonly (readonly number[])[] = [
  [10, 10, 10],
  [10, 8, 10, 8],
  [11, 4.5, 11, 4.5, 11, 4.5, 11, 4.5, 11, 4.5],
  [2, 11, 11, 2, 11, 11],
  Array.from({ length: 12 }, () => 7),
];
const TICKS_PER_RADIAN = 16;

/** A whirlpool in a stone rim. Both ends have the same colour and mark, which still show while it is shut. */
export const portalView: DeviceView = ({ parts }, { sprite, shape, ordinal }) => {
  const colour = PAIR_COLOURS[ordinal % PAIR_COLOURS.length] ?? INK;
  const corners = (MARKS[ordinal % MARKS.length] ?? []).map((reach, index, { length }) =>
    new Phaser.Math.Vector2(0, -reach).rotate((2 * Math.PI * index) / length),
  );

  for (const { at } of parts) shape(at).fillStyle(INK).fillCircle(0, 0, 25).fillStyle(0x566079).fillCircle(0, 0, 22.5);
  const ends = parts.map(({ at }) => ({
    pool: shape(at)
      .fillStyle(colour, 0.3)
      .fillCircle(0, 0, 31)
      .fillStyle(colour)
      .fillCircle(0, 0, 22.5)
      .fillStyle(INK)
      .fillCircle(0, 0, 14),
    // It turns in every frame, so no copy of it would be used again.
    swirl: drawOnCanvasBy(sprite('swirl', at), drawCutting),
    mark: shape(at).fillStyle(colour).fillPoints(corners, true),
  }));

  return (device, { camera, blend, isCalm }) => {
    const open = 1 - swingOf(device, blend);
    const spin = isCalm ? 0 : (device.ticksInState + blend) / TICKS_PER_RADIAN;
    for (const { pool, swirl, mark } of ends) {
      pool.setVisible(open > 0).setScale(open);
      swirl
        .setVisible(open > 0)
        .magnify(open)
        .setRotation(spin);
      mark.setRotation(camera.upright).setAlpha(0.85 + 0.15 * open);
    }
  };
};
