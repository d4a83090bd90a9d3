import { deviceStateOf, isActive } from '../../../../src/game/world/devices/devices.ts';
import { add } from '../../../../src/game/world/vector.ts';
import { tilesToPixels } from '../arena-space.ts';
import { strokeDial } from '../pen.ts';
import type { DeviceView } from './device-view.ts';
import { progressOf, timeLeftOf } from './progress.ts';

/** On the screen, in the arena's pixels. */
const CAP_RAISED = { x: 0, y: -4 };
const PIVOT = { x: 0, y: 6 };
const DIAL = { x: 0, y: -1 };
/** In radians, to either side. */
const LEVER_LEANS = 0.7;

/** A button in a ring of light, which runs down once it is left. */
export const plateView: DeviceView = ({ parts: [{ at }] }, { sprite, colours: [lit, unlit] }) => {
  const [frame, cap, middle] = [sprite('plate', at), sprite('plate-cap', at, 'high'), tilesToPixels(at)];

  return (device, { camera, pen, blend }) => {
    const { upright } = camera;
    const share = timeLeftOf(device, blend) ?? Number(isActive(device));
    frame.setRotation(upright);
    pen.lineStyle(5, unlit).strokeCircle(middle.x, middle.y, 15.5);
    strokeDial(pen.lineStyle(6, lit), middle, { radius: 15.5, share, upright });
    cap
      .moveTo(add(middle, camera.directionOf(CAP_RAISED), 1 - share))
      .magnify(1 - 0.15 * share)
      .setRotation(upright);
  };
};

/** A lever with a target for a knob. It leans left when off, and right when on. */
export const switchView: DeviceView = ({ parts: [{ at }] }, { sprite, colours: [lit, unlit] }) => {
  const [box, lever, middle] = [sprite('switch', at), sprite('lever', at, 'high'), tilesToPixels(at)];

  return (device, { camera, pen, blend }) => {
    const { isActive: isOn, isChanging } = deviceStateOf(device).stance;
    // It works at once, so it is thrown early in the time for which it is deaf.
    const thrown = isChanging ? Math.min(5 * progressOf(device, blend), 1) : 1;
    const lean = (isOn ? 1 : -1) * (2 * thrown - 1) * LEVER_LEANS;
    const { x, y } = add(middle, camera.directionOf(DIAL));

    box.setRotation(camera.upright);
    pen
      .fillStyle(isOn ? lit : unlit)
      .beginPath()
      .arc(x, y, 14.5, camera.upright + Math.PI - 0.55, camera.upright + 2 * Math.PI + 0.55)
      .fillPath();
    lever.moveTo(add(middle, camera.directionOf(PIVOT))).setRotation(camera.upright - Math.PI / 2 + lean);
  };
};
