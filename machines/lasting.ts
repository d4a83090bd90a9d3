import type { GameSnapshot } from './game.ts';
import { currentRegion, fullLives, type Lasting, withWin } from './progress.ts';

/** What is worth saving now. A win counts from the moment that it is celebrated. */
export function lastingOf(snapshot: GameSnapshot): Lasting {
  const { context } = snapshot;
  const isCelebrating = snapshot.matches({ play: { stage: { level: 'FINISHED' } } });
  const endsRegion = isCelebrating && context.levelIndex + 1 === currentRegion(context).levels.length;
  const { won, records } = isCelebrating ? withWin(context) : context;
  const { place, attempt, prizes, score, stars, tanksDestroyed } = context;
  const lives = endsRegion ? fullLives(context) : context.lives;

  return { place, attempt, lives, won, prizes, records, score, stars, tanksDestroyed };
}
