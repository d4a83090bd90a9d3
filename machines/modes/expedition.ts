import { assertEvent } from 'xstate';
import { attempt, attemptImplementations, decidedByTheWorld, scoring, wonIf } from '../attempt.ts';
import { newBattle } from '../battle.ts';
import { currentBattle, currentRun, type GameContext, teamSetupOf } from '../context.ts';
import type { GameEvent } from '../events.ts';
import { logged } from '../expedition/logbook.ts';
import {
  type Course,
  gearOf,
  isUnfinished,
  newRun,
  offersOf,
  type Run,
  roadOf,
  stageOf,
  withLoss,
  withRoad,
  withTryBegun,
  withUpgrade,
  withWin,
} from '../expedition/run.ts';
import { base, type Implementations } from '../guards-and-actions.ts';

function withRun({ logbook }: GameContext, run: Run): Pick<GameContext, 'run' | 'logbook'> {
  return { run, logbook: logged(logbook, run) };
}

/** `today` is the player's date. Only on its own day, and only the first time, does a daily run count. */
export function withRunBegun(
  { logbook }: Pick<GameContext, 'logbook'>,
  course: Course,
  today?: string,
): Partial<GameContext> {
  const counts = course.day !== undefined && course.day === today && !Object.hasOwn(logbook.days, today);
  return {
    run: newRun(course, { counts, toBeat: logbook.bests[course.rank] }),
    logbook: { ...logbook, runs: logbook.runs + 1 },
    invitation: undefined,
  };
}

function isAt(...stages: ReturnType<typeof stageOf>[]): (args: { context: GameContext }) => boolean {
  return ({ context: { run } }) => run !== undefined && stages.includes(stageOf(run));
}

function isOffered(context: GameContext, event: GameEvent): boolean {
  return event.type === 'pickUpgrade' && offersOf(currentRun(context)).includes(event.id);
}

export const expeditionImplementations = {
  guards: {
    hasBattle: isAt('battle'),
    hasUpgrade: isAt('upgrade'),
    hasRoads: isAt('roads'),
    runIsWon: isAt('won'),
    runIsOver: isAt('won', 'lost'),
    runIsUnfinished: ({ context }) => isUnfinished(context.run),
    isOffered: ({ context, event }) => isOffered(context, event),
    isOfferedFirstOfTwo: ({ context, event }) => isOffered(context, event) && currentRun(context).picks > 1,
  },
  actions: {
    noteInvitation: base.assign(({ event }) => ({ invitation: 'course' in event ? event.course : undefined })),
    noteNextCourse: base.assign(({ event }) => ({ nextCourse: 'course' in event ? event.course : undefined })),
    beginRun: base.assign(({ context, event }) => {
      assertEvent(event, 'setOut');
      return withRunBegun(context, event.course, event.today);
    }),
    loadRun: base.assign(({ event }) => {
      assertEvent(event, 'runLoaded');
      return { run: event.run, logbook: event.logbook };
    }),
    takeUpgrade: base.assign(({ context, event }) => {
      assertEvent(event, 'pickUpgrade');
      return withRun(context, withUpgrade(currentRun(context), event.id));
    }),
    takeRoad: base.assign(({ context, event }) => {
      assertEvent(event, 'pickRoad');
      return withRun(context, withRoad(currentRun(context), event.road));
    }),
    goOn: base.assign(({ context }) => withRun(context, { ...currentRun(context), isEndless: true })),

    setUpLeg: base.assign(({ context }) => {
      const team = teamSetupOf(context);
      const run = withTryBegun(currentRun(context), team.players.length);
      const { goal, seconds, look, number } = roadOf(run);
      const level = { id: `battle-${number}`, goal, seconds, par: seconds, stars: 0, look };
      return { ...withRun(context, run), battle: newBattle({ level, ...team, ...gearOf(run) }) };
    }),
    recordLeg: base.assign(({ context }) => withRun(context, withWin(currentRun(context), currentBattle(context)))),
    recordDefeat: base.assign(({ context, event }) => {
      const seconds = event.type === 'died' ? (event.seconds ?? 0) : currentBattle(context).setup.level.seconds;
      return withRun(context, withLoss(currentRun(context), seconds));
    }),
  },
  delays: { defeat: 1500 },
} satisfies Implementations;

const parts = base.extend(attemptImplementations).extend(expeditionImplementations);
const setOut = { target: '#leg', actions: 'beginRun' } as const;

/** All of an expedition but its battles. It changes nothing of the campaign. */
export const expedition = parts.createStateConfig({
  id: 'expedition',
  description: 'A run of generated battles.',
  initial: 'camp',
  on: { runLoaded: { target: '.camp', actions: 'loadRun' }, back: '.camp' },
  states: {
    camp: {
      initial: 'menu',
      states: {
        menu: {
          on: {
            setOut: [{ guard: 'runIsUnfinished', target: 'asking' }, setOut],
            carryOn: [
              { guard: 'hasBattle', target: '#leg' },
              { guard: 'hasUpgrade', target: '#upgrade' },
              { guard: 'hasRoads', target: '#roads' },
              { guard: 'runIsOver', target: '#summary' },
            ],
            back: { target: '#title', actions: 'noteInvitation' },
          },
        },
        asking: { entry: 'noteNextCourse', on: { setOut, back: 'menu' } },
      },
    },
    upgrade: {
      id: 'upgrade',
      on: {
        pickUpgrade: [
          { guard: 'isOfferedFirstOfTwo', actions: 'takeUpgrade' },
          { guard: 'isOffered', target: 'roads', actions: 'takeUpgrade' },
        ],
      },
    },
    roads: { id: 'roads', on: { pickRoad: { target: '#leg', actions: 'takeRoad' } } },
    summary: {
      id: 'summary',
      on: { carryOn: { guard: 'runIsWon', target: 'upgrade', actions: 'goOn' }, setOut, edit: '#editor' },
    },
  },
});

const { initial, states } = attempt({
  setUp: 'setUpLeg',
  atTimeUp: wonIf('isSurvival'),
  PLAYING: { on: {} },
  FINISHED: {
    entry: 'recordLeg',
    after: { celebration: [{ guard: 'runIsWon', target: '#summary' }, { target: '#upgrade' }] },
  },
  LOST: {
    entry: 'recordDefeat',
    after: { defeat: [{ guard: 'hasBattle', target: 'PLAYING' }, { target: '#summary' }] },
  },
});

/** One battle of an expedition. It has no restart, which would cost a life as leaving does. */
export const leg = parts.createStateConfig({
  id: 'leg',
  description: 'A battle of an expedition.',
  on: { runLoaded: { target: '#expedition', actions: 'loadRun' } },
  initial,
  states: {
    ...states,
    PLAYING: {
      ...states.PLAYING,
      on: { ...decidedByTheWorld, ...scoring, giveUp: { guard: 'isPaused', target: '#expedition' } },
    },
  },
});
