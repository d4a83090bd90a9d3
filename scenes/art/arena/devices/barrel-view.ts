import { ticks } from '../../../../src/game/world/time.ts';
import { add } from '../../../../src/game/world/vector.ts';
import { tilesToPixels } from '../arena-space.ts';
import { GOLD, INK, strokeDial } from '../pen.ts';
import type { DeviceView } from './device-view.ts';
import { progressOf } from './progress.ts';

/** On the screen, in the arena's pixels. */
const LID = { x: 0, y: -18 };

/** It swells as it burns. One that returns leaves its outline, in a ring that fills until it is due. */
export const barrelView: DeviceView = ({ parts: [{ at, returnSeconds }] }, { sprite }) => {
  const [barrel, flame, middle] = [sprite('barrel', at), sprite('fire', at, 'high'), tilesToPixels(at)];

  return (device, { camera, pen, blend }) => {
    const { upright } = camera;
    const [isGone, isBurning] = [device.state === 'gone', device.state === 'burning'];
    const heat = isBurning ? progressOf(device, blend) : 0;

    barrel
      .setAlpha(isGone ? (returnSeconds === undefined ? 0 : 0.35) : 1)
      .magnify(isGone ? 0.55 : 1 + 0.3 * heat)
      .setRotation(upright);
    flame
      .setVisible(isBurning)
      .moveTo(add(middle, camera.directionOf(LID)))
      .magnify(0.6 + heat);

    if (!isGone || returnSeconds === undefined) return;
    const share = Math.min(device.ticksInState / ticks(returnSeconds), 1);
    pen.lineStyle(6, INK, 0.45).strokeCircle(middle.x, middle.y, 19);
    strokeDial(pen.lineStyle(3, GOLD), middle, { radius: 19, share, upright });
  };
};
