import type Phaser from 'phaser';

const said = new WeakMap<Phaser.Game, Set<string>>();

/** Tells the developer of something that does not stop the game. Each message is printed once for a game. */
export function warn(game: Phaser.Game, message: string): void {
  const messages = said.get(game) ?? new Set<string>();
  if (!messages.has(message)) console.warn(`finite-front: ${message}`);
  said.set(game, messages.add(message));
}
