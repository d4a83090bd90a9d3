import { currentPlace, type GameContext, isUnderWay } from './progress.ts';

/** One hit of this worth wins the mini game that the player is at. */
export function pointsForPrize(context: GameContext): number {
  const place = currentPlace(context);
  return place.kind === 'miniGame' ? place.pointsForPrize : 1;
}

interface GuardInputs
  extends Pick<GameContext, 'place' | 'levelIndex' | 'lives' | 'won' | 'prizes' | 'hasEndlessLives'> {
  readonly hasEarnedPrize: boolean;
  readonly isUnderWay: boolean;
  readonly ownGoal: string | undefined;
}

/** What guards, delays and menus read. Scores and counts, which grow without end, are left out. */
export function guardInputsOf(context: GameContext): GuardInputs {
  const { place, levelIndex, lives, won, prizes, hasEndlessLives, miniGamePoints } = context;
  const hasEarnedPrize = currentPlace(context).kind === 'miniGame' && miniGamePoints >= pointsForPrize(context);
  return {
    place,
    levelIndex,
    lives,
    won,
    prizes,
    hasEndlessLives,
    hasEarnedPrize,
    isUnderWay: isUnderWay(context),
    ownGoal: context.ownMap?.goal,
  };
}
