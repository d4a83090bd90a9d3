import { expect, test } from 'vitest';
import { inOwnMap, ON_THE_TITLE, openMap, STAR, startChart } from '../../support/chart.ts';

const OPEN = openMap('reachExit', 9);

test('winning, losing and scoring on a map of your own leave the campaign as it was', () => {
  const chart = startChart().send('confirm', 'confirm').win().die();
  const before = { ...chart.context, battle: undefined };

  chart.send(OPEN, STAR).die().die().die().wait(9000).wait(700);
  expect(chart.context.tries).toBe(5);
  chart.send('won', 'back');
  expect([chart.state, chart.context]).toEqual([ON_THE_TITLE, before]);
});

test('another map takes the place of the first, even in a pause', () => {
  const chart = startChart().send(OPEN).die().send('pause', openMap('survive', 1));
  expect(chart.wait(1000).state).toEqual(inOwnMap('FINISHED'));
  expect(chart.context.tries).toBe(1);
});

test('a map opened on the last life lost still costs the game over', () => {
  const chart = startChart().send('confirm', 'confirm').win().die().die().send('died', OPEN, 'pause', 'leaveToTitle');
  expect([chart.state, chart.context.lives, chart.context.score]).toEqual([ON_THE_TITLE, 3, 0]);
});
