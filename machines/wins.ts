import { currentBattle, currentBests, currentLevel, type GameContext, withBests } from './context.ts';
import { bestOf, resultOf } from './medals.ts';

export const POINTS_FOR_A_WIN = 500;

/** Points are kept by a win, or paid for with a life. A battle that is given up keeps none, so none can be farmed. */
export function withPointsKept(context: GameContext, bonus = 0): GameContext {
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

/** Counts the level as won. A secret exit cuts a level short, so it earns no medal and no time. */
export function withWin(context: GameContext): GameContext {
  const [battle, level] = [currentBattle(context), currentLevel(context)];
  const isFirstWin = !context.won.includes(level.id);
  const counted = {
    ...withPointsKept(context, POINTS_FOR_A_WIN),
    won: isFirstWin ? [...context.won, level.id] : context.won,
    battle: { ...battle, isFirstWin },
  };
  if (battle.tookSecretExit) return counted;

  const { records } = currentBests(context);
  const record = records[level.id];
  return {
    ...counted,
    ...withBests(context, { records: { ...records, [level.id]: bestOf(resultOf(level, battle), record) } }),
    battle: { ...counted.battle, isNewBest: battle.seconds < (record?.seconds ?? 0) },
  };
}
