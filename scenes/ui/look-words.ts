import type { Look } from '../../machines/level.ts';

export const LOOK_WORDS: Readonly<Record<Look, string>> = {
  meadow: 'Meadow',
  desert: 'Desert',
  snow: 'Snow',
  night: 'Night woods',
  harbour: 'Harbour',
  factory: 'Factory',
  crystal: 'Crystal caves',
  ruins: 'Ruins',
};
