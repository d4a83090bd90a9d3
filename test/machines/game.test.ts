import { describe, expect, test } from 'vitest';
import { savedProgressOf } from '../../machines/lasting.ts';
import { endingOf, isUnderWay, tallyOfWins } from '../../machines/progress.ts';
import { CAMPAIGN } from '../../src/game/levels/overworld.ts';
import { inLevel, ON_THE_MAP, ON_THE_TITLE, startChart } from '../support/chart.ts';

const onMap = () => startChart().send('confirm');
const atGameOver = () => onMap().send('confirm').die().die().die();

describe('the map', () => {
  test('the tank keeps to the roads', () => {
    expect(onMap().driveTo('junction').context.place).toBe('west');
    expect(onMap().driveTo('nowhere').context.place).toBe('west');
    expect(onMap().driveTo('fair').driveTo('junction').context.place).toBe('junction');
  });

  test('confirm does nothing on the road or at a crossroads', () => {
    expect(onMap().send({ type: 'drive', to: 'port' }, 'confirm').state).toEqual({ map: 'driving' });
    expect(onMap().driveTo('fair').driveTo('junction').send('confirm').state).toEqual(ON_THE_MAP);
  });

  test('a win opens the road to the region that waits for it', () => {
    expect(onMap().driveTo('east').context.place).toBe('west');
    expect(onMap().send('confirm').win().win().driveTo('east').send('confirm').state).toEqual(inLevel('PLAYING'));
  });

  test('the player comes back to the place that they left', () => {
    const chart = onMap().driveTo('fair').send('confirm', 'pause', 'leave');
    expect([chart.state, chart.context.place]).toEqual([ON_THE_MAP, 'fair']);
  });

  test('a visit to the title loses nothing', () => {
    const chart = onMap().send('confirm').win().send('pause', 'leave');
    const before = chart.context;

    expect(isUnderWay(chart.send('back').context)).toBe(true);
    expect(chart.send('confirm').context).toEqual(before);
  });
});

describe('a new game resets everything', () => {
  function played() {
    const chart = onMap().driveTo('fair').send('confirm', { type: 'scored', points: 3 }).wait(10_000).wait(2400);
    chart
      .driveTo('west')
      .send('confirm', { type: 'starCollected', points: 100 }, { type: 'enemyDestroyed', points: 50 });
    return chart.win().die();
  }

  test.each([
    ['from the title', () => played().send('pause', 'leave', 'back', 'newGame', 'erase')],
    ['after a game over', () => played().die().die().die().send('confirm', 'newGame', 'erase')],
    ['after the end', () => played().win().driveTo('port').send('confirm', 'confirm', 'newGame', 'erase')],
  ])('%s', (_name, play) => {
    const chart = play();
    expect(chart.state).toEqual(ON_THE_MAP);
    expect(chart.context).toEqual(onMap().context);
    expect(isUnderWay(chart.context)).toBe(false);
  });
});

describe('a game over', () => {
  test('costs the score and the wins in the region, but no medal', () => {
    const { context } = onMap().send('confirm').win().die().die().die().send('confirm');
    expect(context).toMatchObject({ lives: 3, score: 0, won: [], records: { '1-1': { medal: 'bronze' } } });
  });

  test('in a replayed region costs no win in another', () => {
    const chart = startChart(CAMPAIGN).send('confirm', 'confirm');
    while (!chart.matches('map')) chart.win();
    const firstRegion = chart.context.won;
    chart.driveTo('camp').driveTo('rust-dunes').send('confirm').win().send('pause', 'leave');
    chart.driveTo('camp').driveTo('clover-fields').send('confirm').die().die().die();
    expect(chart.send('confirm').context.won).toEqual([...firstRegion, '2-1']);
  });

  test('keeps the regions that are cleared, and the prizes', () => {
    const chart = onMap().driveTo('fair').send('confirm', { type: 'scored', points: 3 }).wait(10_000).wait(2400);
    chart.driveTo('west').send('confirm').win().win().driveTo('east').send('confirm').die().die().die().die();
    expect(chart.send('giveUp', 'confirm').context).toMatchObject({ lives: 4, won: ['1-1', '1-2'], place: 'east' });
  });
});

describe('the end', () => {
  test('tells a defeat from a withdrawal', () => {
    expect(endingOf(atGameOver().send('giveUp').context)).toBe('defeat');
    expect(endingOf(onMap().driveTo('port').send('confirm').context)).toBe('withdrawal');
  });

  test('leads back to the map only with a life left', () => {
    expect(onMap().driveTo('port').send('confirm', 'back').state).toEqual(ON_THE_MAP);
    expect(atGameOver().send('giveUp', 'back').state).toBe('end');
  });
});

describe('a fault', () => {
  const failed = (message: string) => ({ type: 'failed', message }) as const;

  test('shows its first cause, and the run goes on after it', () => {
    const chart = onMap().send('confirm').win().send(failed('first'), failed('second'));
    expect([chart.state, chart.context.fault]).toEqual(['error', 'first']);
    expect(chart.send('confirm', 'loaded', 'confirm').context.won).toEqual(['1-1']);
  });

  test('does not let a run with no lives go on', () => {
    expect(atGameOver().send(failed('oops'), 'confirm', 'loaded').context.lives).toBe(3);
  });
});

describe('saved progress', () => {
  const fresh = savedProgressOf(startChart().snapshot);

  test('holds a win from the moment that it is celebrated, as it will be afterwards', () => {
    const chart = onMap().send('confirm').die().win().send('won');
    const whileCelebrating = savedProgressOf(chart.snapshot);
    expect(whileCelebrating).toMatchObject({ won: ['1-1', '1-2'], lives: 3 });
    expect(savedProgressOf(chart.wait(2400).snapshot)).toEqual(whileCelebrating);
  });

  test.each([
    ['a place that is gone', { place: 'atlantis' }, { place: 'west' }],
    ['a place that is locked', { place: 'east' }, { place: 'west' }],
    ['too many lives', { lives: 99, prizes: ['fair'] }, { lives: 4 }],
    ['no lives', { lives: 0, won: ['1-1'], score: 9 }, { lives: 3, won: [], score: 0 }],
  ])('with %s can be played on', (_name, changes, expected) => {
    expect(startChart().send({ type: 'saveOpened', saved: { ...fresh, ...changes } }).context).toMatchObject(expected);
  });

  test('keeps the wins of levels that this campaign lacks, and does not count them', () => {
    const { context } = startChart().send({ type: 'saveOpened', saved: { ...fresh, won: ['1-1', '9-9'] } });
    expect([context.won, tallyOfWins(context)]).toEqual([['1-1', '9-9'], '1 of 3']);
  });
});

test('New game erases nothing until it is confirmed', () => {
  const chart = onMap().send('confirm').win().send('pause', 'leave', 'back', 'erase', 'newGame', 'confirm', 'back');
  expect([chart.state, chart.context.won]).toEqual([ON_THE_TITLE, ['1-1']]);
});

test('with endless lives there is no game over', () => {
  const chart = onMap().send({ type: 'livesSet', areEndless: true }, 'confirm').die().die().die().die();
  expect([chart.matches('play.stage.level.PLAYING'), chart.context.lives]).toEqual([true, 3]);
});
