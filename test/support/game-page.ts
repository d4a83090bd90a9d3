import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, inject, onTestFinished } from 'vitest';
import type { GameContext } from '../../machines/context.ts';
import type { World } from '../../src/game/world/world.ts';
import { openTab, type OpenOptions as TabOptions } from './tab.ts';

export type OpenOptions = TabOptions & {
  url?: string;
  /** Otherwise a stopped game builds each sound only when it plays, which is far less work. */
  buildsSoundsAhead?: boolean;
};

/** The production build in a tab. Tests act through real input events, and only read through `?debug`. */
export class GamePage {
  constructor(
    readonly page: Page,
    /** Console errors and warnings, exceptions, and requests to other origins. The test fails if any is left. */
    readonly problems: string[],
  ) {}

  screen() {
    return this.page.evaluate(() => document.documentElement.dataset.screen);
  }

  step(frames: number) {
    return this.page.evaluate((count) => window.finiteFront!.step(count), frames);
  }

  /** Runs a whole frame, words and buttons included, but leaves the canvas as it is. Painting it takes most of a frame. */
  stepUnpainted() {
    return this.page.evaluate(() => {
      const { game, step } = window.finiteFront!;
      const skipped = { preRender() {}, render() {}, postRender() {} };
      Object.assign(game.renderer, skipped);
      try {
        step(1);
      } finally {
        for (const name of Object.keys(skipped)) Reflect.deleteProperty(game.renderer, name);
      }
    });
  }

  /** Steps until a screen is on top and takes input, and fails if that takes longer than so many frames. */
  async stepTo(screen: string, frames = 60) {
    const reached = await this.page.evaluate(
      ([wanted, limit]) => {
        const { dataset } = document.documentElement;
        for (let frame = 0; frame < limit && dataset.screen !== wanted; frame += 5) window.finiteFront!.step(5);
        return dataset.screen;
      },
      [screen, frames] as const,
    );
    expect(reached).toBe(screen);
  }

  /** Steps until the chart's state changes, but for no more than so many frames. */
  stepUntilStateChanges(frames: number) {
    return this.page.evaluate((limit) => {
      const { actor, game } = window.finiteFront!;
      const state = () => JSON.stringify(actor.getSnapshot().value);
      const before = state();
      for (let frame = 0; frame < limit && state() === before; frame++) game.headlessStep(0, 1000 / 60);
    }, frames);
  }

  /** Steps through a transition, until the top scene takes input, and then draws a frame. */
  settle() {
    return this.page.evaluate(() => {
      const { game, step } = window.finiteFront!;
      const isSettled = () => game.scene.scenes.at(-1)?.sys.canInput() && !game.scene.getScene('(curtain)');
      step(1);
      for (let frame = 0; frame < 60 && !isSettled(); frame++) game.headlessStep(0, 1000 / 60);
      step(1);
    });
  }

  /** Loading waits on the network, so it is the one thing that cannot be stepped through at once. */
  finishLoading() {
    return this.page.waitForFunction(() => {
      if (window.finiteFront?.game.isRunning) window.finiteFront.step(1);
      return document.documentElement.dataset.screen !== 'loading';
    });
  }

  /** Steps to a screen whose code may have to be fetched first. */
  async arriveAt(screen: string) {
    await this.page.waitForFunction((wanted) => {
      const { game, step } = window.finiteFront!;
      for (let frame = 0; frame < 10 && document.documentElement.dataset.screen !== wanted; frame++)
        game.headlessStep(0, 1000 / 60);
      step(1);
      return document.documentElement.dataset.screen === wanted;
    }, screen);
    await this.settle();
  }

