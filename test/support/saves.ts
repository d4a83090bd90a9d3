import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';

export const SAVE_KEY = 'finite-front/save';
export const VERSION_1 = readFileSync('test/game/save/fixtures/version-1.json', 'utf8');
export const VERSION_2 = readFileSync('test/game/save/fixtures/version-2.json', 'utf8');

/** The latest fixture with some of its fields changed. */
export function saveWith({ progress = {}, settings = {}, ...top }: Record<string, any>) {
  const save = JSON.parse(VERSION_2);
  return JSON.stringify({ ...save, ...top, progress: { ...save.progress, ...progress }, settings });
}

/** Fills the storage before a tab's first visit, and not again when it is reloaded. */
export function storing(entries: Record<string, string>) {
  return (page: Page) =>
    page.addInitScript((items) => {
      if (!sessionStorage.filled) Object.assign(localStorage, items);
      sessionStorage.filled = true;
    }, entries);
}
