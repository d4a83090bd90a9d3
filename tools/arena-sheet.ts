import type { Page } from 'playwright-core';
import { roadsTo } from '../machines/expedition/roads.ts';
import { type Goal, type Level, LOOKS } from '../machines/level.ts';
import { generateArena } from '../src/game/expedition/generate-arena.ts';
import { DRAFT_KEY } from '../src/game/workshop/drafts/draft-slots.ts';
import { printDraft } from '../src/game/workshop/drafts/format.ts';

const EACH_LOOK = 5;

/** Four battles and a boss's for each look, as the campaign has, from runs of this seed and on. */
export function arenasLikeTheCampaign(seed: number): Level<Goal>[] {
  const roads = Array.from({ length: 60 }, (_, run) =>
    [0, 4, 8].flatMap((before) => roadsTo({ seed: seed + run, rank: 1 }, before + 1 + (run % 4))),
  ).flat();
  return LOOKS.flatMap((look) => {
    const own = roads.filter((road) => road.look === look);
    return [...own.filter(({ boss }) => !boss).slice(0, EACH_LOOK - 1), ...own.filter(({ boss }) => boss).slice(0, 1)];
  }).map(generateArena);
}

/** Has the Workshop of the game at `url` paint each level as a draft, and saves the pictures, five to a row. */
export async function photographSheet(page: Page, url: string, levels: readonly Level[], path: string): Promise<void> {
  const drafts = levels.map((level, index) => [
    `${DRAFT_KEY}${index}`,
    // Friends' starts are left out, as the campaign marks none. Its regions have no mini game's goal.
    printDraft({ ...level, layout: { ...level.layout, otherStarts: [] } } as Level<Goal>, levels.length - index),
  ]);
  await page.goto(`${url}?debug`);
  await page.evaluate(
    `localStorage.clear(); for (const pair of ${JSON.stringify(drafts)}) localStorage.setItem(...pair)`,
  );
  await page.goto(`${url}?screen=workshop&debug&renderer=canvas`);
  await page.getByRole('button', { name: /^Show \d+ more/ }).dispatchEvent('click');
  await page.waitForFunction(
    `finiteFront.step(1), document.querySelectorAll('[data-draft] canvas').length === ${levels.length}`,
  );
  await page.addStyleTag({ content: '[data-draft] canvas { position: fixed; inset: 0; width: 390px !important }' });
  await page.waitForFunction(`finiteFront.step(1), !document.querySelector('[data-draft] canvas:not([data-painted])')`);

  const pictures: string[] = await page.evaluate(
    `[...document.querySelectorAll('[data-draft] canvas')].map((canvas) => canvas.toDataURL())`,
  );
  await page.goto('about:blank');
  await page.setContent(`<body style="margin: 0; width: 1980px; display: flex; flex-wrap: wrap; gap: 6px; background: #111">
    ${pictures.map((picture) => `<img width="390" src="${picture}">`).join('')}`);
  await page.locator('body').screenshot({ path });
}
