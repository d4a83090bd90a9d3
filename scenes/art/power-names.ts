import type { PowerUp } from '../../machines/level.ts';

export const POWER_NAMES: Readonly<Record<PowerUp, string>> = {
  shield: 'Shield',
  rapid: 'Rapid fire',
  spread: 'Triple shot',
  freeze: 'Freeze',
};
