import type * as Phaser from 'phaser';
import { TILE } from './levels.ts';

export const INK = 0x22304a;
export const FONT = { font: 'bold 20px sans-serif', color: '#fff', stroke: '#22304a', strokeThickness: 4 };

const PICTURES: Record<string, (pen: Phaser.GameObjects.Graphics) => void> = {
  earth: (pen) => pen.fillStyle(0x9a6b45).fillRect(0, 0, 30, 30).fillStyle(0x85593a).fillRect(5, 16, 7, 4),
  grass: (pen) => pen.fillStyle(0x9a6b45).fillRect(0, 0, 30, 30).fillStyle(0x5cb85c).fillRect(0, 0, 30, 9),
  coin: (pen) => pen.fillStyle(0xd99a1c).fillCircle(15, 15, 10).fillStyle(0xffd447).fillCircle(15, 15, 7),
  spikes: (pen) => pen.fillStyle(INK).fillTriangle(0, 30, 8, 12, 15, 30).fillTriangle(15, 30, 22, 12, 30, 30),
  flag: (pen) => pen.fillStyle(INK).fillRect(6, 0, 3, 30).fillStyle(0xff5964).fillTriangle(9, 0, 29, 8, 9, 16),
  hopper: (pen) => {
    pen.fillStyle(0xff5964).fillRoundedRect(3, 4, 24, 26, 9);
    for (const x of [14, 22])
      pen
        .fillStyle(0xffffff)
        .fillCircle(x, 14, 4)
        .fillStyle(INK)
        .fillCircle(x + 1, 14, 2);
  },
};

/** Draws the game's textures, the first time that it is called. */
export function drawTextures(scene: Phaser.Scene): void {
  for (const [key, draw] of Object.entries(PICTURES)) {
    if (scene.textures.exists(key)) continue;
    const pen = scene.add.graphics();
    draw(pen);
    pen.generateTexture(key, TILE, TILE).destroy();
  }
}
