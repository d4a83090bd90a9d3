import type { Page } from 'playwright-core';
import { createServer, type InlineConfig } from 'vite';
import { afterAll, beforeAll } from 'vitest';
import { unmappedDependencies } from '../../scripts/vite-plugins/unmapped-dependencies.ts';
import { openTab } from './tab.ts';

/** Serves the project as `npm start` does, for the tests of one file. Each name has a cache of its own. */
export function useDevServer(name: string, config: InlineConfig = {}) {
  const served = { url: '' };
  let close: () => Promise<void>;

  beforeAll(async () => {
    const server = await createServer({
      logLevel: 'warn',
      cacheDir: `.test-output/vite/${name}`,
      optimizeDeps: { noDiscovery: true, include: ['phaser', 'xstate'] },
      server: { host: '127.0.0.1', port: 0, hmr: false, watch: null },
      ...config,
      plugins: [unmappedDependencies, config.plugins],
    });
    await server.listen();
    served.url = server.resolvedUrls!.local[0]!;
    close = () => server.close();
  });
  afterAll(() => close());
  return served;
}

/** A page whose `main.ts` exports its Phaser game. Its frames run only when the test steps them. */
export class SmallGame {
  constructor(readonly page: Page) {}

  /** With no `main`, the page itself sets `window.game`. */
  static async open(folderUrl: string, main: string | null = './main.ts') {
    const { page } = await openTab(folderUrl, { viewport: { width: 660, height: 380 } });
    // As a string, so that the test runner leaves the import alone.
    if (main) await page.evaluate(`import('${main}').then(({ game }) => { window.game = game; })`);
    await page.waitForFunction(() => (window as any).game?.isRunning);
    await page.evaluate(() => {
      const { game } = window as any;
      game.loop.sleep();
    });
    return new SmallGame(page);
  }

  step(frames: number, { draws = true } = {}) {
    return this.page.evaluate(
      ({ frames, draws }) => {
        const { game } = window as any;
        for (let left = frames; left > 0; left--) game[left === 1 && draws ? 'step' : 'headlessStep'](0, 1000 / 60);
      },
      { frames, draws },
    );
  }

  /** Clicks at a point of the canvas. */
  async click(x: number, y: number) {
    const box = (await this.page.locator('canvas').boundingBox())!;
    await this.page.mouse.click(box.x + x, box.y + y);
    await this.step(1);
  }

  scenes(): Promise<string[]> {
    return this.page.evaluate(() => (window as any).game.scene.scenes.map((scene: any) => scene.sys.settings.key));
  }

  objects(): Promise<{ type: string; text?: string; x: number; y: number }[]> {
    return this.page.evaluate(() =>
      (window as any).game.scene.scenes.flatMap((scene: any) =>
        scene.children.list.map(({ type, text, x, y }: any) => ({ type, text, x, y })),
      ),
    );
  }

  async texts() {
    return (await this.objects()).flatMap(({ text }) => text ?? []);
  }
}
