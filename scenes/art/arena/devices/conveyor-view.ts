import { deviceStateOf } from '../../../../src/game/world/devices/devices.ts';
import { PARTS } from '../../../../src/game/world/devices/parts.ts';
import { CONVEYOR_SPEED } from '../../../../src/game/world/drive.ts';
import { TERRAIN } from '../../../../src/game/world/terrain.ts';
import { perTick } from '../../../../src/game/world/time.ts';
import { add, scale, ZERO } from '../../../../src/game/world/vector.ts';
import { drawOnCanvasBy } from '../../canvas/quick-canvas.ts';
import { drawRepeated } from '../../canvas/repeats.ts';
import { naturalScale } from '../../sprites.ts';
import { TILE, tilesToPixels } from '../arena-space.ts';
import type { DeviceView } from './device-view.ts';
import { swingOf } from './progress.ts';

/** In the arena's pixels: the drawing's length, how often its pattern repeats, and how much shows, with a lap to hide the seams. */
const BELT = { length: 76, repeat: 24, shown: TILE + 1 };

/** Each tile shows a window on a longer belt, which slides at the speed that it carries. */
export const conveyorView: DeviceView = ({ parts }, { sprite }) => {
  const pixels = 1 / naturalScale('belt');
  const belts = parts.map(({ name, at }) => ({
    belt: drawOnCanvasBy(sprite('belt', at), drawRepeated),
    middle: tilesToPixels(at),
    forward: TERRAIN[PARTS[name].tiles[0] ?? 'ground'].carries ?? ZERO,
  }));

  return (device, { blend }) => {
    const { isChanging } = deviceStateOf(device).stance;
    const travelled = isChanging ? 0 : (device.ticksInState + blend) * perTick(CONVEYOR_SPEED) * TILE;
    const slid = (travelled % BELT.repeat) - BELT.repeat / 2;
    const sign = swingOf(device, blend) > 0.5 ? -1 : 1;

    for (const { belt, middle, forward } of belts) {
      const way = scale(forward, sign);
      belt
        .face(way)
        .moveTo(add(middle, way, slid))
        .setCrop(((BELT.length - BELT.shown) / 2 - slid) * pixels, 0, BELT.shown * pixels, belt.height);
    }
  };
};
