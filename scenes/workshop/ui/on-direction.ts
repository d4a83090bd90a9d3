import type Phaser from 'phaser';
import type { Vector } from '../../../src/game/world/vector.ts';
import { onFrame } from '../../art/animate.ts';
import { type GameRun, onPress } from '../../game-run.ts';
import { DIRECTIONS } from '../../ui/directions.ts';

const REPEAT = { afterMs: 300, everyMs: 75 };

/** Calls back for each press of a direction, and again and again while it is held. */
export function onDirection(scene: Phaser.Scene, run: GameRun, go: (way: Vector, isRepeat: boolean) => void): void {
  for (const [action, way] of DIRECTIONS) {
    let msHeld = 0;
    onPress(run, action, () => go(way, false));
    onFrame(scene, (_ageMs, frameMs) => {
      msHeld = run.takesInput && run.data.controls.isHeld(action) ? msHeld + Math.min(frameMs, REPEAT.everyMs) : 0;
      if (msHeld <= REPEAT.afterMs) return;
      msHeld -= REPEAT.everyMs;
      go(way, true);
    });
  }
}
