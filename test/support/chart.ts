import { createActor, SimulatedClock } from 'xstate';
import type { Campaign } from '../../machines/campaign.ts';
import { gameMachine } from '../../machines/game.ts';
import type { GameEvent } from '../../machines/vocabulary.ts';

/** Two regions, so that the end of a region and the end of the campaign are different things. */
export const TWO_REGIONS: Campaign = {
  start: 'west',
  places: [
    {
      id: 'west',
      kind: 'region',
      levels: [
        { id: '1-1', goal: 'survive', seconds: 5, stars: 2, par: 5 },
        { id: '1-2', goal: 'destroyAll', seconds: 60, stars: 2, par: 20 },
      ],
    },
    {
      id: 'east',
      kind: 'region',
      opensAfter: '1-2',
      levels: [{ id: '2-1', goal: 'reachExit', seconds: 60, stars: 0, par: 30 }],
    },
    { id: 'fair', kind: 'miniGame', seconds: 10, pointsForPrize: 3, prize: 'life' },
    { id: 'junction', kind: 'crossroads' },
    { id: 'port', kind: 'exit' },
  ],
  roads: [
    ['west', 'east'],
    ['west', 'fair'],
    ['port', 'west'],
    ['fair', 'junction'],
  ],
};

/** The shipped chart on a stepped clock, at the title. */
export function startChart(campaign = TWO_REGIONS) {
  const clock = new SimulatedClock();
  const actor = createActor(gameMachine, { clock, input: { campaign, seed: 1 } }).start();

  const chart = {
    get state() {
      return actor.getSnapshot().value;
    },
    get snapshot() {
      return actor.getSnapshot();
    },
    get context() {
      return actor.getSnapshot().context;
    },
    matches: (path: string) => actor.getSnapshot().matches(path as never),
    send(...events: (GameEvent | GameEvent['type'])[]) {
      for (const event of events) actor.send(typeof event === 'string' ? ({ type: event } as GameEvent) : event);
      return chart;
    },
    wait(ms: number) {
      clock.increment(ms);
      return chart;
    },
    driveTo: (to: string) => chart.send({ type: 'drive', to }).wait(650),
    win: () => chart.send('won').wait(2400),
    die: () => chart.send('died').wait(700),
  };
  return chart.send('loaded');
}

const MODES: Record<string, unknown> = { running: 'running', paused: { paused: 'menu' } };

export const ON_THE_TITLE = { title: 'menu' };
export const ON_THE_MAP = { map: 'standing' };

export function inLevel(level: string, mode = 'running') {
  return { play: { stage: { level }, mode: MODES[mode] } };
}

export function inMiniGame(miniGame: string, mode = 'running') {
  return { play: { stage: { miniGame }, mode: MODES[mode] } };
}
