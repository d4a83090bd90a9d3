import { describe, expect, test } from 'vitest';
import { currentLevel } from '../../machines/context.ts';
import { endingOf, isUnderWay, progressOf, tallyOfWins } from '../../machines/progress.ts';
import { CAMPAIGN } from '../../src/game/levels/campaign.ts';
import { inLevel, ON_THE_MAP, ON_THE_TITLE, STAR, startChart, TANK } from '../support/chart.ts';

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
    const chart = onMap().driveTo('fair').send('confirm', 'pause', 'leaveToMap');
    expect([chart.state, chart.context.place]).toEqual([ON_THE_MAP, 'fair']);
  });

  test('a visit to the title loses nothing', () => {
    const chart = onMap().send('confirm').win().send('pause', 'leaveToMap');
    const before = chart.context;

    expect(isUnderWay(chart.send('back').context)).toBe(true);
    expect(chart.send('confirm').context).toEqual(before);
  });
});

describe("the map's card", () => {
  const pick = (id: string) => ({ type: 'pickLevel', id }) as const;
  const picked = (chart: ReturnType<typeof startChart>) => currentLevel(chart.context).id;
  const afterThreeWins = () =>
    startChart(CAMPAIGN).send('confirm', 'confirm').win().win().win().send('pause', 'leaveToMap');

  test('picks any level that is reached, and no other', () => {
    const ids = ['1-1', '1-2', '1-3', '1-4', '1-5', '2-1', 'nothing'];
    expect(ids.map((id) => picked(afterThreeWins().send(pick(id))))).toEqual([
      '1-1',
      '1-2',
      '1-3',
      ...Array(4).fill('1-4'),
    ]);
  });

  test('the region plays on in order from the level that was picked', () => {
    const chart = afterThreeWins().send(pick('1-2'), 'confirm');
    expect([picked(chart), picked(chart.win()), picked(chart.win())]).toEqual(['1-2', '1-3', '1-4']);
  });

  test('goes back to the next up after a drive, or a battle', () => {
    expect(picked(afterThreeWins().send(pick('1-2')).driveTo('camp').driveTo('clover-fields'))).toBe('1-4');
    expect(picked(afterThreeWins().send(pick('1-2'), 'confirm', 'pause', 'leaveToMap'))).toBe('1-4');
  });
});

describe('a new game resets everything', () => {
  function played() {
    const chart = onMap().driveTo('fair').send('confirm', { type: 'scored', points: 3 }).wait(10_000).wait(2400);
    chart.driveTo('west').send('confirm', STAR, TANK);
    return chart.win().die();
  }

  test.each([
    ['from the title', () => played().send('pause', 'leaveToMap', 'back', 'newGame', 'erase')],
    ['after a game over', () => played().die().die().die().send('leaveToTitle', 'newGame', 'erase')],
    ['after the end', () => played().win().driveTo('port').send('confirm', 'confirm', 'newGame', 'erase')],
  ])('%s', (_name, play) => {
    const chart = play();
    expect(chart.state).toEqual(ON_THE_MAP);
    expect(chart.context).toEqual(onMap().context);
    expect(isUnderWay(chart.context)).toBe(false);
  });
});

describe('a game over', () => {
  test('costs the score, and keeps every win, every medal and the best score', () => {
    const chart = onMap().send('confirm').win().send(STAR).die().die().die();
    expect([chart.state, chart.context.score]).toEqual(['gameOver', 600]);
    expect(chart.send('leaveToTitle').context).toMatchObject({
      lives: 3,
      score: 0,
      bestScore: 600,
      won: ['1-1'],
      records: { '1-1': { medal: 'bronze' } },
    });
  });

  test('leaves the best score until a later one beats it', () => {
    const chart = onMap().send('confirm').win().send(STAR).die().die().die().send('restart');
    expect(chart.win().context).toMatchObject({ score: 500, bestScore: 600 });
    expect(chart.send('confirm').win().context).toMatchObject({ score: 1000, bestScore: 1000 });
  });

  test('is tried again in one step, in the level where it came, even a replayed one', () => {
    const chart = onMap().send('confirm').win().win().send({ type: 'pickLevel', id: '1-2' }, 'confirm');
    chart.die().die().die().send('restart');
    expect([chart.state, currentLevel(chart.context).id]).toEqual([inLevel('PLAYING'), '1-2']);
    expect(chart.context).toMatchObject({ lives: 3, score: 0 });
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
  const fresh = progressOf(startChart().context);

  test('holds a win from the moment that it is celebrated, as it will be afterwards', () => {
    const chart = onMap().send('confirm').die().win().send('won');
    const whileCelebrating = progressOf(chart.context);
    expect(whileCelebrating).toMatchObject({ won: ['1-1', '1-2'], lives: 3 });
    expect(progressOf(chart.wait(2400).context)).toEqual(whileCelebrating);
  });

  test.each([
    ['a place that is gone', { place: 'atlantis' }, { place: 'west' }],
    ['a place that is locked', { place: 'east' }, { place: 'west' }],
    ['too many lives', { lives: 99, prizes: ['fair'] }, { lives: 4 }],
    ['no lives', { lives: 0, won: ['1-1'], score: 9 }, { lives: 3, won: ['1-1'], score: 0 }],
  ])('with %s can be played on', (_name, changes, expected) => {
    expect(startChart().send({ type: 'saveOpened', saved: { ...fresh, ...changes } }).context).toMatchObject(expected);
  });

  test('keeps the wins of levels that this campaign lacks, and does not count them', () => {
    const { context } = startChart().send({ type: 'saveOpened', saved: { ...fresh, won: ['1-1', '9-9'] } });
    expect([context.won, tallyOfWins(context, context.campaign)]).toEqual([['1-1', '9-9'], '1 of 3']);
  });
});

test('New game erases nothing until it is confirmed', () => {
  const chart = onMap()
    .send('confirm')
    .win()
    .send('pause', 'leaveToMap', 'back', 'erase', 'newGame', 'confirm', 'back');
  expect([chart.state, chart.context.won]).toEqual([ON_THE_TITLE, ['1-1']]);
});

test('with endless lives there is no game over', () => {
  const chart = onMap().send({ type: 'livesSet', areEndless: true }, 'confirm').die().die().die().die();
  expect([chart.matches('play.mode.campaign.PLAYING'), chart.context.lives]).toEqual([true, 3]);
});
