import type Phaser from 'phaser';
import { COLOURS, hex } from '../art/colours.ts';

/** By its centre, in screen units. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

interface PanelLook {
  readonly face: string;
  readonly lip: string;
}

const DARK: PanelLook = { face: COLOURS.slate, lip: '#2d3449' };
export const GOLD: PanelLook = { face: COLOURS.gold, lip: COLOURS.amber };
export const PALE: PanelLook = { face: COLOURS.cream, lip: COLOURS.stoneJoint };

const OUTLINE = 3;

/** A rounded slab with an outline and a lip: the shape of every button, card and key. */
export function drawPanel(
  graphics: Phaser.GameObjects.Graphics,
  box: Box,
  look: PanelLook,
): Phaser.GameObjects.Graphics {
  const { width, height } = box;
  const left = box.x - width / 2;
  const top = box.y - height / 2;
  const radius = Math.min(height / 4, 18);
  const lip = Math.min(height / 10, 6);

  return graphics
    .fillStyle(hex(COLOURS.ink))
    .fillRoundedRect(left - OUTLINE, top - OUTLINE, width + 2 * OUTLINE, height + lip + 2 * OUTLINE, radius + OUTLINE)
    .fillStyle(hex(look.lip))
    .fillRoundedRect(left, top, width, height + lip, radius)
    .fillStyle(hex(look.face))
    .fillRoundedRect(left, top, width, height, radius);
}

export function addPanel(scene: Phaser.Scene, box: Box): Phaser.GameObjects.Graphics {
  return drawPanel(scene.add.graphics(), box, DARK);
}
