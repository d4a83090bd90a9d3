import { expect, test } from 'vitest';
import { STAR, startChart } from '../support/chart.ts';

/** Level 1-2 has two stars, and a par of 20 seconds. */
function winSecondLevel(chart: ReturnType<typeof startChart>, stars: number, seconds: number) {
  chart.send('confirm').win();
  return chart.send(...Array(stars).fill(STAR), { type: 'won', seconds }).wait(2400).context.records['1-2'];
}

test.each([
  [2, 20, 'gold'],
  [2, 20.1, 'silver'],
  [1, 30, 'silver'],
  [1, 30.1, 'bronze'],
  [0, 5, 'bronze'],
])('%i stars in %f seconds earn %s', (stars, seconds, medal) => {
  expect(winSecondLevel(startChart().send('confirm'), stars, seconds)).toEqual({ medal, seconds });
});

test('a replay keeps the better medal and the better time', () => {
  const chart = startChart().send('confirm');
  winSecondLevel(chart, 2, 19);
  expect(winSecondLevel(chart, 0, 12)).toEqual({ medal: 'gold', seconds: 12 });
  expect(winSecondLevel(chart, 1, 25)).toEqual({ medal: 'gold', seconds: 12 });
});

test('the stars of a lost attempt do not count, and surviving takes the whole countdown', () => {
  const chart = startChart().send('confirm', 'confirm', STAR, STAR).die().send(STAR).wait(5000).wait(2400);
  expect(chart.context.records).toEqual({ '1-1': { medal: 'silver', seconds: 5 } });
});

test('clearing a region gives the lost lives back', () => {
  const chart = startChart().send('confirm', 'confirm').die().win().die();
  expect([chart.context.lives, chart.win().context.lives]).toEqual([1, 3]);
});
