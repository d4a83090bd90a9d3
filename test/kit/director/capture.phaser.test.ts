import type { Capture } from 'finite-front/director';
import { describe, expect, test } from 'vitest';
import { assign, createMachine, fromTransition, sendParent, sendTo, setup } from 'xstate';
import { abc, countedActor, pausable } from '../../support/small-machines.ts';
import { openTheatre } from '../../support/theatre.ts';
import storedVersion1 from './fixtures/capture-1.json';

const throughJson = (capture: Capture): Capture => JSON.parse(JSON.stringify(capture));

test('a delay that is captured 3 s into its 5 s fires 2 s after each restore', async () => {
  const theatre = await openTheatre();
  const { director, state } = theatre.direct(pausable, {
    'play.level': theatre.scene('Level'),
    over: theatre.scene('Over'),
  });
  theatre.seconds(3);
  const capture = director.capture();
  theatre.seconds(1);

  for (const copy of [capture, capture, throughJson(capture)]) {
    director.restore(copy);
    expect(director.clock.timeLeft('play.level')).toBe(2000);
    theatre.step(119);
    expect(theatre.scenes()).toEqual(['play.level']);
    theatre.step();
    expect(state()).toBe('over');
    theatre.seconds(10);
  }
});

test('a delay fires on the same tick, whichever tick it was captured on', async () => {
  const theatre = await openTheatre();
  const { director, state } = theatre.direct(pausable, {});

  for (let tick = 1; tick < 300; tick++) {
    director.clock.step();
    director.restore(throughJson(director.capture()));
  }
  expect(state()).not.toBe('over');
  director.clock.step();
  expect(state()).toBe('over');
});

test('leaving the state cancels a restored delay', async () => {
  const theatre = await openTheatre();
  const { director, send } = theatre.direct(pausable, {});
  theatre.seconds(3);
  director.restore(director.capture());

  send('quit', 'play');
  theatre.seconds(3);
  expect(director.clock.timeLeft('play.level')).toBe(2000);
});

test('a restore runs no entry action, and gives scenes the data of its own snapshot', async () => {
  const theatre = await openTheatre();
  let entries = 0;
  const machine = createMachine({ ...abc.config, entry: () => entries++ } as any);
  const { director, send } = theatre.direct(machine, {
    b: { scene: theatre.scene('B'), data: ({ count }: any) => count },
  });

  send('bump', 'b');
  const capture = director.capture();
  send('bump', 'a');
  director.restore(capture);
  theatre.step();
  expect([entries, theatre.get('b').run.data]).toEqual([1, 1]);
});

describe('with child actors', () => {
  const fuse = createMachine({
    initial: 'lit',
    states: { lit: { after: { 4000: { target: 'spent', actions: sendParent({ type: 'bang' }) } } }, spent: {} },
  });
  const tally = fromTransition((total: number, event) => (event.type === 'add' ? total + 1 : total), 0);
  const machine = setup({ actors: { fuse, tally } }).createMachine({
    id: 'bomb',
    context: ({ spawn }: any) => ({ crew: [{ tally: spawn('tally', { id: 'tally' }) }] }),
    initial: 'armed',
    states: {
      armed: {
        entry: sendTo('tally', { type: 'add' }, { delay: 2000, id: 'later' }),
        invoke: { id: 'fuse', src: 'fuse' },
        on: { bang: 'gone' },
      },
      gone: {},
    },
  });

  async function expectToPlayOutFrom(capture: (director: any) => Capture) {
    const theatre = await openTheatre();
    const { director, state } = theatre.direct(machine, {});
    const tallied = () => director.actor.getSnapshot().context.crew[0].tally.getSnapshot().context;
    theatre.seconds(1);
    const copy = capture(director);

    for (let round = 0; round < 2; round++) {
      director.restore(copy);
      theatre.step(59);
      expect(tallied()).toBe(0);
      theatre.step(120);
      expect([tallied(), state()]).toEqual([1, 'armed']);
      theatre.step();
      expect(state()).toBe('gone');
    }
  }

  test('their delays, delayed sends to them, and references in context come back, twice over', () =>
    expectToPlayOutFrom((director) => director.capture()));

  test('the same holds through JSON', () => expectToPlayOutFrom((director) => throughJson(director.capture())));

  test('the same holds for a stored capture of version 1', () => expectToPlayOutFrom(() => storedVersion1 as any));

  test("a reference in a child's own context comes back each time", async () => {
    const theatre = await openTheatre();
    const { director } = theatre.direct(
      setup({ actors: { machine } }).createMachine({ invoke: { id: 'inner', src: 'machine' } }),
      {},
    );
    const capture = director.capture();

    for (let round = 0; round < 2; round++) {
      director.restore(capture);
      const { context, children } = director.actor.getSnapshot().children.inner.getSnapshot();
      expect(context.crew[0].tally).toBe(children.tally);
    }
  });

  test('a nameless one is restored from memory, and refused by name after JSON', async () => {
    const theatre = await openTheatre();
    const { count, logic } = countedActor();
    const { director } = theatre.direct(
      createMachine({ context: ({ spawn }) => ({ it: spawn(logic, { id: 'it' }) }) }),
      {},
    );

    director.restore(director.capture());
    expect(count.running).toBe(1);
    expect(() => director.restore(throughJson(director.capture()))).toThrow('the actor "it" is not named in setup');
    expect(count.running).toBe(1);
  });
});

