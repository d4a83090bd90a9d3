import type Phaser from 'phaser';
import type { Controls } from '../../src/game/input/controls.ts';
import { type Control, capsFor } from '../../src/game/input/key-caps.ts';
import type { Vector } from '../../src/game/world/vector.ts';
import { onFrame } from '../art/animate.ts';
import { COLOURS, hex } from '../art/colours.ts';
import { addText } from '../art/text.ts';
import { drawPanel, PALE } from './panel.ts';

/** A control, and what it does here. */
export type Prompt = readonly [Control, string];

const BATTLE_PROMPTS: readonly Prompt[] = [
  ['move', 'Drive'],
  ['aim', 'Aim'],
  ['fire', 'Fire'],
  ['mine', 'Mine'],
  ['pause', 'Pause'],
];

/** Touch has no button to restart with, but the one in the pause menu. */
export function battlePrompts({ device }: Controls): readonly Prompt[] {
  return device === 'touch' ? BATTLE_PROMPTS : [...BATTLE_PROMPTS, ['restart', 'Restart']];
}

const GAP = 8;
const GAP_BETWEEN_PROMPTS = 26;

function layOut(row: Phaser.GameObjects.Container, controls: Controls, prompts: readonly Prompt[]): void {
  row.removeAll(true);
  if (prompts.length === 0) return;

  const { scene } = row;
  const caps = capsFor(controls);
  const graphics = scene.add.graphics();
  const line = scene.add.container(0, 0, [graphics]);
  let x = 0;

  for (const [control, meaning] of prompts) {
    for (const cap of caps[control]) {
      const text = addText(scene, cap, { x: x + GAP, y: 0, size: 16, colour: COLOURS.ink, align: 'left' });
      const width = text.width + 2 * GAP;
      drawPanel(graphics, { x: x + width / 2, y: 0, width, height: 23 }, PALE);
      line.add(text);
      x += width + GAP + 1;
    }

    const label = addText(scene, meaning, { x, y: 0, size: 19, align: 'left' });
    line.add(label);
    x += label.width + GAP_BETWEEN_PROMPTS;
  }

  const width = x - GAP_BETWEEN_PROMPTS;
  const backing = scene.add.graphics().fillStyle(hex(COLOURS.ink), 0.8);
  backing.fillRoundedRect(-width / 2 - 10, -18, width + 20, 38, 12);
  row.add([backing, line.setX(-width / 2)]);
}

/** A centred row of key caps and their meanings, which follows the device in use. */
export function addPrompts(
  scene: Phaser.Scene,
  controls: Controls,
  { at, prompts }: { at: Vector; prompts: () => readonly Prompt[] },
): Phaser.GameObjects.Container {
  const row = scene.add.container(at.x, at.y);
  let shown = '';

  onFrame(scene, () => {
    const caps = capsFor(controls);
    const wanted = prompts()
      .map(([control, meaning]) => `${caps[control]} ${meaning}`)
      .join();
    if (wanted !== shown) layOut(row, controls, prompts());
    shown = wanted;
  });
  return row;
}
