import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { expect, inject, onTestFinished } from 'vitest';

/** A test's page is over in seconds, before compiling ahead or at the highest tier has paid. */
const FLAGS = ['--enable-unsafe-swiftshader', '--js-flags=--max-lazy --no-turbofan'];

let browser: Promise<Browser> | undefined;

export async function closeBrowser() {
  const closing = browser;
  browser = undefined;
  await (await closing)?.close();
}

export interface OpenOptions extends BrowserContextOptions {
  /** Runs before the page is opened. */
  prepare?(page: Page): Promise<unknown>;
}

/** Opens a page. The test fails if it leaves a console error or warning, an exception, or a request to another origin. */
export async function openTab(address: string, { prepare, ...options }: OpenOptions = {}) {
  browser ??= chromium.launch({ executablePath: inject('chromiumPath'), args: FLAGS });
  const context = await (await browser).newContext({
    viewport: { width: 1280, height: 720 },
    serviceWorkers: 'block',
    ...options,
  });
  const page = await context.newPage();
  const { origin } = new URL(address);
  const problems: string[] = [];

  // The context hears of pop-ups too.
  context.on('weberror', (failure) => problems.push(`exception: ${failure.error().message}`));
  context.on('console', (message) => {
    // Software WebGL reports its own slowness.
    const isAboutUs = !/GL Driver Message|software WebGL|blocked by Playwright/.test(message.text());
    if (isAboutUs && ['error', 'warning'].includes(message.type())) problems.push(`console: ${message.text()}`);
  });
  context.on('request', (request) => {
    const url = new URL(request.url());
    if (url.origin !== origin && url.protocol !== 'data:') problems.push(`request: ${url}`);
  });

  onTestFinished(async () => {
    await context.close();
    expect(problems).toEqual([]);
  });

  await prepare?.(page);
  // A font that a test holds back may hold back the page's "load" too.
  await page.goto(address, { waitUntil: 'domcontentloaded' });
  return { page, problems };
}
