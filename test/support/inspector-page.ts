import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { type GamePage, openGame } from './game-page.ts';
import type { OpenOptions } from './tab.ts';

const PATIENCE = { timeout: 30_000 };

/** The dock or the pop-out, worked by real clicks. */
export class InspectorPage {
  constructor(
    readonly page: Page,
    readonly game: GamePage,
  ) {}

  button(name: string) {
    return this.page.getByRole('button', { name, exact: true });
  }

  /** Clicks each button, waits for the inspector's answer, and lets the scenes settle. */
  async click(...names: string[]) {
    for (const name of names) {
      const serial = await this.page.locator('.notice').getAttribute('data-serial');
      await this.button(name).click();
      await this.page.locator(`.notice[data-serial]:not([data-serial="${serial}"])`).waitFor();
      await this.game.settle();
    }
  }

  says(words: RegExp) {
    return expect.poll(() => this.page.locator('.notice[role=status]').textContent(), PATIENCE).toMatch(words);
  }

  lists(selector: string, texts: (string | RegExp)[]) {
    const matchers = texts.map((text) => (typeof text === 'string' ? text : expect.stringMatching(text)));
    return expect.poll(() => this.page.locator(selector).allTextContents(), PATIENCE).toEqual(matchers);
  }

  /** The innermost states that the chart shows as active. */
  lights(...paths: string[]) {
    const lit = this.page.locator('.active[data-state]:not(.container) title');
    return expect.poll(async () => (await lit.allTextContents()).sort(), PATIENCE).toEqual(paths.sort());
  }

  /** The chart comes after the rest of the panel. */
  isDrawn() {
    return this.page.locator('[data-state]').first().waitFor();
  }

  async popOut() {
    const [popup] = await Promise.all([this.page.waitForEvent('popup'), this.button('Pop out').click()]);
    await popup.locator('.step').waitFor();
    return new InspectorPage(popup, this.game);
  }
}

export async function openInspector(query = '', options: OpenOptions = {}) {
  const game = await openGame(`inspect&${query}`, { viewport: { width: 1440, height: 900 }, ...options });
  await game.page.locator('.step').waitFor();
  await game.settle();
  return { game, dock: new InspectorPage(game.page, game) };
}
