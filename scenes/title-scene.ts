import Phaser from 'phaser';
import { isUnderWay } from '../machines/progress.ts';
import type { GameRun } from './game-run.ts';
import { onFrame, wave } from './look/animate.ts';
import { COLOURS } from './look/colours.ts';
import { drawInScreenUnits, MIDDLE } from './look/screen.ts';
import { Sprite } from './look/sprites.ts';
import { addText } from './look/text.ts';
import { addSkirmish } from './views/skirmish.ts';
import { addTopBar } from './widgets/hud.ts';
import { addMenu } from './widgets/menu.ts';
import { addPrompts } from './widgets/prompts.ts';

const LOGO_Y = 250;

export class TitleScene extends Phaser.Scene {
  create(run: GameRun): void {
    drawInScreenUnits(this);
    addSkirmish(this, run);
    this.#addLogo();
    addTopBar(this);
    addText(this, 'Drive. Aim. Bank your shells round corners.', { x: MIDDLE.x, y: 31, size: 24, face: 'body' });

    addMenu(this, run, {
      y: 478,
      items: isUnderWay(run.snapshot.context)
        ? [
            { label: 'Continue', event: { type: 'confirm' } },
            { label: 'New game', event: { type: 'newGame' } },
          ]
        : [{ label: 'Play', event: { type: 'confirm' } }],
    });
    addPrompts(this, run.data, { at: { x: MIDDLE.x, y: 672 }, prompts: () => [['confirm', 'Choose']] });
  }

  #addLogo(): void {
    const word = (words: string, y: number, size: number, colour: string): Phaser.GameObjects.Text[] => [
      addText(this, words, { x: 0, y: y + 10, size, colour: COLOURS.ink, face: 'outlined' }),
      addText(this, words, { x: 0, y, size, colour, face: 'outlined' }),
    ];
    const stars = [-232, 232].map((x) => new Sprite(this, 'star', { x, y: -50 }).magnify(1.6).setRotation(x / 900));
    const parts = [...stars, ...word('FINITE', -58, 124, COLOURS.cream), ...word('FRONT', 68, 176, COLOURS.gold)];

    const logo = this.add.container(MIDDLE.x, LOGO_Y, parts).setAngle(-3);
    onFrame(this, (ageMs) => logo.setY(LOGO_Y + 4 * wave(ageMs, 3200)));
  }
}
