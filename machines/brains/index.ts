import { citadel, harvester, marshal, scarab } from './bosses.ts';
import { furnace, phantom, prism, warden } from './ember-bosses.ts';
import { mite, operator, rocketeer, shielder, splitter } from './ember-enemies.ts';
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
  operator,
  splitter,
  mite,
  shielder,
  rocketeer,
  harvester,
  scarab,
  citadel,
  marshal,
  warden,
  furnace,
  prism,
  phantom,
} as const;
