import type { Tune } from './score.ts';
import { BOSS } from './tunes/boss.ts';
import { DESERT } from './tunes/desert.ts';
import { FAIR } from './tunes/fair.ts';
import { MEADOW } from './tunes/meadow.ts';
import { MENU } from './tunes/menu.ts';
import { NIGHT } from './tunes/night.ts';
import { SNOW } from './tunes/snow.ts';

export type TrackName = 'menu' | 'meadow' | 'desert' | 'snow' | 'night' | 'boss' | 'fair';

export const TRACKS: Readonly<Record<TrackName, Tune>> = {
  menu: MENU,
  meadow: MEADOW,
  desert: DESERT,
  snow: SNOW,
  night: NIGHT,
  boss: BOSS,
  fair: FAIR,
};
