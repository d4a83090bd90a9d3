import { fade, slide } from 'finite-front/director';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { createMachine } from 'xstate';
import { abc, pausable } from '../../support/small-machines.ts';
import { openTheatre, type TestScene } from '../../support/theatre.ts';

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

  theatre.step();
  theatre.mouse('mousedown', 50, 1);
  theatre.mouse('mousemove', 60, 1);
  send('pause');
  theatre.mouse('mouseup', 60, 0);
  send('resume');
  theatre.step();
  theatre.mouse('mousemove', 90, 0);
  expect(heard).toEqual(['drag', 'dragend']);
});

describe('a hovered button', () => {
  async function hovering(row: object = {}) {
    const theatre = await openTheatre();
    const heard: string[] = [];
    const scene = theatre.scene('Level', {
      create(run) {
        this.input.topOnly = false;
        for (const name of ['panel', 'button']) {
          const shape = this.add.rectangle(50, 50, 40, 40).setInteractive({ useHandCursor: true });
          for (const event of ['pointerover', 'pointerout']) shape.on(event, () => heard.push(`${name} ${event}`));
          if (name === 'button') shape.on('pointerdown', () => run.send({ type: this.event }));
        }
      },
    });
    const { send } = theatre.direct(pausable, {
      'play.level': { scene, ...row },
      'play.mode.paused': { scene: theatre.scene('Pause'), overlay: true },
      over: theatre.scene('Over'),
    });
    theatre.mouse('mousemove', 50);
    expect([heard.splice(0).length, theatre.game.canvas.style.cursor]).toEqual([2, 'pointer']);

    function click(event: string) {
      theatre.get('play.level').event = event;
      theatre.mouse('mousedown', 50);
      theatre.mouse('mouseup', 50);
    }
    return { theatre, heard, send, click, cursor: () => theatre.game.canvas.style.cursor };
  }

  test.each([
    ['opens an overlay', 'pause', 'resume'],
    ['puts its scene to sleep', 'quit', 'play'],
  ])('that %s gets pointerout, gives up the cursor, and can be hovered again', async (_name, there, back) => {
    const { theatre, heard, send, click, cursor } = await hovering({ keepAlive: true });
    click(there);
    expect([heard.splice(0).sort(), cursor()]).toEqual([['button pointerout', 'panel pointerout'], '']);

    theatre.mouse('mousemove', 150);
    send(back);
    theatre.step();
    expect([heard, cursor()]).toEqual([[], '']);

    theatre.mouse('mousemove', 50);
    expect([heard.sort(), cursor()]).toEqual([['button pointerover', 'panel pointerover'], 'pointer']);
  });

  test('that ends its scene gives up the cursor', async () => {
    const { click, cursor } = await hovering();
    click('quit');
    expect(cursor()).toBe('');
  });
});

describe('a DOM element', () => {
  async function withForm(row: object = {}) {
    const parent = document.body.appendChild(document.createElement('div'));
    onTestFinished(() => parent.remove());
    const theatre = await openTheatre({ parent, dom: { createContainer: true } });
    const clicks: string[] = [];
    const addButton = (scene: TestScene, name: string) => {
      const element = scene.add.dom(100, 50, 'button', '', name);
      element.addListener('click').on('click', () => clicks.push(name));
      return element;
    };
    const level = theatre.scene('Level', {
      create() {
        this.button = addButton(this, 'fire');
        this.add.container(0, 0, [this.button]);
        this.field = this.add.dom(20, 10, 'input').node;
        this.field.focus();
      },
    });
    const started = theatre.direct(pausable, {
      'play.level': { scene: level, ...row },
      'play.mode.paused': {
        scene: theatre.scene('Pause', {
          create() {
            this.button = addButton(this, 'go on').setY(85);
          },
        }),
        overlay: true,
      },
      over: { scene: theatre.scene('Over'), enter: fade(200) },
    });
    /** With the real mouse, on whatever is there. */
    const click = (key: string) => userEvent.click(theatre.get(key).button.node, { force: true });
    return { theatre, clicks, click, addButton, ...started };
  }

  test('is inert under an overlay, and works again after it', async () => {
    const { theatre, clicks, click, send } = await withForm();
    await click('play.level');
    send('pause');
    await click('play.level');
    theatre.step();
    await click('play.level');
    await click('play.mode.paused');
    send('resume');
    theatre.step();
    await click('play.level');
    expect(clicks).toEqual(['fire', 'go on', 'fire']);
  });

  test('is inert in the transitions in and out, and gets back the focus that its scene gave it', async () => {
    await userEvent.click(document.body, { force: true });
    const { theatre, clicks, click, send } = await withForm({ enter: fade(200) });
    await click('play.level');
    await userEvent.keyboard('a');
    theatre.step(10);
    await userEvent.keyboard('b');
    send('quit');
    theatre.step();
    await click('play.level');
    expect([clicks, theatre.get('play.level').field.value]).toEqual([[], 'b']);
  });

  test('can be given the focus as its scene resumes, and is not left inert when its scene ends', async () => {
    const { theatre, send } = await withForm();
    const { events, button } = theatre.get('play.level');
    const { node } = button;
    events.on('resume', () => node.focus());
    for (const event of ['pause', 'resume']) {
      send(event);
      theatre.step();
    }
    expect(document.activeElement).toBe(node);

    send('quit');
    theatre.step(20);
    expect(node.inert).toBe(false);
  });

  test('is inert if it is made under an overlay, and stays so if its scene made it so', async () => {
    const { theatre, addButton, send } = await withForm();
    const level = theatre.get('play.level');
    level.button.node.inert = true;
    send('pause');
    theatre.step(2);
    const late = addButton(level, 'late').node as HTMLElement;
    theatre.step();
    expect(late.inert).toBe(true);

    send('resume');
    theatre.step();
    expect([late.inert, level.button.node.inert]).toEqual([false, true]);
  });
});

test('a watcher of takesInput hears of overlays, transitions, leaving and waking', async () => {
  const theatre = await openTheatre();
  const heard: boolean[] = [];
  const scene = theatre.scene('Level', {
    create: (run) =>
      run.watch(
        () => run.takesInput,
        (takesInput) => heard.push(takesInput),
      ),
  });
  const { send } = theatre.direct(pausable, {
    'play.level': { scene, enter: fade(100), keepAlive: true },
    'play.mode.paused': { scene: theatre.scene('Pause'), overlay: true },
  });
  const settle = (...events: string[]) => {
    send(...events);
    theatre.step(10);
    return heard.splice(0);
  };

  expect([settle(), settle('pause'), settle('resume'), settle('quit'), settle('play'), settle()]).toEqual([
    [false, true],
    [false],
    [true],
    [false],
    [true],
    [],
  ]);
});
