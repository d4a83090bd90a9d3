import type { Page } from 'playwright-core';
import { type Comparison, median } from './comparison.ts';
import { GAME, type Rig } from './rig.ts';

const ROUNDS = 7;

interface Times {
  readonly panel: number;
  readonly chart: number;
}

/** From the key to the frame after the one that holds each part, which has been painted by then. */
function timeOpening(): Promise<Times> {
  const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);
  async function timeOf(part: string, since: number): Promise<number> {
    while (!document.body.lastElementChild?.shadowRoot?.querySelector(part)) await nextFrame();
    await nextFrame();
    return performance.now() - since;
  }

  return new Promise((resolve) => {
    const onKey = async ({ timeStamp }: KeyboardEvent): Promise<void> => {
      const [panel, chart] = await Promise.all([timeOf('.step', timeStamp), timeOf('.drawing', timeStamp)]);
      resolve({ panel, chart });
    };
    window.addEventListener('keydown', onKey, { once: true, capture: true });
  });
}

async function open(page: Page): Promise<Times> {
  const timing = page.evaluate(timeOpening);
  // So that the title has settled, and the listener is there.
  await page.waitForTimeout(1000);
  await page.keyboard.press('Backquote');
  return timing;
}

export async function inspector(rig: Rig): Promise<Comparison[]> {
  const rounds: Times[] = [];
  for (let round = 0; round < ROUNDS; round++) rounds.push(await rig.withPage(GAME, open));

  const second = { unit: 'ms', beside: 1000 };
  return [
    {
      what: "Key to the inspector's chart / a second",
      ...second,
      ours: median(rounds.map(({ chart }) => chart)),
      atMost: 1,
    },
    { what: 'Key to the rest of its panel / a second', ...second, ours: median(rounds.map(({ panel }) => panel)) },
  ];
}
