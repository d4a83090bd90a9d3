import { createModel } from 'finite-front/testing';
import { expect, test, vi } from 'vitest';
import { assign, cancel, createMachine, fromCallback, fromPromise, raise, sendParent, sendTo, setup } from 'xstate';
import { actorDriver, outline, walkAll } from '../../support/actor-driver.ts';

const timed = (ms: number) => ({ initial: 'on', states: { on: { after: { [ms]: 'off' } }, off: {} } });

test('delays end in the order of the clock, each after the time that it has left', async () => {
  const machine = createMachine({ type: 'parallel', states: { slow: timed(5000), quick: timed(2000) } });
  const model = createModel(machine);

  expect(outline(model)).toEqual(['wait:2000 wait:3000']);
  expect((await walkAll(model, machine)).missed).toEqual([]);
});

test('delays that end together are one step', async () => {
  const machine = createMachine({ type: 'parallel', states: { left: timed(700), right: timed(700) } });
  const model = createModel(machine);

  expect(outline(model)).toEqual(['wait:700']);
  expect((await walkAll(model, machine)).missed).toEqual([]);
});

test('a delay that a shorter one always beats can never fire', () => {
  const machine = createMachine({ initial: 'a', states: { a: { after: { 100: 'b', 200: 'b' } }, b: {} } });
  expect(() => createModel(machine).checkChart()).toThrow('This can never fire: a: after 200 ms → b.');
});

test('a named delay is worked out from the context and the input', () => {
  const machine = setup({ delays: { fuse: ({ context }: any) => context.seconds * 1000 } }).createMachine({
    context: ({ input }: any) => input,
    initial: 'lit',
    states: { lit: { after: { fuse: 'gone' } }, gone: {} },
  });
  expect(outline(createModel(machine, { input: { seconds: 3 } }))).toEqual(['wait:3000']);
});

test('a delay that its guard refuses is over', async () => {
  const machine = createMachine({
    initial: 'a',
    states: { a: { after: { 50: { guard: () => false, target: 'b' } } }, b: {} },
  });
  const model = createModel(machine);

  expect(outline(model)).toEqual(['wait:50']);
  expect((await walkAll(model, machine)).refusals).toEqual({ covered: 1, total: 1 });
});

test('a delayed event comes by the clock, unless it is cancelled', () => {
  const machine = createMachine({
    initial: 'armed',
    entry: raise({ type: 'boom' }, { delay: 900, id: 'fuse' }),
    states: {
      armed: { on: { boom: 'gone', cut: { target: 'safe', actions: cancel('fuse') } } },
      safe: { on: { boom: 'gone' } },
      gone: {},
    },
  });
  const model = createModel(machine, { samples: { boom: [] } });

  expect(outline(model)).toEqual(['cut', 'wait:900']);
  expect(() => model.checkChart()).toThrow('This can never fire: safe: boom → gone.');
});

test('an event that the machine sends to itself follows at once', async () => {
  const machine = createMachine({
    initial: 'a',
    states: {
      a: { on: { go: { target: 'b', actions: sendTo(({ self }) => self, { type: 'echo' }) } } },
      b: { on: { echo: 'c' } },
      c: {},
    },
  });
  const model = createModel(machine);

  expect(outline(model)).toEqual(['go']);
  expect((await walkAll(model, machine)).missed).toEqual([]);
});

test('a machine with invoke and after is its own model, and the driver settles the real promise', async () => {
  let request: { resolve(value: unknown): void; reject(error: unknown): void } | undefined;
  const fetchScore = vi.fn(() => new Promise((resolve, reject) => (request = { resolve, reject })));
  const machine = setup({ actors: { fetchScore: fromPromise(fetchScore) } }).createMachine({
    initial: 'fetching',
    states: {
      fetching: {
        invoke: {
          id: 'score',
          src: 'fetchScore',
          onDone: [{ guard: ({ event }) => event.output === 0, target: 'empty' }, { target: 'shown' }],
          onError: 'failed',
        },
        after: { 5000: 'failed' },
      },
      failed: { on: { retry: 'fetching' } },
      empty: {},
      shown: {},
    },
  });

  const model = createModel(machine, { samples: { 'xstate.done.actor.score': [{ output: 0 }, { output: 7 }] } });
  expect(fetchScore).not.toHaveBeenCalled();

  for (const walk of model.walks()) {
    const { driver } = actorDriver(machine);
    const settled = () => new Promise((resolve) => setImmediate(resolve));
    await model.run(walk, {
      ...driver,
      events: {
        ...driver.events,
        'xstate.done.actor.score': ({ event }: any) => settled(request!.resolve(event.output)),
        'xstate.error.actor.score': () => settled(request!.reject(new Error('Offline'))),
      },
    } as any);
  }
  expect(model.coverage().transitions).toEqual({ covered: 5, total: 5 });
});

test('a child finishes only once each time that it is invoked', () => {
  const machine = setup({ actors: { job: fromPromise(async () => {}) } }).createMachine({
    context: { done: 0 },
    invoke: { src: 'job', onDone: { actions: assign({ done: ({ context }) => context.done + 1 }) } },
  });
  const model = createModel(machine);

  expect(model.walks()[0]!.steps).toHaveLength(1);
  expect(model.coverage().missed).toEqual(['any state: job is done']);
});

test('a machine may talk to its parent, and to a child by its system id', () => {
  const machine = createMachine({
    initial: 'a',
    states: {
      a: { on: { go: 'b', jump: 'b' } },
      b: {
        invoke: { src: fromCallback(() => {}), systemId: 'radio' },
        on: {
          call: {
            actions: [sendParent({ type: 'news' }), sendTo(({ system }) => system.get('radio'), { type: 'back' })],
          },
          back: 'a',
        },
      },
    },
  });
  expect(outline(createModel(machine))).toEqual(['go call back jump']);
});
