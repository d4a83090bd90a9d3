import { expect, test } from 'vitest';
import { ON_THE_TITLE, startChart } from '../support/chart.ts';

const OPEN = { type: 'mapOpened', map: { goal: 'reachExit', seconds: 9 } } as const;

test('winning, losing and scoring on a map of your own leave the campaign as it was', () => {
  const chart = startChart().send('confirm', 'confirm').win().die();
  const before = chart.context;

  chart.send(OPEN, { type: 'starCollected', points: 100 }).die().die().die().wait(9000).wait(700);
  expect(chart.context.tries).toBe(5);
  chart.send('won', 'back');
  expect([chart.state, chart.context]).toEqual([ON_THE_TITLE, before]);
});

test('another map takes the place of the first, even in a pause', () => {
  const chart = startChart()
    .send(OPEN)
    .die()
    .send('pause', { type: 'mapOpened', map: { goal: 'survive', seconds: 1 } });
  expect(chart.wait(1000).state).toEqual({ play: { stage: { ownMap: 'beaten' }, mode: 'running' } });
  expect(chart.context.tries).toBe(1);
});

test('a map opened on the last life lost still costs the game over', () => {
  const chart = startChart().send('confirm', 'confirm').win().die().die().send('died', OPEN, 'pause', 'leave');
  expect([chart.state, chart.context.lives, chart.context.won]).toEqual([ON_THE_TITLE, 3, []]);
});
