import { createActor, SimulatedClock } from 'xstate';
import type { Campaign } from '../../machines/campaign-data.ts';
import type { GameEvent } from '../../machines/events.ts';
import { gameMachine } from '../../machines/game.ts';
import type { Goal } from '../../machines/level.ts';
import { levelWith, sketch } from '../../src/game/levels/sketch.ts';

const somewhere = (id: string) => ({ id, name: id, at: { x: 0, y: 0 } });

/** Two regions, so that the end of a region and the end of the campaign are different things. */
export const TWO_REGIONS: Campaign = {
  start: 'west',
  islands: [
    {
      id: 'isle',
      name: 'Isle',
      places: [
        {
          ...somewhere('west'),
          kind: 'region',
          levels: [
            { id: '1-1', goal: 'survive', seconds: 5, stars: 2, par: 5 },
            { id: '1-2', goal: 'destroyAll', seconds: 60, stars: 2, par: 20 },
          ],
        },
        {
          ...somewhere('east'),
          kind: 'region',
          opensAfter: '1-2',
          levels: [{ id: '2-1', goal: 'reachExit', seconds: 60, stars: 0, par: 30 }],
        },
        {
          ...somewhere('fair'),
          kind: 'miniGame',
          level: { id: 'fair', goal: 'shootTargets', seconds: 10, stars: 0, par: 10 },
          pointsForPrize: 3,
          prize: 'life',
        },
        { ...somewhere('junction'), kind: 'crossroads' },
        { ...somewhere('port'), kind: 'exit' },
      ],
      roads: [
        ['west', 'east'],
        ['west', 'fair'],
        ['port', 'west'],
        ['fair', 'junction'],
      ],
    },
  ],
};

const ISLE = TWO_REGIONS.islands[0]!;

/** The same with a secret in 1-1, and a second island of one level. */
export const TWO_ISLANDS: Campaign = {
  start: 'west',
  islands: [
    {
      ...ISLE,
      places: [
        ...ISLE.places.map((place) => (place.kind === 'exit' ? { ...place, sailsTo: 'quay' } : place)),
        {
          ...somewhere('cove'),
          kind: 'secret',
          foundIn: '1-1',
          level: { id: 's-1', goal: 'destroyAll', seconds: 30, stars: 0, par: 10 },
        },
      ],
      roads: [...ISLE.roads, ['west', 'cove']],
    },
    {
      id: 'far-isle',
      name: 'Far Isle',
      places: [
        { ...somewhere('quay'), kind: 'exit', opensAfter: '2-1', sailsTo: 'port' },
        {
          ...somewhere('north'),
          kind: 'region',
          opensAfter: '2-1',
          levels: [{ id: '3-1', goal: 'beatBoss', seconds: 60, stars: 0, par: 30 }],
        },
      ],
      roads: [['quay', 'north']],
    },
  ],
};

export const SECRET_EXIT = { type: 'won', seconds: 2, tookSecretExit: true } as const;
export const STAR = { type: 'scored', points: 100, by: 'star' } as const;
export const TANK = { type: 'scored', points: 50, by: 'tank' } as const;

export function openMap(goal: Goal, seconds: number) {
  return { type: 'mapOpened', level: levelWith({ goal, seconds, layout: sketch('P.E') }) } as const;
}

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

const CLOCKS: Record<string, unknown> = { running: 'running', paused: { paused: 'menu' } };

export const ON_THE_TITLE = { title: 'menu' };
export const ON_THE_MAP = { map: 'standing' };

const inMode =
  (mode: string) =>
  (phase: string, clock = 'running') => ({ play: { mode: { [mode]: phase }, clock: CLOCKS[clock] } });

export const inLevel = inMode('campaign');
export const inMiniGame = inMode('miniGame');
export const inSecret = inMode('secret');
export const inOwnMap = inMode('ownMap');
export const inTest = inMode('test');
