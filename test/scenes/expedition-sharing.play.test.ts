import { expect, test } from 'vitest';
import { openGame } from '../support/game-page.ts';

test('Share copies a run with a link, and shows it where the clipboard is refused', async () => {
  const game = await openGame('screen=summary');
  await game.arriveAt('summary');
  await game.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);

  await game.choose('Share');
  await game.page.getByText('Copied!').waitFor();
  const text = await game.page.evaluate(() => navigator.clipboard.readText());
  expect(text).toMatch(
    /^Finite Front · .* Rank 1\n🟩🟩🟨🟩\n🟩🟩🟩🟩\n🟩🟩🟩🟩\n12\/12 in 8:36\nhttp\S+\/#run=1-0000001$/u,
  );

  await game.page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error('Refused'));
    document.execCommand = () => false;
  });
  await game.choose('Share');
  await game.page.getByText('Select the text, and copy it yourself').waitFor();
  expect(await game.page.getByRole('textbox', { name: 'Your run' }).inputValue()).toBe(text);
});
