import type { Route } from 'playwright-core';
import { expect, test } from 'vitest';
import { openGame } from '../support/game-page.ts';

test.each([
  ['a corrupt font', 'fredoka', (route: Route) => route.fulfill({ body: 'not a font' })],
  ['a missing font', 'lilita', (route: Route) => route.fulfill({ status: 404 })],
])('%s is named on the error screen, and a second try loads the game', async (_name, file, answer) => {
  const game = await openGame('screen=map', { prepare: (page) => page.route(`**/${file}-*`, answer) });

  expect(await game.screen()).toBe('error');
  expect(await game.page.getByRole('alert').textContent()).toMatch(new RegExp(`^Could not load \\S+/${file}-\\S+$`));
  expect(game.problems.splice(0)).toContainEqual(expect.stringContaining('Could not load'));

  await game.page.unrouteAll();
  await game.press('Enter');
  await game.finishLoading();
  await game.stepTo('map');
});

test('a scene that throws leads to the error screen, and the run goes on from the title', async () => {
  const game = await openGame('level=1-2');
  await game.page.evaluate(() => {
    window.finiteFront!.game.scene.scenes[0]!.events.once('update', () => {
      throw new Error('A planted fault');
    });
  });
  await game.stepTo('error');
  expect(await game.texts()).toContain('A planted fault');
  expect(game.problems.splice(0)).toEqual([expect.stringContaining('A planted fault')]);

  await game.press('Enter');
  await game.stepTo('title');
  expect(await game.texts()).toContain('Continue');
  await game.photograph('title-continue');
  await game.press('Enter');
  await game.stepTo('map');
  expect(await game.texts()).toContain('Next up: 1-2 Round the Corner');
});

test('going in and out of a level leaves no texture, scene or listener behind', async () => {
  const game = await openGame('screen=map');

  async function countAfterOneRound() {
    await game.press('Enter');
    await game.stepTo('level');
    await game.press('Space', 'Escape', 'ArrowUp', 'Enter');
    await game.stepTo('map');

    return game.page.evaluate(() => {
      const { textures, scene, events, scale } = window.finiteFront!.game;
      const emitters = [events, scale, textures];
      const listeners = emitters.flatMap((emitter) => emitter.eventNames().map((name) => emitter.listenerCount(name)));
      return { textures: textures.getTextureKeys().length, scenes: scene.scenes.length, listeners };
    });
  }

  const first = await countAfterOneRound();
  for (let round = 0; round < 5; round++) expect(await countAfterOneRound()).toEqual(first);
});
