import { createActorDriver, createModel } from 'finite-front/testing';
import { describe, expect, test, vi } from 'vitest';
import {
  assign,
  createMachine,
  fromCallback,
  fromPromise,
  sendParent,
  sendTo,
  setup,
  spawnChild,
  stopChild,
} from 'xstate';
import { walkAll } from '../../support/actor-driver.ts';

const idle = fromCallback(() => {});

describe('a child that is spawned with no id', () => {
  const machine = createMachine({
    context: { helper: undefined as any },
    initial: 'alone',
    states: {
      alone: { on: { hire: { target: 'helped', actions: assign({ helper: ({ spawn }) => spawn(idle) }) } } },
      helped: {
        on: {
          ask: { actions: sendTo(({ context }) => context.helper, { type: 'help' }) },
          fire: { target: 'alone', actions: stopChild(({ context }) => context.helper) },
        },
      },
    },
  });

  test.each([
    ['the whole context', {}],
    ['a reduced one', { reduce: () => 0 }],
  ])('is modelled with %s', async (_name, options) => {
    const model = createModel(machine, options);
    model.checkChart();
    model.checkGoal('help', (state) => state.matches('helped'));
    expect((await walkAll(model, machine)).transitions).toEqual({ covered: 3, total: 3 });
  });

  test('is told from another of its kind', () => {
    const twins = createMachine({
      context: ({ spawn }) => ({ first: spawn(idle), second: spawn(idle), chosen: undefined as unknown }),
      on: {
        first: { guard: ({ context }) => !context.chosen, actions: assign({ chosen: ({ context }) => context.first }) },
        second: {
          guard: ({ context }) => !context.chosen,
          actions: assign({ chosen: ({ context }) => context.second }),
        },
      },
    });
    expect(() => createModel(twins).checkGoal('the first', ({ context }) => context.chosen === context.first)).toThrow(
      /^Soft lock.* 1 of 3 .*\n.*\n {2}1. second/,
    );
  });
});

describe('children with ever new ids', () => {
  const machine = setup({ actors: { item: idle } }).createMachine({
    context: { next: 0 },
    on: {
      add: {
        actions: [
          spawnChild('item', { id: ({ context }: any) => `item-${context.next}` }),
          assign({ next: ({ context }) => context.next + 1 }),
        ],
      },
    },
  });

  test('are named when there is no "reduce"', () => {
    expect(() => createModel(machine, { limit: 50 })).toThrow(/The children keep growing.*"item-0".*With "reduce"/);
  });

  test('are modelled under "reduce", which the verdicts then rest on', async () => {
    const model = createModel(machine, { reduce: ({ context }) => Math.min(context.next, 2), limit: 50 });
    expect(model.assumptions()).toContain(
      'Children get ever new ids (item), so only "reduce" tells how many there are.',
    );
    expect((await walkAll(model, machine)).missed).toEqual([]);
  });
});

describe('a child that replies at once', () => {
  const asking = (reply: string) =>
    createMachine({
      invoke: { id: 'echo', src: fromCallback(({ receive, sendBack }) => receive(() => sendBack({ type: reply }))) },
      initial: 'idle',
      states: {
        idle: { on: { ask: { target: 'asking', actions: sendTo('echo', { type: 'ping' }) } } },
        asking: { on: { pong: 'answered', refusal: 'refused' } },
        answered: { on: { again: 'idle' } },
        refused: {},
      },
    });

  test('is followed, and what it does is covered, but not what it never does', async () => {
    const machine = asking('pong');
    const model = createModel(machine);
    for (const walk of model.walks()) await model.run(walk, createActorDriver(machine, { runsChildren: true }));
    expect(model.coverage().missed).toEqual(['asking: refusal → refused']);
  });

  test('shows in the path of a failure', async () => {
    const machine = asking('pong');
    const driver = createActorDriver(machine, { runsChildren: true, states: { answered: () => expect.fail('No') } });
    await expect(createModel(machine).replay(driver, ['ask'])).rejects.toThrow(
      '1. ask → asking, then by itself pong → answered',
    );
  });

  test('fails the walk if the model has no such step', async () => {
    const machine = asking('refusal');
    const model = createModel(machine, { samples: { refusal: [] } });
    await expect(model.run(model.walks()[0]!, createActorDriver(machine, { runsChildren: true }))).rejects.toThrow(
      'The system sent itself "refusal", and the model has no step there',
    );
  });

  test('may do so as the machine starts, and with a payload that no sample has', async () => {
    const machine = createMachine({
      context: { score: 0 },
      initial: 'loading',
      states: {
        loading: {
          invoke: {
            id: 'load',
            src: fromPromise(async () => 7),
            onDone: { target: 'ready', actions: assign({ score: ({ event }) => event.output }) },
          },
        },
        ready: { on: { play: 'playing' } },
        playing: {},
      },
    });
    const model = createModel(machine, { samples: { 'xstate.done.actor.load': [{ output: 1 }] } });
    const driver = createActorDriver(machine, { runsChildren: true });
    const playing = vi.fn();

    await model.run(model.walks()[0]!, { ...driver, states: { ...driver.states, playing } });
    expect(playing.mock.calls.map(([{ context }]) => context)).toEqual([{ score: 7 }]);
    expect(model.coverage().missed).toEqual([]);
  });
});

