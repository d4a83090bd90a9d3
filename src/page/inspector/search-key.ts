import type { GameSnapshot } from '../../../machines/game.ts';
import { guardInputsOf } from '../../../machines/guard-inputs.ts';
import { freshProgress } from '../../../machines/progress.ts';
import { unpluggedIn } from '../../../machines/seats.ts';

const NO_PROGRESS = { hasEndlessLives: false, pickedLevel: undefined };

/**
 * What tells situations apart, in a search for the way to a state. The progress, the seats and the run would multiply
 * each other, so each counts only where it decides something.
 */
export function searchKeyOf(snapshot: GameSnapshot): object {
  const { context } = snapshot;
  const isOnExpedition = snapshot.matches('expedition') || snapshot.matches({ play: { mode: 'leg' } });
  const isAmongSeats = snapshot.matches('join') || snapshot.matches({ play: { mode: 'versus' } });
  const isOnOwnMap = snapshot.matches({ play: { mode: 'ownMap' } }) || snapshot.matches({ play: { mode: 'test' } });
  const isAway = isOnExpedition || isAmongSeats || isOnOwnMap || snapshot.matches('workshop');

  return guardInputsOf({
    ...context,
    ...(isAway && { ...freshProgress(context.campaign), ...NO_PROGRESS }),
    ...(!isOnExpedition && { run: undefined }),
    ...(!isAmongSeats && { seats: unpluggedIn(context.seats).slice(0, 1) }),
  });
}
