import Phaser from 'phaser';

/** Adds a bare scene above all others, for a transition to draw on. */
export function hangSheet(game: Phaser.Game, key: string): Phaser.Scene {
  const sheet = new Phaser.Scene({ key, plugins: [] });
  game.scene.add(key, sheet);
  game.scene.start(key);
  return sheet;
}

export function removeSheet(game: Phaser.Game, key: string): void {
  game.scene.stop(key).remove(key);
}
