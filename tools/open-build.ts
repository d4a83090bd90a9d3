import { type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { build, preview } from 'vite';
import { ensureChromium } from './chromium.ts';

interface OpenBuild {
  readonly url: string;
  /** Still blank, in a window of 1280 by 720. */
  readonly page: Page;
  close(): Promise<unknown>;
}

/** Builds the game into a folder, serves that, and starts a browser for it. */
export async function openBuild(outDir: string, options: BrowserContextOptions): Promise<OpenBuild> {
  await build({ logLevel: 'warn', build: { outDir } });
  const server = await preview({ build: { outDir }, preview: { host: '127.0.0.1', port: 0 } });
  const browser = await chromium.launch({ executablePath: ensureChromium(), args: ['--enable-unsafe-swiftshader'] });
  return {
    url: `${server.resolvedUrls?.local[0]}`,
    page: await browser.newPage({ viewport: { width: 1280, height: 720 }, ...options }),
    close: () => Promise.all([browser.close(), server.close()]),
  };
}
