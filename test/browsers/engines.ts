import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import puppeteer, { type KeyInput, type LaunchOptions } from 'puppeteer-core';
import { inject, onTestFinished, vi } from 'vitest';
import { ensureOtherBrowsers } from '../../tools/other-browsers.ts';

/** The little that the tests ask of a browser, whichever way it is driven. */
export interface Tab {
  goto(url: string): Promise<unknown>;
  evaluate(expression: string): Promise<any>;
  /** In the page's first frame. */
  evaluateInFrame(expression: string): Promise<any>;
  key(way: 'down' | 'up', key: string): Promise<unknown>;
  screenshot(): Promise<Uint8Array>;
}

const programs = ensureOtherBrowsers();

async function withPuppeteer(options: LaunchOptions): Promise<Tab> {
  const browser = await puppeteer.launch({ defaultViewport: { width: 1280, height: 720 }, ...options });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();

  return {
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    evaluateInFrame: (expression) => page.frames()[1]!.evaluate(expression),
    key: (way, key) => page.keyboard[way](key as KeyInput),
    screenshot: () => page.screenshot(),
  };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** WebDriver's codes for the keys that are no letter. */
const KEYS: Record<string, string> = { Backspace: '\uE003', Enter: '\uE006', Escape: '\uE00C', ArrowDown: '\uE015' };

/** WebKitGTK has no headless mode, so it gets a screen and a message bus of its own. */
async function webKit(): Promise<Tab> {
  const port = await freePort();
  const args = [
    '-a',
    '-s',
    '-screen 0 1280x800x24',
    programs.dbus,
    programs.webKitDriver,
    '--host=127.0.0.1',
    `--port=${port}`,
  ];
  const driver = spawn(programs.xvfb, args, { detached: true, stdio: 'ignore' });
  onTestFinished(() => void process.kill(-driver.pid!));

  async function ask(path: string, body?: object) {
    const response = await fetch(
      `http://127.0.0.1:${port}/${path}`,
      body && { method: 'POST', body: JSON.stringify(body) },
    );
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }

  await vi.waitFor(() => ask('status'), { timeout: 60_000 });
  const { sessionId } = await ask('session', { capabilities: {} });
  const order = (path: string, body?: object) => ask(`session/${sessionId}/${path}`, body);
  const evaluate = (expression: string) => order('execute/sync', { script: `return (${expression})`, args: [] });
  await order('window/rect', { width: 1280, height: 760 });
  await order('timeouts', { script: 120_000 });

  return {
    evaluate,
    goto: (url) => order('url', { url }),
    async evaluateInFrame(expression) {
      await order('frame', { id: 0 });
      return evaluate(expression).finally(() => order('frame', { id: null }));
    },
    key(way, key) {
      const action = { type: way === 'down' ? 'keyDown' : 'keyUp', value: KEYS[key] ?? key };
      return order('actions', { actions: [{ type: 'key', id: 'keys', actions: [action] }] });
    },
    screenshot: async () => Buffer.from(await order('screenshot'), 'base64'),
  };
}

export const ENGINES = {
  Chromium: () =>
    withPuppeteer({
      executablePath: inject('chromiumPath'),
      args: ['--no-sandbox', '--disable-background-networking'],
    }),
  Firefox: () =>
    withPuppeteer({
      browser: 'firefox',
      executablePath: programs.firefox,
      extraPrefsFirefox: {
        'app.update.enabled': false,
        'datareporting.policy.dataSubmissionEnabled': false,
        'network.captive-portal-service.enabled': false,
        'network.connectivity-service.enabled': false,
        'toolkit.telemetry.enabled': false,
      },
    }),
  WebKit: webKit,
};
