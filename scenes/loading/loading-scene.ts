import type { Director, SceneRun } from 'finite-front/director';
import Phaser from 'phaser';
import type { GameMachine } from '../../machines/game.ts';
import { MAIN } from '../parts.ts';
import { waitFor } from '../wait-for.ts';
import { loadFont, missingFonts } from './fonts.ts';

/** Loads the fonts. What shows meanwhile is in the page itself. */
export class LoadingScene extends Phaser.Scene {
  preload(): void {
    for (const font of missingFonts()) waitFor(this, font.url, () => loadFont(font));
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

/** The fonts mostly come before the code, and then the very first frame can be the title's. One that fails is left to the scene. */
export async function skipLoadingSceneIfReady(director: Director<GameMachine>): Promise<void> {
  await Promise.allSettled(missingFonts().map(loadFont));
  if (missingFonts().length === 0 && director.actor.getSnapshot().matches('loading'))
    director.actor.send({ type: 'loaded' });
}
