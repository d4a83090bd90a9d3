import Phaser from 'phaser';
import { type ComponentChild, render } from 'preact';
import { onFrame } from '../art/animate.ts';
import type { GameRun } from '../game-run.ts';

export interface Layer {
  readonly element: HTMLElement;
  /** Draws it again now, without waiting for the next frame. */
  refresh(): void;
}

/**
 * Puts HTML over the canvas while the scene takes input. Whatever can be pressed is HTML, so that screen
 * readers know it, and so that it stays large enough for a finger however small the picture is.
 */
export function addLayer(scene: Phaser.Scene, run: GameRun, draw: () => ComponentChild): Layer {
  const element = Object.assign(document.createElement('div'), { className: 'layer', hidden: true });
  document.getElementById('layers')?.append(element);

  function hideUnlessOnTop(): void {
    if (element.hidden === run.takesInput) element.hidden = !run.takesInput;
  }

  function refresh(): void {
    hideUnlessOnTop();
    if (run.takesInput) render(draw(), element);
  }

  onFrame(scene, refresh);
  // A scene under an overlay has no frames of its own.
  scene.game.events.on(Phaser.Core.Events.POST_STEP, hideUnlessOnTop);
  run.onEnd(() => {
    scene.game.events.off(Phaser.Core.Events.POST_STEP, hideUnlessOnTop);
    render(null, element);
    element.remove();
  });
  return { element, refresh };
}
