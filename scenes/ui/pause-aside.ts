import type { ComponentChild } from 'preact';
import type { GameRun } from '../game-run.ts';

const PIXELS_A_MS = 0.5;

let current: { readonly aside: ComponentChild } | undefined;

/** Has the pause menu show something of a battle's own beside it. So that need not be in the first load. */
export function setPauseAside(run: GameRun, aside: ComponentChild): void {
  const own = { aside };
  current = own;
  run.onEnd(() => {
    if (current === own) current = undefined;
  });
}

export function pauseAside(): ComponentChild {
  return current?.aside;
}

/** It takes no part in the menu, so the aiming stick scrolls it. `push` is the stick's lean, times the milliseconds. */
export function scrollPauseAside(push: number): void {
  if (push !== 0) document.querySelector('.screen > [tabindex]')?.scrollBy(0, push * PIXELS_A_MS);
}
