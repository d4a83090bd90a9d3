import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PLAYER_PARTS, spriteOf } from '../../../scenes/art/liveries.ts';
import { drawingOf, layOutSheet } from '../../../scenes/art/sprite-sheet.ts';
import { misplaced } from '../../support/overlaps.ts';

test('the sheet has every drawing, apart from the others and with ids of its own, and fits any canvas', () => {
  const { svg, cells } = layOutSheet(() => 4);
  const ids = svg.match(/ id="[^"]*"/g)!;

  const drawings = new Set([...cells.keys()].map((name) => `${name.replace(/^player\d/, 'player')}.svg`));
  expect([...drawings].sort()).toEqual(readdirSync('assets/sprites').sort());
  expect(misplaced([...cells].map(([path, cell]) => ({ ...cell, path })))).toEqual([]);
  expect(new Set(ids).size).toBe(ids.length);
  expect(Math.max(...[...cells.values()].map(({ y, height }) => y + height))).toBeLessThan(4096);
});

test.each(PLAYER_PARTS)("each player's %s has its own colours, and a mark differs in shape too", (part) => {
  const drawings = [0, 1, 2, 3].map((id) => drawingOf(spriteOf(id, part)));
  const shapes = drawings.map((svg) => svg.replace(/#\w+/g, ''));
  expect([new Set(drawings).size, new Set(shapes).size]).toEqual([
    4,
    ['turret', 'mine', 'mark'].includes(part) ? 4 : 1,
  ]);
});
