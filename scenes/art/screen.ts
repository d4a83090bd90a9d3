import Phaser from 'phaser';
import { type Size, screenFilling } from '../../src/game/screen-size.ts';
import type { Vector } from '../../src/game/world/vector.ts';

/** By its top left corner. */
export interface Area extends Vector, Size {}

/** The whole window, in screen units. */
export interface Screen extends Area {
  readonly isUpright: boolean;
  /** Canvas pixels to a screen unit. */
  readonly density: number;
  /** Screen units to a CSS pixel. */
  readonly pixel: number;
}

/** In CSS pixels: no words on the canvas are smaller. */
const LEAST_TEXT = 13;
/** But in a window that is smaller than any phone, they would cover the picture. */
const MOST_GROWTH = 2.2;

export function screenOf({ scale, game }: Phaser.Scene): Screen {
  const { width, height, isUpright, scale: density } = screenFilling(scale);
  return { x: 0, y: 0, width, height, isUpright, density, pixel: width / (game.canvas.clientWidth || width) };
}

/** Calls back now, and whenever the window changes, even under an overlay. */
export function withScreen(scene: Phaser.Scene, layOut: (screen: Screen) => void): void {
  let shown = '';

  function onResize(): void {
    const screen = screenOf(scene);
    if (JSON.stringify(screen) === shown) return;
    shown = JSON.stringify(screen);
    layOut(screen);
  }

  onResize();
  scene.scale.on(Phaser.Scale.Events.RESIZE, onResize);
  scene.events.once(Phaser.Scenes.Events.SHUTDOWN, () => scene.scale.off(Phaser.Scale.Events.RESIZE, onResize));
}

export function drawInScreenUnits(scene: Phaser.Scene): void {
  withScreen(scene, ({ density }) => scene.cameras.main.setOrigin(0).setZoom(density));
}

/** Where an element of the page lies over the canvas. */
export function areaOf(scene: Phaser.Scene, element: Element): Area {
  const { pixel } = screenOf(scene);
  const [{ x, y, width, height }, canvas] = [
    element.getBoundingClientRect(),
    scene.game.canvas.getBoundingClientRect(),
  ];
  return { x: (x - canvas.x) * pixel, y: (y - canvas.y) * pixel, width: width * pixel, height: height * pixel };
}

export type Room = 'arena' | 'replay' | 'island';

/** What the styles leave clear of bars and cards for a picture. */
export function roomFor(scene: Phaser.Scene, picture: Room): Area {
  const probe = Object.assign(document.createElement('div'), { className: `room-for-${picture}` });
  document.getElementById('layers')?.append(probe);
  const room = areaOf(scene, probe);
  probe.remove();
  return room.width > 0 && room.height > 0 ? room : screenOf(scene);
}

/** A size for words that are drawn at a zoom, raised if they could not be read. */
export function legible(size: number, { pixel }: Screen, zoom: number): number {
  return Phaser.Math.Clamp(Math.ceil((LEAST_TEXT * pixel) / zoom), size, MOST_GROWTH * size);
}

/** On a whole pixel of the canvas, where a picture is copied and need not be blended. */
export function onPixel({ x, y }: Vector, { density }: Screen): Vector {
  return { x: Math.round(x * density) / density, y: Math.round(y * density) / density };
}
