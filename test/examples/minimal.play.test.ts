import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SmallGame, useDevServer } from '../support/small-game.ts';
import { samplesOf } from '../support/type-check.ts';

const server = useDevServer('director-guide');

test('the minimal example is under 80 lines, and imports only the public entry', () => {
  const source = readdirSync('examples/minimal')
    .map((file) => readFileSync(`examples/minimal/${file}`, 'utf8'))
    .join('');
  const imports = new Set([...source.matchAll(/from '(.+)'/g)].map(([, name]) => name));

  expect(source.split('\n').length).toBeLessThan(80);
  expect([...imports].sort()).toEqual(['./machine.ts', 'finite-front/director', 'phaser', 'xstate']);
});

test('the minimal example can be won, and lost to its timer', async () => {
  const game = await SmallGame.open(`${server.url}examples/minimal/`);
  const photograph = (name: string) => game.page.screenshot({ path: `.test-output/screenshots/minimal-${name}.png` });
  async function play(pops: number) {
    await game.step(30);
    await game.click(20, 20);
    await game.step(28);
    await photograph('iris');
    await game.step(12);
    expect(await game.scenes()).toEqual(['play']);

    for (let pop = 0; pop < pops; pop++) {
      const { x, y } = (await game.objects()).find(({ type }) => type === 'Ellipse')!;
      await game.click(x, y);
    }
  }

  await play(5);
  await game.step(10);
  await photograph('slide');
  await game.step(20);
  expect(await game.texts()).toEqual(['You popped them all!']);

  await game.step(130);
  await play(2);
  await game.step(330);
  expect(await game.texts()).toEqual(['Time! You popped 2 of 5.']);
});

test("the game that the director's guide builds plays as the guide says", async () => {
  const folder = '.test-output/guide';
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/index.html`, readFileSync('examples/minimal/index.html'));
  for (const [file, code] of Object.entries(samplesOf(readFileSync('docs/director.md', 'utf8')))) {
    writeFileSync(`${folder}/${file}`, code);
  }

  const game = await SmallGame.open(`${server.url}${folder}/`);
  await game.step(30);
  await game.click(20, 20);
  await game.step(40);
  await game.click(20, 20);
  await game.page.keyboard.press('p');
  await game.step(1200);
  expect(await game.texts()).toEqual(['Score: 1. Click to score, P to pause.', 'Paused. Click to go on.']);

  await game.click(20, 20);
  await game.step(630);
  expect(await game.texts()).toEqual(['Score: 1. Click to play.']);
});

test("a capture of the minimal example holds its balloon's height", async () => {
  const game = await SmallGame.open(`${server.url}examples/minimal/`);
  const balloon = async () => (await game.objects()).find(({ type }) => type === 'Ellipse')!.y;
  await game.step(30);
  await game.click(20, 20);
  await game.step(100);
  const height = await balloon();
  await game.page.evaluate(
    "import('./main.ts').then(({ director }) => Object.assign(window, { director, capture: director.capture() })).then(() => 0)",
  );

  await game.step(60);
  expect(await balloon()).toBe(height - 30);
  await game.page.evaluate('director.clock.paused = true; director.restore(capture)');
  await game.step(60);
  expect(await balloon()).toBe(height);
});
