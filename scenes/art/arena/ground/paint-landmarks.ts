import { add, scale, type Vector } from '../../../../src/game/world/vector.ts';
import { from, type Pen, stroke } from '../../painting.ts';
import type { Theme } from '../../themes.ts';
import type { ArenaCamera } from '../arena-camera.ts';
import { TILE, tilesToPixels } from '../arena-space.ts';
import { layersOf } from './landmarks.ts';
import type { Landmark } from './scenery.ts';

/** The floor shows through, as it would through old paint. */
const OPACITY = 0.62;

export function paintLandmarks(pen: Pen, landmarks: readonly Landmark[], { inlay }: Theme, camera: ArenaCamera): void {
  for (const { name, at, radius } of landmarks) {
    from(pen, camera.show(tilesToPixels(at)), () => {
      pen.scale((radius * TILE) / 100, (radius * TILE) / 100);
      pen.globalAlpha = OPACITY;

      for (const [path, tone, width = 0, times = 1] of layersOf(name)) {
        // As one shape, so that it is no darker where its copies cross.
        const shape = new Path2D();
        for (let copy = 0; copy < times; copy++)
          shape.addPath(new Path2D(path), new DOMMatrix().rotate((360 * copy) / times));
        pen.fillStyle = inlay[tone];
        if (width > 0) stroke(pen, shape, inlay[tone], width);
        else pen.fill(shape, 'evenodd');
      }
    });
  }
}

/** A pale track with two ruts in it. */
export function paintTrail(pen: Pen, trail: readonly Vector[], { inlay, ground }: Theme, camera: ArenaCamera): void {
  const points = trail.map((at, index) => {
    const around = add(trail[index - 1] ?? at, trail[index + 1] ?? at);
    return camera.show(tilesToPixels(scale(add(around, at), 1 / 3)));
  });
  const path = new Path2D();
  for (const [index, at] of points.entries()) {
    const halfway = scale(add(at, points[index + 1] ?? at), 0.5);
    path.quadraticCurveTo(at.x, at.y, halfway.x, halfway.y);
  }

  stroke(pen, path, `${inlay.pale}38`, 46);
  stroke(pen, path, `${inlay.dark}40`, 30);
  stroke(pen, path, `${inlay.pale}70`, 26);
  stroke(pen, path, `${ground.band}d0`, 10);
}
