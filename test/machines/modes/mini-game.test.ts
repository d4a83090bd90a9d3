import { expect, test } from 'vitest';
import { inMiniGame, ON_THE_MAP, startChart } from '../../support/chart.ts';

const atTheFair = () => startChart().send('confirm').driveTo('fair').send('confirm');
const hit = (points: number) => ({ type: 'scored', points }) as const;

test('only its timer ends it', () => {
  const chart = atTheFair().send(hit(99), 'won', 'died', 'confirm');
  expect(chart.wait(9999).state).toEqual(inMiniGame('PLAYING'));
  expect(chart.wait(1).state).toEqual(inMiniGame('FINISHED'));
});

test('enough points win a life, once', () => {
  const chart = atTheFair().send(hit(1), hit(2)).wait(10_000).wait(2400);
  expect(chart.context).toMatchObject({ lives: 4, score: 0, tanksDestroyed: 0 });
  expect(chart.state).toEqual(ON_THE_MAP);
  expect(chart.send('confirm', hit(3)).wait(10_000).context).toMatchObject({ lives: 4, prizes: ['fair'] });
});

test('it stays open once won, and keeps the best score', () => {
  const chart = atTheFair();
  const results = [4, 7, 7, 1].map((points) => {
    const { battle, miniGameBests } = chart.send(hit(points)).wait(10_000).context;
    chart.wait(2400).send('confirm');
    return [miniGameBests.fair, battle!.isNewBest, battle!.isFirstWin];
  });
  expect(results).toEqual([
    [4, true, true],
    [7, true, false],
    [7, false, false],
    [7, false, false],
  ]);
});

test('a round that is given up sets no best, and one that is over can be played again at once', () => {
  const chart = atTheFair().send(hit(9), 'restart', hit(1)).wait(10_000).send('restart');
  expect([chart.state, chart.context.miniGameBests]).toEqual([inMiniGame('PLAYING'), { fair: 1 }]);
});

test('too few points win nothing, and the next try starts from none', () => {
  const chart = atTheFair().send(hit(2)).wait(10_000).send(hit(1)).wait(2400);
  expect(chart.context).toMatchObject({ lives: 3, prizes: [], miniGameBests: { fair: 2 } });
  expect([chart.send('confirm').state, chart.context.battle!.points]).toEqual([inMiniGame('PLAYING'), 0]);
});
