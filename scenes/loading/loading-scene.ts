import type { SceneRun } from 'finite-front/director';
import Phaser from 'phaser';
import type { GameMachine } from '../../machines/game.ts';
import { hasSprites, loadSprites } from '../art/sprites.ts';
import { loadFonts } from '../art/text.ts';

/** Loads the art and the fonts that all the other screens share. What shows meanwhile is in the page itself. */
export class LoadingScene extends Phaser.Scene {
  preload(): void {
    loadFonts(this);
  }

  showProgress(fraction: number): void {
    document.querySelector('#loading progress')?.setAttribute('value', String(fraction));
  }

  async create(run: SceneRun<GameMachine>): Promise<void> {
    if (!hasSprites(this)) await loadSprites(this);
    run.send({ type: 'loaded' });
  }
}
