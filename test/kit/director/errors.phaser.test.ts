import { direct, fade } from 'finite-front/director';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { assign, createMachine, fromCallback, fromPromise, sendTo } from 'xstate';
import { fileOf } from '../../support/network.ts';
import { abc, countedActor } from '../../support/small-machines.ts';
import { catchUncaught, openTheatre, RENDERERS, type TestScene } from '../../support/theatre.ts';

const FAULT = 'A planted fault';
function fault(): never {
  throw new Error(FAULT);
}

describe('when the machine throws', () => {
  async function open(options = {}, hooks = {}) {
    const theatre = await openTheatre();
    const { count, logic } = countedActor();
    const fragile = createMachine({ invoke: { src: logic }, on: { crack: { actions: fault } } });
    const bump = assign({ count: ({ context }) => context.count + 1 });
    const machine = createMachine({
      context: { count: 0 },
      initial: 'level',
      invoke: { src: logic },
      on: { failed: '.error' },
      states: {
        level: {
          invoke: { id: 'fragile', src: fragile },
          after: { 5000: 'over' },
          on: {
            bump: { actions: bump },
            action: { actions: [bump, fault] },
            assignment: { actions: assign(fault) },
            guard: { guard: fault, target: 'over' },
            entry: 'trap',
            'second step': 'slope',
            child: { actions: sendTo('fragile', { type: 'crack' }) },
          },
        },
        slope: { always: 'trap' },
        trap: { entry: fault },
        over: {},
        error: {},
      },
    } as any);
    const table = { level: theatre.scene('Level', hooks), error: theatre.scene('Error') };
    return { theatre, count, ...theatre.direct(machine, table, options) };
  }

  test.each(['action', 'assignment', 'guard', 'entry', 'second step', 'child'])(
    'in its %s, all is released, and the game goes on from its last good state',
    async (event) => {
      const { theatre, count, director, send, state } = await open();
      const dead = director.actor;
      const { run } = theatre.get('level');
      send('bump');
      theatre.seconds(3);

      send(event);
      run.send({ type: 'bump' });
      theatre.step(1, 0);
      expect(theatre.messages()).toEqual([expect.stringContaining(FAULT)]);
      expect(dead.getSnapshot().status).toBe('error');
      expect(theatre.log).toEqual(['create Level', 'end Level', 'create Level']);
      expect(director.actor.getSnapshot()).toMatchObject({ status: 'active', value: 'level', context: { count: 1 } });
      // The child that threw stays dead, and its own child with it.
      expect(count.running).toBe(event === 'child' ? 1 : 2);

      expect(director.clock.timeLeft('level')).toBe(2000);
      theatre.seconds(2);
      expect([state(), count.running]).toEqual(['over', 1]);
    },
  );

  test('the event from onError goes to the recovered machine', async () => {
    const { theatre, send } = await open({ onError: () => ({ type: 'failed' }) });
    send('entry');
    theatre.step();
    expect([theatre.messages(), theatre.log]).toEqual([[FAULT], ['create Level', 'end Level', 'create Error']]);
  });

  test('and the event from onError throws too, both are reported and the game goes on', async () => {
    const { theatre, count, send } = await open({ onError: () => ({ type: 'action' }) });
    send('entry');
    theatre.step();
    expect([theatre.messages(), theatre.scenes(), count.running]).toEqual([[FAULT, FAULT], ['level'], 2]);
  });

  test('at an event that a scene sends as it starts, the scene is not restarted for ever', async () => {
    const { theatre } = await open({}, { create: (run: any) => run.send({ type: 'second step' }) });
    theatre.seconds(1);
    expect([theatre.messages(), theatre.scenes()]).toEqual([[FAULT, FAULT], ['level']]);
  });

  test('on a delay, the delay is dropped and does not throw again', async () => {
    const theatre = await openTheatre();
    const { state } = theatre.direct(
      createMachine({ initial: 'a', states: { a: { after: { 100: { actions: fault } } } } }),
      {},
    );
    theatre.seconds(1);
    expect([theatre.messages(), state()]).toEqual([[FAULT], 'a']);
  });

  test('because a promise is rejected with no handler, it is not tried again', async () => {
    const theatre = await openTheatre();
    let tries = 0;
    const src = fromPromise(() => Promise.reject(`refusal ${++tries}`));
    const { director } = theatre.direct(createMachine({ invoke: { src } }), {});

    await theatre.until(() => theatre.errors.length > 0);
    expect([theatre.messages(), tries, director.actor.getSnapshot().status]).toEqual([['refusal 1'], 1, 'active']);
  });

  test('again each time that it is restored, it stays stopped until a reset', async () => {
    const theatre = await openTheatre();
    const src = fromCallback(({ sendBack }) => sendBack({ type: 'poison' }));
    const machine = createMachine({
      initial: 'a',
      states: { a: { on: { b: 'b' } }, b: { invoke: { src }, on: { poison: { actions: fault } } } },
    });
    const { director, send } = theatre.direct(machine, { a: theatre.scene('A'), b: theatre.scene('B') });

    send('b');
    theatre.step(5);
    expect([theatre.messages(), theatre.scenes()]).toEqual([[FAULT, FAULT, FAULT], []]);
    expect(() => director.capture()).toThrow('The machine has stopped');

    director.reset();
    theatre.step();
    expect(theatre.scenes()).toEqual(['a']);
  });

  test('as a reset starts it, the game goes back to where it was', async () => {
    const { theatre, count, director, send } = await open();
    send('bump');
    director.reset({ state: 'trap' });
    theatre.step();
    expect([theatre.messages(), theatre.scenes(), count.running]).toEqual([[FAULT], ['level'], 2]);
    expect(director.actor.getSnapshot().context.count).toBe(1);
  });

  test.each([{ entry: fault }, { context: fault }])(
    'as it first starts, direct throws and leaves nothing',
    async (config) => {
      const theatre = await openTheatre();
      const { count, logic } = countedActor();
      const before = theatre.census();

      expect(() => direct(theatre.game, createMachine({ ...config, invoke: { src: logic } }), {})).toThrow(FAULT);
      expect([theatre.census(), count.running]).toEqual([before, 0]);
      theatre.direct(abc, {});
    },
  );
});

