import type Phaser from 'phaser';
import { onFrame } from '../art/animate.ts';

const captions = new WeakMap<Phaser.Scene, string>();

/** Says in sentences what a scene's picture says. Screen readers speak it. */
export function setCaption(scene: Phaser.Scene, ...sentences: (string | undefined)[]): void {
  const whole = sentences.flatMap((words) =>
    words ? words.replace(/\s+·\s+/g, ', ').replace(/(?<![.!?…])$/, '.') : [],
  );
  captions.set(scene, whole.join(' '));
}

/** Makes a scene's caption the page's, whenever the scene is on top. */
export function showCaptions(scene: Phaser.Scene, run: { readonly takesInput: boolean }): void {
  const status = document.getElementById('status');

  onFrame(scene, () => {
    const caption = captions.get(scene) ?? '';
    if (run.takesInput && status?.textContent !== caption) status?.replaceChildren(caption);
  });
}
