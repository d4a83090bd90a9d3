import { expect, test } from 'vitest';
import { progressOf } from '../../machines/progress.ts';
import { inTest, ON_THE_TITLE, openMap, startChart } from '../support/chart.ts';

const inEditor = (mode: string) => ({ workshop: { editor: mode } });
const testOf = (...map: Parameters<typeof openMap>) => ({ ...openMap(...map), type: 'test' }) as const;
const editing = () => startChart().send('openWorkshop', 'edit');

test.each([
  ['openPalette', 'palette'],
  ['openDetails', 'details'],
  ['openBrain', 'brain'],
  ['share', 'sharing'],
  ['askBot', 'botTrying'],
] as const)('%s opens a panel, and going back closes one thing at a time', (event, panel) => {
  const chart = editing().send(event);
  expect([chart.state, chart.send('back').state, chart.send('back').state, chart.send('back').state]).toEqual([
    inEditor(panel),
    inEditor('drawing'),
    { workshop: 'drafts' },
    ON_THE_TITLE,
  ]);
});

test('a test is one event each way, and comes back to the panel that it left', () => {
  const chart = editing().send('openBrain', testOf('reachExit', 9));
  expect(chart.state).toEqual(inTest('PLAYING'));
  expect(chart.send('edit').state).toEqual(inEditor('brain'));
});

test('only a test that is won leads straight to sharing', () => {
  const chart = editing().send(testOf('reachExit', 9), 'share');
  expect(chart.state).toEqual(inTest('PLAYING'));
  expect(chart.send('won', 'share').state).toEqual(inEditor('sharing'));
});

test('a test costs no life, scores nothing, and counts its tries afresh each time', () => {
  const chart = startChart().send('confirm', 'confirm').win().send('pause', 'leaveToMap', 'back');
  const progress = progressOf(chart.context);

  chart.send('openWorkshop', 'edit', testOf('reachExit', 9)).die().die().die();
  chart.send({ type: 'scored', points: 100 }, 'won');
  expect([chart.state, chart.context.tries]).toEqual([inTest('FINISHED'), 4]);
  chart.send('edit', testOf('survive', 2));
  expect([chart.context.tries, chart.wait(2000).state]).toEqual([1, inTest('FINISHED')]);
  expect(progressOf(chart.context)).toEqual(progress);
});

test('a map that was brought can be taken to the editor', () => {
  expect(startChart().send(openMap('survive', 2), 'edit').state).toEqual(inEditor('drawing'));
});
