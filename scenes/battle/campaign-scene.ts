import Phaser from 'phaser';
import type { GameSnapshot } from '../../machines/game.ts';
import { currentLevel, type GameContext } from '../../machines/progress.ts';
import { POINTS_FOR_A_LEVEL } from '../../machines/vocabulary.ts';
import type { Control } from '../../src/game/input/key-caps.ts';
import type { Level } from '../../src/game/levels/level.ts';
import { findLevel } from '../../src/game/levels/overworld.ts';
import { formatTime } from '../art/text.ts';
import { beginScene, type GameRun } from '../game-run.ts';
import { addLivesAndScore } from '../ui/status-bar.ts';
import type { BannerOptions } from './banner.ts';
import { startMission } from './level-hud.ts';

/** The controls that a level shows prompts for. */
const LESSONS: Readonly<Record<string, readonly Control[]>> = {
  '1-1': ['move', 'aim', 'fire', 'pause'],
  '1-2': ['aim', 'fire'],
  '1-3': ['fire'],
  '2-1': ['mine'],
};

function goldTakes({ goal, par }: Level): string {
  return goal === 'survive' ? 'every star' : `every star, within ${formatTime(par)}`;
}

function wordsOfWin(level: Level, { result, records }: GameContext, stars: string): Omit<BannerOptions, 'heading'> {
  const line = `+${POINTS_FOR_A_LEVEL} points  ·  ${stars}`;
  if (!result) return { line };

  const isBest = result.seconds < (records[level.id]?.seconds ?? 0);
  const verdict = result.medal === 'gold' ? 'Gold medal!' : `A ${result.medal} medal. For gold: ${goldTakes(level)}.`;
  return {
    line: `${line}  ·  ${formatTime(result.seconds)}`,
    note: `${isBest ? 'Best time! ' : ''}${verdict}`,
    emblem: `medal-${result.medal}`,
  };
}

function isIn(phase: 'PLAYING' | 'FINISHED' | 'LOST'): (snapshot: GameSnapshot) => boolean {
  return (snapshot) => snapshot.matches({ play: { stage: { level: phase } } });
}

function livesLeft({ lives, hasEndlessLives }: GameContext): string {
  if (hasEndlessLives) return 'Here comes another try';
  if (lives === 0) return 'No lives left';
  return lives === 1 ? 'Last life' : `${lives} lives left`;
}

export class LevelScene extends Phaser.Scene {
  create(run: GameRun): void {
    beginScene(this, run);

    const level = findLevel(currentLevel(run.snapshot.context).id);
    const { showWin, showLoss } = startMission(this, run, {
      design: level,
      title: `${level.id}  ${level.name}`,
      teaches: LESSONS[level.id] ?? [],
      note: `For gold: ${goldTakes(level)}`,
      isOn: isIn('PLAYING'),
      msLeft: () => run.clock.timeLeft('play.stage.level.PLAYING'),
    });
    addLivesAndScore(this, run);

    run.watch(isIn('FINISHED'), (isWon) => isWon && showWin((stars) => wordsOfWin(level, run.snapshot.context, stars)));
    run.watch(isIn('LOST'), (isLost) => isLost && showLoss(livesLeft(run.snapshot.context)));
  }
}
