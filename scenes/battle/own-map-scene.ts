import Phaser from 'phaser';
import type { GameSnapshot } from '../../machines/game.ts';
import { designOf } from '../../src/game/levels/overworld.ts';
import { COLOURS } from '../art/colours.ts';
import { addText } from '../art/text.ts';
import { beginScene, type GameRun, onPress } from '../game-run.ts';
import { addMenu } from '../ui/menu.tsx';
import { startMission } from './level-hud.ts';

function isIn(phase: 'trying' | 'missed' | 'beaten'): (snapshot: GameSnapshot) => boolean {
  return (snapshot) => snapshot.matches({ play: { stage: { ownMap: phase } } });
}

export class OwnMapScene extends Phaser.Scene {
  create(run: GameRun): void {
    beginScene(this, run);

    // Before the battle's own handler, because Escape would pause as well. Only a beaten map takes it.
    onPress(run, 'back', () => run.snapshot.can({ type: 'back' }) && run.send({ type: 'back' }));

    const { tries } = run.snapshot.context;
    const design = designOf(run.snapshot.context);
    const { showWin, showLoss } = startMission(this, run, {
      design,
      title: design.name,
      teaches: [],
      isOn: isIn('trying'),
      msLeft: () => run.clock.timeLeft('play.stage.ownMap.trying'),
    });
    addText(this, `Your map  ·  try ${tries}`, { x: 1240, y: 31, size: 22, colour: COLOURS.mist, align: 'right' });

    run.watch(isIn('missed'), (isMissed) => isMissed && showLoss('Here comes another try'));
    run.watch(isIn('beaten'), (isBeaten) => {
      if (!isBeaten) return;

      showWin((stars) => ({ line: `Beaten on try ${tries}  ·  ${stars}`, y: 250 }));
      addMenu(this, run, {
        y: 370,
        isSudden: true,
        items: [
          { label: 'Play again', event: { type: 'confirm' } },
          { label: 'Another map', act: run.data.page.chooseMap },
          { label: 'Title', event: { type: 'back' } },
        ],
      });
    });
  }
}
