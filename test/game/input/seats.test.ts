import { expect, test } from 'vitest';
import type { Aim, DeviceId } from '../../../machines/seats.ts';
import { DEFAULT_BINDINGS } from '../../../src/game/input/bindings.ts';
import { Controls } from '../../../src/game/input/controls.ts';
import { rebind } from '../../../src/game/input/rebind.ts';

const STILL = { x: 0, y: 0 };
const pad = (index: number, axes = [0, 0, 0, 0], down: number[] = []) => ({
  index,
  id: 'The same model',
  mapping: 'standard',
  axes,
  buttons: Array.from({ length: 16 }, (_, place) => ({ pressed: down.includes(place) })),
});

function seated(...people: [DeviceId, Aim?][]) {
  const seats = people.map(([device, aim = 'hull'], id) => ({ id, device, aim, isUnplugged: false }));
  const controls = Object.assign(new Controls(), { seats });
  const hold = (...buttons: string[]) => {
    for (const button of buttons) controls.buttons.set(button, true);
  };
  return { controls, hold, steerings: () => seats.map((seat) => controls.steeringOf(seat)) };
}

test('two on a keyboard each have their own keys, and the mouse goes to the one who chose it', () => {
  const { controls, hold, steerings } = seated(['keys'], ['secondKeys', 'mouse']);
  controls.movePointer({ x: 5, y: 5 });
  hold('KeyW', 'KeyJ', 'ArrowRight', 'Pointer');
  controls.poll([]);
  expect(steerings().map((one) => [one.move, one.aim, one.pointer, one.isHeld('fire')])).toEqual([
    [{ x: 0, y: -1 }, { x: -1, y: 0 }, undefined, false],
    [{ x: 1, y: 0 }, STILL, { x: 5, y: 5 }, true],
  ]);
});

test("the second player's keys can be changed, and do nothing for one alone", () => {
  const bindings = rebind(DEFAULT_BINDINGS, { device: 'secondKeys', action: 'driveUp' }, 'Numpad8')!.bindings;
  const moves = [seated(['keys'], ['secondKeys']), seated(['keys'])].map(({ controls, hold, steerings }) => {
    controls.bindings = bindings;
    hold('Numpad8');
    return steerings().map(({ move }) => move.y);
  });
  expect(moves).toEqual([[0, -1], [0]]);
});

test('an arrow that the second player has given up does not drive the first', () => {
  const { controls, hold, steerings } = seated(['keys'], ['secondKeys']);
  controls.bindings = rebind(DEFAULT_BINDINGS, { device: 'secondKeys', action: 'driveUp' }, 'Numpad8')!.bindings;
  hold('ArrowUp');
  expect(steerings().map(({ move }) => move)).toEqual([STILL, STILL]);
});

test('the only one on the keyboard drives with the arrows too', () => {
  const { hold, steerings } = seated(['pad0'], ['keys']);
  hold('ArrowLeft');
  expect(steerings().map(({ move }) => move.x)).toEqual([0, -1]);
});

test('two pads of one model are apart, and a press counts while the other holds the same button', () => {
  const { controls, steerings } = seated(['pad0'], ['pad2']);
  const presses: string[] = [];
  controls.onPress((_actions, { button, from }) => presses.push(`${from} ${button}`));
  controls.poll([pad(0), pad(2)]);
  controls.poll([pad(0, [0, 0, 1, 0], [7]), pad(2)]);
  controls.poll([pad(0, [0, 0, 1, 0], [7]), pad(2, [0, 0, 0, 1], [7])]);
  expect([presses, steerings().map(({ aim }) => aim)]).toEqual([
    ['pad0 PadRightTrigger', 'pad2 PadRightTrigger'],
    [
      { x: 1, y: 0 },
      { x: 0, y: 1 },
    ],
  ]);

  controls.poll([pad(2, [0, 0, 0, 1], [7])]);
  expect(steerings().map((one) => one.isHeld('fire'))).toEqual([false, true]);
});

test("a friend's keys and mouse do not stop a stick that is held gently", () => {
  const { controls, hold, steerings } = seated(['keys', 'mouse'], ['pad0']);
  for (const tilt of [0, 0.5]) controls.poll([pad(0, [tilt, 0, 0, 0])]);
  hold('KeyW');
  controls.movePointer({ x: 1, y: 1 });
  for (const tilt of [0.5, 0.5]) controls.poll([pad(0, [tilt, 0, 0, 0])]);
  expect([steerings()[1]!.move.x, steerings()[0]!.pointer]).toEqual([expect.closeTo(1 / 3), { x: 1, y: 1 }]);
});
