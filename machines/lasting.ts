import type { GameSnapshot } from './game.ts';
import { currentRegion, fullLives, type SavedProgress, withWin } from './progress.ts';

export function savedPart(progress: SavedProgress): SavedProgress {
  const { place, attempt, lives, won, prizes, records, score, stars, tanksDestroyed } = progress;
  return { place, attempt, lives, won, prizes, records, score, stars, tanksDestroyed };
}

/** What is worth saving now. A win counts from the moment that it is celebrated. */
export function savedProgressOf(snapshot: GameSnapshot): SavedProgress {
  const { context } = snapshot;
  const isCelebrating = snapshot.matches({ play: { stage: { level: 'FINISHED' } } });
  const endsRegion = isCelebrating && context.levelIndex + 1 === currentRegion(context).levels.length;
  const lives = endsRegion ? fullLives(context) : context.lives;

  return savedPart({ ...context, ...(isCelebrating && withWin(context)), lives });
}
