import Phaser from 'phaser';
import { type ComponentChild, render } from 'preact';
import { onFrame } from '../art/animate.ts';
import type { GameRun } from '../game-run.ts';

// Words and buttons are HTML over the canvas. So screen readers know them, they flow to fit any window, and they stay
// large enough to read and to press however small the picture is.

export interface Layer {
  readonly element: HTMLElement;
  /** Draws it again now, without waiting for the next frame. */
  refresh(): void;
}

function addElement(run: GameRun): HTMLElement {
  const element = Object.assign(document.createElement('div'), { className: 'layer' });
  document.getElementById('layers')?.append(element);

  run.watch(
    () => run.takesInput,
    (takesInput) => element.toggleAttribute('inert', !takesInput),
  );
  run.onEnd(() => {
    render(null, element);
    element.remove();
  });
  return element;
}

/** For what can be pressed. It is drawn on every frame in which the scene takes input, and otherwise stays as it was. */
export function addLayer(scene: Phaser.Scene, run: GameRun, draw: () => ComponentChild): Layer {
  const element = addElement(run);
  const refresh = (): unknown => run.takesInput && render(draw(), element);

  render(draw(), element);
  onFrame(scene, refresh);
  return { element, refresh };
}

/** For what is only looked at. It is drawn whenever the scene is, under an overlay too. */
export function addDisplay(scene: Phaser.Scene, run: GameRun, draw: () => ComponentChild): void {
  const element = addElement(run);
  scene.events.on(Phaser.Scenes.Events.PRE_RENDER, () => render(draw(), element));
}
