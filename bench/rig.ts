import { readFileSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium, type Page } from 'playwright-core';
import { build, type InlineConfig, type Plugin, preview } from 'vite';
import { ensureChromium } from '../tools/chromium.ts';

const OUT = resolve('.test-output/bench');

/** Stock Phaser and XState, with none of the game's build settings. */
const PAGES: InlineConfig = {
  configFile: false,
  root: 'bench/pages',
  base: './',
  resolve: { alias: { 'finite-front/director': resolve('src/kit/director/index.ts') } },
};

const TYPES: Readonly<Record<string, string>> = { '.js': 'text/javascript', '.css': 'text/css' };

/** As any host would. Each file is packed once, so that no measurement waits for that twice. */
function gzipped(): Plugin {
  const packed = new Map<string, Buffer>();

  return {
    name: 'gzipped',
    configurePreviewServer({ middlewares }) {
      middlewares.use(({ url = '' }, response, next) => {
        const type = TYPES[extname(url)];
        if (!type) return next();
        const body = packed.get(url) ?? gzipSync(readFileSync(`${OUT}${url}`));
        packed.set(url, body);
        response.writeHead(200, { 'Content-Type': type, 'Content-Encoding': 'gzip' }).end(body);
      });
    },
  };
}

/** The page says when it has come to a screen. Asking it would take time from a page that is still starting. */
const TELL_SCREENS = `new MutationObserver(() => console.debug('screen: ' + document.documentElement.dataset.screen))
  .observe(document, { subtree: true, attributeFilter: ['data-screen'] })`;

interface Opening {
  readonly prepare?: (page: Page) => Promise<unknown>;
  /** The screen to wait for. By default, the first after loading. */
  readonly screen?: string;
}

export interface Rig {
  /** Opens a page in a browser profile of its own, so that nothing is cached. */
  withPage<T>(path: string, use: (page: Page) => Promise<T>, opening?: Opening): Promise<T>;
  close(): Promise<void>;
}

/** Production builds of the game and of the pages that it is compared with, served to a Chromium with no GPU. */
export async function openRig(): Promise<Rig> {
  const quiet = { logLevel: 'error' } as const;
  await build({ ...quiet, build: { outDir: `${OUT}/game` } });
  for (const name of ['blank', 'director']) {
    const rolldownOptions = { input: resolve(`bench/pages/${name}.html`) };
    await build({ ...PAGES, ...quiet, build: { outDir: `${OUT}/${name}`, emptyOutDir: true, rolldownOptions } });
  }

  // These two make the browser's timer fine enough for microseconds.
  const headers = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };
  const server = await preview({
    plugins: [gzipped()],
    build: { outDir: OUT },
    preview: { host: '127.0.0.1', port: 0, headers },
  });
  const browser = await chromium.launch({ executablePath: ensureChromium(), args: ['--enable-unsafe-swiftshader'] });

  return {
    async withPage(path, use, { prepare, screen = '(?!loading).+' } = {}) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' });
      const failure = new Promise<never>((_resolve, reject) => page.on('pageerror', reject));
      try {
        await prepare?.(page);
        await page.addInitScript(TELL_SCREENS);
        const shown = page.waitForEvent('console', (said) => new RegExp(`^screen: ${screen}$`).test(said.text()));
        await Promise.race([Promise.all([shown, page.goto(`${server.resolvedUrls?.local[0]}${path}`)]), failure]);
        return await Promise.race([use(page), failure]);
      } finally {
        await page.close();
      }
    },
    async close() {
      await browser.close();
      await server.close();
    },
  };
}

export const GAME = 'game/index.html';
export const BLANK = 'blank/blank.html';
export const DIRECTOR = 'director/director.html';
