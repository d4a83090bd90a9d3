import type { Level, MiniGameGoal } from '../../../machines/level.ts';
import { sketch } from './sketch.ts';

/** The campaign gives the rest. */
type MiniGameLevel = Omit<Level<MiniGameGoal>, 'name' | 'seconds' | 'par'>;

/** Targets glide up and down their lanes across a moat. The far ones hide behind walls. */
const GUNNERY_RANGE: MiniGameLevel = {
  goal: 'shootTargets',
  hint: 'A target is 1 point. Off a wall, it is 2.',
  look: 'meadow',
  layout: sketch(
    `
    .......~~................
    .......~~..t.............
    .......~~...........t....
    .......~~.........#......
    .......~~.........#......
    .......~~.....t...#......
    ...P...~~.........#......
    .......~~.........#......
    .......~~.........#....t.
    .......~~.........#......
    .......~~.......t........
    .......~~................
    .......~~................
  `,
    { target: 1.5 },
  ),
};

/** The gun is spiked. A mine does most in the middle of a ring, and a few of the yard's own start chains. */
const DEMOLITION_YARD: MiniGameLevel = {
  goal: 'blastCrates',
  hint: 'No gun, and short fuses. Each crate that a mine blows up is 1 point.',
  look: 'desert',
  layout: sketch(`
    .........................
    .xxx...x.x...xxx...xxxxx.
    .x.x...x.x...x.x...x!x!x.
    .x.x...xxx...x.x...xx.xx.
    .........................
    ....,,,...........,,,....
    .xx.,,,..x..P..x..,,,.xx.
    ....,,,...........,,,....
    .........................
    .xx.xx...x.x...xxx...x.x.
    .x!x!x...x.x...x.x...x.x.
    .xxxxx...xxx...x.x...xxx.
    .........................
  `),
};

/** Each star that is taken comes back somewhere else. */
const STAR_RINK: MiniGameLevel = {
  goal: 'gatherStars',
  hint: 'Each star is 1 point. Keep your speed up through the turns.',
  look: 'snow',
  layout: sketch(`
    ##_____________________##
    #_______________________#
    ____*_______*_______*____
    _________________________
    _______#_________#_______
    _________________________
    ____________P____________
    _________________________
    _______#_________#_______
    _________________________
    ____*_______*_______*____
    #_______________________#
    ##_____________________##
  `),
};

/** By the id of its place. */
export const MINI_GAMES: ReadonlyMap<string, MiniGameLevel> = new Map([
  ['gunnery-range', GUNNERY_RANGE],
  ['demolition-yard', DEMOLITION_YARD],
  ['star-rink', STAR_RINK],
]);
