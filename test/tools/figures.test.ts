import { expect, test } from 'vitest';
import { figure, mean, percent } from '../../tools/figures.ts';

test('a report rounds its figures, and has a dash for the mean of no wins', () => {
  expect([figure(mean([1, 2]), 1), percent(2 / 3), figure(mean([]))]).toEqual(['1.5', '67%', '-']);
});