test('a child may finish before the state that waits for it, which is a soft lock', () => {
  const machine = createMachine({
    invoke: { id: 'assets', src: idle },
    initial: 'title',
    states: { title: { on: { start: 'loading' } }, loading: { on: { 'xstate.done.actor.assets': 'play' } }, play: {} },
  });
  expect(() => createModel(machine).checkGoal('play', (state) => state.matches('play'))).toThrow(
    /^Soft lock.*\n {2}begin in title\n {2}1. xstate.done.actor.assets .* → title/,
  );
});

test('a child whose failure nothing handles is named among the assumptions', () => {
  const loading = (invoke: object) =>
    setup({ actors: { load: idle } }).createMachine({ invoke: { src: 'load', ...invoke } });
  expect(createModel(loading({})).assumptions().join()).toMatch(/taken not to fail.*"load"/);
  expect(
    createModel(loading({ onError: {} }))
      .assumptions()
      .join(),
  ).not.toMatch(/taken not to fail/);
});

describe('a child that acts during a wait', () => {
  async function missedWithChildren(machine: any) {
    const model = createModel(machine);
    for (const walk of model.walks()) await model.run(walk, createActorDriver(machine, { runsChildren: true }));
    return model.coverage().missed;
  }

  test('may beat its timeout', async () => {
    const job = createMachine({ initial: 'a', states: { a: { after: { 1000: 'b' } }, b: { type: 'final' } } });
    const machine = createMachine({
      initial: 'busy',
      states: { busy: { invoke: { src: job, onDone: 'done' }, after: { 5000: 'late' } }, done: {}, late: {} },
    });
    expect(await missedWithChildren(machine)).toEqual(['busy: after 5000 ms → late']);
  });

  test('may change the context', async () => {
    const mint = createMachine({
      initial: 'a',
      states: { a: { after: { 1000: { target: 'a', reenter: true, actions: sendParent({ type: 'coin' }) } } } },
    });
    const machine = createMachine({
      context: { coins: 0 },
      initial: 'play',
      states: {
        play: {
          invoke: { src: mint },
          on: { coin: { actions: assign({ coins: ({ context }) => Math.min(context.coins + 1, 3) }) } },
          after: { 3500: 'shop' },
        },
        shop: { on: { buy: [{ guard: ({ context }) => context.coins >= 3, target: 'rich' }, 'poor'] } },
        rich: {},
        poor: {},
      },
    });
    expect(await missedWithChildren(machine)).toEqual(['shop: buy [otherwise] → poor']);
  });

  test('does not excuse a delay that never ends', async () => {
    const child = fromCallback(({ receive, sendBack }) => receive(() => sendBack({ type: 'coin' })));
    const machine = createMachine({
      initial: 'play',
      states: { play: { invoke: { id: 'mint', src: child }, on: { coin: {} }, after: { 100: 'shop' } }, shop: {} },
    });
    const driver = createActorDriver(machine, { runsChildren: true });
    const wait = () => driver.getActor().getSnapshot().children.mint!.send({ type: 'ping' });
    await expect(createModel(machine).replay({ ...driver, wait }, [100])).rejects.toThrow('went another way');
  });
});
