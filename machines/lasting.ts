import type { GameSnapshot } from './game.ts';
import { currentRegion, fullLives, type Lasting, withWin } from './progress.ts';

export function lastingPart(progress: Lasting): Lasting {
  const { place, attempt, lives, won, prizes, records, score, stars, tanksDestroyed } = progress;
  return { place, attempt, lives, won, prizes, records, score, stars, tanksDestroyed };
}

/** What is worth saving now. A win counts from the moment that it is celebrated. */
export function lastingOf(snapshot: GameSnapshot): Lasting {
  const { context } = snapshot;
  const isCelebrating = snapshot.matches({ play: { stage: { level: 'FINISHED' } } });
  const endsRegion = isCelebrating && context.levelIndex + 1 === currentRegion(context).levels.length;
  const lives = endsRegion ? fullLives(context) : context.lives;

  return lastingPart({ ...context, ...(isCelebrating && withWin(context)), lives });
}
