import type { SceneRun } from 'finite-front/director';
import Phaser from 'phaser';
import type { GameMachine } from '../../machines/game.ts';
import { loadFonts } from '../art/text.ts';
import { MAIN } from '../parts.ts';

/** Loads the fonts. What shows meanwhile is in the page itself. */
export class LoadingScene extends Phaser.Scene {
  preload(): void {
    loadFonts(this);
  }

  showProgress(fraction: number): void {
    document.querySelector('#loading progress')?.setAttribute('value', String(fraction));
  }

  /** A script that steps frames by hand cannot wait for the network between them, so for it the main part comes first. */
  async create(run: SceneRun<GameMachine, { loadsAtOnce: boolean }>): Promise<void> {
    if (run.data.loadsAtOnce && !MAIN.part) await MAIN.load();
    run.send({ type: 'loaded' });
  }
}
