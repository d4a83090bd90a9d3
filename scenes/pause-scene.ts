import Phaser from 'phaser';
import { beginScene, type GameRun, onPress } from './game-run.ts';
import { COLOURS, hex } from './look/colours.ts';
import { MIDDLE, SCREEN } from './look/screen.ts';
import { addText } from './look/text.ts';
import { setCaption } from './widgets/caption.ts';
import { addMenu } from './widgets/menu.tsx';
import { addPrompts, BATTLE_PROMPTS } from './widgets/prompts.ts';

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
