import type Phaser from 'phaser';
import { beginScene, type GameRun, onPress } from '../game-run.ts';

export function createSummaryScene(scene: Phaser.Scene, run: GameRun): void {
  beginScene(scene, run);
  onPress(run, 'back', () => run.send({ type: 'back' }));
}
