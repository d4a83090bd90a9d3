import { expect, test } from 'vitest';
import { Controls } from '../../../src/game/input/controls.ts';

function listening() {
  const controls = new Controls();
  const presses: string[] = [];
  controls.onPress((actions) => presses.push(actions.join('+')));
  return { controls, buttons: controls.buttons, presses };
}

function pad({ axes = [0, 0, 0, 0], down = [] as number[] }) {
  return { axes, buttons: Array.from({ length: 17 }, (_, index) => ({ pressed: down.includes(index) })) };
}

test('a held button is one press and a lasting hold', () => {
  const { controls, buttons, presses } = listening();
  buttons.set('Space', true);
  controls.poll([]);
  controls.poll([]);
  expect([presses, controls.isHeld('fire')]).toEqual([['press+fire'], true]);
});

test('taps between two frames each count once, in order, and are no hold', () => {
  const { controls, buttons, presses } = listening();
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) {
    buttons.set(key, true);
    buttons.set(key, false);
  }

  controls.poll([]);
  expect([controls.move, controls.isHeld('confirm')]).toEqual([{ x: 0, y: 1 }, false]);
  controls.poll([]);
  expect([controls.move, presses]).toEqual([{ x: 0, y: 0 }, ['down+driveDown', 'down+driveDown', 'confirm']]);
});

test('a trigger held into a new screen must be released first, but steering carries over', () => {
  const { controls, buttons } = listening();
  buttons.set('Pointer', true);
  buttons.set('KeyD', true);
  controls.poll([]);
  controls.beginScreen();
  controls.poll([]);
  expect([controls.isHeld('fire'), controls.move]).toEqual([false, { x: 1, y: 0 }]);

  buttons.set('Pointer', false);
  buttons.set('Pointer', true);
  expect(controls.isHeld('fire')).toBe(true);
});

test('an action stays on until the last of its buttons is up', () => {
  const { controls, buttons } = listening();
  buttons.set('KeyW', true);
  buttons.set('ArrowUp', true);
  controls.poll([]);
  buttons.set('KeyW', false);
  controls.poll([]);
  expect(controls.move).toEqual({ x: 0, y: -1 });
});

test('a stick does nothing inside its dead zone, and is analogue beyond it', () => {
  const { controls } = listening();
  controls.poll([pad({ axes: [0.2, 0.1, 0.1, 0.2] })]);
  expect([controls.move, controls.aim, controls.device]).toEqual([{ x: 0, y: 0 }, { x: 0, y: 0 }, 'keyboard']);

  controls.poll([pad({ axes: [0.625, 0, 0, -0.5] })]);
  expect([controls.move, controls.aim, controls.device]).toEqual([{ x: 0.5, y: 0 }, { x: 0, y: -1 }, 'gamepad']);
});

test('a stick that trembles at the threshold is one press', () => {
  const { controls, presses } = listening();
  for (const lean of [0, 0.75, 0.65, 0.75, 0.65, 0, 1]) controls.poll([pad({ axes: [0, lean, 0, 0] })]);
  expect(presses).toEqual(['down', 'down']);
});

test('any pad works, and one that goes away holds nothing', () => {
  const { controls } = listening();
  controls.poll([{ axes: [], buttons: [] }, pad({ down: [7] })]);
  expect(controls.isHeld('fire')).toBe(true);
  controls.poll([]);
  expect(controls.isHeld('fire')).toBe(false);
});

test('the aim keys take over from a mouse that lies still', () => {
  const { controls, buttons } = listening();
  controls.movePointer({ x: 5, y: 5 });
  buttons.set('KeyJ', true);
  controls.poll([]);
  expect([controls.aim, controls.pointer]).toEqual([{ x: -1, y: 0 }, undefined]);
});
