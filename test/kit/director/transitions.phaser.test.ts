import { fade, iris, slide, type Transition } from 'finite-front/director';
import Phaser from 'phaser';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import { createMachine } from 'xstate';
import { abc } from '../../support/small-machines.ts';
import { catchUncaught, openTheatre, RENDERERS } from '../../support/theatre.ts';

const [RED, GREEN, BLUE, BLACK] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [0, 0, 0],
];
const near = (colour: number[]) => colour.map((part) => expect.toSatisfy((got: number) => Math.abs(got - part) <= 3));

/** A is red, B green and C blue. Frames last 10 ms. */
async function open(type: number, enter: Transition, { toC = enter, ...options }: any = {}) {
  const theatre = await openTheatre({ type, backgroundColor: '#ffffff' });
  const table = {
    a: theatre.painted(0xff0000),
    b: { scene: theatre.painted(0x00ff00), enter },
    c: { scene: theatre.painted(0x0000ff), enter: toC },
  };
  const play = (ms: number) => theatre.step(ms / 10, 10);
  return { theatre, play, ...theatre.direct(abc, table, options) };
}

describe.each(RENDERERS)('in %s', (_name, type) => {
  test('a fade goes through its colour', async () => {
    const { theatre, play, send } = await open(type, fade(160, { color: 0x0000ff }));
    send('b');

    for (const colour of [[128, 0, 128], BLUE, [0, 128, 128], GREEN]) {
      play(40);
      expect([theatre.pixel(0, 0), theatre.pixel(199, 99)]).toEqual([near(colour!), near(colour!)]);
    }
    expect(theatre.scenes()).toEqual(['b']);
  });

  test('an iris closes from the corners and opens from the middle', async () => {
    const { theatre, play, send } = await open(type, iris(160));
    send('b');

    for (const [middle, edge] of [
      [RED, BLACK],
      [BLACK, BLACK],
      [GREEN, BLACK],
      [GREEN, GREEN],
    ]) {
      play(40);
      const edges = [theatre.pixel(0, 0), theatre.pixel(199, 99), theatre.pixel(190, 49), theatre.pixel(190, 50)];
      expect([theatre.pixel(100, 50), ...edges]).toEqual([middle, edge, edge, edge, edge]);
    }
  });

  test.each([
    ['left', [99, 50], [100, 50]],
    ['right', [100, 50], [99, 50]],
    ['up', [100, 49], [100, 50]],
    ['down', [100, 50], [100, 49]],
  ] as const)('a slide %s shows both screens, edge to edge', async (direction, old, next) => {
    const { theatre, play, send } = await open(type, slide(160, { direction }));
    send('b');
    play(10);
    expect(theatre.pixel(100, 50)).toEqual(RED);

    play(80);
    expect([theatre.pixel(old[0], old[1]), theatre.pixel(next[0], next[1])]).toEqual([RED, GREEN]);
    expect(theatre.get('b').cameras.main).toMatchObject({ x: 0, y: 0 });

    play(80);
    expect([theatre.pixel(0, 0), theatre.pixel(199, 99), theatre.scenes()]).toEqual([GREEN, GREEN, ['b']]);
  });

  test('a slide moves both screens, and keeps the old one the right way up', async () => {
    const theatre = await openTheatre({ type, backgroundColor: '#000000' });
    const marked = (x: number, colour: number) =>
      theatre.scene('marked', {
        create() {
          this.cameras.main.setOrigin(0).setZoom(2);
          this.add.rectangle(x / 2, 0, 10, 10, colour).setOrigin(0);
        },
      });
    const { send } = theatre.direct(abc, {
      a: marked(180, 0xff0000),
      b: { scene: marked(0, 0x00ff00), enter: slide(160) },
    });

    send('b');
    theatre.step(9, 10);
    expect([75, 90, 110, 125].map((x) => theatre.pixel(x, 10))).toEqual([BLACK, RED, GREEN, BLACK]);
  });

  test('your own transition can cover or reveal', async () => {
    const wipe: Transition = {
      duration: 160,
      cover: ({ amount, graphics, width, height }) => graphics.fillStyle(0).fillRect(0, 0, width * amount, height),
    };
    const dissolve: Transition = { duration: 160, reveal: ({ progress, picture }) => picture.setAlpha(1 - progress) };
    const { theatre, play, send } = await open(type, wipe, { toC: dissolve });

    send('b');
    play(40);
    expect([theatre.pixel(99, 50), theatre.pixel(100, 50)]).toEqual([BLACK, RED]);

    play(200);
    send('c');
    play(90);
    expect(theatre.pixel(100, 50)).toEqual(near([0, 128, 128]));
  });

  const kinds = { fade: fade(160), iris: iris(160), slide: slide(160), cut: undefined };
  const pairs = ['fade', 'iris', 'slide'].flatMap((first) => Object.keys(kinds).map((second) => [first, second]));

  test.each(pairs)('%s, interrupted by %s at any frame settles on the latest state', async (first, second) => {
    const theatre = await openTheatre({ type });
    const { director, send } = theatre.direct(abc, {
      a: theatre.painted(0xff0000),
      b: { scene: theatre.painted(0x00ff00), enter: (kinds as any)[first!] },
      c: { scene: theatre.painted(0x0000ff), enter: (kinds as any)[second!] },
    });
    const census = theatre.census();
    const samples = () => [20, 60, 100, 140, 180].flatMap((x) => theatre.pixel(x, 50));

    for (let frames = 1; frames <= 9; frames++) {
      director.reset();
      theatre.step();
      send('b');
      theatre.step(frames, 20);
      const before = samples();

      send('c');
      theatre.step(1, 0);
      // Only a cut may jump.
      if (second !== 'cut') expect(samples()).toEqual(near(before));

      theatre.step(12, 20);
      expect([theatre.scenes(), theatre.pixel(0, 0), theatre.pixel(100, 50)]).toEqual([['c'], BLUE, BLUE]);
    }
    expect(theatre.census()).toEqual(census);
  });
});

