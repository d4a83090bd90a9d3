import type Phaser from 'phaser';
import { areShared } from '../../machines/seats.ts';
import { onFrame } from '../art/animate.ts';
import { type GameRun, onPress } from '../game-run.ts';

const QUIET_MS = 500;

/**
 * Keeps the last shots of a fight from choosing anything. Whatever fires also presses buttons, so presses count only
 * once there has been a lull in them. Make it before the controls, so that it hears each press first.
 */
export class TriggerGuard {
  #quietMs = 0;

  constructor(scene: Phaser.Scene, run: GameRun) {
    const { controls } = run.data;
    onFrame(scene, (_ageMs, frameMs) => {
      if (run.takesInput) this.#quietMs += frameMs;
    });
    for (const action of ['fire', 'mine'] as const) onPress(run, action, () => this.admits());
    onPress(run, 'confirm', () => {
      // For one player at a keyboard, Enter is no trigger.
      if (controls.device === 'keyboard' && !areShared(controls.seats)) this.#quietMs = QUIET_MS;
    });
  }

  /** Whether a press counts. One that does not begins the wait again. */
  admits(): boolean {
    if (this.#quietMs >= QUIET_MS) return true;
    this.reset();
    return false;
  }

  reset(): void {
    this.#quietMs = 0;
  }
}
