import * as Phaser from 'phaser';
import { FONT, INK } from './art.ts';
import type { Event, Run } from './machine.ts';

type Item = [label: string, key: string, event: Event['type']];

/** A heading, and items that can be clicked or chosen by their key. */
function showMenu(scene: Phaser.Scene, run: Run, heading: string, items: readonly Item[]): void {
  scene.add.text(320, 100, heading, { ...FONT, font: 'bold 32px sans-serif', align: 'center' }).setOrigin(0.5);

  for (const [place, [label, key, type]] of items.entries()) {
    const button = scene.add.text(320, 210 + place * 40, `${label} (${key})`, FONT).setOrigin(0.5);
    button
      .setInteractive({ useHandCursor: true })
      .on('pointerover', () => button.setColor('#ffd447'))
      .on('pointerout', () => button.setColor('#fff'))
      .on('pointerdown', () => run.send({ type }));
    scene.input.keyboard?.on(
      `keydown-${key.toUpperCase()}`,
      (event: KeyboardEvent) => event.repeat || run.send({ type }),
    );
  }
}

export class Title extends Phaser.Scene {
  create(run: Run): void {
    showMenu(this, run, 'Hopper', [
      ['Play', 'Enter', 'start'],
      ['Help', 'H', 'help'],
    ]);
  }
}

export class Pause extends Phaser.Scene {
  create(run: Run): void {
    this.add.rectangle(0, 0, 640, 360, INK, 0.6).setOrigin(0);
    showMenu(this, run, 'Paused', [
      ['Go on', 'Esc', 'back'],
      ['Help', 'H', 'help'],
      ['Quit', 'Q', 'quit'],
    ]);
  }
}

export class Help extends Phaser.Scene {
  create(run: Run): void {
    this.add.rectangle(0, 0, 640, 360, 0x4a6fa5).setOrigin(0);
    showMenu(this, run, '← → run, ↑ jumps.\nReach the flag.', [['Back', 'Esc', 'back']]);
  }
}

export class Result extends Phaser.Scene {
  create(run: Run): void {
    const { lives, coins } = run.snapshot.context;
    showMenu(this, run, `${lives > 0 ? 'You made it!' : 'Out of lives'}\nCoins: ${coins}`, [
      ['Play again', 'Enter', 'start'],
      ['Quit', 'Q', 'quit'],
    ]);
  }
}
