import { expect, test } from 'vitest';
import { endingOf, hidesSecret } from '../../../machines/progress.ts';
import { inLevel, inSecret, ON_THE_MAP, SECRET_EXIT, STAR, startChart, TWO_ISLANDS } from '../../support/chart.ts';

const onMap = () => startChart(TWO_ISLANDS).send('confirm');
const withSecret = () => onMap().send('confirm', SECRET_EXIT).wait(2400).wait(1800);
const inPuzzle = () => withSecret().driveTo('cove').send('confirm');

test('the road to a secret is shut until its exit is taken, however the level is won', () => {
  const chart = onMap().send('confirm').win().win().driveTo('cove');
  expect([chart.context.place, chart.context.secrets, hidesSecret(chart.context, '1-1')]).toEqual(['west', [], true]);
});

test('a secret exit wins the level with no record, and leads to the map, where its road opens', () => {
  const chart = onMap().send('confirm', STAR, SECRET_EXIT);
  expect(chart.context).toMatchObject({ won: ['1-1'], secrets: ['cove'], score: 600 });
  expect([chart.context.records, hidesSecret(chart.context, '1-1')]).toEqual([{}, false]);
  expect([chart.wait(2400).state, chart.wait(1800).state]).toEqual([{ map: 'revealing' }, ON_THE_MAP]);
  expect(chart.driveTo('cove').context.place).toBe('cove');
});

test('taken again, it leaves a slower record alone, and the region plays on', () => {
  const pick = { type: 'pickLevel', id: '1-1' } as const;
  const chart = withSecret().send(pick, 'confirm').win().win().send(pick, 'confirm', SECRET_EXIT);
  expect(chart.context).toMatchObject({
    secrets: ['cove'],
    records: { '1-1': { seconds: 5 } },
    battle: { isNewBest: false },
  });
  expect([chart.wait(2400).state, chart.context.pickedLevel]).toEqual([inLevel('PLAYING'), '1-2']);
});

test('a failed puzzle starts again, and costs no life and keeps no points', () => {
  const chart = inPuzzle().send(STAR).die().die().die().wait(30_000);
  expect(chart.state).toEqual(inSecret('LOST'));
  expect([chart.wait(700).state, chart.context.lives, chart.context.score]).toEqual([inSecret('PLAYING'), 3, 500]);
});

test('a solved puzzle earns a medal, and leads to the map', () => {
  const chart = inPuzzle().send({ type: 'won', seconds: 8 }).wait(2400);
  expect([chart.state, chart.context.won, chart.context.records]).toEqual([
    ON_THE_MAP,
    ['1-1', 's-1'],
    { 's-1': { medal: 'gold', seconds: 8 } },
  ]);
});

test('no victory needs the puzzle', () => {
  const chart = withSecret().send('confirm').win().driveTo('east').send('confirm').win();
  expect([chart.state, endingOf(chart.context)]).toEqual(['end', 'victory']);
});
