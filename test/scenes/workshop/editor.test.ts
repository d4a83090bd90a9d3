import { expect, test } from 'vitest';
import { sceneryOf } from '../../../scenes/art/arena/ground/scenery.ts';
import { adviceFor } from '../../../scenes/workshop/editor/advice.tsx';
import { wordsOfCut } from '../../../scenes/workshop/editor/details-panel.tsx';
import { wordsOfPiece } from '../../../scenes/workshop/editor/piece-words.ts';
import { shortcutOf } from '../../../scenes/workshop/editor/shortcut.ts';
import { statusOf } from '../../../scenes/workshop/editor/status.ts';
import { withDetails } from '../../../src/game/workshop/details.ts';
import { Editor } from '../../../src/game/workshop/editor.ts';
import { resized } from '../../../src/game/workshop/moving.ts';
import { newLevel } from '../../../src/game/workshop/new-level.ts';

test.each([
  ['AZERTY', { code: 'KeyW', key: 'z', ctrlKey: true }, 'undo'],
  ['AZERTY', { code: 'Digit6', key: '-' }, 'Digit6'],
  ['Russian', { code: 'KeyZ', key: 'я', ctrlKey: true }, 'undo'],
  ['Russian', { code: 'KeyZ', key: 'Я', metaKey: true, shiftKey: true }, 'redo'],
  ['Dvorak', { code: 'KeyT', key: 'y' }, 'KeyT'],
  ['Dvorak', { code: 'KeyT', key: 'y', ctrlKey: true }, 'redo'],
  ['German', { code: 'BracketRight', key: '+' }, 'Equal'],
  ['numeric', { code: 'NumpadSubtract', key: '-' }, 'Minus'],
])('on a %s keyboard, %o is %s', (_layout, keystroke, shortcut) => {
  expect(shortcutOf(keystroke)).toBe(shortcut);
});

test('a newcomer is told how to zoom into tiny tiles, and how to place a first piece', () => {
  const editor = new Editor(newLevel(), () => {});
  expect(adviceFor({ editor, view: { tile: 4 } }, 'touch')).toBe('To come closer, spread two fingers.');
  editor.take({ name: 'gunner' });
  expect(adviceFor({ editor }, 'touch')).toBe('Gunner. Tap the field to place it. Then press Test.');
  editor.press();
  editor.release();
  expect(adviceFor({ editor }, 'touch')).not.toContain('Tap');
});

test('landmarks are left out only when that is asked for', () => {
  expect(sceneryOf(newLevel()).landmarks).toHaveLength(3);
  expect(sceneryOf(newLevel(), { hasLandmarks: false }).landmarks).toEqual([]);
});

test('a draft that is not saved says so, but for while a fault that was asked for lasts', () => {
  const editor = new Editor(newLevel(), () => {});
  editor.change((plan) => withDetails(plan, { goal: 'reachExit' }));
  const [fault] = editor.checked.faults;
  const draft = { editor, writer: { trouble: 'Not saved.' }, fault };
  expect(statusOf(draft).words).toContain(fault.message);

  editor.change((plan) => withDetails(plan, { goal: 'collectAll' }));
  expect(statusOf(draft)).toEqual({ kind: 'fault', words: 'Not saved.' });
  editor.change((plan) => withDetails(plan, { goal: 'survive' }));
  expect(statusOf(draft)).toEqual({ kind: 'fault', words: 'Not saved.' });
});

test("a maker's enemy with no name goes by its body's", () => {
  const labelOf = (name: string) => wordsOfPiece({ name: 'gunner', brain: 0 }, { details: { brains: [{ name }] } })[0];
  expect(['Bob', '', ' '].map(labelOf)).toEqual(['Bob', 'Gunner', 'Gunner']);
});

test('shrinking a map names all that its run of changes has cut off, until that is back', () => {
  const editor = new Editor(newLevel(), () => {});
  for (const [name, x] of [
    ['gunner', 24],
    ['gunner', 23],
    ['wall', 22],
    ['star', 21],
    ['mud', 20],
    ['exit', 19],
  ]) {
    editor.take({ name });
    editor.moveCursor({ x, y: 3 });
    editor.press();
    editor.release();
  }
  const words = () => wordsOfCut(editor.planBefore('size'), editor.plan)?.split('.')[0];
  const wordsAt = (width: number, height = 13) => {
    editor.change((plan) => resized(plan, { width, height }), 'size');
    return words();
  };

  expect([wordsAt(24), wordsAt(22), wordsAt(19), wordsAt(25, 5), wordsAt(26)]).toEqual([
    'Cut off: Gunner',
    'Cut off: Gunner ×2, Wall',
    'Cut off: Gunner ×2, Star, Exit flag, Mud and more',
    undefined,
    undefined,
  ]);
  wordsAt(5);
  editor.undo();
  expect(words()).toBeUndefined();
});
