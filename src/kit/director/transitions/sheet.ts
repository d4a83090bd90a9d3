import type Phaser from 'phaser';

/** Adds a bare scene above all others, for a transition to draw on. */
export function hangSheet(game: Phaser.Game, key: string): Phaser.Scene {
  game.scene.add(key, { plugins: [] });
  game.scene.start(key);
  return game.scene.getScene(key);
}

export function removeSheet(game: Phaser.Game, key: string): void {
  game.scene.stop(key).remove(key);
}
