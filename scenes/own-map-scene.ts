import Phaser from 'phaser';
import type { GameSnapshot } from '../machines/game.ts';
import { designOf } from '../src/game/levels/overworld.ts';
import type { World } from '../src/game/world/world.ts';
import { beginScene, type GameRun, onPress } from './game-run.ts';
import { COLOURS } from './look/colours.ts';
import { addText } from './look/text.ts';
import { chooseMap } from './page/own-maps.ts';
import { startMission } from './views/mission.ts';
import { addMenu } from './widgets/menu.tsx';

function isIn(phase: 'trying' | 'missed' | 'beaten'): (snapshot: GameSnapshot) => boolean {
  return (snapshot) => snapshot.matches({ play: { stage: { ownMap: phase } } });
}

export class OwnMapScene extends Phaser.Scene {
  /** Public for tests and debugging to read. */
  world?: World;

  create(run: GameRun): void {
    beginScene(this, run);

    // Before the battle's own handler, because Escape would pause as well. Only a beaten map takes it.
    onPress(run, 'back', () => run.snapshot.can({ type: 'back' }) && run.send({ type: 'back' }));

    const { tries } = run.snapshot.context;
    const design = designOf(run.snapshot.context);
    const { world, showWin, showLoss } = startMission(this, run, {
      design,
      title: design.name,
      teaches: [],
      isOn: isIn('trying'),
      msLeft: () => run.clock.timeLeft('play.stage.ownMap.trying'),
    });
    this.world = world;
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
          { label: 'Another map', act: chooseMap },
          { label: 'Title', event: { type: 'back' } },
        ],
      });
    });
  }
}
