import { attempt, attemptImplementations, decidedByTheWorld, scoring, wonIf } from '../attempt.ts';
import {
  currentBattle,
  currentBests,
  currentLevel,
  currentRegion,
  type GameContext,
  nextAttempt,
  withBests,
} from '../context.ts';
import { base, type Implementations } from '../guards-and-actions.ts';
import type { LevelSummary } from '../level.ts';
import { bestOf, resultOf } from '../medals.ts';
import { fullLives, levelsLeft } from '../progress.ts';

export const POINTS_FOR_A_WIN = 500;

function levelAfter(context: GameContext): LevelSummary | undefined {
  const { levels } = currentRegion(context);
  return levels[levels.indexOf(currentLevel(context)) + 1];
}

/** Points are kept by a win, or paid for with a life. A battle that is given up keeps none, so none can be farmed. */
function withPointsKept(context: GameContext, bonus = 0): GameContext {
  const { points, stars, tanks } = currentBattle(context);
  const score = context.score + points + bonus;
  return {
    ...context,
    score,
    bestScore: Math.max(context.bestScore, score),
    stars: context.stars + stars,
    tanksDestroyed: context.tanksDestroyed + tanks,
  };
}

function withWin(context: GameContext): GameContext {
  const [battle, level] = [currentBattle(context), currentLevel(context)];
  const { records } = currentBests(context);
  const record = records[level.id];
  const isFirstWin = !context.won.includes(level.id);

  return {
    ...withPointsKept(context, POINTS_FOR_A_WIN),
    won: isFirstWin ? [...context.won, level.id] : context.won,
    ...withBests(context, { records: { ...records, [level.id]: bestOf(resultOf(level, battle), record) } }),
    lives: levelAfter(context) ? context.lives : fullLives(context),
    battle: { ...battle, isFirstWin, isNewBest: battle.seconds < (record?.seconds ?? 0) },
  };
}

/** Whether the battle just won was the last that the campaign lacked. */
export function isVictory(context: GameContext): boolean {
  return context.battle?.isFirstWin === true && levelsLeft(context).length === 0;
}

export const campaignImplementations = {
  guards: {
    isVictory: ({ context }) => isVictory(context),
    endsRegion: ({ context }) => levelAfter(context) === undefined,
  },
  actions: {
    setUpLevel: base.assign(({ context }) => {
      const level = currentLevel(context);
      return { ...nextAttempt(context, level), pickedLevel: level.id };
    }),
    recordWin: base.assign(({ context }) => withWin(context)),
    pickNextLevel: base.assign(({ context }) => ({ pickedLevel: levelAfter(context)?.id })),
    loseLife: base.assign(({ context }) =>
      context.hasEndlessLives ? {} : { ...withPointsKept(context), lives: context.lives - 1 },
    ),
  },
} satisfies Implementations;

/** Plays a region's levels in order, from the one that was picked. */
export const campaign = base
  .extend(attemptImplementations)
  .extend(campaignImplementations)
  .createStateConfig({
    id: 'campaign',
    description: "A region's levels, in order.",
    ...attempt({
      setUp: 'setUpLevel',
      atTimeUp: wonIf('isSurvival'),
      // Only from here: leaving from FINISHED or LOST would skip a victory or a game over.
      PLAYING: { on: { ...decidedByTheWorld, ...scoring, leaveToMap: { guard: 'isPaused', target: '#map' } } },
      FINISHED: {
        entry: 'recordWin',
        after: {
          celebration: [
            { guard: 'isVictory', target: '#end' },
            { guard: 'endsRegion', target: '#map' },
            { target: 'PLAYING', actions: 'pickNextLevel' },
          ],
        },
      },
      LOST: {
        entry: 'loseLife',
        after: { respawn: [{ guard: 'hasLivesLeft', target: 'PLAYING' }, { target: '#gameOver' }] },
      },
    }),
  });
