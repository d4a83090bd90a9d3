import { deviceStateOf } from '../../../../src/game/world/devices/devices.ts';
import { PARTS } from '../../../../src/game/world/devices/parts.ts';
import { CONVEYOR_SPEED } from '../../../../src/game/world/drive.ts';
import { TERRAIN } from '../../../../src/game/world/terrain.ts';
import { perTick } from '../../../../src/game/world/time.ts';
import { add, scale, ZERO } from '../../../../src/game/world/vector.ts';
import { spritePicture } from '../../draw-sprites.ts';
import { lazyTexture } from '../../painting.ts';
import { naturalScale } from '../../sprites.ts';
import { TILE, tilesToPixels } from '../arena-space.ts';
import { beltRunsOf, LONGEST_RUN } from './belt-runs.ts';
import type { DeviceView } from './device-view.ts';
import { swingOf } from './progress.ts';

/** In the arena's pixels: how often the drawing's pattern repeats, and how far runs overlap to hide the seams. */
const [REPEAT, LAP] = [24, 1];
const LENGTH = (LONGEST_RUN + 1) * TILE;

/** The middle tile of the drawing, again and again. */
function drawLongBelt(): HTMLCanvasElement {
  const [belt, pixels] = [spritePicture('belt'), 1 / naturalScale('belt')];
  const [tile, { width, height }] = [TILE * pixels, belt];
  const canvas = Object.assign(document.createElement('canvas'), { width: LENGTH * pixels, height });
  for (let x = 0; x < canvas.width; x += tile)
    canvas.getContext('2d')?.drawImage(belt, (width - tile) / 2, 0, tile, height, x, 0, tile, height);
  return canvas;
}

/** Each run of tiles shows a window on a longer belt, which slides at the speed that it carries. */
export const conveyorView: DeviceView = ({ parts }, { sprite }) => {
  const pixels = 1 / naturalScale('belt');
  const tiles = parts.map(({ name, at }) => ({
    at,
    forward: TERRAIN[PARTS[name].tiles[0] ?? 'ground'].carries ?? ZERO,
  }));
  const runs = beltRunsOf(tiles).map(({ middle, forward, length }) => {
    const belt = sprite('belt', middle);
    belt.setTexture(lazyTexture(belt.scene, 'long belt', drawLongBelt));
    return { belt, forward, middle: tilesToPixels(middle), shown: length * TILE + LAP };
  });

  return (device, { blend }) => {
    const { isChanging } = deviceStateOf(device).stance;
    const travelled = isChanging ? 0 : (device.ticksInState + blend) * perTick(CONVEYOR_SPEED) * TILE;
    const slid = (travelled % REPEAT) - REPEAT / 2;
    const sign = swingOf(device, blend) > 0.5 ? -1 : 1;

    for (const { belt, middle, forward, shown } of runs) {
      const way = scale(forward, sign);
      belt
        .face(way)
        .moveTo(add(middle, way, slid))
        .setCrop(((LENGTH - shown) / 2 - slid) * pixels, 0, shown * pixels, belt.height);
    }
  };
};
