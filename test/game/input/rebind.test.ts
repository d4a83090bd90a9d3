import fc from 'fast-check';
import { expect, test } from 'vitest';
import { actionTable, type Bindings, DEFAULT_BINDINGS, entriesOf } from '../../../src/game/input/bindings.ts';
import { Controls } from '../../../src/game/input/controls.ts';
import { capsFor } from '../../../src/game/input/key-caps.ts';
import { rebind, type Slot } from '../../../src/game/input/rebind.ts';

const withKey = (action: Slot['action'], button: string, old = DEFAULT_BINDINGS) =>
  rebind(old, { device: 'keys', action }, button);

test('a key that is taken swaps places', () => {
  expect(withKey('fire', 'KeyE')).toMatchObject({
    displaced: 'mine',
    bindings: { keys: { fire: 'KeyE', mine: 'Space' } },
  });
});

test.each(['Enter', 'Escape', 'Backquote', 'Tab', 'ControlLeft', 'PadX'])('%s cannot be a key to fire', (button) => {
  expect(withKey('fire', button)).toBeUndefined();
});

test('an arrow that is given another job stops driving, and still moves through menus', () => {
  const { bindings } = withKey('aimUp', 'ArrowUp')!;
  expect(['ArrowUp', 'KeyI'].map((key) => actionTable(bindings).get(key))).toEqual([['up', 'aimUp'], undefined]);
  expect(withKey('aimUp', 'KeyP', bindings)).toBeUndefined();
});

test('Space, which presses buttons, cannot pause or mute', () => {
  expect([withKey('mute', 'Space'), withKey('fire', 'KeyP')]).toEqual([undefined, undefined]);
});

test('prompts name the keys and buttons that are set, as they are printed', () => {
  const controls = Object.assign(new Controls(), { keyLabels: new Map([['KeyW', 'z']]) });
  controls.bindings = rebind(withKey('fire', 'Numpad0')!.bindings, { device: 'pad', action: 'fire' }, 'PadY')!.bindings;
  expect(capsFor(controls)).toMatchObject({ move: ['ZASD', 'Arrows'], fire: ['Click', 'Numpad 0'] });
  expect(capsFor(Object.assign(controls, { device: 'gamepad', aimingSide: 'left' }))).toMatchObject({
    fire: ['Y'],
    move: ['Right stick'],
  });
});

test('after any changes, every action has a button, and the menus work as ever', () => {
  const slots = (['keys', 'pad'] as const).flatMap((device) =>
    entriesOf(DEFAULT_BINDINGS[device]).map(([action]) => ({ device, action })),
  );
  const buttons = [...actionTable(DEFAULT_BINDINGS).keys(), 'KeyQ', 'PadY'];
  const inMenus = (bindings: Bindings) =>
    ['Enter', 'Escape', 'ArrowUp', 'ArrowDown', 'PadA', 'PadB', 'PadDown'].map((button) =>
      actionTable(bindings)
        .get(button)!
        .filter((action) => !/^(drive|aim|fire|mine)/.test(action)),
    );

  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.constantFrom(...slots), fc.constantFrom(...buttons)), { size: 'medium' }),
      (changes) => {
        const bindings = changes.reduce(
          (old, [slot, button]) => rebind(old, slot, button)?.bindings ?? old,
          DEFAULT_BINDINGS,
        );
        for (const [action, button] of [...entriesOf(bindings.keys), ...entriesOf(bindings.pad)])
          expect(actionTable(bindings).get(button)).toContain(action);
        expect(inMenus(bindings)).toEqual(inMenus(DEFAULT_BINDINGS));
      },
    ),
    { seed: 1 },
  );
});

test('Q and E pick a level, until one of them drives or mutes', () => {
  const controls = new Controls();
  expect([capsFor(controls).pick, controls.actionsOf('KeyE')]).toEqual([
    ['Q', 'E'],
    ['mine', 'next'],
  ]);

  controls.bindings = withKey('driveUp', 'KeyE')!.bindings;
  expect([capsFor(controls).pick, controls.actionsOf('KeyE')]).toEqual([
    ['Page Up', 'Page Down'],
    ['up', 'driveUp'],
  ]);
});