  /** Settles on whatever screen is being fetched, if any is. */
  async finishFetching() {
    const isShown = () => {
      const { game } = window.finiteFront!;
      return game.scene.scenes.at(-1)?.sys.canInput() && !game.scene.getScene('(curtain)');
    };
    if (!(await this.page.evaluate(isShown)))
      await expect
        .poll(() => this.settle().then(() => this.page.evaluate(isShown)), { interval: 5, timeout: 30_000 })
        .toBe(true);
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true });
  }

  /** With the mouse. */
  async clickOn(name: string | RegExp) {
    await this.button(name).click();
    await this.step(1);
  }

  /** Presses and releases each key between two frames. */
  async press(...keys: string[]) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.stepUnpainted();
    }
  }

  /** The words of the button or slider that has the browser's focus. */
  focused() {
    return this.page.evaluate(() =>
      document.activeElement?.closest<HTMLElement>('.slab')?.innerText.replace(/\s+/g, ' '),
    );
  }

  /** Goes down a menu to the next item that has some words, or else starts with them. */
  async focusOn(words: string, down = () => this.press('ArrowDown')) {
    const isWhole = (await this.page.getByRole('button', { name: words, exact: true }).count()) > 0;
    const isIt = (label = '') => (isWhole ? label === words : label.startsWith(words));

    for (let presses = 0; !isIt(await this.focused()); presses++) {
      if (presses > 40) throw new Error(`No menu has "${words}": ${await this.texts()}`);
      await down();
    }
  }

  async choose(...labels: string[]) {
    for (const label of labels) {
      await this.focusOn(label);
      await this.press('Enter');
      await this.settle();
    }
  }

  /** Chooses a file from the settings, and waits for the answer. */
  async importSave(content: string | Buffer) {
    await this.page.evaluate(() => document.getElementById('notice')!.replaceChildren());
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.choose('Import a save')]);
    await chooser.setFiles({ name: 'save.json', mimeType: 'application/json', buffer: Buffer.from(content) });
    return this.page.locator('#notice p').textContent();
  }

  notice() {
    return this.page.evaluate(() => document.querySelector('#notice p')?.textContent);
  }

  caption() {
    return this.page.locator('#status').textContent();
  }

  stored(key = 'finite-front/save') {
    return this.page.evaluate((name) => localStorage.getItem(name), key);
  }

  /** Opens the same address in a second tab of the same browser. */
  async openBeside() {
    const other = new GamePage(await this.page.context().newPage(), this.problems);
    await other.page.addInitScript(stopLoopAtOnce);
    await other.page.goto(this.page.url());
    await other.finishLoading();
    return other;
  }

  async reload() {
    await this.page.reload();
    await this.finishLoading();
  }

  async click(x: number, y: number) {
    await this.page.mouse.click(x, y);
    await this.step(1);
  }

  /** Drags files from outside the browser, and lets go of them over the game. */
  async drop(files: Record<string, string | Uint8Array>) {
    const folder = mkdtempSync(join(tmpdir(), 'dropped-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);

    const session = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files: Object.keys(files).map((name) => join(folder, name)), dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await session.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
    }
  }

  /** Steps until the game shows some words, which may wait on a file being read. */
  async stepUntilItSays(words: string) {
    await expect.poll(() => this.settle().then(() => this.texts()), { timeout: 30_000 }).toContain(words);
    await this.settle();
  }

  state() {
    return this.page.evaluate(() => window.finiteFront!.actor.getSnapshot().value);
  }

  context(): Promise<GameContext> {
    return this.page.evaluate(() => window.finiteFront!.actor.getSnapshot().context);
  }

  scenes() {
    return this.page.evaluate(() => window.finiteFront!.game.scene.scenes.map((scene) => scene.sys.settings.key));
  }

  /** Those that Phaser updates, with their tweens and particles. */
  movingScenes() {
    return this.page.evaluate(() => window.finiteFront!.game.scene.getScenes().map((scene) => scene.sys.settings.key));
  }

  world(): Promise<World> {
    return this.page.evaluate(() => window.finiteFront!.world!);
  }

  /** Every piece of text that is in view. */
  texts(): Promise<string[]> {
    return this.page.evaluate(() => {
      const read = (object: any) =>
        object.visible && object.alpha > 0 ? (object.text ?? object.list?.flatMap(read) ?? []) : [];
      const html = [
        ...document.querySelectorAll<HTMLElement>('.layer :is(.slab, h2, p, span, small, kbd, dt, dd), #loading p'),
      ].filter(
        (element) => element.checkVisibility({ visibilityProperty: true }) && !element.parentElement!.closest('.slab'),
      );
      return [
        ...window.finiteFront!.game.scene.scenes.flatMap((scene) => scene.children.list.flatMap(read)),
        ...html.map(({ innerText }) => innerText.replace(/\s*\n\s*/g, ' ')),
      ];
    });
  }

  /** Where a sprite is drawn, in screen units. */
  placeOf(sprite: string): Promise<{ x: number; y: number }> {
    return this.page.evaluate((key) => {
      const all = (object: any) => [object, ...(object.list?.flatMap(all) ?? [])];
      const objects = window.finiteFront!.game.scene.scenes.flatMap((scene) => scene.children.list.flatMap(all));
      const { tx, ty } = objects.find((object) => object.texture?.key === key).getWorldTransformMatrix();
      return { x: tx, y: ty };
    }, sprite);
  }

  /** The words on the canvas, with their place and size in CSS pixels. */
  labels(): Promise<{ text: string; size: number; x: number; y: number; width: number; height: number }[]> {
    return this.page.evaluate(() => {
      const { scene, canvas } = window.finiteFront!.game;
      const all = (object: any) => [object, ...(object.list?.flatMap(all) ?? [])];

      return scene.scenes.flatMap(({ children, cameras }) => {
        const unit = (cameras.main.zoom * canvas.clientWidth) / canvas.width;
        return children.list.flatMap(all).flatMap((object) => {
          if (object.type !== 'Text') return [];
          const { x, y, width, height } = object.getBounds();
          const size = Number.parseFloat(object.style.fontSize) * object.getWorldTransformMatrix().scaleX * unit;
          return { text: object.text, size, x: x * unit, y: y * unit, width: width * unit, height: height * unit };
        });
      });
    });
  }

  /** How many colours a small copy of a canvas has. */
  coloursInView(selector = '#frame canvas') {
    return this.page.evaluate((canvas) => {
      const pen = new OffscreenCanvas(160, 90).getContext('2d')!;
      pen.drawImage(document.querySelector<HTMLCanvasElement>(canvas)!, 0, 0, 160, 90);
      return new Set(new Uint32Array(pen.getImageData(0, 0, 160, 90).data.buffer)).size;
    }, selector);
  }

  async photograph(name: string) {
    await this.page.evaluate(() => {
      const game = window.finiteFront?.game;
      if (!game?.isRunning) return;
      game.renderer.preRender();
      game.scene.render(game.renderer);
      game.renderer.postRender();
    });
    return this.page.screenshot({ path: `.test-output/screenshots/${name}.png` });
  }
}

