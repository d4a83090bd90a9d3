import { expect, test } from 'vitest';
import { getStateNodes } from 'xstate/graph';
import { gameMachine } from '../../machines/game.ts';
import { startChart } from '../support/chart.ts';

// The model is the chart, so it cannot miss an edge that the chart has lost. This list is written apart from both.

const SCREENS: Record<string, string> = {
  title: 'title',
  map: 'map',
  level: 'play.mode.campaign',
  miniGame: 'play.mode.miniGame',
  gameOver: 'gameOver',
  end: 'end',
};

type Chart = ReturnType<typeof startChart>;
const onMap = () => startChart().send('confirm');
const inLevel = () => onMap().send('confirm');
const atGameOver = () => inLevel().die().die().die();

const CORE_EDGES: [from: string, to: string, trigger: string, begin: () => Chart, cause: (chart: Chart) => void][] = [
  ['title', 'map', 'confirm', () => startChart(), (chart) => chart.send('confirm')],
  ['map', 'level', 'confirm on an open region', onMap, (chart) => chart.send('confirm')],
  ['map', 'miniGame', 'confirm on an open mini game', () => onMap().driveTo('fair'), (chart) => chart.send('confirm')],
  ['map', 'end', 'confirm on the exit', () => onMap().driveTo('port'), (chart) => chart.send('confirm')],
  [
    'miniGame',
    'map',
    'its timer',
    () => onMap().driveTo('fair').send('confirm'),
    (chart) => chart.wait(10_000).wait(2400),
  ],
  ['level', 'map', "a win of the region's last level", () => inLevel().win(), (chart) => chart.win()],
  ['level', 'gameOver', 'a death with no life left', () => inLevel().die().die(), (chart) => chart.die()],
  ['gameOver', 'title', 'choosing it', atGameOver, (chart) => chart.send('leaveToTitle')],
  ['gameOver', 'end', 'giving up', atGameOver, (chart) => chart.send('giveUp')],
];

function screenOf(isIn: (path: string) => boolean) {
  return Object.keys(SCREENS).find((screen) => isIn(SCREENS[screen]!));
}

test.each(CORE_EDGES)('the chart goes from %s to %s on %s', (from, to, _trigger, begin, cause) => {
  const ofNode = ({ path }: { path: string[] }) => screenOf((screen) => `${path.join('.')}.`.startsWith(`${screen}.`));
  const drawn = getStateNodes(gameMachine).flatMap((node) =>
    [...node.transitions.values()]
      .flat()
      .flatMap(({ target = [] }) => target.map((end) => [ofNode(node), ofNode(end)])),
  );
  expect(drawn).toContainEqual([from, to]);

  const chart = begin();
  expect(screenOf(chart.matches)).toBe(from);
  cause(chart);
  expect(screenOf(chart.matches)).toBe(to);
});

test('input and the world lead from one top state to another only by these edges', () => {
  const topOf = ({ path }: { path: string[] }) => path[0] ?? 'anywhere';
  const edges = [gameMachine.root, ...getStateNodes(gameMachine)].flatMap((node) =>
    [...node.transitions.values()]
      .flat()
      .flatMap(({ eventType, target = [] }) =>
        target
          .filter((end) => topOf(end) !== topOf(node) && !eventType.startsWith('xstate.'))
          .map((end) => `${topOf(node)}: ${eventType} → ${topOf(end)}`),
      ),
  );

  expect(new Set(edges)).toEqual(
    new Set([
      'anywhere: failed → error',
      'anywhere: mapOpened → play',
      'play: leaveToTitle → title',
      'play: back → title',
      'error: confirm → loading',
      'loading: loaded → title',
      'title: confirm → map',
      'title: erase → map',
      'title: openJoin → join',
      'title: openWorkshop → workshop',
      'workshop: back → title',
      'workshop: test → play',
      'play: edit → workshop',
      'play: share → workshop',
      'title: openExpedition → expedition',
      'join: openExpedition → expedition',
      'anywhere: runOpened → expedition',
      'expedition: back → title',
      'expedition: setOut → play',
      'expedition: carryOn → play',
      'expedition: pickRoad → play',
      'expedition: edit → workshop',
      'play: giveUp → expedition',
      'play: runLoaded → expedition',
      'map: openJoin → join',
      'join: back → title',
      'join: back → map',
      'join: startCoop → map',
      'join: startVersus → play',
      'play: openJoin → join',
      'play: back → join',
      'anywhere: replayOpened → replay',
      'map: watch → replay',
      'map: replayOpened → replay',
      'gameOver: watch → replay',
      'replay: back → map',
      'replay: back → title',
      'replay: back → gameOver',
      'map: back → title',
      'map: confirm → play',
      'map: confirm → end',
      'play: leaveToMap → map',
      'gameOver: leaveToTitle → title',
      'gameOver: restart → play',
      'gameOver: giveUp → end',
      'end: confirm → title',
      'end: back → map',
      'end: sail → crossing',
      'map: sail → crossing',
      'crossing: confirm → map',
    ]),
  );
});
