import { fade, slide } from 'finite-front/director';
import { expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { createMachine } from 'xstate';
import { abc, pausable } from '../../support/small-machines.ts';
import { openTheatre } from '../../support/theatre.ts';

async function open() {
  const theatre = await openTheatre({ input: { gamepad: true } });
  const heard: string[] = [];
  const button = { pressed: false, value: 0 };
  const spy = vi
    .spyOn(navigator, 'getGamepads')
    .mockImplementation(() => [
      { id: 'pad', index: 0, connected: true, buttons: [button], axes: [], timestamp: Infinity } as any,
    ]);
  onTestFinished(() => spy.mockRestore());

  const listening = (name: string) =>
    theatre.scene(name, {
      create() {
        this.right = this.input.keyboard!.addKey('D');
        this.input.keyboard!.on('keydown-X', () => heard.push(`${name} key`));
        this.input.on('pointerdown', () => heard.push(`${name} pointer`));
        this.input.gamepad!.on('down', () => heard.push(`${name} pad`));
      },
    });

  /** Presses a key, the mouse and a pad's button, and tells who heard. Lets no time pass. */
  async function mash() {
    await userEvent.keyboard('x');
    await userEvent.click(theatre.game.canvas);
    for (const value of [1, 0]) {
      Object.assign(button, { value, pressed: value === 1 });
      theatre.step(1, 0);
    }
    return heard.splice(0);
  }
  return { theatre, listening, mash };
}

test.each([
  ['fade', fade(200), [3, 6]],
  ['slide', slide(200), [0, 6]],
])('no scene takes input during a %s', async (_name, enter, waits) => {
  const { theatre, listening, mash } = await open();
  const { send } = theatre.direct(abc, { a: listening('A'), b: { scene: listening('B'), enter } });
  expect(await mash()).toEqual(['A key', 'A pointer', 'A pad']);

  send('b');
  for (const frames of waits) {
    theatre.step(frames);
    expect(await mash()).toEqual([]);
  }
  expect(theatre.get('b').run.takesInput).toBe(false);

  theatre.step(10);
  expect(await mash()).toEqual(['B key', 'B pointer', 'B pad']);
});

test('an overlay takes the input, from the moment that its state is entered', async () => {
  const { theatre, listening, mash } = await open();
  const { send } = theatre.direct(pausable, {
    'play.level': listening('Level'),
    'play.mode.paused': { scene: listening('Pause'), overlay: true },
  });

  send('pause');
  expect(await mash()).not.toContainEqual(expect.stringContaining('Level'));
  expect(await mash()).toEqual(['Pause key', 'Pause pointer', 'Pause pad']);

  send('resume');
  theatre.step();
  expect(await mash()).toEqual(['Level key', 'Level pointer', 'Level pad']);
});

const sideBySide = createMachine({
  type: 'parallel',
  states: {
    level: {},
    sign: { initial: 'none', on: { cut: '.cut', fade: '.fade' }, states: { none: {}, cut: {}, fade: {} } },
  },
});

test('a key that is released during a transition does not stick', async () => {
  const { theatre, listening } = await open();
  const { send } = theatre.direct(sideBySide, {
    level: listening('Level'),
    'sign.fade': { scene: theatre.scene('Sign'), enter: fade(100) },
  });

  await userEvent.keyboard('{d>}');
  expect(theatre.get('level').right.isDown).toBe(true);
  send('fade');
  await userEvent.keyboard('{/d}');
  theatre.step(10);
  expect(theatre.get('level').right.isDown).toBe(false);
});

test('a scene that comes in beside another costs that one no key and no tick', async () => {
  const { theatre, listening } = await open();
  const { director, send } = theatre.direct(sideBySide, {
    level: listening('Level'),
    'sign.cut': theatre.scene('Sign'),
  });

  send('cut');
  await userEvent.keyboard('{d>}');
  theatre.step(6);
  expect(theatre.get('level').right.isDown).toBe(true);
  expect(director.clock.now).toBeCloseTo(100);
  await userEvent.keyboard('{/d}');
});

test('a game with no input at all can be directed', async () => {
  const theatre = await openTheatre({ input: false });
  const { send } = theatre.direct(abc, { a: theatre.scene('A'), b: { scene: theatre.scene('B'), enter: fade(50) } });
  send('b');
  theatre.step(10);
  expect(theatre.scenes()).toEqual(['b']);
});

test('a drag that is released under an overlay ends when the overlay goes', async () => {
  const theatre = await openTheatre();
  const heard: string[] = [];
  const scene = theatre.scene('Level', {
    create() {
      const tile = this.add.rectangle(100, 50, 200, 100).setInteractive({ draggable: true });
      for (const event of ['drag', 'dragend']) tile.on(event, () => heard.push(event));
    },
  });
  const { send } = theatre.direct(pausable, {
    'play.level': scene,
    'play.mode.paused': { scene: theatre.scene('Pause'), overlay: true },
  });
  function mouse(type: string, x: number, buttons: number) {
    const { canvas, scale } = theatre.game;
    scale.updateBounds();
    const { left, top } = canvas.getBoundingClientRect();
    canvas.dispatchEvent(new MouseEvent(type, { clientX: left + x, clientY: top + 50, buttons }));
    theatre.step();
  }

  theatre.step();
  mouse('mousedown', 50, 1);
  mouse('mousemove', 60, 1);
  send('pause');
  mouse('mouseup', 60, 0);
  send('resume');
  theatre.step();
  mouse('mousemove', 90, 0);
  expect(heard).toEqual(['drag', 'dragend']);
});
