import Phaser from 'phaser';
import { COLOURS } from '../art/colours.ts';
import { addText } from '../art/text.ts';
import { beginScene, type GameRun, onPress } from '../game-run.ts';
import { addMenu } from '../ui/menu.tsx';
import { LINE_Y } from '../ui/status-bar.ts';
import { addGoalHud } from './goal-hud.ts';
import { onResult, startBattle } from './start-battle.ts';

export class OwnMapScene extends Phaser.Scene {
  create(run: GameRun): void {
    beginScene(this, run);

    // Before the battle's own handler, because Escape would pause as well. Only a beaten map takes it.
    onPress(run, 'back', () => run.snapshot.can({ type: 'back' }) && run.send({ type: 'back' }));

    const { tries } = run.snapshot.context;
    const battle = startBattle(this, run);
    addGoalHud(this, run, {
      ...battle,
      title: battle.world.level.name,
      teaches: [],
      countdown: 'play.mode.ownMap.PLAYING',
      wordsOfWin: (stars) => ({ line: `Beaten on try ${tries}  ·  ${stars}`, y: 250 }),
      lineOfLoss: () => 'Here comes another try',
    });
    addText(this, `Your map  ·  try ${tries}`, { x: 1240, y: LINE_Y, size: 22, colour: COLOURS.mist, align: 'right' });

    onResult(run, 'finished', () =>
      addMenu(this, run, {
        y: 370,
        isSudden: true,
        items: [
          { label: 'Play again', event: { type: 'restart' } },
          { label: 'Another map', act: run.data.page.chooseMap },
          { label: 'Title', event: { type: 'back' } },
        ],
      }),
    );
  }
}
