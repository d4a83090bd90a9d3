import { expect, test } from 'vitest';
import { progressOf } from '../../../machines/progress.ts';
import { startChart } from '../../support/chart.ts';

type Chart = ReturnType<typeof startChart>;

const withBots = (count: number) => startChart().send('openJoin', ...Array(count).fill('addBot'), 'startVersus');
const win = (chart: Chart, by: number) => chart.send({ type: 'won', by }).wait(1700);
const arenaOf = ({ context }: Chart) => (context.battle!.setup.level as any).id;

test.each([0, 1])('with %d bots and nobody else, it is one person against one', (count) => {
  expect(
    withBots(count)
      .context.seats.map((seat) => 'device' in seat)
      .sort(),
  ).toEqual([false, true]);
});

test('the first to five wins, a draw counts for nobody, and the campaign is left as it was', () => {
  const chart = withBots(2);
  for (const by of [0, 1, 1, 0, 1, 0, 1, 0]) win(chart, by);
  chart.send('died').wait(1700).wait(25_000).send('died').wait(1700);
  expect([chart.matches('play.mode.versus.PLAYING'), chart.context.match]).toMatchObject([
    true,
    { round: 11, wins: [4, 4, 0, 0] },
  ]);

  win(chart, 1);
  expect([chart.matches('play.mode.versus.matchOver'), chart.context.match.lastWinner]).toEqual([true, 1]);
  expect(progressOf(chart.context)).toEqual(progressOf(startChart().context));
});

test('a rematch begins at once from nothing, and every arena comes round before any comes again', () => {
  const chart = withBots(2);
  const arenas = [0, 1, 2, 3, 4, 5, 6, 7].map((round) => {
    if (round === 5) expect(chart.send('restart').context.match).toMatchObject({ round: 1, wins: [0, 0, 0, 0] });
    const arena = arenaOf(chart);
    win(chart, 0);
    return arena;
  });
  expect(new Set(arenas).size).toBe(8);
});

test('a restart plays the round again with the score as it was', () => {
  const chart = win(withBots(2), 1);
  const [arena, { seed }] = [arenaOf(chart), chart.context.battle!.setup];
  chart.send('pause', 'restart');
  expect([arenaOf(chart), chart.context.match.wins, chart.context.battle!.setup.seed === seed]).toEqual([
    arena,
    [0, 1, 0, 0],
    false,
  ]);
});

test.each([
  [2, 1],
  [3, 3],
  [4, 1],
])('%d tanks take their starts in %d ways', (count, ways) => {
  const chart = withBots(count);
  expect(new Set([0, 1, 2].map(() => win(chart, 0).context.battle!.setup.players.join())).size).toBe(ways);
});

test('a bot takes over the tank of one who drops out', () => {
  const chart = startChart().send(
    'openJoin',
    { type: 'join', device: 'keys' },
    { type: 'join', device: 'pad0' },
    'startVersus',
  );
  chart.send({ type: 'unplugged', device: 'pad0' }, { type: 'leave', seat: 1 }, 'resume');
  expect([chart.context.seats[1], chart.matches('play.clock.running')]).toEqual([{ id: 1, strength: 'normal' }, true]);
});
