import type { Look } from '../../../machines/level.ts';
import type { Tune } from './score.ts';
import { BOSS } from './tunes/boss.ts';
import { CRYSTAL } from './tunes/crystal.ts';
import { DESERT } from './tunes/desert.ts';
import { FACTORY } from './tunes/factory.ts';
import { FAIR } from './tunes/fair.ts';
import { HARBOUR } from './tunes/harbour.ts';
import { MEADOW } from './tunes/meadow.ts';
import { MENU } from './tunes/menu.ts';
import { NIGHT } from './tunes/night.ts';
import { RUINS } from './tunes/ruins.ts';
import { SNOW } from './tunes/snow.ts';

export type TrackName = Look | 'menu' | 'boss' | 'fair';

export const TRACKS: Readonly<Record<TrackName, Tune>> = {
  menu: MENU,
  meadow: MEADOW,
  desert: DESERT,
  snow: SNOW,
  night: NIGHT,
  harbour: HARBOUR,
  factory: FACTORY,
  crystal: CRYSTAL,
  ruins: RUINS,
  boss: BOSS,
  fair: FAIR,
};
