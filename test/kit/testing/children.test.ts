import { createActorDriver, createModel } from 'finite-front/testing';
import { describe, expect, test, vi } from 'vitest';
import { assign, createMachine, fromCallback, fromPromise, sendTo, setup, spawnChild, stopChild } from 'xstate';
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
