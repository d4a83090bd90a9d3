import type { Settings } from '../../src/game/save/settings.ts';

/** Which of the effects that trouble some players are shown. */
export interface Comfort {
  readonly shake: boolean;
  readonly flashes: boolean;
}

let reducedMotion: MediaQueryList | undefined;

export function prefersReducedMotion(): boolean {
  reducedMotion ??= window.matchMedia('(prefers-reduced-motion: reduce)');
  return reducedMotion.matches;
}

/** What the player has not set follows their system. */
export function comfortOf({ shake, flashes }: Settings): Comfort {
  return { shake: shake ?? !prefersReducedMotion(), flashes: flashes ?? !prefersReducedMotion() };
}
