import Phaser from 'phaser';
import type { GameSnapshot } from '../../machines/game.ts';
import { currentMiniGame } from '../../machines/progress.ts';
import type { Control } from '../../src/game/input/key-caps.ts';
import { findMiniGameArena, findSite } from '../../src/game/levels/overworld.ts';
import type { MiniGameGoal } from '../../src/game/world/arena.ts';
import { COLOURS } from '../art/colours.ts';
import { PRIZES } from '../art/prizes.ts';
import type { SpriteName } from '../art/sprite-names.ts';
import { beginScene, type GameRun } from '../game-run.ts';
import { addCountdown, addCounter, addStatusBar } from '../ui/status-bar.ts';
import { addBanner } from './banner.ts';
import { addBriefing } from './briefing.ts';
import { startBattle } from './start-battle.ts';

const DRILLS: Readonly<Record<MiniGameGoal, { icon: SpriteName; rule: string; teaches: readonly Control[] }>> = {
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
  create(run: GameRun): void {
    beginScene(this, run);

    const { id, pointsForPrize, prize } = currentMiniGame(run.snapshot.context);
    const arena = findMiniGameArena(id);
    const { icon, rule, teaches } = DRILLS[arena.goal];
    const points = (): number => run.snapshot.context.miniGamePoints;
    startBattle(this, run, { arena, isOn: isScoring });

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
