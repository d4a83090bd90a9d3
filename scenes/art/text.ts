import type Phaser from 'phaser';
import type { Vector } from '../../src/game/world/vector.ts';
import { COLOURS } from './colours.ts';
import { screenOf } from './screen.ts';

/** Words that belong in the picture, centred on a point and outlined to stand out. All other words are HTML. */
export function addLabel(
  scene: Phaser.Scene,
  words: string,
  options: Vector & { size: number; colour?: string },
): Phaser.GameObjects.Text {
  const { x, y, size, colour = COLOURS.cream } = options;

  return scene.add
    .text(x, y, words, {
      fontFamily: 'LilitaOne, system-ui, sans-serif',
      fontSize: size,
      color: colour,
      stroke: COLOURS.ink,
      strokeThickness: size / 4,
      padding: { y: 2 },
      resolution: screenOf(scene).density * 2,
    })
    .setOrigin(0.5);
}
