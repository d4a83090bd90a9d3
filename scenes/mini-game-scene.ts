import Phaser from 'phaser';
import type { GameSnapshot } from '../machines/game.ts';
import { currentMiniGame } from '../machines/progress.ts';
import type { Control } from '../src/game/input/caps.ts';
import { findMiniGameArena, findSite } from '../src/game/levels/overworld.ts';
import type { Drill } from '../src/game/world/arena.ts';
import type { World } from '../src/game/world/world.ts';
import { beginScene, type GameRun } from './game-run.ts';
import { COLOURS } from './look/colours.ts';
import { PRIZES } from './look/prizes.ts';
import type { SpriteName } from './look/sprite-names.ts';
import { startBattle } from './views/battle.ts';
import { addBanner } from './widgets/banner.ts';
import { addBriefing } from './widgets/briefing.ts';
import { addCountdown, addCounter, addStatusBar } from './widgets/hud.ts';

const DRILLS: Readonly<Record<Drill, { icon: SpriteName; rule: string; teaches: readonly Control[] }>> = {
  shootTargets: { icon: 'target-hull', rule: 'A target is 1 point. Off a wall, it is 2.', teaches: ['aim', 'fire'] },
  blastCrates: {
    icon: 'crate',
    rule: 'No gun, and short fuses. Each crate that a mine blows up is 1 point.',
    teaches: ['mine'],
  },
  gatherStars: { icon: 'star', rule: 'Each star is 1 point. Keep your speed up through the turns.', teaches: [] },
};

function isScoring(snapshot: GameSnapshot): boolean {
  return snapshot.matches({ play: { stage: { miniGame: 'scoring' } } });
}

export class MiniGameScene extends Phaser.Scene {
  /** Public for tests and debugging to read. */
  world?: World;

  create(run: GameRun): void {
    beginScene(this, run);

    const { id, pointsForPrize, prize } = currentMiniGame(run.snapshot.context);
    const arena = findMiniGameArena(id);
    const { icon, rule, teaches } = DRILLS[arena.goal];
    const points = (): number => run.snapshot.context.miniGamePoints;
    this.world = startBattle(this, run, { arena, isOn: isScoring }).world;

    addStatusBar(this, run, findSite(id).name);
    addCountdown(this, run, () => run.clock.timeLeft('play.stage.miniGame.scoring'));
    addCounter(this, { x: 752, icon, read: () => `${points()}/${pointsForPrize}` });
    addBriefing(this, run, {
      title: findSite(id).name,
      heading: `Score ${pointsForPrize} for ${PRIZES[prize].name}`,
      line: rule,
      teaches,
      isOn: isScoring,
    });

    run.watch(isScoring, (isOn) => {
      if (isOn) return;

      const line = `You scored ${points()}`;
      const isWon = run.snapshot.context.prizes.includes(id);
      const { cheer, effect, icon: emblem } = PRIZES[prize];
      run.data.speaker.play(isWon ? 'prize' : 'lost');

      if (isWon) addBanner(this, { heading: cheer, line: effect, note: line, emblem, colour: COLOURS.green });
      else
        addBanner(this, {
          heading: 'Time!',
          line: `${line} of the ${pointsForPrize} you need. Try again from the map.`,
        });
    });
  }
}
