import type Phaser from 'phaser';
import { numberOf, type Region } from '../../machines/campaign-data.ts';
import type { GameContext } from '../../machines/context.ts';
import type { Vector } from '../../src/game/world/vector.ts';
import { COLOURS, hex } from '../art/colours.ts';
import { Sprite } from '../art/sprites.ts';
import { addText, formatTime } from '../art/text.ts';

const SPACING = 62;
/** More than this are drawn smaller, in the same room. */
const MOST_AT_FULL_SIZE = 5;

/** A row round a point: a medal and a best time for each level that has them, and an empty place for each that has not. */
export function addMedalRow(
  scene: Phaser.Scene,
  middle: Vector,
  { levels }: Region,
  { campaign, records }: GameContext,
): Phaser.GameObjects.Container {
  const slots = levels.flatMap(({ id }, index) => {
    const x = (index - (levels.length - 1) / 2) * SPACING;
    const record = records[id];
    const colour = record ? COLOURS.cream : COLOURS.mist;

    return [
      record ? new Sprite(scene, `medal-${record.medal}`, { x, y: 0 }) : scene.add.circle(x, 0, 15, hex(COLOURS.ink)),
      addText(scene, record ? formatTime(record.seconds) : numberOf(campaign, id), {
        x,
        y: 30,
        size: 17,
        face: 'body',
        colour,
      }),
    ];
  });
  return scene.add.container(middle.x, middle.y, slots).setScale(Math.min(MOST_AT_FULL_SIZE / levels.length, 1));
}
