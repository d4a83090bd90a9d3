import type { JSX } from 'preact';
import type { Controls } from '../../../src/game/input/controls.ts';
import { isDrivingKey } from './shortcut.ts';

type Prompt = readonly [button: string, meaning: string];

const PAD_PROMPTS: readonly Prompt[] = [
  ['A', 'Draw'],
  ['X', 'Erase'],
  ['Y', 'Pieces'],
  ['LB RB', 'Tool'],
  ['LT RT', 'Undo, redo'],
  ['Select', 'Buttons'],
  ['Start', 'Test'],
];

function keyPromptsOf(controls: Controls): Prompt[] {
  const ifFree = (code: string, meaning: string): Prompt[] =>
    isDrivingKey(controls, code) ? [] : [[controls.labelOf(code), meaning]];
  return [
    ['Enter', 'Draw'],
    ...ifFree('KeyX', 'Erase'),
    ...ifFree('KeyP', 'Pieces'),
    ['1-6', 'Tool'],
    ['Ctrl+Z', 'Undo'],
    ...ifFree('KeyB', 'Buttons'),
    ...ifFree('KeyT', 'Test'),
  ];
}

/** For a maker who has no mouse or finger to press the buttons with. */
export function ShortcutPrompts({ controls }: { controls: Controls }): JSX.Element | null {
  if (controls.device === 'touch' || controls.pointer) return null;
  return (
    <ul class="shortcuts">
      {(controls.device === 'gamepad' ? PAD_PROMPTS : keyPromptsOf(controls)).map(([button, meaning]) => (
        <li key={meaning}>
          <kbd>{button}</kbd> {meaning}
        </li>
      ))}
    </ul>
  );
}
