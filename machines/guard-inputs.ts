import { currentPlace, type GameContext, isCoop } from './context.ts';
import { roadOf, stageOf } from './expedition/run.ts';
import { isVersus } from './level.ts';
import { mostWins } from './match.ts';
import { isVictory } from './modes/campaign.ts';
import { hasPointsForPrize } from './modes/mini-game.ts';
import { isUnderWay, nextUp } from './progress.ts';
import { isPerson } from './seats.ts';

/** What guards, delays and menus read, for searches of the chart. Scores and counts, which grow without end, are left out. */
export function guardInputsOf(context: GameContext): object {
  const { campaign, attempt, lives, won, prizes, secrets, records, hasEndlessLives, battle, run } = context;
  const place = currentPlace(context);
  const isRegion = place.kind === 'region';

  return {
    place: place.id,
    level: isRegion && (context.pickedLevel ?? nextUp(context, place).id),
    goal: battle?.setup.level.goal,
    lives,
    won,
    // The order that they were won in would multiply every search, and decides nothing.
    prizes: prizes.toSorted(),
    secrets,
    hasEndlessLives,
    hasPointsForPrize: hasPointsForPrize(context),
    isVictory: isRegion && isVictory(context),
    isNewSecret: battle?.isNewSecret === true,
    // As it would be back at the start, which a drive can make it.
    isUnderWay: isUnderWay({ campaign, place: campaign.start, attempt, won, prizes, records }),
    seats: context.seats.map((seat) => (isPerson(seat) ? [seat.id, seat.device, seat.isUnplugged] : [seat.id])),
    isCoop: isCoop(context),
    run: run && [stageOf(run), run.legs.length, run.lives, run.picks, roadOf(run).reward],
    isBackToMap: context.isBackToMap,
    versus: battle && isVersus(battle.setup.level) && [mostWins(context.match), battle.isOutOfTime],
  };
}
