import type Phaser from 'phaser';
import type { GameSnapshot } from '../../machines/game.ts';
import { beginScene, type GameRun, onPress } from '../game-run.ts';
import { setCaption } from '../ui/caption.ts';
import { addControls } from '../ui/menu.tsx';
import { ControlsPage } from './controls-page.tsx';
import { OptionsPage } from './options-page.tsx';

function isOnOptions(snapshot: GameSnapshot): boolean {
  return snapshot.can({ type: 'openControls' });
}

export function createSettingsScene(scene: Phaser.Scene, run: GameRun): void {
  beginScene(scene, run);
  run.watch(isOnOptions, (isOn) => setCaption(scene, isOn ? 'Settings' : 'Controls'));

  addControls(scene, run, () => (isOnOptions(run.snapshot) ? <OptionsPage run={run} /> : <ControlsPage run={run} />));
  onPress(run, 'back', () => run.send({ type: 'back' }));
}
