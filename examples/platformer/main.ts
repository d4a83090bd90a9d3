import { direct, fade, iris, slide } from 'finite-front/director';
// Phaser 3's ES build has no default export. This form works with both 3 and 4.
import * as Phaser from 'phaser';
import { Hud } from './hud.ts';
import { Level } from './level.ts';
import { machine } from './machine.ts';
import { Help, Pause, Result, Title } from './menus.ts';

export const game = new Phaser.Game({
  width: 640,
  height: 360,
  backgroundColor: '#8fd3f4',
  physics: { default: 'arcade', arcade: { gravity: { x: 0, y: 1400 } } },
});

export const director = direct(game, machine, {
  'title.menu': {
    scene: Title,
    enter: (from) => (from === 'title.help' ? slide(300, { direction: 'right' }) : fade()),
  },
  play: [
    {
      scene: Level,
      data: ({ level }) => level,
      key: ({ level, lives }) => `${level} ${lives}`,
      usesClock: true,
      enter: iris(900),
    },
    Hud,
  ],
  'play.paused': { scene: Pause, overlay: true, pausesClock: true },
  result: { scene: Result, enter: fade() },
  '*.help': { scene: Help, overlay: true, enter: (from) => (from === 'title.menu' ? slide(300) : undefined) },
});
