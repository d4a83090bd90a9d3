import Phaser from 'phaser';
import { COLOURS, hex } from '../art/colours.ts';
import { MIDDLE, SCREEN } from '../art/screen.ts';
import { addText } from '../art/text.ts';
import { beginScene, type GameRun, onPress } from '../game-run.ts';
import { setCaption } from '../ui/caption.ts';
import { addMenu } from '../ui/menu.tsx';
import { addPrompts, BATTLE_PROMPTS } from '../ui/prompts.ts';

export class PauseScene extends Phaser.Scene {
  create(run: GameRun): void {
    beginScene(this, run);
    setCaption(this, 'Paused');
    run.data.speaker.play('pause');

    this.add.rectangle(0, 0, SCREEN.width, SCREEN.height, hex(COLOURS.ink), 0.74).setOrigin(0);
    addText(this, 'Paused', { x: MIDDLE.x, y: 215, size: 84, face: 'outlined' });
    addPrompts(this, run.data.controls, {
      at: { x: MIDDLE.x, y: 570 },
      prompts: () => BATTLE_PROMPTS.filter(([control]) => control !== 'pause'),
    });
    addMenu(this, run, {
      y: 335,
      items: [
        { label: 'Resume', event: { type: 'resume' } },
        { label: 'Settings', event: { type: 'openSettings' } },
        { label: run.snapshot.context.ownMap ? 'Leave to the title' : 'Leave to the map', event: { type: 'leave' } },
      ],
    });

    onPress(run, 'pause', () => run.send({ type: 'resume' }));
    onPress(run, 'back', () => run.send({ type: 'resume' }));
  }
}
