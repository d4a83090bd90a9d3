import { createActorDriver, createModel } from 'finite-front/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { assign, createMachine, setup } from 'xstate';
import { actorDriver, walkAll } from '../../support/actor-driver.ts';

function retrying(backoff: () => number, timeout = 5000) {
  return setup({ delays: { backoff } }).createMachine({
    initial: 'trying',
    states: {
      trying: { on: { fail: 'waiting' } },
      waiting: { after: { backoff: 'trying', [timeout]: 'lost' } },
      lost: {},
    },
  });
}

const jittery = () => 1000 + Math.random() * 100;

test.each([0, 0.5, 0.999999])(
  'a delay with jitter is waited out on a real clock, when chance gives %d',
  async (roll) => {
    const machine = retrying(jittery);
    const model = createModel(machine);
    const random = vi.spyOn(Math, 'random').mockReturnValue(roll);
    onTestFinished(() => random.mockRestore());

    for (const walk of model.walks()) await model.run(walk, actorDriver(machine).driver);
    expect(model.coverage().missed).toEqual(['waiting: after 5000 ms → lost']);
    expect(model.assumptions()).toEqual(['A delay with jitter was tried at its shortest and its longest: "backoff".']);
  },
);

test('either of two delays may win if jitter can put it first, and only then', async () => {
  const close = retrying(jittery, 1050);
  const model = createModel(close);
  model.checkChart();
  expect((await walkAll(model, close)).missed).toEqual([]);

  expect(() => createModel(retrying(jittery, 1101)).checkChart()).toThrow('"lost" cannot be reached');
  expect(() => createModel(retrying(jittery, 999)).checkChart()).toThrow('never fire: waiting: after backoff');
});

test('jitter need not come from Math.random', () => {
  let calls = 0;
  createModel(retrying(() => 1000 + ((calls++ * 37) % 100), 1050)).checkChart();
});

const guarded = (guard: () => boolean) =>
  createMachine({ initial: 'a', states: { a: { on: { go: [{ guard, target: 'b' }, 'c'] } }, b: {}, c: {} } });

test('a guard that rolls a die is refused, however seldom it wins', () => {
  expect(() => createModel(guarded(() => Math.random() < 1e-6))).toThrow('A guard depends on chance or the time.');
});

test('a guard that reads the time keeps a goal from passing', () => {
  const tomorrow = Date.now() + 86_400_000;
  const model = createModel(guarded(() => Date.now() < tomorrow));
  expect(() => model.checkGoal('b', (state) => state.matches('b'))).toThrow(
    /proves nothing.*\n- On go: A guard depends on chance or the time/,
  );
});

test.each([
  ['the time', () => Date.now()],
  ['a date', () => new Date()],
  ['a random number', () => Math.random()],
  ['a random id', () => crypto.randomUUID()],
])('%s in the context is named, and "reduce" can leave it out', async (_name, make) => {
  const machine = createMachine({
    context: { stamp: undefined as unknown },
    on: { save: { actions: assign({ stamp: make }) } },
  });
  expect(() => createModel(machine)).toThrow('depends on chance or the time in: stamp. Leave that out with "reduce"');

  const model = createModel(machine, { reduce: () => 0 });
  await model.runRandom(createActorDriver(machine), { walks: 1 });
  expect(model.coverage().missed).toEqual([]);
});

test('a machine that changes its context in place is modelled, and its own first context is left alone', () => {
  const context = { bag: [] as string[] };
  const take = (item: string) => ({
    target: 'door',
    actions: assign(({ context }: any) => {
      context.bag.push(item);
      return { bag: context.bag };
    }),
  });
  const machine = createMachine({
    context,
    initial: 'hall',
    states: {
      hall: { on: { key: take('key'), coin: take('coin') } },
      door: { on: { open: { guard: ({ context }) => context.bag.includes('key'), target: 'out' } } },
      out: {},
    },
  });

  expect(() => createModel(machine).checkGoal('out', (state) => state.matches('out'))).toThrow(
    '1. coin → door\nThe context there: {"bag":["coin"]}',
  );
  expect(context).toEqual({ bag: [] });
});
