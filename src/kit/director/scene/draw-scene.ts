import type Phaser from 'phaser';
import type { Offset } from '../transitions/still.ts';

/** Phaser 3's WebGL renderer clips to a camera until it has finished with it. */
interface Clipping {
  readonly scissorStack?: ArrayLike<unknown>;
  popScissor?(): void;
}

/** The cameras are moved only while they draw, so the scene never sees it and nothing is left to undo. */
function drawDisplaced(sys: Phaser.Scenes.Systems, offset: Offset, draw: () => void): void {
  const places = sys.cameras.cameras.map((camera) => ({ camera, x: camera.x, y: camera.y }));
  for (const { camera, x, y } of places) camera.setPosition(x + offset.x, y + offset.y);
  try {
    draw();
  } finally {
    for (const { camera, x, y } of places) camera.setPosition(x, y);
  }
}

/** Draws a scene where a transition wants it. If that throws, the renderer is left fit for other scenes. */
export function drawScene(sys: Phaser.Scenes.Systems, offset: Offset | undefined, draw: () => void): void {
  try {
    if (offset) drawDisplaced(sys, offset, draw);
    else draw();
  } catch (error) {
    const renderer: object & Clipping = sys.renderer;
    for (let clips = renderer.scissorStack?.length ?? 0; clips > 1; clips--) renderer.popScissor?.();
    throw error;
  }
}
