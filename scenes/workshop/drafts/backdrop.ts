import type Phaser from 'phaser';
import { levelWith, sketch } from '../../../src/game/levels/sketch.ts';
import { ArenaGround } from '../../art/arena/arena-ground.ts';
import { COLOURS } from '../../art/colours.ts';
import { paintShade } from '../../art/painting.ts';

const FACTORY_FLOOR = levelWith({
  name: 'Workshop',
  look: 'factory',
  layout: sketch(`
    ##.....................##
    #.......,,,.............#
    ........,,.......###.....
    ...###...................
    ...#.........P.......~~..
    ....................~~~..
    .........##...##.........
    ..~~.....................
    ..~~~................#...
    ......,,...........###...
    .....###.......,,,.......
    #...............,,......#
    ##.....................##
  `),
});

export function addBackdrop(scene: Phaser.Scene): void {
  new ArenaGround(scene, FACTORY_FLOOR, {
    finish: (pen, { area }) => paintShade(pen, area, { middle: `${COLOURS.ink}b0`, edge: `${COLOURS.ink}f0` }),
  });
}
