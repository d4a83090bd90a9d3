import { assertEvent } from 'xstate';
import type { Battle } from './battle.ts';
import { currentBattle, type GameContext, isCoop } from './context.ts';
import { base, type Implementations } from './guards-and-actions.ts';

function withBattle(context: GameContext, changes: Partial<Battle>): Pick<GameContext, 'battle'> {
  return { battle: { ...currentBattle(context), ...changes } };
}

/** How long a result is shown. In co-op there is more to read. */
export function resultMs(context: GameContext): number {
  return isCoop(context) ? 4200 : 2400;
}

export const attemptImplementations = {
  guards: {
    isSurvival: ({ context }) => currentBattle(context).setup.level.goal === 'survive',
  },
  actions: {
    countPoints: base.assign(({ context, event }) => {
      assertEvent(event, 'scored');
      const { points, stars, tanks } = currentBattle(context);
      return withBattle(context, {
        points: points + event.points,
        stars: stars + Number(event.by === 'star'),
        tanks: tanks + Number(event.by === 'tank'),
      });
    }),
    noteWin: base.assign(({ context, event }) => {
      const seconds = (event.type === 'won' && event.seconds) || currentBattle(context).setup.level.seconds;
      return withBattle(context, { seconds, tookSecretExit: event.type === 'won' && event.tookSecretExit === true });
    }),
    noteOutOfTime: base.assign(({ context }) => withBattle(context, { isOutOfTime: true })),
    forgetBattle: base.assign({ battle: undefined }),
    forgetTries: base.assign({ tries: 0 }),
    resume: base.raise({ type: 'resume' }),
  },
  delays: {
    countdown: ({ context }) => currentBattle(context).setup.level.seconds * 1000,
    celebration: ({ context }) => resultMs(context),
    respawn: 700,
  },
} satisfies Implementations;

/** The same again, at once, and out of any pause. What the battle had scored goes with it. */
export const restart = { target: 'PLAYING', reenter: true, actions: 'resume' } as const;

/** For a mode's `PLAYING`, if the world can decide the battle before its countdown does. */
export const decidedByTheWorld = { won: { target: 'FINISHED', actions: 'noteWin' }, died: 'LOST' } as const;

/** For a mode's `PLAYING`, if it counts points. */
export const scoring = { scored: { actions: 'countPoints' } } as const;

/** For a mode's `atTimeUp`, if the countdown decides the battle. */
export function wonIf<const TGuard extends string>(guard: TGuard) {
  return [
    { guard, target: 'FINISHED', actions: 'noteWin' },
    { target: 'LOST', actions: 'noteOutOfTime' },
  ] as const;
}

interface Mode {
  /** The action that says what is played, by putting a new battle in the context. */
  readonly setUp: string;
  /** What the end of the countdown does. */
  readonly atTimeUp: object;
  /** What the mode hears of a battle that is not yet decided, and its own ways out. */
  readonly PLAYING: { readonly on: object };
  /** What each result does, and where it leads. */
  readonly FINISHED: object;
  readonly LOST: object;
}

/** One go at a level, which every mode plays. The return type is inferred, so that XState can check its names. */
export function attempt<const TMode extends Mode>(mode: TMode) {
  const { setUp, atTimeUp, PLAYING, FINISHED, LOST }: { [Part in keyof Mode]: TMode[Part] } = mode;
  const on: TMode['PLAYING']['on'] = PLAYING.on;

  return {
    initial: 'PLAYING',
    states: {
      PLAYING: {
        tags: 'playing',
        entry: setUp,
        after: { countdown: atTimeUp },
        on: { ...on, restart },
      },
      FINISHED: { ...FINISHED, tags: 'finished' },
      LOST: { ...LOST, tags: 'lost' },
    },
  } as const;
}
