import Phaser from 'phaser';
import { type GameRun, onPress } from './game-run.ts';
import { COLOURS, hex } from './look/colours.ts';
import { drawInScreenUnits, MIDDLE, SCREEN } from './look/screen.ts';
import { addText } from './look/text.ts';
import { addMenu } from './widgets/menu.ts';
import { addPrompts, BATTLE_PROMPTS } from './widgets/prompts.ts';

export class PauseScene extends Phaser.Scene {
  create(run: GameRun): void {
    drawInScreenUnits(this);
    run.data.speaker.play('pause');

    this.add.rectangle(0, 0, SCREEN.width, SCREEN.height, hex(COLOURS.ink), 0.74).setOrigin(0);
    addText(this, 'Paused', { x: MIDDLE.x, y: 230, size: 84, face: 'outlined' });
    addPrompts(this, run.data.controls, {
      at: { x: MIDDLE.x, y: 530 },
      prompts: () => BATTLE_PROMPTS.filter(([control]) => control !== 'pause'),
    });
    addMenu(this, run, {
      y: 345,
      items: [
        { label: 'Resume', event: { type: 'resume' } },
        { label: run.snapshot.context.ownMap ? 'Leave to the title' : 'Leave to the map', event: { type: 'leave' } },
      ],
    });

    onPress(run, 'pause', () => run.send({ type: 'resume' }));
    onPress(run, 'back', () => run.send({ type: 'resume' }));
  }
}
