import { expect, test } from 'vitest';
import { inMiniGame, ON_THE_MAP, startChart } from '../support/chart.ts';

const atTheFair = () => startChart().send('confirm').driveTo('fair').send('confirm');
const hit = (points: number) => ({ type: 'scored', points }) as const;

test('only its timer ends it', () => {
  const chart = atTheFair().send(hit(99), 'won', 'died', 'confirm');
  expect(chart.wait(9999).state).toEqual(inMiniGame('scoring'));
  expect(chart.wait(1).state).toEqual(inMiniGame('results'));
});

test('enough points win a life, once', () => {
  const chart = atTheFair().send(hit(1), hit(2)).wait(10_000).wait(2400);
  expect(chart.context).toMatchObject({ lives: 4, score: 0, tanksDestroyed: 0 });
  expect(chart.send('confirm').state).toEqual(ON_THE_MAP);
});

test('too few points win nothing, and the next try starts from none', () => {
  const chart = atTheFair().send(hit(2)).wait(10_000).send(hit(1)).wait(2400);
  expect(chart.context.lives).toBe(3);
  expect([chart.send('confirm').state, chart.context.miniGamePoints]).toEqual([inMiniGame('scoring'), 0]);
});
