import Phaser from 'phaser';
import { COLOURS, hex } from '../art/colours.ts';
import { MIDDLE, SCREEN } from '../art/screen.ts';
import { addText } from '../art/text.ts';
import { beginScene, type GameRun, onPress } from '../game-run.ts';
import { setCaption } from '../ui/caption.ts';
import { addMenu } from '../ui/menu.tsx';
import { addPrompts, battlePrompts } from '../ui/prompts.ts';

export class PauseScene extends Phaser.Scene {
  create(run: GameRun): void {
    beginScene(this, run);
    setCaption(this, 'Paused');
    run.data.speaker.play('pause');

    this.add.rectangle(0, 0, SCREEN.width, SCREEN.height, hex(COLOURS.ink), 0.74).setOrigin(0);
    addText(this, 'Paused', { x: MIDDLE.x, y: 185, size: 84, face: 'outlined' });
    addPrompts(this, run.data.controls, {
      at: { x: MIDDLE.x, y: 590 },
      prompts: () =>
        battlePrompts(run.data.controls).filter(
          ([control]) => control !== 'pause' && (control !== 'restart' || run.snapshot.can({ type: 'restart' })),
        ),
    });
    addMenu(this, run, {
      y: 300,
      items: [
        { label: 'Resume', event: { type: 'resume' } },
        { label: 'Restart', event: { type: 'restart' } },
        { label: 'Settings', event: { type: 'openSettings' } },
        { label: 'Leave to the map', event: { type: 'leaveToMap' } },
        { label: 'Leave to the title', event: { type: 'leaveToTitle' } },
      ],
    });

    onPress(run, 'pause', () => run.send({ type: 'resume' }));
    onPress(run, 'restart', () => run.send({ type: 'restart' }));
    onPress(run, 'back', () => run.send({ type: 'resume' }));
  }
}
