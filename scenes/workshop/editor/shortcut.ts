import type { Controls } from '../../../src/game/input/controls.ts';

type Keystroke = Pick<KeyboardEvent, 'code' | 'key' | 'ctrlKey' | 'metaKey' | 'shiftKey'>;

const ZOOMS: Readonly<Record<string, string>> = { '+': 'Equal', '=': 'Equal', '-': 'Minus' };

/** Undo, redo and zoom go by what is printed on the key, as in every other program. The rest go by their code, as in a battle. */
export function shortcutOf({ code, key, ctrlKey, metaKey, shiftKey }: Keystroke): string {
  const isOtherAlphabet = /^\p{L}$/u.test(key) && !/\p{Script=Latin}/u.test(key);
  const letter = (isOtherAlphabet ? code.replace('Key', '') : key).toLowerCase();

  if (letter === 'z') return shiftKey ? 'redo' : 'undo';
  if (letter === 'y' && (ctrlKey || metaKey)) return 'redo';
  return code.startsWith('Digit') ? code : (ZOOMS[key] ?? code);
}

/** A key that the player has chosen to drive with moves the cursor, and is no shortcut. */
export function isDrivingKey(controls: Controls, code: string): boolean {
  return controls.actionsOf(code).some((action) => action.startsWith('drive'));
}
