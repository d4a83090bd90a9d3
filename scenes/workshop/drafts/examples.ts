import type { Goal, Level } from '../../../machines/level.ts';
import { sketch } from '../../../src/game/levels/sketch.ts';
import { levelOf, planOf } from '../../../src/game/workshop/plan.ts';

const DRAWN: readonly Level<Goal>[] = [
  {
    name: 'Star Pond',
    hint: 'Chasers cannot swim.',
    look: 'meadow',
    goal: 'collectAll',
    seconds: 60,
    par: 25,
    layout: sketch(`
      .................
      .%%.....*.....c..
      .%....~~~~~...xx.
      .....~~~~~~~.....
      .P...~~~~~~~...*.
      .....~~~~~~~.....
      .xx...~~~~~....%.
      ........*.....%%.
      .................
    `),
  },
  {
    name: 'Open Sesame',
    hint: 'Shoot the switch to open the gate.',
    look: 'desert',
    goal: 'reachExit',
    seconds: 60,
    par: 15,
    layout: sketch(`
      ..........#......
      .....~~~..#...s..
      .....~Y~..#......
      .....~~~..#..x...
      .P........G..x.E.
      ..........#..x...
      ...,,,....#......
      ..,,*,,...#...*..
      ..........#......
    `),
  },
  {
    name: 'Powder Keg',
    hint: 'A barrel blows up whatever stands near it.',
    look: 'snow',
    goal: 'destroyAll',
    seconds: 60,
    par: 20,
    layout: sketch(`
      .................
      ...##.......Os...
      ...#...___.......
      ......_____...x..
      .P....__*__..Ox.g
      ......_____...x..
      ...#...___.......
      ...##.......Os...
      .................
    `),
  },
];

/** Small maps to begin from, for a maker who has won no level yet. */
export const EXAMPLES: readonly Level<Goal>[] = DRAWN.map((level) => levelOf(planOf(level)));
