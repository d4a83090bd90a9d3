import type Phaser from 'phaser';
import type { GameEvent } from '../../machines/vocabulary.ts';
import { type GameRun, onPress } from '../game-run.ts';
import { onFrame } from '../look/animate.ts';
import { COLOURS, hex } from '../look/colours.ts';
import { MIDDLE } from '../look/screen.ts';
import { addText } from '../look/text.ts';
import { type Box, DARK, drawPanel, GOLD } from './panel.ts';

const BUTTON = { width: 320, height: 52 };
const SPACING = 68;

/** One that `act`s asks something of the browser, and leaves the chart where it is. */
export type MenuItem = { readonly label: string } & ({ readonly event: GameEvent } | { act(): void });

/**
 * A column of buttons that each send an event, for keys, pad and pointer.
 * Items whose event the chart would refuse are left out.
 */
export function addMenu(scene: Phaser.Scene, run: GameRun, menu: { y: number; items: readonly MenuItem[] }): void {
  const graphics = scene.add.graphics();
  const buttons = menu.items
    .filter((item) => 'act' in item || run.snapshot.can(item.event))
    .map((item, index) => {
      const box: Box = { ...BUTTON, x: MIDDLE.x, y: menu.y + index * SPACING };
      return { box, item, text: addText(scene, item.label, { ...box, size: 28 }) };
    });
  let focused = 0;

  function focus(index: number): void {
    focused = (index + buttons.length) % buttons.length;
    graphics.clear();

    for (const [position, { box, text }] of buttons.entries()) {
      const hasFocus = position === focused;
      const tip = box.x - box.width / 2 + 32;
      drawPanel(graphics, box, hasFocus ? GOLD : DARK);
      text.setColor(hasFocus ? COLOURS.ink : COLOURS.cream);
      if (hasFocus)
        graphics.fillStyle(hex(COLOURS.ink)).fillTriangle(tip - 13, box.y - 9, tip - 13, box.y + 9, tip, box.y);
    }
  }

  function moveTo(index: number): void {
    run.data.speaker.play('menuMove');
    focus(index);
  }

  function underPointer(): number {
    const { pointer } = run.data.controls;
    return buttons.findIndex(
      ({ box }) =>
        pointer && Math.abs(pointer.x - box.x) <= box.width / 2 && Math.abs(pointer.y - box.y) <= box.height / 2 + 6,
    );
  }

  function choose(index: number): void {
    const button = buttons[index];
    if (!button) return;
    focus(index);
    run.data.speaker.play('menuChoose');
    if ('act' in button.item) button.item.act();
    else run.send(button.item.event);
  }

  focus(0);
  onPress(run, 'up', () => moveTo(focused - 1));
  onPress(run, 'down', () => moveTo(focused + 1));
  onPress(run, 'confirm', () => choose(focused));
  onPress(run, 'click', () => choose(underPointer()));

  // Only a pointer that moves takes the focus: one left lying on a button does not.
  let lastPointer = run.data.controls.pointer;
  onFrame(scene, () => {
    if (run.data.controls.pointer === lastPointer) return;
    lastPointer = run.data.controls.pointer;

    const index = underPointer();
    if (run.takesInput && index >= 0 && index !== focused) moveTo(index);
  });
}
