import { expect, test } from 'vitest';
import { currentLevel, endingOf } from '../../machines/progress.ts';
import { inLevel, ON_THE_MAP, startChart } from '../support/chart.ts';

const inFirstLevel = () => startChart().send('confirm', 'confirm');
const victorious = () => inFirstLevel().win().win().driveTo('east').send('confirm').win();

test('a survival level is FINISHED by its timer, and then the next one is PLAYING', () => {
  const chart = inFirstLevel();
  expect(chart.wait(4999).state).toEqual(inLevel('PLAYING'));
  expect(chart.wait(1).state).toEqual(inLevel('FINISHED'));
  expect(currentLevel(chart.context).id).toBe('1-1');

  expect(chart.wait(2400).state).toEqual(inLevel('PLAYING'));
  expect(currentLevel(chart.context).id).toBe('1-2');
  expect(chart.context).toMatchObject({ won: ['1-1'], score: 500, lives: 3 });
});

test('any other level is lost when its timer ends', () => {
  const chart = inFirstLevel().win().wait(60_000);
  expect([chart.state, chart.context.lives]).toEqual([inLevel('LOST'), 2]);
});

test('a death costs a life and replays the level with a full timer', () => {
  const chart = inFirstLevel().wait(4000).die();
  expect(chart.context).toMatchObject({ lives: 2, levelIndex: 0, attempt: 2 });
  expect(chart.wait(4999).state).toEqual(inLevel('PLAYING'));
});

test('a level ends once, whatever its world reports afterwards', () => {
  const star = { type: 'starCollected', points: 100 } as const;
  expect(inFirstLevel().send('won', 'won', 'died', star).context).toMatchObject({ lives: 3, score: 500 });
  expect(inFirstLevel().send('died', 'died', 'won', star).context).toMatchObject({ lives: 2, score: 0 });
});

test('stars and enemies add to the score', () => {
  const chart = inFirstLevel().send({ type: 'starCollected', points: 100 }, { type: 'enemyDestroyed', points: 50 });
  expect(chart.context).toMatchObject({ score: 150, stars: 1, tanksDestroyed: 1 });
});

test("after the campaign's last level comes the end, as a victory", () => {
  const chart = victorious();
  expect([chart.state, endingOf(chart.context)]).toEqual(['end', 'victory']);
});

test('a cleared region replays from its first level, and leads to the map', () => {
  const chart = victorious().send('back').driveTo('west').send('confirm');
  expect(currentLevel(chart.context).id).toBe('1-1');
  expect(chart.win().win().state).toEqual(ON_THE_MAP);
  expect(chart.context.won).toEqual(['1-1', '1-2', '2-1']);
});

test('a region that was left goes on from the first level not won', () => {
  const chart = inFirstLevel().win().send('pause', 'leave', 'confirm');
  expect(chart.state).toEqual(inLevel('PLAYING'));
  expect(currentLevel(chart.context).id).toBe('1-2');
});

test('a level can be left only from the pause, and only while it is undecided', () => {
  expect(inFirstLevel().send('leave').state).toEqual(inLevel('PLAYING'));
  expect(inFirstLevel().send('died', 'pause', 'leave').state).toEqual(inLevel('LOST', 'paused'));
  expect(inFirstLevel().send('won', 'pause', 'leave').state).toEqual(inLevel('FINISHED', 'paused'));
});

test('pausing restarts neither the level nor its timer', () => {
  const chart = inFirstLevel().wait(3000).send('pause', 'resume').wait(2000);
  expect([chart.state, chart.context.attempt]).toEqual([inLevel('FINISHED'), 1]);
});
