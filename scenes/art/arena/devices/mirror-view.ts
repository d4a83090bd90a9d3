import type { DeviceView } from './device-view.ts';
import { swingOf } from './progress.ts';

/** A pane of glass on a turntable. */
export const mirrorView: DeviceView = ({ parts: [{ name, at }] }, { sprite }) => {
  const [stand, pane] = [sprite('mirror-stand', at), sprite('mirror', at, 'high')];
  const atRest = ((name === 'mirror' ? -1 : 1) * Math.PI) / 4;

  return (device, { camera, blend }) => {
    stand.setRotation(camera.upright);
    pane.setRotation(atRest + (swingOf(device, blend) * Math.PI) / 2);
  };
};
