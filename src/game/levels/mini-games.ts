import type { DrillGround } from './level.ts';
import { sketch } from './sketch.ts';

/** Targets glide up and down their lanes across a moat. The far ones hide behind walls. */
export const GUNNERY_RANGE: DrillGround = {
  goal: 'shootTargets',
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
export const DEMOLITION_YARD: DrillGround = {
  goal: 'blastCrates',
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
export const STAR_RINK: DrillGround = {
  goal: 'gatherStars',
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
