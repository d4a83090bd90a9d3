import { attempt, attemptImplementations, restart, resultMs, scoring, wonIf } from '../attempt.ts';
import {
  currentBattle,
  currentBests,
  currentMiniGame,
  currentPlace,
  type GameContext,
  nextAttempt,
  withBests,
} from '../context.ts';
import { base, type Implementations } from '../guards-and-actions.ts';

export function hasPointsForPrize(context: GameContext): boolean {
  const place = currentPlace(context);
  return place.kind === 'miniGame' && (context.battle?.points ?? 0) >= place.pointsForPrize;
}

export const miniGameImplementations = {
  guards: {
    hasPointsForPrize: ({ context }) => hasPointsForPrize(context),
  },
  actions: {
    setUpMiniGame: base.assign(({ context }) => nextAttempt(context, currentMiniGame(context).level)),
    recordPoints: base.assign(({ context }) => {
      const [{ place }, { miniGameBests }] = [context, currentBests(context)];
      const battle = currentBattle(context);
      if (battle.points <= (miniGameBests[place] ?? 0)) return {};
      return {
        ...withBests(context, { miniGameBests: { ...miniGameBests, [place]: battle.points } }),
        battle: { ...battle, isNewBest: true },
      };
    }),
    awardPrizeOnce: base.assign(({ context }) => {
      const { id, prize } = currentMiniGame(context);
      if (context.prizes.includes(id)) return {};
      return {
        prizes: [...context.prizes, id],
        lives: context.lives + Number(prize === 'life'),
        battle: { ...currentBattle(context), isFirstWin: true },
      };
    }),
  },
  delays: { results: ({ context }) => resultMs(context) },
} satisfies Implementations;

/** Scores points until the countdown ends, shows the result, and goes back to the map. It costs no life. */
export const miniGame = base
  .extend(attemptImplementations)
  .extend(miniGameImplementations)
  .createStateConfig({
    id: 'miniGame',
    description: 'A short challenge for a prize.',
    ...attempt({
      setUp: 'setUpMiniGame',
      atTimeUp: wonIf('hasPointsForPrize'),
      PLAYING: { on: { ...scoring, leaveToMap: { guard: 'isPaused', target: '#map' } } },
      FINISHED: { entry: ['recordPoints', 'awardPrizeOnce'], after: { results: '#map' }, on: { restart } },
      LOST: { entry: 'recordPoints', after: { results: '#map' }, on: { restart } },
    }),
  });
