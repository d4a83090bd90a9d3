import type Phaser from 'phaser';
import { popIn } from '../art/animate.ts';
import { COLOURS } from '../art/colours.ts';
import { MIDDLE } from '../art/screen.ts';
import type { SpriteName } from '../art/sprite-names.ts';
import { Sprite } from '../art/sprites.ts';
import { addText, shrinkToFit } from '../art/text.ts';
import { setCaption } from '../ui/caption.ts';
import { addPanel } from '../ui/panel.ts';

const LONGEST_LINE = 1080;
const EMBLEM_ROOM = 96;

export interface BannerOptions {
  /** For the caption alone: the status bar shows it. */
  readonly title?: string;
  readonly heading: string;
  readonly line: string;
  /** Smaller, under the line. */
  readonly note?: string;
  readonly emblem?: SpriteName;
  readonly y?: number;
  readonly colour?: string;
}

/** A card with a heading and a line under it, which pops up over a battle. */
export function addBanner(scene: Phaser.Scene, options: BannerOptions): Phaser.GameObjects.Container {
  const { y = MIDDLE.y, colour = COLOURS.gold, note, emblem } = options;
  const [x, top] = [emblem ? EMBLEM_ROOM / 2 : 0, note ? -30 : -17];

  const texts = [
    addText(scene, options.heading, { x, y: top, size: 42, colour, face: 'outlined' }),
    shrinkToFit(addText(scene, options.line, { x, y: top + 44, size: 21, face: 'body' }), LONGEST_LINE),
    ...(note ? [addText(scene, note, { x, y: top + 72, size: 17, face: 'body', colour: COLOURS.mist })] : []),
  ];
  const width = Math.max(...texts.map(({ displayWidth }) => displayWidth)) + 64 + 2 * x;
  const panel = addPanel(scene, { x: 0, y: 0, width, height: note ? 128 : 104 });
  const emblems = emblem ? [new Sprite(scene, emblem, { x: 66 - width / 2, y: 0 }).magnify(2.3)] : [];

  const banner = scene.add.container(MIDDLE.x, y, [panel, ...texts, ...emblems]);
  popIn(scene, banner);
  setCaption(scene, options.title, options.heading, options.line, note);
  return banner;
}
