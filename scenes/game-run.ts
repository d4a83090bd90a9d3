import type { SceneRun } from 'finite-front/director';
import type Phaser from 'phaser';
import type { GameMachine } from '../machines/game.ts';
import type { Action } from '../src/game/input/bindings.ts';
import type { Press } from '../src/game/input/controls.ts';
import type { Services } from '../src/game/services.ts';
import { drawInScreenUnits } from './art/screen.ts';
import { keepLastBattle } from './captured-state.ts';
import { showCaptions } from './ui/caption.ts';

/** What the director hands to each of this game's scenes. */
export type GameRun = SceneRun<GameMachine, Services>;

/** What every screen does first. */
export function beginScene(scene: Phaser.Scene, run: GameRun): void {
  drawInScreenUnits(scene);
  showCaptions(scene, run);
  keepLastBattle(run);
}

/** Handles presses of an action for the length of a run, whenever its scene takes input. */
export function onPress(run: GameRun, action: Action, handle: (press: Press) => void): void {
  const stop = run.data.controls.onPress((actions, press) => {
    if (run.takesInput && actions.includes(action)) handle(press);
  });
  run.onEnd(stop);
}
