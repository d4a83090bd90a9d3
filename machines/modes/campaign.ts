import { attempt, attemptImplementations, decidedByTheWorld, scoring, wonIf } from '../attempt.ts';
import { secretIn } from '../campaign-data.ts';
import {
  currentBattle,
  currentIsland,
  currentLevel,
  currentRegion,
  type GameContext,
  nextAttempt,
} from '../context.ts';
import { base, type Implementations } from '../guards-and-actions.ts';
import type { LevelSummary } from '../level.ts';
import { fullLives, isFreed } from '../progress.ts';
import { withPointsKept, withWin } from '../wins.ts';

function levelAfter(context: GameContext): LevelSummary | undefined {
  const { levels } = currentRegion(context);
  return levels[levels.indexOf(currentLevel(context)) + 1];
}

function withSecretFound(context: GameContext): GameContext {
  const battle = currentBattle(context);
  const secret = battle.tookSecretExit ? secretIn(context.campaign, currentLevel(context).id) : undefined;
  if (!secret || context.secrets.includes(secret.id)) return context;
  return { ...context, secrets: [...context.secrets, secret.id], battle: { ...battle, isNewSecret: true } };
}

/** Whether the battle just won was the last that its island lacked. */
export function isVictory(context: GameContext): boolean {
  return context.battle?.isFirstWin === true && isFreed(context, currentIsland(context));
}

export const campaignImplementations = {
  guards: {
    isVictory: ({ context }) => isVictory(context),
    foundSecret: ({ context }) => currentBattle(context).isNewSecret,
    endsRegion: ({ context }) => levelAfter(context) === undefined,
  },
  actions: {
    setUpLevel: base.assign(({ context }) => {
      const level = currentLevel(context);
      return { ...nextAttempt(context, level), pickedLevel: level.id };
    }),
    recordWin: base.assign(({ context }) => ({
      ...withSecretFound(withWin(context)),
      lives: levelAfter(context) ? context.lives : fullLives(context),
    })),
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
            { guard: 'foundSecret', target: '#map.revealing' },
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
