import Phaser from 'phaser';
import type { GameSnapshot } from '../machines/game.ts';
import { currentLevel } from '../machines/progress.ts';
import { POINTS_FOR_A_LEVEL } from '../machines/vocabulary.ts';
import { findLevel } from '../src/game/levels/overworld.ts';
import type { World } from '../src/game/world/world.ts';
import type { GameRun } from './game-run.ts';
import { drawInScreenUnits } from './look/screen.ts';
import { startMission } from './views/mission.ts';
import { addLivesAndScore } from './widgets/hud.ts';

function isIn(phase: 'PLAYING' | 'FINISHED' | 'LOST'): (snapshot: GameSnapshot) => boolean {
  return (snapshot) => snapshot.matches({ play: { stage: { level: phase } } });
}

function livesLeft(lives: number): string {
  if (lives === 0) return 'No lives left';
  return lives === 1 ? 'Last life' : `${lives} lives left`;
}

export class LevelScene extends Phaser.Scene {
  /** Public for tests and debugging to read. */
  world?: World;

  create(run: GameRun): void {
    drawInScreenUnits(this);

    const level = findLevel(currentLevel(run.snapshot.context).id);
    const { world, showWin, showLoss } = startMission(this, run, {
      design: level,
      title: `${level.id}  ${level.name}`,
      isOn: isIn('PLAYING'),
      msLeft: () => run.clock.timeLeft('play.stage.level.PLAYING'),
    });
    this.world = world;
    addLivesAndScore(this, run);

    run.watch(isIn('FINISHED'), (isWon) => isWon && showWin((stars) => `+${POINTS_FOR_A_LEVEL} points  ·  ${stars}`));
    run.watch(isIn('LOST'), (isLost) => isLost && showLoss(livesLeft(run.snapshot.context.lives)));
  }
}
