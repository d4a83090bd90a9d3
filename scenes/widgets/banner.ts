import type Phaser from 'phaser';
import { popIn } from '../look/animate.ts';
import { COLOURS } from '../look/colours.ts';
import { MIDDLE } from '../look/screen.ts';
import { addText, shrinkToFit } from '../look/text.ts';
import { addPanel } from './panel.ts';

const LONGEST_LINE = 1150;

interface BannerOptions {
  readonly heading: string;
  readonly line: string;
  readonly y?: number;
  readonly colour?: string;
}

/** A card with a heading and a line under it, which pops up over a battle. */
export function addBanner(scene: Phaser.Scene, options: BannerOptions): Phaser.GameObjects.Container {
  const { y = MIDDLE.y, colour = COLOURS.gold } = options;
  const heading = addText(scene, options.heading, { x: 0, y: -17, size: 42, colour, face: 'outlined' });
  const line = shrinkToFit(addText(scene, options.line, { x: 0, y: 27, size: 21, face: 'body' }), LONGEST_LINE);
  const panel = addPanel(scene, { x: 0, y: 0, width: Math.max(heading.width, line.displayWidth) + 64, height: 104 });

  const banner = scene.add.container(MIDDLE.x, y, [panel, heading, line]);
  popIn(scene, banner);
  return banner;
}
