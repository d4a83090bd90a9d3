import type Phaser from 'phaser';

/** Scenes are laid out in these screen units, whatever the size of the canvas. */
export const SCREEN = { width: 1280, height: 720 } as const;
export const MIDDLE = { x: SCREEN.width / 2, y: SCREEN.height / 2 } as const;

/** Canvas pixels to a screen unit. */
export function densityOf(scene: Phaser.Scene): number {
  return scene.scale.width / SCREEN.width;
}

export function drawInScreenUnits(scene: Phaser.Scene): void {
  scene.cameras.main.setOrigin(0).setZoom(densityOf(scene));
}
