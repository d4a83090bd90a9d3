import Phaser from 'phaser';
import type { GameSnapshot } from '../../machines/game.ts';
import { beginScene, type GameRun, onPress } from '../game-run.ts';
import { setCaption } from '../ui/caption.ts';
import { addControls } from '../ui/menu.tsx';
import { ControlsPage } from './controls-page.tsx';
import { OptionsPage } from './options-page.tsx';

function isOnOptions(snapshot: GameSnapshot): boolean {
  return snapshot.can({ type: 'openControls' });
}

export class SettingsScene extends Phaser.Scene {
  create(run: GameRun): void {
    beginScene(this, run);
    run.watch(isOnOptions, (isOn) => setCaption(this, isOn ? 'Settings' : 'Controls'));

    addControls(this, run, () => (isOnOptions(run.snapshot) ? <OptionsPage run={run} /> : <ControlsPage run={run} />));
    onPress(run, 'back', () => run.send({ type: 'back' }));
  }
}
