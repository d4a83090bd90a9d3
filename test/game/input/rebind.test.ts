import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  actionTable,
  type Bindings,
  backKeyOf,
  DEFAULT_BINDINGS,
  entriesOf,
} from '../../../src/game/input/bindings.ts';
import { Controls } from '../../../src/game/input/controls.ts';
import { capsFor } from '../../../src/game/input/key-caps.ts';
import { areValid, rebind, type Slot, withEveryAction } from '../../../src/game/input/rebind.ts';

const withKey = (action: Slot['action'], button: string, old = DEFAULT_BINDINGS) =>
  rebind(old, { device: 'keys', action }, button);

test('a key that is taken swaps places', () => {
  expect(withKey('fire', 'KeyE')).toMatchObject({
    displaced: { device: 'keys', action: 'mine' },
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
  const slots = (['keys', 'secondKeys', 'pad'] as const).flatMap((device) =>
    entriesOf(DEFAULT_BINDINGS[device]).map(([action]) => ({ device, action })),
  );
  const buttons = [...actionTable(DEFAULT_BINDINGS).keys(), 'KeyQ', 'PadY', 'Slash'];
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
        for (const [action, button] of Object.values(bindings).flatMap(entriesOf))
          expect(actionTable(bindings, { hasSecondKeys: true }).get(button)).toContain(action);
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

test("the two players' keys swap places with each other", () => {
  expect(withKey('fire', 'Slash')).toMatchObject({
    displaced: { device: 'secondKeys', action: 'fire' },
    bindings: { keys: { fire: 'Slash' }, secondKeys: { fire: 'Space' } },
  });
});

test('where a save drives with the arrows, the second player gets WASD', () => {
  const { driveUp, driveLeft, driveDown, driveRight } = DEFAULT_BINDINGS.secondKeys;
  const keys = { ...DEFAULT_BINDINGS.keys, driveUp, driveLeft, driveDown, driveRight, mine: 'KeyG' };
  expect(withEveryAction({ keys, secondKeys: {}, pad: {} }).secondKeys).toEqual({
    driveUp: 'KeyW',
    driveLeft: 'KeyA',
    driveDown: 'KeyS',
    driveRight: 'KeyD',
    fire: 'KeyF',
    mine: 'Comma',
  });
});

test("whatever keys a released save has, they stay, and the second player's clash with none", () => {
  // The release had no key to restart with.
  const { restart: _, ...released } = DEFAULT_BINDINGS.keys;
  const wanted = 'ArrowUp ArrowLeft ArrowDown ArrowRight Slash Period Comma Semicolon Quote Backspace Delete'.split(
    ' ',
  );
  const pool = [...wanted, ...[...'WASDFGTHNBIJKLCXZVRYU'].map((letter) => `Key${letter}`)];

  fc.assert(
    fc.property(fc.shuffledSubarray(pool, { minLength: 10, maxLength: 10 }), (chosen) => {
      const keys = {
        ...released,
        ...Object.fromEntries(chosen.map((key, index) => [Object.keys(released)[index], key])),
      };
      const bindings = withEveryAction({ keys, secondKeys: {}, pad: {} });
      expect([bindings.keys, areValid(bindings)]).toMatchObject([keys, true]);
      expect(actionTable(bindings, { hasSecondKeys: true }).get(backKeyOf(bindings))).toEqual(['back']);
    }),
    { seed: 1, numRuns: 500 },
  );
});
