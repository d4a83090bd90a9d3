import type Phaser from 'phaser';
import type { Goal, Level } from '../../../machines/level.ts';
import { planOf } from '../../../src/game/workshop/plan.ts';
import { ArenaCamera } from '../arena/arena-camera.ts';
import { TILE } from '../arena/arena-space.ts';
import { paintArena } from '../arena/ground/paint-arena.ts';
import { canvasOf } from '../painting.ts';
import { screenOf } from '../screen.ts';
import { BoardView } from './board-view.ts';
import { paintThings } from './paint-things.ts';

const MOST_DENSITY = 2;

/** How many pixels a board's canvas has to a CSS pixel. */
export function boardDensity(): number {
  return Math.min(window.devicePixelRatio, MOST_DENSITY);
}

/** The terrain that is in view, just as a battle paints it. `density` is in pixels to a CSS pixel. */
export function groundOf(
  level: Level,
  view: BoardView,
  density: number,
  scene: Phaser.Scene,
  { hasLandmarks = true } = {},
): HTMLCanvasElement {
  const screen = { ...screenOf(scene), isUpright: view.isTurned };
  const camera = new ArenaCamera(level.layout, screen, screen);
  return canvasOf(
    (pen, random) => paintArena(pen, random, { level, camera, hasLandmarks }),
    view.area,
    (density * view.tile) / TILE,
  );
}

/** Paints a whole level to fit a canvas. */
export function paintBoard(canvas: HTMLCanvasElement, level: Level<Goal>, scene: Phaser.Scene): void {
  const pen = canvas.getContext('2d');
  if (!pen) return;

  const view = new BoardView(level.layout, { width: canvas.width, height: canvas.height });
  pen.drawImage(groundOf(level, view, 1, scene), 0, 0);
  paintThings({ pen, view }, planOf(level));
}
