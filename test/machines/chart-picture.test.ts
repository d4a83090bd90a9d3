import { readFileSync } from 'node:fs';
import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { gameMachine } from '../../machines/game.ts';
import { Drawing } from '../../src/kit/inspector/diagram/drawing.tsx';
import { expectSound, layoutOf } from '../support/layouts.ts';

test("the README's chart is the machine's", async () => {
  const layout = await layoutOf(gameMachine);
  expectSound(layout);

  const { width, height } = layout;
  const picture = [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}">`,
    '<title>The statechart of Finite Front</title>',
    `<style>${readFileSync('src/kit/inspector/diagram/drawing.css', 'utf8').replace(/\s+/g, ' ')}</style>`,
    `<rect width="${width}" height="${height}" rx="12" fill="#12161f"/>`,
    render(h(Drawing, { layout })).replaceAll('<g ', '\n<g '),
    '</svg>\n',
  ];
  await expect(picture.join('\n'), 'Run "npm run chart" to draw it again.').toMatchFileSnapshot('../../docs/chart.svg');
});
