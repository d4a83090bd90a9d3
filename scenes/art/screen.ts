import Phaser from 'phaser';

/** Scenes are laid out in these screen units, whatever the size of the canvas. */
export const SCREEN = { width: 1280, height: 720 } as const;
export const MIDDLE = { x: SCREEN.width / 2, y: SCREEN.height / 2 } as const;

/** Canvas pixels to a screen unit. */
export function densityOf(scene: Phaser.Scene): number {
  return scene.scale.width / SCREEN.width;
}

/** Calls back now, and whenever the density changes while the scene runs. */
export function withDensity(scene: Phaser.Scene, apply: (density: number) => void): void {
  let density = densityOf(scene);

  function onResize(): void {
    if (density === densityOf(scene)) return;
    density = densityOf(scene);
    apply(density);
  }

  apply(density);
  scene.scale.on(Phaser.Scale.Events.RESIZE, onResize);
  scene.events.once(Phaser.Scenes.Events.SHUTDOWN, () => scene.scale.off(Phaser.Scale.Events.RESIZE, onResize));
}

export function drawInScreenUnits(scene: Phaser.Scene): void {
  withDensity(scene, (density) => scene.cameras.main.setOrigin(0).setZoom(density));
}
