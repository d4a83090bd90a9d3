import { expect, test } from 'vitest';
import { assign, createMachine } from 'xstate';
import { openTheatre, type Theatre } from '../../support/theatre.ts';

const machine = createMachine({
  context: { level: 1 },
  initial: 'play',
  states: {
    play: {
      initial: 'running',
      on: { again: { target: 'play', reenter: true }, next: { actions: assign({ level: 2 }) }, quit: 'menu' },
      states: { running: { on: { pause: 'paused' } }, paused: {} },
    },
    menu: { on: { start: 'play' } },
  },
});

/** Its scene counts its ticks. */
function directIn(theatre: Theatre, options = {}) {
  const scene = theatre.scene('Play', {
    create(run) {
      this.ticks = run.restored ?? 0;
      run.onTick(() => this.ticks++);
      run.onCapture(() => this.ticks);
    },
  });
  const table = {
    play: { scene, key: ({ level }: any) => level },
    'play.paused': { scene: theatre.scene('Pause'), overlay: true },
    menu: theatre.scene('Menu'),
  };
  return theatre.direct(machine, table, options);
}

function ticksIn(theatre: Theatre) {
  theatre.step(1, 0);
  return theatre.get('play').ticks;
}

test("a scene's state comes back with a capture, under an overlay too, and in another game that starts from it", async () => {
  const [theatre, other] = [await openTheatre(), await openTheatre()];
  const { director, send } = directIn(theatre);
  theatre.step(7);
  send('pause');
  theatre.step(3);
  const capture = JSON.parse(JSON.stringify(director.capture()));
  expect(capture.scenes).toEqual({ play: 7 });

  director.reset();
  expect(ticksIn(theatre)).toBe(0);
  director.restore(capture);
  // Before the scene has started again.
  expect(director.capture().scenes).toEqual({ play: 7 });
  directIn(other, { start: capture });
  expect([ticksIn(theatre), ticksIn(other)]).toEqual([7, 7]);
});

test.each([[['again']], [['next']], [['quit', 'start']]])(
  'after %j the scene starts afresh, however soon that follows a restore',
  async (events) => {
    const theatre = await openTheatre();
    const { director, send } = directIn(theatre);
    theatre.step(7);
    const capture = director.capture();

    for (const frames of [0, 1]) {
      director.restore(capture);
      theatre.step(frames, 0);
      send(...events);
      expect([director.capture().scenes, ticksIn(theatre)]).toEqual([undefined, 0]);
    }
  },
);

test('a capture with wrong scenes is refused, and so is a state that is given in place of a function', async () => {
  const theatre = await openTheatre();
  const { director } = directIn(theatre);
  expect(() => director.restore({ ...director.capture(), scenes: 3 as never })).toThrow('"scenes" must be an object');
  expect(() => theatre.get('play').run.onCapture({} as never)).toThrow('onCapture() takes a function');
});

test('a state of null is kept like any other while it waits for its scene', async () => {
  const theatre = await openTheatre();
  const { director } = directIn(theatre);
  director.restore({ ...director.capture(), scenes: { play: null } });
  expect(director.capture().scenes).toEqual({ play: null });

  theatre.step(1, 0);
  expect(theatre.get('play').run.restored).toBeNull();
});

test('a second onCapture is refused, and the first stands', async () => {
  const theatre = await openTheatre();
  const { director } = directIn(theatre);
  expect(() => theatre.get('play').run.onCapture(() => 'other')).toThrow('only once');
  expect(director.capture().scenes).toEqual({ play: 0 });
});

function keeping(theatre: Theatre, state: string) {
  return theatre.scene(state, { create: (run) => run.onCapture(() => state) });
}

test('each scene of a list gets its own state back, though the list has changed', async () => {
  const [theatre, later] = [await openTheatre(), await openTheatre()];
  const level = { scene: keeping(theatre, 'tanks'), captureAs: 'play' };
  const hud = { scene: keeping(theatre, 'score'), captureAs: 'hud' };
  const start = theatre.direct(machine, { play: [level, hud] }).director.capture();
  expect(start.scenes).toEqual({ play: 'tanks', hud: 'score' });

  later.direct(machine, { play: [later.scene('Sky'), hud, level] }, { start });
  const restored = ['play', 'play:2', 'play:3'].map((key) => later.get(key).run.restored);
  expect(restored).toEqual([undefined, 'score', 'tanks']);
});

test('a scene of a list needs a name to add its state, and no two scenes can have the same', async () => {
  const theatre = await openTheatre();
  const [scene, other] = [keeping(theatre, 'tanks'), theatre.scene('Other')];
  const refusalOf = (table: Record<string, unknown>) => expect(() => theatre.direct(machine, table));

  refusalOf({ play: { scene: [scene, other], captureAs: 'both' } }).toThrow('Two scenes in the row "play"');
  refusalOf({ play: { scene, captureAs: 'menu' }, menu: other }).toThrow('Two scenes in the rows "play" and "menu"');
  refusalOf({ play: { scene, captureAs: 2 } }).toThrow('"captureAs" must be a string');
  theatre.direct(machine, { play: [other, scene] });
  expect(theatre.messages()).toEqual([expect.stringContaining('one that calls onCapture() needs a name')]);
});
