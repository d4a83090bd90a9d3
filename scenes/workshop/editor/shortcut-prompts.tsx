import type { JSX } from 'preact';
import type { Controls } from '../../../src/game/input/controls.ts';
import { isDrivingKey } from './shortcut.ts';

type Prompt = readonly [button: string, meaning: string];

function padPromptsOf(isOnBoard: boolean): Prompt[] {
  return [
    ['A', isOnBoard ? 'Draw' : 'Choose'],
    ...(isOnBoard ? [['X', 'Erase'] as const] : []),
    ['Y', 'Pieces'],
    ['LB RB', 'Tool'],
    ['LT RT', 'Undo, redo'],
    ['Select', isOnBoard ? 'Buttons' : 'Map'],
    ['Start', 'Test'],
  ];
}

function keyPromptsOf(controls: Controls, isOnBoard: boolean): Prompt[] {
  const ifFree = (code: string, meaning: string): Prompt[] =>
    isDrivingKey(controls, code) ? [] : [[controls.labelOf(code), meaning]];
  return [
    ['Enter', isOnBoard ? 'Draw' : 'Choose'],
    ...(isOnBoard ? ifFree('KeyX', 'Erase') : []),
    ...ifFree('KeyP', 'Pieces'),
    ['1-6', 'Tool'],
    ['Ctrl+Z', 'Undo'],
    ...ifFree('KeyB', isOnBoard ? 'Buttons' : 'Map'),
    ...ifFree('KeyT', 'Test'),
  ];
}

/** For a maker who has no mouse or finger to press the buttons with. */
export function ShortcutPrompts({
  controls,
  isOnBoard,
}: {
  controls: Controls;
  isOnBoard: boolean;
}): JSX.Element | null {
  if (controls.device === 'touch' || controls.pointer) return null;
  return (
    <ul class="shortcuts">
      {(controls.device === 'gamepad' ? padPromptsOf(isOnBoard) : keyPromptsOf(controls, isOnBoard)).map(
        ([button, meaning]) => (
          <li key={meaning}>
            <kbd>{button}</kbd> {meaning}
          </li>
        ),
      )}
    </ul>
  );
}
