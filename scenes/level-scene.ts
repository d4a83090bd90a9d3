import Phaser from 'phaser';
import type { GameSnapshot } from '../machines/game.ts';
import { currentLevel } from '../machines/progress.ts';
import { POINTS_FOR_A_LEVEL } from '../machines/vocabulary.ts';
import type { Level } from '../src/game/levels/level.ts';
import { findLevel } from '../src/game/levels/overworld.ts';
import type { World } from '../src/game/world/world.ts';
import type { GameRun } from './game-run.ts';
import { COLOURS } from './look/colours.ts';
import { drawInScreenUnits } from './look/screen.ts';
import { addText } from './look/text.ts';
import { startBattle } from './views/battle.ts';
import { addBanner } from './widgets/banner.ts';
import { addBriefing } from './widgets/briefing.ts';
import { addCountdown, addCounter, addStatusBar } from './widgets/hud.ts';

const WORDS: Readonly<Record<Level['goal'], { order: string; won: string }>> = {
  survive: { order: 'Survive the clock', won: 'You held out!' },
  destroyAll: { order: 'Destroy every enemy', won: 'All clear!' },
  reachExit: { order: 'Reach the flag', won: 'You made it!' },
};

function isIn(phase: 'PLAYING' | 'FINISHED' | 'LOST'): (snapshot: GameSnapshot) => boolean {
  return (snapshot) => snapshot.matches({ play: { stage: { level: phase } } });
}

function livesLeft(lives: number): string {
  if (lives === 0) return 'No lives left';
  return lives === 1 ? 'Last life' : `${lives} lives left`;
}

/** In the half of the arena that the player is not in, so that they see how the level ended. */
function bannerY({ player, grid }: World): number {
  return player.at.y < grid.height / 2 ? 540 : 240;
}

export class LevelScene extends Phaser.Scene {
  /** Public for tests and debugging to read. */
  world?: World;

  create(run: GameRun): void {
    drawInScreenUnits(this);

    const level = findLevel(currentLevel(run.snapshot.context).id);
    const { world, view } = startBattle(this, run, { arena: level, isOn: isIn('PLAYING') });
    const starCount = level.layout.stars.length;
    const starsFound = (): number => starCount - world.stars.length;
    this.world = world;

    addStatusBar(this, run, `${level.id}  ${level.name}`);
    addText(this, WORDS[level.goal].order, {
      x: 562,
      y: 32,
      size: 19,
      face: 'body',
      colour: COLOURS.mist,
      align: 'right',
    });
    addCountdown(this, () => run.clock.timeLeft('play.stage.level.PLAYING'));
    addCounter(this, { x: 885, icon: 'star', read: () => `${starsFound()}/${starCount}` });
    if (level.goal === 'destroyAll')
      addCounter(this, { x: 752, icon: 'gunner-hull', read: () => `${world.enemies.length} left` });
    addBriefing(this, run, { heading: WORDS[level.goal].order, line: level.hint, isOn: isIn('PLAYING') });

    run.watch(isIn('FINISHED'), (isFinished) => {
      if (!isFinished) return;
      view.clearEnemies(world);
      addBanner(this, {
        y: bannerY(world),
        heading: WORDS[level.goal].won,
        line: `+${POINTS_FOR_A_LEVEL} points  ·  ${starsFound()} of ${starCount} stars`,
      });
    });

    run.watch(isIn('LOST'), (isLost) => {
      if (!isLost) return;
      const heading = world.outcome === 'lost' ? 'Knocked out!' : 'Out of time!';
      addBanner(this, { heading, line: livesLeft(run.snapshot.context.lives), colour: COLOURS.red, y: bannerY(world) });
    });
  }
}
