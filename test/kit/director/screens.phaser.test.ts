import { fade } from 'finite-front/director';
import Phaser from 'phaser';
import { describe, expect, test } from 'vitest';
import { createMachine } from 'xstate';
import { abc, pausable } from '../../support/small-machines.ts';
import { openTheatre } from '../../support/theatre.ts';

const count = ({ count }: { count: number }) => count;

test('an event brings in the next scene on the very next frame, before it updates', async () => {
  const theatre = await openTheatre();
  const { send } = theatre.direct(abc, { a: theatre.scene('A'), b: theatre.scene('B') });

  send('b');
  expect(theatre.scenes()).toEqual(['a']);
  theatre.step();
  expect(theatre.log).toEqual(['create A', 'end A', 'create B']);
  expect(theatre.get('b').updates).toBe(1);

  send('c');
  theatre.step();
  expect(theatre.scenes()).toEqual([]);
});

test.each([
  ['going A, B, A inside one frame', ['b', 'bump', 'a']],
  ['entering A again', ['bump', 'a']],
  ['entering A again three times', ['a', 'bump', 'a', 'a']],
])('%s restarts A once with fresh data, and B never shows', async (_name, events) => {
  const theatre = await openTheatre();
  const { send } = theatre.direct(abc, { a: { scene: theatre.scene('A'), data: count }, b: theatre.scene('B') });

  send(...events);
  theatre.step(3);
  expect(theatre.log).toEqual(['create A', 'end A', 'create A']);
  expect(theatre.get('a').run.data).toBe(1);
});

test('a state that is left and entered again within one event restarts its scene', async () => {
  const theatre = await openTheatre();
  const machine = createMachine({ initial: 'a', states: { a: { on: { go: 'via' } }, via: { always: 'a' } } });
  const { send } = theatre.direct(machine, { a: theatre.scene('A'), via: theatre.scene('Via') });

  send('go');
  theatre.step();
  expect(theatre.log).toEqual(['create A', 'end A', 'create A']);
});

test('a change of context alone restarts nothing', async () => {
  const theatre = await openTheatre();
  const { send } = theatre.direct(abc, { a: { scene: theatre.scene('A'), data: count } });

  send('bump', 'unknown');
  theatre.step();
  expect(theatre.log).toEqual(['create A']);
  expect(theatre.get('a').run.data).toBe(0);
});

test('the next level of the same class restarts through its transition, as a new instance', async () => {
  const theatre = await openTheatre();
  const { send } = theatre.direct(abc, { a: { scene: theatre.scene('A'), key: count, data: count, enter: fade(200) } });
  theatre.step(10);
  const first = theatre.get('a');

  send('bump');
  theatre.step(3);
  expect(theatre.scenes()).toEqual(['a', '(curtain)']);
  expect(theatre.get('a')).toBe(first);
  expect(first.run.snapshot.context.count).toBe(0);

  theatre.step(12);
  expect(theatre.scenes()).toEqual(['a']);
  expect(theatre.get('a')).not.toBe(first);
  expect(theatre.get('a').run.data).toBe(1);
});

test('a run without data after a run with data gets none, even from the same class', async () => {
  const theatre = await openTheatre();
  const scene = theatre.scene('A');
  const data = ({ count }: { count: number }) => (count === 0 ? { boss: true } : undefined);
  const { send } = theatre.direct(abc, { a: { scene, data }, b: scene });
  expect(theatre.get('a').run.data).toEqual({ boss: true });

  send('b');
  theatre.step();
  expect(theatre.get('b').run.data).toBeUndefined();

  send('bump', 'a');
  theatre.step();
  expect(theatre.get('a').run.data).toBeUndefined();
});

test('a scene that sends an event as it starts hands over on the next frame', async () => {
  const theatre = await openTheatre();
  theatre.direct(abc, { a: theatre.scene('A', { create: (run) => run.send({ type: 'b' }) }), b: theatre.scene('B') });

  theatre.step();
  expect(theatre.scenes()).toEqual(['b']);
});

test("a scene's own key and `active` setting give way to the table", async () => {
  const theatre = await openTheatre();
  let creations = 0;
  class Named extends Phaser.Scene {
    constructor() {
      super({ key: 'Mine', active: true, plugins: [] });
    }
    create() {
      creations += 1;
    }
  }
  theatre.direct(abc, { a: Named });
  expect([theatre.scenes(), creations]).toEqual([['a'], 1]);
});