describe('when a scene throws', () => {
  const onCreate = (plant: (scene: TestScene) => unknown) => ({
    create(this: TestScene) {
      plant(this);
    },
  });

  const places: Record<string, object> = {
    init: { init: fault },
    preload: { preload: fault },
    showProgress: {
      showProgress: fault,
      preload(this: TestScene) {
        this.load.json('it', {});
      },
    },
    create: { create: fault },
    'an async create': { create: async () => fault() },
    update: { update: fault },
    'a timer': onCreate((scene) => scene.time.delayedCall(0, fault)),
    'a tween': onCreate((scene) => scene.tweens.add({ targets: {}, x: 1, duration: 1, onStart: fault })),
    'a key handler': onCreate((scene) => scene.input.keyboard!.on('keydown', fault)),
    'a pointer handler': onCreate((scene) => scene.input.on('pointerdown', fault)),
    'a tick': onCreate((scene) => scene.run.onTick(fault)),
    'a watcher': onCreate((scene) =>
      scene.run.watch(
        (snapshot) => snapshot.context.count > 0 && fault(),
        () => {},
      ),
    ),
  };

  test.each(Object.keys(places))(
    'in %s, it is ended, the error is an event, and it can be entered again',
    async (place) => {
      const theatre = await openTheatre();
      const before = theatre.census();
      let Scene = theatre.scene('A', places[place] as any);
      class Repairable extends Scene {
        constructor() {
          super();
          // biome-ignore lint/correctness/noConstructorReturn: the same row must make a sound scene the second time.
          return new Scene();
        }
      }
      const table = { a: { scene: Repairable, keepAlive: true }, b: theatre.scene('B') };
      const { director, send } = theatre.direct(abc, table, { onError: () => ({ type: 'b' }) });

      await userEvent.keyboard('x');
      await userEvent.click(theatre.game.canvas);
      send('bump');
      theatre.step(5);
      expect([theatre.messages(), theatre.scenes()]).toEqual([[FAULT], ['b']]);

      Scene = theatre.scene('A');
      send('a');
      theatre.step();
      expect(theatre.scenes()).toEqual(['a']);

      director.destroy();
      theatre.step();
      expect(theatre.census()).toEqual(before);
    },
  );

  test.each(RENDERERS)('while it is drawn in %s, the next screen draws whole', async (_name, type) => {
    const theatre = await openTheatre({ type });
    const scene = theatre.scene('A', {
      create() {
        this.cameras.main.setViewport(0, 0, 20, 20).setZoom(3);
        Object.assign(this.add.rectangle(0, 0, 5, 5, 0xff0000), {
          renderCanvas: fault,
          renderWebGL: fault,
          _renderSteps: [fault],
        });
      },
    });
    theatre.direct(abc, { a: scene, b: theatre.painted(0x00ff00) }, { onError: () => ({ type: 'b' }) });

    theatre.step();
    theatre.step();
    expect([theatre.messages(), theatre.pixel(1, 1), theatre.pixel(199, 99)]).toEqual([
      [FAULT],
      [0, 255, 0],
      [0, 255, 0],
    ]);
  });

  test.each([
    ['data', { data: fault }, FAULT],
    ['key', { key: fault }, FAULT],
    [
      'key, which is an object',
      { key: () => ({}) },
      'The key of "a" must be a string, number or boolean, not an object.',
    ],
  ])("in its row's %s, that is reported once, and leaves no curtain up", async (_name, row, message) => {
    const theatre = await openTheatre();
    const table = { a: { scene: theatre.scene('A'), enter: fade(), ...row } };
    theatre.direct(abc, table, { onError: () => ({ type: 'bump' }) });
    theatre.seconds(1);
    expect([theatre.messages(), theatre.scenes()]).toEqual([[message], []]);
  });

  test('in a clean-up or as it shuts down, the other clean-ups run, and the game is not turned aside', async () => {
    const theatre = await openTheatre();
    const scene = theatre.scene('A', {
      create(run) {
        run.onEnd(fault);
        this.events.on('shutdown', fault);
      },
    });
    const { send } = theatre.direct(abc, { a: scene, b: theatre.scene('B') }, { onError: () => ({ type: 'c' }) });

    send('b');
    theatre.step(2);
    expect([theatre.messages(), theatre.scenes()]).toEqual([[FAULT, FAULT], ['b']]);
    expect(theatre.log).toEqual(['create A', 'end A', 'create B']);
  });

  test('with no onError, the console is told, and a restore brings the scene back', async () => {
    const theatre = await openTheatre();
    const director = direct(theatre.game, abc, { a: theatre.scene('A') });
    theatre.step();
    theatre.get('a').events.once('update', fault);
    theatre.step(5);
    expect([theatre.printed.splice(0), theatre.scenes()]).toEqual([[`Error: ${FAULT}`], []]);

    director.restore(director.capture());
    theatre.step();
    expect(theatre.scenes()).toEqual(['a']);
  });

  test.each(['stop', 'restart'] as const)('a leftover this.scene.%s() is named as the mistake', async (call) => {
    const theatre = await openTheatre();
    theatre.direct(abc, { a: theatre.scene('A') });
    theatre.get('a').scene[call]();
    theatre.step(3);
    expect(theatre.messages()).toEqual([expect.stringContaining('"a" was stopped through Phaser. Send the machine')]);
    expect([theatre.scenes(), theatre.log]).toEqual([[], ['create A', 'end A']]);
  });
});

