import type { Settings } from '../../src/game/save/settings.ts';

/** Which of the effects that trouble some players are shown. */
export interface Comfort {
  readonly shake: boolean;
  readonly flashes: boolean;
}

let reducedMotion: MediaQueryList | undefined;

/** What the player has not set follows their system's wish for reduced motion. */
export function comfortOf({ shake, flashes }: Settings): Comfort {
  reducedMotion ??= window.matchMedia('(prefers-reduced-motion: reduce)');
  return { shake: shake ?? !reducedMotion.matches, flashes: flashes ?? !reducedMotion.matches };
}
