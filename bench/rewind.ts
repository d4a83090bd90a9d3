import type { Page } from 'playwright-core';
import { SOLO } from '../machines/battle.ts';
import { unpackOrders } from '../src/game/replay/pack-orders.ts';
import { Playback } from '../src/game/replay/playback.ts';
import { recordBot } from '../src/game/replay/record-bot.ts';
import { newReplay } from '../src/game/replay/replay.ts';
import { SKILLS } from '../src/game/world/bot/bot.ts';
import { createWorld } from '../src/game/world/create-world.ts';
import { stepWorld } from '../src/game/world/step-world.ts';
import { busiest } from './busiest.ts';
import { type Comparison, FRAME_MS, median, sideBySide } from './comparison.ts';
import { GAME, type Rig } from './rig.ts';

const TEN_MINUTES = 36_000;
const SEEKS = 150;

/** What recording adds to the world's step, in the busiest level. */
export async function recording(): Promise<Comparison[]> {
  const setup = { ...SOLO, level: busiest().level, seed: 1 };
  const script = recordBot(setup, SKILLS.expert).replay.orders.map((packed) => [unpackOrders(packed)]);

  function microsecondsOf(step: (orders: (typeof script)[number]) => unknown): number {
    const began = performance.now();
    for (const orders of script) step(orders);
    return (1000 * (performance.now() - began)) / script.length;
  }

  const costs = await sideBySide(31, {
    ours() {
      const playback = new Playback(newReplay(setup));
      return microsecondsOf((orders) => playback.record(orders));
    },
    beside() {
      const world = createWorld(setup);
      return microsecondsOf((orders) => stepWorld(world, orders));
    },
  });
  return [
    { what: 'A step that is recorded / one that is not', unit: 'µs', ...costs },
    {
      what: 'What that adds / a 60 Hz frame',
      unit: 'µs',
      ours: costs.ours - costs.beside,
      beside: 1000 * FRAME_MS,
      atMost: 0.02,
    },
  ];
}

/** Goes through the last two regions, with a while on the map between them, by the chart's own events. */
const PLAY = `(async () => {
  const send = (event) => finiteFront.actor.send(event);
  const slider = document.body.lastElementChild.shadowRoot.querySelector('[aria-label=Time]');
  for (let turn = 0; Number(slider.max) < ${TEN_MINUTES}; turn++) {
    const snapshot = finiteFront.actor.getSnapshot();
    if (snapshot.matches('end')) send({ type: 'back' });
    else if (snapshot.matches('map') && snapshot.context.won.includes('3-5') && snapshot.context.place !== 'mirewood') send({ type: 'drive', to: 'mirewood' });
    else if (snapshot.matches('map')) send({ type: 'confirm' });
    else if (turn % 9 === 8) send({ type: 'won', seconds: 30 });
    finiteFront.step(300);
    await new Promise((done) => setTimeout(done, 60));
  }
})()`;

/** From the slider's event to the end of the frame that shows it. */
const SEEK = `(async () => {
  const slider = document.body.lastElementChild.shadowRoot.querySelector('[aria-label=Time]');
  const pen = new OffscreenCanvas(1, 1).getContext('2d');
  const times = [];
  for (let seek = 1; seek <= ${SEEKS}; seek++) {
    const began = performance.now();
    slider.value = Number(slider.min) + ((seek * 0.618034) % 1) * (slider.max - slider.min);
    slider.dispatchEvent(new Event('input', { bubbles: true }));
    finiteFront.step(1);
    // A canvas draws only when its pixels are needed.
    pen.drawImage(finiteFront.game.canvas, 0, 0);
    pen.getImageData(0, 0, 1, 1);
    times.push(performance.now() - began);
    await new Promise((done) => setTimeout(done, 60));
  }
  return times;
})()`;

async function megabytesOf(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  return (await session.send('Runtime.getHeapUsage')).usedSize / 1e6;
}

export function rewinding(rig: Rig): Promise<Comparison[]> {
  return rig.withPage(`${GAME}?debug&inspect&seed=1&level=3-1`, async (page) => {
    await page.waitForSelector('[data-state]');
    await page.evaluate("finiteFront.actor.send({ type: 'livesSet', areEndless: true }); finiteFront.step(1)");
    for (const key of ['Space', 'KeyD']) await page.keyboard.down(key);

    const before = await megabytesOf(page);
    await page.evaluate(PLAY);
    const megabytes = (await megabytesOf(page)) - before;
    const times: number[] = await page.evaluate(SEEK);

    return [
      {
        what: 'A seek in ten minutes, the median / three frames',
        unit: 'ms',
        ours: median(times),
        beside: 3 * FRAME_MS,
        atMost: 1,
      },
      {
        what: `The slowest of ${SEEKS} / three frames`,
        unit: 'ms',
        ours: Math.max(...times),
        beside: 3 * FRAME_MS,
        atMost: 1,
      },
      { what: 'Heap gained in ten minutes of history / 50 MB', unit: 'MB', ours: megabytes, beside: 50, atMost: 1 },
    ];
  });
}