test.each(['onScreen', 'onError', 'reducedMotion'])(
  'an error in %s reaches the page, and the game goes on',
  async (option) => {
    const uncaught = catchUncaught();
    const theatre = await openTheatre();
    const table = { a: theatre.scene('A', { create: fault }), b: { scene: theatre.scene('B'), enter: fade(50) } };
    const { send } = theatre.direct(abc, table, { [option]: fault });

    send('b');
    theatre.step(10);
    expect([theatre.messages(), theatre.scenes()]).toEqual([[FAULT], ['b']]);
    await expect.poll(() => uncaught).toContain(FAULT);
    theatre.printed.length = 0;
  },
);

test.each(['load', 'filecomplete', 'complete', 'create'])(
  'a "%s" listener that throws during a load is reported as itself',
  async (event) => {
    const theatre = await openTheatre();
    const scene = theatre.scene('A', {
      preload() {
        this.load.text('words', fileOf('words'));
        (event === 'create' ? this.events : this.load).on(event, () => {
          throw new Error('A typo');
        });
      },
    });
    theatre.direct(abc, { a: scene });

    await theatre.until(() => theatre.errors.length > 0);
    expect([theatre.messages(), theatre.scenes()]).toEqual([['A typo'], []]);
  },
);

test('a scene that has failed is not announced', async () => {
  const theatre = await openTheatre();
  const announced: unknown[] = [];
  const scene = theatre.scene('A', { create: (run) => run.send('go' as any) });
  theatre.direct(abc, { a: scene }, { onScreen: (state) => announced.push(state) });

  theatre.step(2);
  expect([announced, theatre.messages()]).toEqual([[], ["send() takes an event, such as { type: 'start' }."]]);
});

test('a watcher that throws as it is added is not kept', async () => {
  const theatre = await openTheatre();
  const { director, send } = theatre.direct(abc, {});
  let calls = 0;
  const listener = () => {
    calls += 1;
    throw new Error('A typo');
  };

  expect(() => director.watch(({ value }) => value, listener)).toThrow('A typo');
  send('b');
  expect(calls).toBe(1);
});