test('an event in the first half of a fade means that the screen it was going to never shows', async () => {
  const { theatre, play, send } = await open(Phaser.CANVAS, fade(160));
  send('b');
  play(40);
  send('c');
  play(200);
  expect(theatre.log).toEqual(['create ff0000', 'end ff0000', 'create ff']);
});

test('a transition holds the game clock, and plays on while that is paused', async () => {
  const { theatre, play, director, send } = await open(Phaser.CANVAS, fade(160));
  send('b');
  play(150);
  expect(director.clock.now).toBe(0);

  director.clock.paused = true;
  play(20);
  expect(theatre.scenes()).toEqual(['b']);
});

test('a transition of no length is a cut', async () => {
  const { theatre, send } = await open(Phaser.CANVAS, fade(0));
  send('b');
  theatre.step(1, 0);
  expect(theatre.scenes()).toEqual(['b']);
});

test.each([fade(160), slide(160)])('a game with no renderer gets through a transition', async (enter) => {
  const { theatre, play, send } = await open(Phaser.HEADLESS, enter);
  send('b');
  play(200);
  expect(theatre.scenes()).toEqual(['b']);
});

describe("when the browser's setting asks for reduced motion", () => {
  async function openReduced(enter: Transition) {
    const emulate = (value: string) =>
      cdp().send('Emulation.setEmulatedMedia', { features: [{ name: 'prefers-reduced-motion', value }] });
    await emulate('reduce');
    onTestFinished(async () => void (await emulate('')));

    const opened = await open(Phaser.CANVAS, enter, { reducedMotion: undefined });
    opened.send('b');
    return opened;
  }

  test.each([
    ['fade', fade(160), 40, [128, 0, 0]],
    ['iris', iris(160), 40, [128, 0, 0]],
    ['slide', slide(160), 90, [128, 128, 0]],
  ])('%s changes the whole screen evenly', async (_name, enter, ms, colour) => {
    const { theatre, play } = await openReduced(enter);
    play(ms);
    expect([theatre.pixel(0, 0), theatre.pixel(100, 50), theatre.pixel(199, 99)]).toEqual(Array(3).fill(near(colour)));
  });

  test('a transition with no reduced form is a cut', async () => {
    const cover = vi.fn();
    const { theatre, play } = await openReduced({ duration: 160, cover });
    play(10);
    expect([theatre.scenes(), cover.mock.calls]).toEqual([['b'], []]);
  });
});

test.each(['cover', 'reveal'])('a %s that throws is reported once, and the game goes on', async (kind) => {
  const uncaught = catchUncaught();
  const broken: any = {
    duration: 160,
    [kind]: () => {
      throw new Error('A planted fault');
    },
  };
  const { theatre, play, send } = await open(Phaser.CANVAS, broken);

  for (const state of ['b', 'c']) {
    send(state);
    play(20);
    expect(theatre.scenes()).toEqual([state]);
  }
  await expect.poll(() => uncaught).toEqual(['A planted fault']);
  theatre.printed.length = 0;
});

describe('an enter that is a function', () => {
  test('is asked once for each change, with the state that is being left, so that Back can slide the other way', async () => {
    const theatre = await openTheatre();
    const asked: unknown[] = [];
    const enter = (from: string | undefined) => {
      asked.push(from);
      if (from === 'b') return slide(200, { direction: 'right' });
      return from === 'c' ? fade(200) : undefined;
    };
    const { send } = theatre.direct(abc, {
      a: { scene: theatre.painted(0xff0000), enter },
      b: theatre.painted(0x00ff00),
      c: theatre.painted(0x0000ff),
    });
    expect(theatre.scenes()).toEqual(['a']);

    send('b');
    theatre.step();
    send('a');
    theatre.step(7);
    expect([theatre.pixel(10, 50), theatre.pixel(190, 50)]).toEqual([RED, GREEN]);

    send('c');
    theatre.step(20);
    send('a', 'bump');
    theatre.step(3);
    send('bump');
    expect(theatre.scenes()).toEqual(['c', '(curtain)']);
    theatre.step(20);
    expect(asked).toEqual([undefined, 'b', 'c']);
  });

  test('is told of the scene that goes, not of one that stays above it', async () => {
    const theatre = await openTheatre();
    const asked: unknown[] = [];
    const machine = createMachine({ type: 'parallel', states: { main: abc.config as any, hud: {} } });
    const { send } = theatre.direct(machine, {
      'main.a': theatre.scene('A'),
      'main.b': { scene: theatre.scene('B'), enter: (from: unknown) => void asked.push(from) },
      hud: theatre.scene('Hud'),
    });
    send('b');
    theatre.step();
    expect(asked).toEqual(['main.a']);
  });

  test('and returns no transition is named, and the scenes change by a cut', async () => {
    const uncaught = catchUncaught();
    const theatre = await openTheatre();
    theatre.direct(abc, { a: { scene: theatre.scene('A'), enter: () => 'fade' } });
    expect(theatre.scenes()).toEqual(['a']);
    await expect
      .poll(() => uncaught)
      .toEqual([expect.stringContaining('In the row "a", "enter" must return a transition')]);
    theatre.warnings();
  });
});
