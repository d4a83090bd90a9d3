import { expect, test } from 'vitest';
import { numberOf } from '../../../machines/campaign-data.ts';
import { currentLevel } from '../../../machines/context.ts';
import { endingOf, progressOf } from '../../../machines/progress.ts';
import { inLevel, ON_THE_MAP, openMap, STAR, startChart, TANK, TWO_REGIONS } from '../../support/chart.ts';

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
  expect(chart.context).toMatchObject({ lives: 2, pickedLevel: '1-1', attempt: 2 });
  expect(chart.wait(4999).state).toEqual(inLevel('PLAYING'));
});

test('a level ends once, whatever its world reports afterwards', () => {
  expect(inFirstLevel().send('won', 'won', 'died', STAR).context).toMatchObject({ lives: 3, score: 500 });
  expect(inFirstLevel().send('died', 'died', 'won', STAR).context).toMatchObject({ lives: 2, score: 0 });
});

test.each([
  ['a win', 'won', 650],
  ['a death', 'died', 150],
] as const)('stars and enemies add to the score at %s', (_name, event, score) => {
  expect(inFirstLevel().send(STAR, TANK, event).context).toMatchObject({ score, stars: 1, tanksDestroyed: 1 });
});

test.each<[string, (chart: ReturnType<typeof startChart>) => unknown]>([
  ['restarting', (chart) => chart.send('restart')],
  ['leaving', (chart) => chart.send('pause', 'leaveToMap', 'confirm')],
  ['opening a map', (chart) => chart.send(openMap('survive', 5), 'pause', 'leaveToTitle', 'confirm', 'confirm')],
  ['a fault', (chart) => chart.send({ type: 'failed', message: '' }, 'confirm', 'loaded', 'confirm', 'confirm')],
  ['dying with endless lives', (chart) => chart.send({ type: 'livesSet', areEndless: true }).die()],
])('no points are farmed by %s', (_name, giveUp) => {
  const chart = inFirstLevel().send(STAR, TANK);
  expect(progressOf(chart.context)).toMatchObject({ score: 0, bestScore: 0, stars: 0 });
  giveUp(chart);
  expect(chart.send(STAR, 'won').context).toMatchObject({ score: 600, bestScore: 600, stars: 1, tanksDestroyed: 0 });
});

test('a restart costs no life, and gives none back', () => {
  expect(inFirstLevel().die().send('restart').context.lives).toBe(2);
  expect(inFirstLevel().send('died', 'restart', 'pause', 'restart').state).toEqual(inLevel('LOST', 'paused'));
  expect(inFirstLevel().die().die().send('died', 'restart').wait(700).state).toBe('gameOver');
});

test('a restart does not take a win back', () => {
  expect(inFirstLevel().send('won', 'restart').state).toEqual(inLevel('FINISHED'));
});

test('a level that is put before a boss is played before it, and can complete an older save', () => {
  const campaign: any = structuredClone(TWO_REGIONS);
  campaign.islands[0].places[0].levels.splice(1, 0, { id: 'mill', goal: 'reachExit', seconds: 9, stars: 0, par: 5 });
  const fresh = startChart(campaign).send('confirm', 'confirm');
  expect([fresh.win().context.pickedLevel, fresh.win().context.pickedLevel]).toEqual(['mill', '1-2']);
  expect(['mill', '1-2', '2-1'].map((id) => numberOf(campaign, id))).toEqual(['1-2', '1-3', '2-1']);

  const saved = progressOf({ ...victorious().context, place: 'west' });
  const chart = startChart(campaign).send({ type: 'saveOpened', saved }, 'confirm', 'confirm');
  expect([chart.context.pickedLevel, chart.win().state, endingOf(chart.context)]).toEqual([
    'mill',
    'end',
    'finalVictory',
  ]);
});

test("after the campaign's last level comes the end, as the final victory", () => {
  const chart = victorious();
  expect([chart.state, endingOf(chart.context)]).toEqual(['end', 'finalVictory']);
});

test('a cleared region replays from its first level, and leads to the map', () => {
  const chart = victorious().send('back').driveTo('west').send('confirm');
  expect(currentLevel(chart.context).id).toBe('1-1');
  expect(chart.win().win().state).toEqual(ON_THE_MAP);
  expect(chart.context.won).toEqual(['1-1', '1-2', '2-1']);
});

test('a region that was left goes on from the first level not won', () => {
  const chart = inFirstLevel().win().send('pause', 'leaveToMap', 'confirm');
  expect(chart.state).toEqual(inLevel('PLAYING'));
  expect(currentLevel(chart.context).id).toBe('1-2');
});

test('a level can be left only from the pause, and only while it is undecided', () => {
  expect(inFirstLevel().send('leaveToMap').state).toEqual(inLevel('PLAYING'));
  expect(inFirstLevel().send('died', 'pause', 'leaveToMap').state).toEqual(inLevel('LOST', 'paused'));
  expect(inFirstLevel().send('won', 'pause', 'leaveToMap').state).toEqual(inLevel('FINISHED', 'paused'));
});

test('pausing restarts neither the level nor its timer', () => {
  const chart = inFirstLevel().wait(3000).send('pause', 'resume').wait(2000);
  expect([chart.state, chart.context.attempt]).toEqual([inLevel('FINISHED'), 1]);
});
