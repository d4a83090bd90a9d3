import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { levelsOf } from '../../machines/campaign-data.ts';
import { endingOf } from '../../machines/progress.ts';
import { CAMPAIGN } from '../../src/game/levels/campaign.ts';
import { parseSave } from '../../src/game/save/format.ts';
import { inLevel, ON_THE_MAP, startChart, TWO_ISLANDS } from '../support/chart.ts';

const onMap = () => startChart(TWO_ISLANDS).send('confirm');
const victorious = () => onMap().send('confirm').win().win().driveTo('east').send('confirm').win();
const across = () => victorious().send('sail').wait(3400);

test('until the first island is freed, the ferry sails only home', () => {
  const chart = onMap().driveTo('port').send('sail');
  expect([chart.state, chart.send('confirm', 'sail').state]).toEqual([ON_THE_MAP, 'end']);
});

test("the first island's last win is a victory, from which the ferry crosses", () => {
  const chart = victorious();
  expect([chart.state, endingOf(chart.context)]).toEqual(['end', 'victory']);
  expect([chart.send('sail').wait(3399).state, chart.wait(1).state, chart.context.place]).toEqual([
    'crossing',
    ON_THE_MAP,
    'quay',
  ]);
});

test('it sails only from its berth, carries you back, and still leads to the end', () => {
  expect(across().driveTo('north').send('sail').state).toEqual(ON_THE_MAP);
  expect(endingOf(across().send('confirm').context)).toBe('withdrawal');

  const chart = across().send('sail', 'confirm');
  expect([chart.state, chart.context.place]).toEqual([ON_THE_MAP, 'port']);
  expect([chart.send('confirm').state, endingOf(chart.context)]).toEqual(['end', 'victory']);
});

test('a defeat offers no crossing', () => {
  const chart = across().driveTo('north').send('confirm').die().die().die().send('giveUp', 'sail');
  expect([chart.state, endingOf(chart.context)]).toEqual(['end', 'defeat']);
});

test("the second island's last win is the final victory", () => {
  const chart = across().driveTo('north').send('confirm').win();
  expect([chart.state, endingOf(chart.context)]).toEqual(['end', 'finalVictory']);
});

test('a save that finished the released game crosses to level 5-1', () => {
  const old = JSON.parse(readFileSync('test/released/fixtures/0.1/save.json', 'utf8'));
  Object.assign(old.progress, { place: 'ferry', won: levelsOf(CAMPAIGN.islands[0]!).map(({ id }) => id) });
  const saved = parseSave(JSON.stringify(old)).progress;

  const chart = startChart(CAMPAIGN).send({ type: 'saveOpened', saved }, 'confirm', 'sail').wait(3400);
  expect([chart.driveTo('lockhaven').send('confirm').state, chart.context.pickedLevel]).toEqual([
    inLevel('PLAYING'),
    '5-1',
  ]);
});