test('a final state keeps its scene, and a reset starts the machine again', async () => {
  const theatre = await openTheatre();
  const machine = createMachine({ initial: 'a', states: { a: { on: { go: 'z' } }, z: { type: 'final' } } });
  const { director, send } = theatre.direct(machine, { a: theatre.scene('A'), z: theatre.scene('Z') });

  send('go');
  theatre.step();
  theatre.get('z').run.send({ type: 'go' });
  expect(theatre.scenes()).toEqual(['z']);

  director.reset();
  theatre.step();
  expect(theatre.scenes()).toEqual(['a']);
});

describe('nested, parallel and history states', () => {
  const shop = createMachine({
    type: 'parallel',
    states: {
      hud: {},
      place: {
        initial: 'shop',
        states: {
          street: { on: { enter: 'shop.last' } },
          shop: {
            initial: 'hats',
            on: { exit: 'street', recall: '.last' },
            states: { hats: { on: { next: 'boots' } }, boots: {}, last: { type: 'history' } },
          },
        },
      },
    },
  });
  const rows = ['place.street', 'place.shop', 'place.shop.hats', 'place.shop.boots', 'hud'];

  async function open() {
    const theatre = await openTheatre();
    return { theatre, ...theatre.direct(shop, Object.fromEntries(rows.map((row) => [row, theatre.scene(row)]))) };
  }

  test("a parent's scene stays while its children change, in the order of the table", async () => {
    const { theatre, send } = await open();
    expect(theatre.scenes()).toEqual(['place.shop', 'place.shop.hats', 'hud']);
    theatre.log.length = 0;

    send('next');
    theatre.step();
    expect(theatre.scenes()).toEqual(['place.shop', 'place.shop.boots', 'hud']);
    expect(theatre.log).toEqual(['end place.shop.hats', 'create place.shop.boots']);
  });

  test('history comes back to the scene that was showing, also after a restore', async () => {
    const { theatre, director, send } = await open();
    send('next', 'exit');
    theatre.step();
    expect(theatre.scenes()).toEqual(['place.street', 'hud']);

    director.restore(JSON.parse(JSON.stringify(director.capture())));
    send('enter');
    theatre.step();
    expect(theatre.scenes()).toEqual(['place.shop', 'place.shop.boots', 'hud']);
  });

  test("scenes of the game's own stay beneath, untouched", async () => {
    const { theatre, send } = await open();
    theatre.game.scene.add('own', Phaser.Scene, true);
    send('exit');
    theatre.step();
    expect(theatre.scenes()).toEqual(['own', 'place.street', 'hud']);
  });
});

describe('an overlay', () => {
  test('freezes what lies beneath, in view, and not what lies above', async () => {
    const theatre = await openTheatre();
    let ticks = 0;
    const level = theatre.scene('Level', {
      create(run) {
        this.add.rectangle(0, 0, 50, 50, 0xff0000).setOrigin(0);
        run.onTick(() => ticks++);
      },
    });
    const { send } = theatre.direct(pausable, {
      'play.level': level,
      'play.mode.paused': { scene: theatre.scene('Pause'), overlay: true },
      play: theatre.scene('Cursor'),
    });
    const before = theatre.get('play.level').updates;

    send('pause');
    theatre.step(10);
    expect(theatre.scenes()).toEqual(['play.level (frozen)', 'play.mode.paused', 'play']);
    expect([theatre.get('play.level').updates - before, ticks]).toEqual([0, 0]);
    expect(theatre.pixel(10, 10)).toEqual([255, 0, 0]);

    send('resume');
    theatre.step(10);
    expect(theatre.scenes()).toEqual(['play.level', 'play']);
    expect([theatre.get('play.level').updates - before, ticks]).toEqual([10, 10]);
  });
});

test('onScreen names each run that comes to the top, once its transition is over', async () => {
  const theatre = await openTheatre();
  const screens: unknown[] = [];
  const table = { a: { scene: theatre.scene('A'), key: count }, b: { scene: theatre.scene('B'), enter: fade(200) } };
  const { send } = theatre.direct(abc, table, { onScreen: (state) => screens.push(state) });

  send('bump');
  theatre.step(3);
  send('b');
  theatre.step(9);
  expect(screens).toEqual(['a', 'a']);

  theatre.step(9);
  expect(screens).toEqual(['a', 'a', 'b']);
});
