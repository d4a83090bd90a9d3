import { describe, expect, test } from 'vitest';
import { dailyCourse, dayOf, isDay, streaksOf } from '../../../machines/expedition/days.ts';
import { openRankOf } from '../../../machines/expedition/logbook.ts';
import { nextRoadsOf, offersOf, roadOf, winsOf } from '../../../machines/expedition/run.ts';
import { progressOf } from '../../../machines/progress.ts';
import { startChart } from '../../support/chart.ts';

const COURSE = { seed: 7, rank: 1 };
const TODAY = '2027-03-01';

function setOut(course = COURSE, chart = startChart().send('openExpedition')) {
  chart.send({ type: 'setOut', course, today: TODAY });
  const pick = () => chart.send({ type: 'pickUpgrade', id: offersOf(chart.context.run)[0] });
  const win = () => chart.send({ type: 'scored', points: 100 }, { type: 'won', seconds: 10 }).wait(2400);

  return {
    chart,
    pick,
    win,
    lose: () => chart.send({ type: 'died', seconds: 5 }).wait(1500),
    /** Wins battles, as far as the start of that one. */
    playTo(number: number) {
      while (chart.context.run.legs.length < number) {
        if (chart.matches('play')) win();
        while (chart.matches('expedition.upgrade')) pick();
        chart.send({ type: 'pickRoad', road: 0 });
      }
    },
  };
}

test('a run is twelve battles, every fourth a boss, and its win opens the next rank and leaves the campaign alone', () => {
  const { chart, playTo, win } = setOut();
  playTo(12);
  expect(openRankOf(chart.context.logbook)).toBe(1);
  win();

  const { run, logbook } = chart.context;
  expect(chart.state).toEqual({ expedition: 'summary' });
  expect(run.legs.flatMap((_, index) => (roadOf(run, index + 1).goal === 'beatBoss' ? index + 1 : []))).toEqual([
    4, 8, 12,
  ]);
  expect(logbook).toEqual({ runs: 1, bests: { 1: { wins: 12, points: 1200, seconds: 120 } }, days: {} });
  expect(openRankOf(logbook)).toBe(2);
  expect(progressOf(chart.context)).toEqual(progressOf(startChart().context));
});

test('a won run goes on without end, with something to pick when no upgrade is left', () => {
  const { chart, playTo, win } = setOut();
  playTo(12);
  win().send('carryOn');
  playTo(60);
  win();
  expect(offersOf(chart.context.run)).toEqual(['spareTank']);
  expect(chart.context.logbook.bests[1]).toMatchObject({ wins: 60, seconds: 120 });
});

test('a loss costs a life and the same arena comes again, until the second ends the run', () => {
  const { chart, lose } = setOut();
  const [road, seed] = [roadOf(chart.context.run), chart.context.battle.setup.seed];
  lose();
  expect(roadOf(chart.context.run)).toEqual(road);
  expect(chart.context.battle.setup.seed).not.toBe(seed);
  lose();
  expect(chart.state).toEqual({ expedition: 'summary' });
  expect(chart.context.run).toMatchObject({ lives: 0, seconds: 10, legs: [{ tries: 2, isWon: false }] });
  expect(chart.snapshot.can({ type: 'carryOn' })).toBe(false);
});

test.each([
  ['retreating', ['pause', 'giveUp']],
  ['a fault', [{ type: 'failed', message: '' }, 'confirm', 'loaded', 'openExpedition']],
  ['opening a link', [{ type: 'runOpened', course: COURSE }]],
] as const)('%s costs the life that a defeat would', (_way, events) => {
  const { chart, win } = setOut();
  expect(chart.snapshot.can({ type: 'restart' })).toBe(false);
  chart.send(...events, 'carryOn');
  win();
  expect(chart.context.run.lives).toBe(1);
});

test('only an upgrade that is offered can be picked, and the next battle has it', () => {
  const { chart, win, pick } = setOut();
  win().send({ type: 'pickUpgrade', id: 'spareTank' });
  expect(chart.state).toEqual({ expedition: 'upgrade' });

  const offers = offersOf(chart.context.run);
  expect(new Set(offers).size).toBe(3);
  pick().send({ type: 'pickRoad', road: 1 });
  expect(chart.context.battle.setup.upgrades).toEqual([offers[0]]);
});

test.each([
  ['life', ({ run }) => run.lives, 3],
  ['double', ({ run }) => run.picks, 2],
  ['none', ({ run }) => [run.lives, run.picks], [2, 1]],
])('the reward "%s" is given for a win', (reward, read, expected) => {
  const seed = Array.from({ length: 50 }, (_, index) => index).find(
    (one) => nextRoadsOf({ seed: one, rank: 1, legs: [{}] } as never)[0].reward === reward,
  );
  const { playTo, win } = setOut({ seed, rank: 1 });
  playTo(2);
  expect(read(win().context)).toEqual(expected);
});

test('an unfinished run is given up only after a question, and outlasts a new campaign', () => {
  const { chart, win } = setOut();
  win().send('back', { type: 'setOut', course: { seed: 8, rank: 1 } });
  expect(chart.state).toEqual({ expedition: { camp: 'asking' } });

  chart.send('back', 'back', 'confirm', 'confirm').win().send('pause', 'leaveToMap', 'back', 'newGame', 'erase');
  expect([chart.context.won, winsOf(chart.context.run), chart.context.logbook.runs]).toEqual([[], 1, 1]);
});

test.each([
  ['the shared run', { seed: 8, rank: 2 }],
  ['a new one', { seed: 9, rank: 1 }],
])('keeping a run, when asked to give it up for %s, leaves the shared run on offer', (_name, course) => {
  const { chart, win } = setOut();
  win().send({ type: 'runOpened', course: { seed: 8, rank: 2 } }, { type: 'setOut', course });
  expect(chart.context.nextCourse).toEqual(course);

  chart.send('back');
  expect([chart.context.invitation, winsOf(chart.context.run)]).toEqual([{ seed: 8, rank: 2 }, 1]);
});

describe('the daily run', () => {
  test('its first try counts from the moment it begins, and no later one does', () => {
    const { chart, lose } = setOut(dailyCourse(TODAY));
    expect(chart.context.logbook.days[TODAY].legs).toEqual([{ road: 0, tries: 1, isWon: false }]);
    for (let life = 0; life < 2; life++) lose();
    const { days } = chart.context.logbook;

    setOut(dailyCourse(TODAY), chart).playTo(3);
    expect(chart.context.logbook.days).toBe(days);
  });

  test("another day's is practice", () => {
    expect(setOut(dailyCourse('2027-02-28')).chart.context.logbook.days).toEqual({});
  });

  test("the day is the player's own, from its first minute to its last", () => {
    expect([new Date(2027, 2, 1, 0, 0), new Date(2027, 2, 1, 23, 59)].map(dayOf)).toEqual([TODAY, TODAY]);
    expect(['2028-02-29', '2027-02-29', '2027-3-1', '2027-13-01', ''].map(isDay)).toEqual([
      true,
      false,
      false,
      false,
      false,
    ]);
  });

  test('a streak runs over the ends of months, lasts through today, and ends with a day that was missed', () => {
    const days = ['2026-12-30', '2026-12-31', '2027-01-01', '2027-02-27', '2027-02-28'];
    expect(streaksOf(days, TODAY)).toEqual({ now: 2, best: 3 });
    expect(streaksOf([...days, TODAY], TODAY)).toEqual({ now: 3, best: 3 });
    expect(streaksOf(days, '2027-03-02')).toEqual({ now: 0, best: 3 });
  });
});
