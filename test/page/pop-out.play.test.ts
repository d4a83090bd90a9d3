import { expect, inject, test } from 'vitest';
import { openGame } from '../support/game-page.ts';
import { InspectorPage, openInspector } from '../support/inspector-page.ts';
import { openTab } from '../support/tab.ts';

const CONFIRM = {
  type: 'xstate.event',
  event: JSON.stringify({ $$type: 'scxml', name: 'confirm', data: { type: 'confirm' }, origin: 'finite-front' }),
};

test('clicks in the pop-out step the game from title to map to level and back, and it follows play', async () => {
  const { game, dock } = await openInspector('viewer=https://example.com&viewerUrl=https://example.com');
  const viewer = await dock.popOut();
  expect(viewer.page.url()).toBe(`${inject('gameUrl')}viewer.html`);
  await viewer.lights('title');

  await viewer.click('confirm');
  expect(await game.screen()).toBe('map');
  await viewer.click('map.standing: confirm [standsOnRegion] → play.mode.campaign');
  expect(await game.screen()).toBe('level');

  await viewer.page.getByLabel('Payload of scored').fill('{"points": 7}');
  await viewer.click('scored', 'died', 'Fire now: after respawn');
  expect(await game.context()).toMatchObject({ score: 7, lives: 2, attempt: 2 });
  await viewer.page.screenshot({ path: '.test-output/screenshots/inspector-pop-out.png' });

  await viewer.click('leaveToMap');
  await viewer.says(/^leaveToMap was blocked by isPaused/);
  await viewer.click('pause', 'leaveToMap', 'back');
  expect(await game.screen()).toBe('title');

  await dock.click('Step back');
  await viewer.lights('map');
  await viewer.page.reload();
  await viewer.lights('map');

  await game.page.reload();
  await expect.poll(() => viewer.page.isClosed(), { timeout: 30_000 }).toBe(true);
});

test('the pop-out has the log, the context, the actors and the sequence, and can go to a state and back', async () => {
  // By the key, so that the log begins after the playtest has. With `?inspect`, either may come first.
  const game = await openGame('level=1-5', { viewport: { width: 1440, height: 900 } });
  await game.press('Backquote');
  await game.page.locator('.step').waitFor();
  await game.settle();
  const viewer = await new InspectorPage(game.page, game).popOut();
  const tab = (name: string) => viewer.page.getByRole('tab', { name }).click();

  await viewer.page.getByRole('combobox', { name: 'Find a state' }).fill('campaign.LOST');
  await viewer.page.keyboard.press('Enter');
  await viewer.button('Go there').click();
  await viewer.says(/^Arrived by 1 event/);
  await viewer.lists('.entry .changes', [/lives: 3 → 2/]);
  await viewer.click('Step back');
  expect((await game.context()).lives).toBe(3);

  await tab('Context');
  await viewer.lists('.tree li:has(b:text-is("lives"))', ['lives: 3']);
  await tab('Actors');
  await viewer.button('harvester 1').click();
  await viewer.lights('calm.stalking');

  await viewer.page.reload();
  await viewer.lights('calm.stalking');
  await viewer.button('Sequence').click();
  await viewer.lists('.sequence li:has-text("to game") b', [/^(died|after countdown)$/]);
});

test('a pop-out that was closed can be opened again', async () => {
  const { game, dock } = await openInspector();
  await (await dock.popOut()).page.close();
  await dock.click('confirm');

  const viewer = await dock.popOut();
  await viewer.click('back');
  expect(await game.screen()).toBe('title');
  await dock.click('Pop out');
  await dock.says(/open already/);
});

test('only the window that was opened is obeyed, and only the game is believed', async () => {
  const { game, dock } = await openInspector();
  const viewer = await dock.popOut();

  // Each waits until its last message has been delivered.
  const postFromAFrame = (messages: unknown[]) =>
    new Promise((resolve) => {
      const frame = document.body.appendChild(document.createElement('iframe')).contentWindow as any;
      window.addEventListener('message', ({ data }) => data === 'last' && resolve(0));
      for (const message of [...messages, 'last'])
        new frame.Function('message', 'parent.postMessage(message, "*")')(message);
    });
  await game.page.evaluate(postFromAFrame, [{ type: 'xstate.inspecting' }, CONFIRM]);
  await viewer.page.evaluate(postFromAFrame, [{ type: 'service.stop', sessionId: 'finite-front' }]);
  expect(await game.state()).toEqual({ title: 'menu' });
  await viewer.lights('title');

  const junk = [
    null,
    { type: 'disconnect' },
    { type: 'xstate.event', event: '{' },
    { type: 'xstate.event', event: 'null' },
    ...[{ name: 'destroy', args: [] }, { name: 'pick', args: [7] }, null].map((command) => ({
      type: 'xstate.event',
      event: JSON.stringify({ ...JSON.parse(CONFIRM.event), command }),
    })),
  ];
  await viewer.page.evaluate(
    (messages) => {
      for (const message of messages) window.opener.postMessage(message, '*');
    },
    [...junk, CONFIRM],
  );
  await viewer.lights('map');
});

test('a blocked pop-up gets a message, and the game goes on', async () => {
  const { game, dock } = await openInspector('', {
    prepare: (page) => page.addInitScript(() => Object.assign(window, { open: () => null })),
  });
  await dock.click('Pop out');
  await dock.says(/blocked the pop-up/);

  await game.press('Escape', 'Enter');
  await game.stepTo('map');
});

test('the viewer opened by itself says how to use it', async () => {
  const { page } = await openTab(`${inject('gameUrl')}viewer.html`);
  expect(await page.getByRole('status').textContent()).toMatch(/Open it with the inspector's "Pop out" button/);
});
