import { describe, expect, test } from 'vitest';
import { LEVELS, TILE } from '../../examples/platformer/levels.ts';
import { oldestPeers } from '../../scripts/vite-plugins/oldest-peers.ts';
import { SmallGame, useDevServer } from '../support/small-game.ts';
import { sweep } from '../support/sweep.ts';

const PHASERS = [
  [4, {}],
  [3, { plugins: [oldestPeers] }],
] satisfies [number, object][];

describe.each(sweep(PHASERS.slice(0, 1), PHASERS))('the platformer on Phaser %d', (major, config) => {
  const server = useDevServer(`platformer-${major}`, config);

  async function open() {
    const game = await SmallGame.open(`${server.url}examples/platformer/`);
    const { page } = game;
    // Only Phaser 3 has pipelines.
    expect(await page.evaluate('"pipelines" in game.renderer')).toBe(major === 3);
    await game.step(30);

    return {
      game,
      photograph: (name: string) =>
        page.screenshot({ path: `.test-output/screenshots/platformer-${major}-${name}.png` }),
      hopper: async () => (await game.objects()).findLast(({ type }) => type === 'Sprite'),
      async press(key: string, frames = 1) {
        await page.keyboard.press(key);
        await game.step(frames);
      },
    };
  }

  test('can be won at the keys, and the HUD counts through both levels', async () => {
    const { game, press, hopper, photograph } = await open();
    const { keyboard } = game.page;
    await photograph('title');
    await press('Enter', 30);
    const start = await hopper();
    await game.step(12);
    await photograph('iris');
    expect(await hopper()).toEqual(start);

    for (const [level, rows] of LEVELS.entries()) {
      await game.step(70);
      await keyboard.down('ArrowRight');

      for (let at = await hopper(), isAtFlag = false; at && !isAtFlag; at = await hopper()) {
        const cell = (ahead: number, below: number) =>
          rows[Math.floor(at.y / TILE) + below]?.[Math.floor((at.x + ahead) / TILE)];
        const mustJump =
          cell(40, 0) === '#' || cell(50, 0) === '^' || [1, 2, 3, 4, 5].every((below) => cell(10, below) !== '#');
        isAtFlag = rows.some(
          (row) => row[Math.floor((at.x + 15) / TILE)] === 'F' || row[Math.floor((at.x + 30) / TILE)] === 'F',
        );
        expect(at.y, `at ${at.x} in level ${level + 1}`).toBeLessThan(rows.length * TILE);

        await keyboard[mustJump ? 'down' : 'up']('ArrowUp');
        await game.step(isAtFlag ? 10 : 3, { draws: false });
        if (Math.abs(at.x - 520) <= 5) await game.step(1).then(() => photograph(`level-${level + 1}`));
      }
      await keyboard.up('ArrowRight');
    }

    await game.step(30);
    await photograph('result');
    expect((await game.texts())[0]).toMatch(/^You made it!\nCoins: \d\d$/);
  });

  test('pauses in mid-air, and has the same help at the title and in the pause', async () => {
    const { game, press, hopper, photograph } = await open();
    await press('h', 30);
    expect(await game.scenes()).toEqual(['*.help']);
    await press('Escape', 10);
    await photograph('back');
    await game.step(20);

    await press('Enter', 62);
    await press('Escape');
    const inTheAir = await hopper();
    await photograph('pause');
    await game.click(320, 250);
    expect(await game.scenes()).toEqual(['play', 'play:2', 'play.paused', '*.help']);
    await press('Escape', 60);
    expect(await hopper()).toEqual(inTheAir);

    await press('Escape', 30);
    expect((await hopper())!.y).toBeGreaterThan(inTheAir!.y);
  });

  test('takes a life for each fall, under the same HUD, and then ends', async () => {
    const { game, press } = await open();
    await press('Enter', 80);
    const livesShown = () =>
      game.page.evaluate(
        `(window.hud ??= game.scene.getScene('play:2')).children.list.filter((o) => o.texture?.key === 'hopper' && o.visible).length`,
      );

    for (const lives of [3, 2, 1]) {
      expect(await livesShown()).toBe(lives);
      await game.page.evaluate(
        `game.scene.getScene('play').children.list.findLast((o) => o.type === 'Sprite').body.reset(555, 200)`,
      );
      await game.step(120);
    }
    expect((await game.texts())[0]).toMatch(/^Out of lives/);
  });
});
