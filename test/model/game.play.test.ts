import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRecorder } from 'finite-front/testing';
import type { Page } from 'playwright-core';
import { beforeAll, test } from 'vitest';
import { storingDrafts } from '../support/drafts.ts';
import { plugInPad } from '../support/fake-pad.ts';
import { openGame, openStopped } from '../support/game-page.ts';
import { eventCausesIn, FontGate } from './event-causes.ts';
import { playable } from './playable.ts';
import { expectFullCoverage } from './report.ts';
import { stateChecksIn } from './state-checks.ts';
import { DRAFT } from './workshop.ts';

const FAILURES = '.test-output/model';

beforeAll(() => {
  rmSync(FAILURES, { recursive: true, force: true });
  mkdirSync(FAILURES, { recursive: true });
});

async function open(playtest: string | undefined, fonts: FontGate) {
  const prepare = (page: Page) => Promise.all([fonts.install(page), plugInPad(page), storingDrafts([DRAFT])(page)]);
  if (playtest === undefined) return openStopped('', { prepare });

  await fonts.answer((route) => route.continue());
  return openGame(playtest, { prepare });
}

test.each(playable.walks().map((walk, index) => [walk.name, walk, index + 1] as const))(
  '%s',
  async (_name, walk, number) => {
    const fonts = new FontGate();
    const game = await open(walk.start, fonts);
    await game.page.waitForFunction(() => window.finiteFront?.game.isRunning);
    await game.page.evaluate(
      `recorder = (${createRecorder})(); void finiteFront.actor.system.inspect(recorder.inspect)`,
    );

    try {
      await playable.run(walk, {
        ...eventCausesIn(game, fonts),
        states: stateChecksIn(game),
        async record() {
          await game.settle();
          await game.finishFetching();
          return game.page.evaluate('recorder.read(finiteFront.actor)');
        },
      });
    } catch (error: any) {
      const file = `${FAILURES}/walk-${number}`;
      writeFileSync(`${file}.txt`, `${error.message}\n`);
      await game.page.screenshot({ path: `${file}.png` });
      error.message += `\nThe screen at that moment: ${file}.png`;
      throw error;
    }
  },
);

test('the walks took every transition', () => expectFullCoverage('game, in Chromium', playable.coverage()));
