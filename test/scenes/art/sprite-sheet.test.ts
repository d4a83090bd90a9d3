import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { layOutSheet } from '../../../scenes/art/sprite-sheet.ts';
import { misplaced } from '../../support/overlaps.ts';

test('the sheet has every drawing, apart from the others and with ids of its own, and fits any canvas', () => {
  const { svg, cells } = layOutSheet(() => 4);
  const ids = svg.match(/ id="[^"]*"/g)!;

  expect([...cells.keys()].map((name) => `${name}.svg`).sort()).toEqual(readdirSync('assets/sprites').sort());
  expect(misplaced([...cells].map(([path, cell]) => ({ ...cell, path })))).toEqual([]);
  expect(new Set(ids).size).toBe(ids.length);
  expect(Math.max(...[...cells.values()].map(({ y, height }) => y + height))).toBeLessThan(4096);
});
