import type Phaser from 'phaser';
import type { Level } from '../../machines/level.ts';
import { ArenaGround } from '../art/arena/arena-ground.ts';
import { paintShade } from '../art/painting.ts';

/** A level's ground behind a screen, shaded so that words can stand on it. */
export function addBackdrop(scene: Phaser.Scene, level: Level, shade: { middle: string; edge: string }): void {
  new ArenaGround(scene, level, { finish: (pen, { area }) => paintShade(pen, area, shade) });
}