/** Opens the game exactly as a player would, running in real time. */
export async function visit(query: string, { url = inject('gameUrl'), ...options }: OpenOptions = {}) {
  const { page, problems } = await openTab(`${url}?${query}`, options);
  return new GamePage(page, problems);
}

function stopLoopAtOnce() {
  // The seed is the time at which the game starts. `?seed=` would make it a playtest, which saves nothing.
  const { now } = Date;
  Date.now = () => 1;

  Object.defineProperty(window, 'finiteFront', {
    configurable: true,
    set(value) {
      Date.now = now;
      Object.defineProperty(window, 'finiteFront', { value });
      value.game.events.once('postrender', () => value.step(0));
    },
  });
}

/** Opens the game, with no frame run after its first but those that the test steps. */
export function openStopped(query: string, { prepare, buildsSoundsAhead, ...options }: OpenOptions = {}) {
  return visit(`${query}&debug`, {
    ...options,
    prepare: async (page) => {
      await page.addInitScript(stopLoopAtOnce);
      if (!buildsSoundsAhead) await page.addInitScript('window.Worker = class {}');
      await prepare?.(page);
    },
  });
}

/** Opens the game like that, and takes it to its first screen. */
export async function openGame(query = '', options: OpenOptions = {}) {
  const game = await openStopped(query, options);
  await game.finishLoading();
  return game;
}
