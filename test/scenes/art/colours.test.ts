import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COLOURS } from '../../../scenes/art/colours.ts';

test('a colour that the styles and the canvas both name is the same in each', () => {
  const declared = [...readFileSync('src/page/page.css', 'utf8').matchAll(/--(\w+): (#\w+);/g)];
  const shared = declared.filter(([, name = '']) => name in COLOURS).map(([, name, colour]) => [name, colour]);

  expect(shared.length).toBeGreaterThan(0);
  expect(COLOURS).toMatchObject(Object.fromEntries(shared));
});