test('a context with a cycle, a DOM node and a Phaser object can be captured and restored', async () => {
  const theatre = await openTheatre();
  const ring: any = {};
  ring.next = { ring };
  const context = { ring, node: document.body, game: theatre.game };
  const { director } = theatre.direct(createMachine({ context }), {});

  director.restore(director.capture());
  expect(director.actor.getSnapshot().context).toBe(context);
});

test.each<[string, (good: any) => unknown, string]>([
  ['nothing', () => undefined, 'That is not a capture'],
  ['unparsed JSON', (good) => JSON.stringify(good), 'parsed if it was stored as JSON'],
  ['a bare snapshot', (good) => good.snapshot, 'That is not a capture'],
  ['a later version', (good) => ({ ...good, version: 2 }), 'of version 2, but this director reads version 1'],
  ['no delays', (good) => ({ ...good, delays: undefined }), '"delays" must be a list'],
  ['a null context', (good) => ({ ...good, snapshot: { ...good.snapshot, context: null } }), '"snapshot" must be'],
  ['a failed snapshot', (good) => ({ ...good, snapshot: { ...good.snapshot, status: 'error' } }), '"snapshot" must be'],
  [
    'a renamed state',
    (good) => ({ ...good, snapshot: { ...good.snapshot, value: 'intro' } }),
    "State 'intro' does not exist",
  ],
  [
    'a delay of no time',
    (good) => ({ ...good, delays: [{ ...good.delays[0], msLeft: null }] }),
    'delay 1 of the capture, "msLeft"',
  ],
  [
    'a delay of no actor',
    (good) => ({ ...good, delays: [{ ...good.delays[0], to: ['constructor'] }] }),
    'the actor "constructor"',
  ],
])('restoring %s says why not, and changes nothing', async (_name, spoil, message) => {
  const theatre = await openTheatre();
  const { director } = theatre.direct(pausable, { 'play.level': theatre.scene('Level') });
  const { actor } = director;

  expect(() => director.restore(spoil(throughJson(director.capture())) as any)).toThrow(message);
  theatre.seconds(1);
  expect(director.actor).toBe(actor);
  expect([theatre.log, director.clock.timeLeft('play.level')]).toEqual([['create Level'], 4000]);
});

describe('starting in a state', () => {
  test('enters it for real, and never the first state', async () => {
    const theatre = await openTheatre();
    const { count, logic } = countedActor();
    const machine = createMachine({
      context: { trail: '', lives: 3, name: 'Ace' },
      initial: 'title',
      states: {
        title: { entry: assign({ trail: ({ context }) => `${context.trail} title` }) },
        level: {
          entry: assign({ trail: ({ context }) => `${context.trail} level` }),
          invoke: { src: logic },
          after: { 1000: 'title' },
        },
      },
    });
    const { director, state } = theatre.direct(
      machine,
      { level: theatre.scene('Level') },
      { start: { state: 'level', context: { lives: 1 } } },
    );

    expect(director.actor.getSnapshot().context).toEqual({ trail: ' level', lives: 1, name: 'Ace' });
    expect([theatre.scenes(), count.running]).toEqual([['level'], 1]);
    theatre.seconds(1);
    expect([state(), count.running]).toEqual(['title', 0]);
  });

  test("changes none of the machine's initial states for later", async () => {
    const theatre = await openTheatre();
    const { director, send, state } = theatre.direct(
      pausable,
      {},
      { start: { state: ['play.level', 'play.mode.paused'] } },
    );
    expect(state()).toEqual({ play: { level: {}, mode: 'paused' } });

    send('quit', 'play');
    expect(state()).toEqual({ play: { level: {}, mode: 'on' } });
    send('quit');
    director.reset();
    expect(state()).toEqual({ play: { level: {}, mode: 'on' } });
  });

  test('can be from a capture', async () => {
    const first = await openTheatre();
    const { director } = first.direct(pausable, {});
    first.seconds(3);
    const start = director.capture();
    director.destroy();

    expect(first.direct(pausable, {}, { start }).director.clock.timeLeft('play.level')).toBe(2000);
  });

  test.each([
    [{ state: 'd' }, 'Valid states: a, b, c.'],
    [{ state: ['a', 'b'] }, 'cannot be in "a" and "b" at once'],
    ['b', 'Expected an object as the starting point'],
    [{ value: 'b' }, 'Unknown field "value" in the starting point. Valid fields: state, context.'],
  ])('refuses %j, and changes nothing', async (at, message) => {
    const theatre = await openTheatre();
    const { director } = theatre.direct(abc, { a: theatre.scene('A') });

    expect(() => director.reset(at as any)).toThrow(message);
    theatre.step();
    expect(theatre.log).toEqual(['create A']);
  });
});

test('a capture inside an action is refused, and one from a watcher has the new state and its delay', async () => {
  const theatre = await openTheatre();
  const refusals: string[] = [];
  let capture = () => {};
  const machine = createMachine({
    initial: 'a',
    states: { a: { after: { 50: 'b' } }, b: { entry: () => capture(), after: { 900: 'a' } } },
  });
  const { director } = theatre.direct(machine, {});
  capture = () => {
    try {
      director.capture();
    } catch (error: any) {
      refusals.push(error.message);
    }
  };
  const captures: any[] = [];
  director.watch(
    ({ value }) => value,
    () => captures.push(director.capture()),
  );

  theatre.step(3);
  director.reset({ state: 'b' });
  expect(refusals).toEqual(Array(2).fill(expect.stringContaining('Call it from watch()')));
  expect(captures[1]).toMatchObject({ snapshot: { value: 'b' }, delays: [{ msLeft: 900 }] });
  expect(() => director.reset(captures[1])).toThrow('Pass it to restore()');
});
