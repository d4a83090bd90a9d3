import type { Page } from 'playwright-core';
import sharp from 'sharp';

const FRAME_MS = 1000 / 60;

/** Tweens and the page's own animations follow the wall clock. This has them follow the game's frames. */
function keepTimeByFrames(frameMs: number): void {
  let now = Date.now();
  Date.now = (): number => now;

  window.finiteFront?.game.events.on('prestep', () => {
    now += frameMs;
    for (const animation of document.getAnimations()) {
      animation.pause();
      animation.currentTime = Number(animation.currentTime) + frameMs;
    }
  });
}

/** Pictures of a game whose frames are stepped by hand, which become a looping WebP. */
export class Film {
  readonly #page: Page;
  readonly #pictures: Buffer[] = [];
  readonly #delays: number[] = [];

  private constructor(page: Page) {
    this.#page = page;
  }

  static async of(page: Page): Promise<Film> {
    await page.evaluate(keepTimeByFrames, FRAME_MS);
    return new Film(page);
  }

  /** Takes a picture, which will show for as long as so many frames of the game. */
  async shoot(frames: number): Promise<void> {
    this.#pictures.push(await this.#page.screenshot({ type: 'jpeg', quality: 95 }));
    this.#delays.push(Math.round(frames * FRAME_MS));
  }

  async toWebP(width: number): Promise<Buffer> {
    // One by one, because resizing what is joined loses its pages.
    const pictures = await Promise.all(
      this.#pictures.map((picture) => sharp(picture).resize(width).png({ compressionLevel: 0 }).toBuffer()),
    );
    return sharp(pictures, { join: { animated: true } })
      .webp({ loop: 0, delay: this.#delays, quality: 60 })
      .toBuffer();
  }
}
