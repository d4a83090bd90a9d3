import type { ComponentChild } from 'preact';
import type { GameRun } from '../game-run.ts';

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
