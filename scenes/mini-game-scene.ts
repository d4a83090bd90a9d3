import Phaser from 'phaser';
import type { GameSnapshot } from '../machines/game.ts';
import { currentMiniGame } from '../machines/progress.ts';
import { findMiniGameArena, findSite } from '../src/game/levels/overworld.ts';
import type { World } from '../src/game/world/world.ts';
import type { GameRun } from './game-run.ts';
import { COLOURS } from './look/colours.ts';
import { drawInScreenUnits } from './look/screen.ts';
import { startBattle } from './views/battle.ts';
import { addBanner } from './widgets/banner.ts';
import { addBriefing } from './widgets/briefing.ts';
import { addCountdown, addCounter, addStatusBar } from './widgets/hud.ts';

function isScoring(snapshot: GameSnapshot): boolean {
  return snapshot.matches({ play: { stage: { miniGame: 'scoring' } } });
}

export class MiniGameScene extends Phaser.Scene {
  /** Public for tests and debugging to read. */
  world?: World;

  create(run: GameRun): void {
    drawInScreenUnits(this);

    const { id, pointsForPrize } = currentMiniGame(run.snapshot.context);
    const points = (): number => run.snapshot.context.miniGamePoints;
    this.world = startBattle(this, run, { arena: findMiniGameArena(id), isOn: isScoring }).world;

    addStatusBar(this, run, findSite(id).name);
    addCountdown(this, () => run.clock.timeLeft('play.stage.miniGame.scoring'));
    addCounter(this, { x: 752, icon: 'target-hull', read: () => `${points()}/${pointsForPrize}` });
    addBriefing(this, run, {
      heading: `Score ${pointsForPrize} for an extra life`,
      line: 'A target is 1 point. Off a wall, it is 2.',
      isOn: isScoring,
    });

    run.watch(isScoring, (isOn) => {
      if (isOn) return;

      const line = `You scored ${points()}`;
      if (run.snapshot.context.prizes.includes(id))
        addBanner(this, { heading: 'Extra life!', line, colour: COLOURS.green });
      else
        addBanner(this, {
          heading: 'Time!',
          line: `${line} of the ${pointsForPrize} you need. Try again from the map.`,
        });
    });
  }
}
