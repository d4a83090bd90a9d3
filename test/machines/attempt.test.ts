import { describe, expect, test } from 'vitest';
import { inLevel, inMiniGame, inOwnMap, openMap, STAR, startChart, TANK } from '../support/chart.ts';

describe.each([
  ['the campaign', () => startChart().send('confirm', 'confirm'), inLevel, 5000],
  ['a mini game', () => startChart().send('confirm').driveTo('fair').send('confirm'), inMiniGame, 10_000],
  ['an own map', () => startChart().send(openMap('reachExit', 9)), inOwnMap, 9000],
])('in %s', (_name, begin, inMode, ms) => {
  test.each([[[]], [['pause']]] as const)(
    'a restart after %j begins a new battle, with the whole countdown',
    (before) => {
      const chart = begin().wait(3000).send(STAR);
      const { setup } = chart.context.battle!;

      chart.send(...before, 'restart');
      expect(chart.context.battle).toMatchObject({ points: 0, stars: 0, setup: { level: setup.level } });
      expect(chart.context.battle!.setup.seed).not.toBe(setup.seed);
      expect(chart.wait(ms - 1).state).toEqual(inMode('PLAYING'));
      expect(chart.wait(1).snapshot.hasTag('playing')).toBe(false);
    },
  );

  test('the battle counts its points, stars and tanks, and is forgotten when play ends', () => {
    const chart = begin().send(STAR, TANK, TANK, { type: 'scored', points: 1 });
    expect(chart.context.battle).toMatchObject({ points: 201, stars: 1, tanks: 2 });
    expect(chart.send('pause', 'leaveToMap', 'leaveToTitle').context.battle).toBeUndefined();
  });
});
