import Phaser from 'phaser';

/**
 * Calls back now and on each of the scene's frames, with the milliseconds that it has run since.
 * Scenes animate with this, not with tweens: those follow the wall clock, so they cannot be stepped.
 */
export function onFrame(scene: Phaser.Scene, draw: (ageMs: number, frameMs: number) => void): () => void {
  let ageMs = 0;

  function update(_time: number, frameMs: number): void {
    ageMs += frameMs;
    draw(ageMs, frameMs);
  }

  draw(0, 0);
  scene.events.on(Phaser.Scenes.Events.UPDATE, update);
  return () => void scene.events.off(Phaser.Scenes.Events.UPDATE, update);
}

/** Calls back on each frame with progress from 0 to 1, the last time with exactly 1. */
export function animate(scene: Phaser.Scene, durationMs: number, draw: (progress: number) => void): void {
  const stop = onFrame(scene, (ageMs) => {
    if (ageMs >= durationMs) stop();
    draw(Math.min(ageMs / durationMs, 1));
  });
}

/** Swings between -1 and 1. */
export function wave(ageMs: number, periodMs: number): number {
  return Math.sin((ageMs / periodMs) * 2 * Math.PI);
}
