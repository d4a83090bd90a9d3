import * as Phaser from 'phaser';
import { FONT, INK } from './art.ts';
import { Level } from './level.ts';
import type { Run } from './machine.ts';

/** It stays while the level beneath it restarts, and finds and hears each new one. */
export class Hud extends Phaser.Scene {
  create(run: Run): void {
    // The level is before it in the row, so the textures that the level draws are there.
    const purse = this.add.image(24, 24, 'coin');
    const coins = this.add.text(42, 11, '', FONT);
    const lives = [0, 1, 2].map((life) => this.add.image(616 - life * 28, 22, 'hopper').setScale(0.8));
    this.add.rectangle(220, 24, 200, 6, INK, 0.3).setOrigin(0, 0.5);
    const bar = this.add.rectangle(220, 24, 200, 6, INK).setOrigin(0, 0.5);

    run.watch(
      ({ context }) => context,
      (context) => {
        coins.setText(`${context.coins}`);
        for (const [life, icon] of lives.entries()) icon.setVisible(life < context.lives);
      },
    );
    run.watch(
      () => run.find(Level)?.progress ?? 0,
      (progress) => bar.setScale(progress, 1),
    );
    run.listen(Level, 'coin', (x: number, y: number) => {
      const coin = this.add.image(x, y, 'coin');
      this.tweens.add({ targets: coin, x: purse.x, y: purse.y, duration: 350, onComplete: () => coin.destroy() });
    });
  }
}
