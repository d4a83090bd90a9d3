import { citadel, harvester, marshal, scarab } from './bosses.ts';
import { bulwark, chaser, gunner, lurker, miner, mortar, patroller, sentry, sniper, target } from './enemies.ts';

export const BRAINS = {
  chaser,
  sentry,
  gunner,
  patroller,
  sniper,
  miner,
  mortar,
  bulwark,
  lurker,
  target,
  harvester,
  scarab,
  citadel,
  marshal,
} as const;
