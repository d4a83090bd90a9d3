import type { Settings } from '../../src/game/save/settings.ts';

/** Which of the effects that trouble some players are shown. */
export interface MotionSettings {
  readonly shake: boolean;
  readonly flashes: boolean;
}

let reducedMotion: MediaQueryList | undefined;

export function prefersReducedMotion(): boolean {
  reducedMotion ??= window.matchMedia('(prefers-reduced-motion: reduce)');
  return reducedMotion.matches;
}

/** What the player has not set follows their system. */
export function motionSettingsOf({ shake, flashes }: Settings): MotionSettings {
  return { shake: shake ?? !prefersReducedMotion(), flashes: flashes ?? !prefersReducedMotion() };
}
