import { describe, expect, test } from 'vitest';
import { actionTable, backKeyOf, DEFAULT_BINDINGS } from '../../../src/game/input/bindings.ts';
import { Controls } from '../../../src/game/input/controls.ts';
import { PadSetup, SETUP_STEPS } from '../../../src/game/input/pad-setup.ts';

const STILL = { x: 0, y: 0 };

function padOf(mapping: '' | 'standard', rest: number[], stuck: number[] = []) {
  return (axes: Record<number, number> = {}, down: number[] = []) => ({
    id: 'A pad',
    mapping,
    axes: Object.assign([...rest], axes),
    buttons: Array.from({ length: 16 }, (_, index) => ({ pressed: [...stuck, ...down].includes(index) })),
  });
}

test.each([
  ['triggers on its axes', padOf('', [0, 0, -1, 0, 0, -1])],
  ['a throttle, a hat and switches that are on', padOf('', [0, 0.4, 1, 0, 0, 0, 0, 0, 0, 3.29], [0, 7, 12])],
  ['a standard layout and worn sticks', padOf('standard', [0.4, 0, -1, 0.3])],
])('an idle pad with %s does nothing, and leaves the mouse alone', (_name, pad) => {
  const controls = new Controls();
  controls.movePointer({ x: 5, y: 5 });
  for (const tremble of [0, 0.02, -0.02]) controls.poll([pad({ 0: pad().axes[0]! + tremble })]);
  expect([controls.move, controls.aim, controls.buttons.down, controls.device, controls.pointer]).toEqual([
    STILL,
    STILL,
    [],
    'keyboard',
    { x: 5, y: 5 },
  ]);
});

test('an unknown pad with triggers on its axes plays as it is', () => {
  const [controls, pad] = [new Controls(), padOf('', [0, 0, -1, 0, 0, -1])];
  controls.poll([pad()]);
  controls.poll([pad({ 0: 1, 4: -1, 5: 1 })]);
  expect([controls.move, controls.aim, controls.isHeld('fire')]).toEqual([{ x: 1, y: 0 }, { x: 0, y: -1 }, true]);
  controls.poll([pad()]);
  expect([controls.move, controls.aim, controls.isHeld('fire')]).toEqual([STILL, STILL, false]);
});

test.each([
  ['a stick that does not come back to its middle', padOf('standard', [0, 0, 0, 0]), 0.4],
  ['a trigger that read 0 until it was touched', padOf('', [0, 0, 0, 0, 0, 0]), -1],
])('%s gives way to the mouse, until it is moved again', (_name, pad, lies) => {
  const controls = new Controls();
  for (const value of [0, 1, lies]) controls.poll([pad({ 2: value })]);
  controls.movePointer({ x: 5, y: 5 });
  controls.poll([pad({ 2: lies })]);
  expect([controls.aim, controls.pointer]).toEqual([STILL, { x: 5, y: 5 }]);

  controls.poll([pad({ 2: 1 })]);
  expect([controls.aim, controls.device]).toEqual([{ x: 1, y: 0 }, 'gamepad']);
});

describe('setting up a pad', () => {
  // A hat for the left stick, a right stick that is upside down, and a trigger that reads 0 until it is touched.
  const pad = padOf('', [0, 0, 0, -1, 1.29], [15]);
  const PUSHES = [
    ...[-1, 1 / 7, 5 / 7, -3 / 7].map((hat) => [pad({ 4: hat })]),
    ...[{ 0: 1 }, { 0: -1 }, { 1: -1 }, { 1: 1 }].map((axes) => [pad(axes)]),
    [pad({}, [2])],
    [pad({}, [2]), pad(), pad({}, [1])],
    [pad({ 2: -0.9 }), pad({ 2: 1 })],
    [pad({ 3: 1 })],
    [pad({}, [11])],
  ];

  function setUp() {
    const setup = new PadSetup();
    setup.look([pad()]);
    for (const [step, looks] of PUSHES.entries()) {
      for (const look of [...looks, pad()]) setup.look([look, { ...pad(), id: 'Another' }]);
      expect(setup.step).toBe(step + 1);
    }
    expect(setup.result).toBeUndefined();
    setup.skip();
    return setup.result!.pad!;
  }

  test('learns hats, turned sticks and triggers, and takes no part twice', () => {
    const controls = new Controls();
    controls.pads.saved = [setUp()];
    controls.poll([pad({ 2: -1 })]);
    controls.poll([pad({ 4: 1, 0: 1, 2: 1 }, [1])]);

    expect([controls.move, controls.aim]).toEqual([
      { x: expect.closeTo(-Math.SQRT1_2), y: expect.closeTo(-Math.SQRT1_2) },
      { x: 0, y: -1 },
    ]);
    expect(controls.buttons.down.filter((name) => name.startsWith('Pad'))).toEqual([
      'PadB pad0',
      'PadRightTrigger pad0',
    ]);
  });

  test('with every step skipped changes nothing', () => {
    const setup = new PadSetup();
    for (const _step of SETUP_STEPS) setup.skip();
    expect(setup.result).toEqual({ pad: undefined });
  });
});

test('another key than Escape always goes back, and takes no job from a key that a save has bound', () => {
  let bindings = DEFAULT_BINDINGS;
  expect(backKeyOf(bindings)).toBe('Backspace');

  for (const action of Object.keys(DEFAULT_BINDINGS.keys)) {
    const taken = backKeyOf(bindings);
    bindings = { ...bindings, keys: { ...bindings.keys, [action]: taken } };
    const table = actionTable(bindings);
    expect([
      table.get(backKeyOf(bindings)),
      table.get(taken)!.includes('back'),
      backKeyOf(bindings) === 'Escape',
    ]).toEqual([['back'], false, false]);
  }
});
