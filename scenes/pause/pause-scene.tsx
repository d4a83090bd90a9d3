import Phaser from 'phaser';
import { beginScene, type GameRun, onPress } from '../game-run.ts';
import { setCaption } from '../ui/caption.ts';
import { addControls, Menu, type MenuItem } from '../ui/menu.tsx';
import { battlePrompts, type Prompt, Prompts } from '../ui/prompts.tsx';

const ITEMS: readonly MenuItem[] = [
  { label: 'Resume', event: { type: 'resume' } },
  { label: 'Restart', event: { type: 'restart' } },
  { label: 'Settings', event: { type: 'openSettings' } },
  { label: 'Leave to the map', event: { type: 'leaveToMap' } },
  { label: 'Leave to the title', event: { type: 'leaveToTitle' } },
];

export class PauseScene extends Phaser.Scene {
  create(run: GameRun): void {
    const { controls, speaker } = run.data;
    beginScene(this, run);
    setCaption(this, 'Paused');
    speaker.play('pause');

    const isOffered = ([control]: Prompt): boolean =>
      control !== 'pause' && (control !== 'restart' || run.snapshot.can({ type: 'restart' }));

    addControls(this, run, () => (
      <div class="screen shaded">
        <h2 class="heading">Paused</h2>
        <Menu run={run} items={ITEMS} />
        <Prompts controls={controls} prompts={battlePrompts(controls).filter(isOffered)} />
      </div>
    ));

    onPress(run, 'pause', () => run.send({ type: 'resume' }));
    onPress(run, 'restart', () => run.send({ type: 'restart' }));
    onPress(run, 'back', () => run.send({ type: 'resume' }));
  }
}
