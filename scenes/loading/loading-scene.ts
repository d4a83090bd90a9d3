import type { SceneRun } from 'finite-front/director';
import Phaser from 'phaser';
import type { GameMachine } from '../../machines/game.ts';
import { drawInScreenUnits, MIDDLE } from '../art/screen.ts';
import { hasSprites, loadSprites } from '../art/sprites.ts';
import { addText, loadFonts } from '../art/text.ts';
import { addPanel, drawPanel, GOLD } from '../ui/panel.ts';

const BAR = { x: MIDDLE.x, y: MIDDLE.y + 24, width: 420, height: 22 };

/** Loads the art and the fonts that all the other screens share. */
export class LoadingScene extends Phaser.Scene {
  #bar?: Phaser.GameObjects.Graphics;

  preload(): void {
    drawInScreenUnits(this);
    addText(this, 'Rolling out…', { x: MIDDLE.x, y: MIDDLE.y - 24, size: 28, face: 'body' });
    addPanel(this, BAR);
    this.#bar = this.add.graphics();

    loadFonts(this);
  }

  showProgress(fraction: number): void {
    const width = Math.max(BAR.width * fraction, BAR.height);
    if (this.#bar) drawPanel(this.#bar.clear(), { ...BAR, x: BAR.x - (BAR.width - width) / 2, width }, GOLD);
  }

  async create(run: SceneRun<GameMachine>): Promise<void> {
    if (!hasSprites(this)) await loadSprites(this);
    run.send({ type: 'loaded' });
  }
}
