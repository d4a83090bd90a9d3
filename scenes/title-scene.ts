import Phaser from 'phaser';
import { isUnderWay } from '../machines/progress.ts';
import type { GameRun } from './game-run.ts';
import { onFrame, wave } from './look/animate.ts';
import { COLOURS } from './look/colours.ts';
import { densityOf, drawInScreenUnits, MIDDLE } from './look/screen.ts';
import { Sprite } from './look/sprites.ts';
import { addText } from './look/text.ts';
import { chooseMap } from './page/own-maps.ts';
import { addSkirmish } from './views/skirmish.ts';
import { addTopBar } from './widgets/hud.ts';
import { addMenu, type MenuItem } from './widgets/menu.ts';
import { addPrompts } from './widgets/prompts.ts';

const LOGO = { y: 256, width: 640, height: 352 };

export class TitleScene extends Phaser.Scene {
  create(run: GameRun): void {
    drawInScreenUnits(this);
    addSkirmish(this, run);
    this.#addLogo();
    addTopBar(this);
    addText(this, 'Drive. Aim. Bank your shells round corners.', { x: MIDDLE.x, y: 31, size: 24, face: 'body' });

    const ways: MenuItem[] = isUnderWay(run.snapshot.context)
      ? [
          { label: 'Continue', event: { type: 'confirm' } },
          { label: 'New game', event: { type: 'newGame' } },
        ]
      : [{ label: 'Play', event: { type: 'confirm' } }];
    addMenu(this, run, { y: 472, items: [...ways, { label: 'Play your own map', act: chooseMap }] });
    addPrompts(this, run.data.controls, { at: { x: MIDDLE.x, y: 676 }, prompts: () => [['confirm', 'Choose']] });
  }

  #addLogo(): void {
    const word = (words: string, y: number, size: number, colour: string): Phaser.GameObjects.Text[] => [
      addText(this, words, { x: 0, y: y + 10, size, colour: COLOURS.ink, face: 'outlined' }),
      addText(this, words, { x: 0, y, size, colour, face: 'outlined' }),
    ];
    const stars = [-232, 232].map((x) => new Sprite(this, 'star', { x, y: -50 }).magnify(1.6).setRotation(x / 900));
    const parts = [...stars, ...word('FINITE', -58, 124, COLOURS.cream), ...word('FRONT', 68, 176, COLOURS.gold)];

    // Drawn once and moved by whole pixels: tilting letters this large on every frame halves Canvas's frame rate.
    const density = densityOf(this);
    const [width, height] = [LOGO.width * density, LOGO.height * density];
    const tilted = this.add
      .container(width / 2, height / 2, parts)
      .setAngle(-3)
      .setScale(density);
    const logo = this.add.renderTexture(MIDDLE.x, LOGO.y, width, height).setScale(1 / density);
    logo.draw(tilted).render();
    tilted.destroy();

    onFrame(this, (ageMs) => logo.setY(Math.round((LOGO.y + 4 * wave(ageMs, 3200)) * density) / density));
  }
}
