import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { SmallGame, useDevServer } from '../support/small-game.ts';
import { openTab } from '../support/tab.ts';
import { samplesOf } from '../support/type-check.ts';

const folder = resolve('.test-output/porting');
const samples = samplesOf(['director', 'porting'].map((page) => readFileSync(`docs/${page}.md`, 'utf8')).join(''));
const pageWith = (script: string) =>
  `<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="./${script}"></script>`;

const files = {
  ...samples,
  'tsconfig.json': '{ "compilerOptions": { "jsx": "react-jsx" } }',
  'adopt.html': pageWith('adopt.ts'),
  'hot.html': pageWith('hot.ts'),
  'react.html': pageWith('app.tsx'),
  'app.tsx': `
    import { StrictMode } from 'react';
    import { createRoot } from 'react-dom/client';
    import { GameView } from './game-view';
    window.root = createRoot(document.querySelector('#app'));
    root.render(<StrictMode><GameView /></StrictMode>);`,
};
rmSync(folder, { recursive: true, force: true });
// Hot reload has a copy of its own, since a file that another page imports would reload the whole page.
mkdirSync(`${folder}/hot`, { recursive: true });
for (const [file, code] of Object.entries(files)) {
  for (const place of [folder, `${folder}/hot`]) writeFileSync(`${place}/${file}`, code);
}

const server = useDevServer('porting', {
  root: folder,
  configFile: false,
  cacheDir: resolve('.test-output/vite/porting'),
  resolve: { alias: { 'finite-front/director': resolve('src/kit/director/index.ts') } },
  optimizeDeps: {
    noDiscovery: true,
    include: ['phaser', 'xstate', 'react', 'react/jsx-dev-runtime', 'react-dom/client'],
  },
  server: { host: '127.0.0.1', port: 0 },
});

test('an old scene serves as a screen, and another stays on top', async () => {
  const game = await SmallGame.open(`${server.url}adopt.html`, './adopt.ts');
  await game.step(2);
  expect(await game.texts()).toEqual(['The old title', 'Always on top']);

  await game.click(20, 20);
  expect(await game.texts()).toEqual([expect.stringContaining('Click to score'), 'Always on top']);
  await game.step(605);
  expect(await game.texts()).toEqual(['The old title', 'Always on top']);
});

test('in React, in Strict Mode, one game runs, talks to its component, and goes with it', async () => {
  const { page } = await openTab(`${server.url}react.html`);
  await page.getByRole('button').click();
  await expect.poll(() => page.locator('canvas').count(), { timeout: 30_000 }).toBe(1);

  const scoreAfterAClick = async () => {
    await page.locator('canvas').click();
    return page.getByRole('status').textContent();
  };
  await expect.poll(scoreAfterAClick, { timeout: 30_000 }).not.toBe('0');

  await page.evaluate('root.unmount()');
  await page.evaluate('new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))');
  expect(await page.locator('canvas').count()).toBe(0);
});

test('a hot reload keeps the state, the context and the time left, and starts over if the state has gone', async () => {
  const game = await SmallGame.open(`${server.url}hot/hot.html`, './hot.ts');
  async function edit(file: string, change: (code: string) => string) {
    const isUpdated = game.page.waitForEvent('console', (message) => message.text().includes('hot updated'));
    writeFileSync(`${folder}/hot/${file}`, change(samples[file]!));
    await isUpdated;
    await game.step(1);
  }
  await game.step(1);
  await game.click(20, 20);
  await game.click(20, 20);
  await game.step(500);

  await edit('scenes.ts', (code) => code.replace('Click to score, P to pause.', 'Edited.'));
  expect([await game.texts(), await game.page.locator('canvas').count()]).toEqual([['Score: 1. Edited.'], 1]);
  await game.step(110);
  expect(await game.texts()).toEqual(['Score: 1. Click to play.']);

  await game.click(20, 20);
  await game.click(20, 20);
  await edit('machine.ts', (code) => code.replaceAll('running', 'going'));
  expect(await game.texts()).toEqual(['Score: 0. Click to play.']);
});
