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

const opened = performance.now();

test.each([
  ['a deadline', () => Date.now() > performance.timeOrigin + 86_400_000],
  ['the time since the page opened', () => performance.now() > opened + 86_400_000],
  ['the day of the week', () => new Date().getDay() === 0],
  ['the month', () => new Date().getMonth() === 9],
  ['one face of a die', () => Math.floor(Math.random() * 6) === 2],
  ['two dice', () => Math.floor(Math.random() * 6) + Math.floor(Math.random() * 6) === 5],
])('a guard that reads %s keeps a goal from passing', (_name, guard) => {
  expect(() => createModel(guarded(guard)).checkGoal('an end', (state) => !state.matches('a'))).toThrow(
    /depends? on chance or the time/,
  );
});

test('a guard that reads them to no effect is only noted, and the real ones are put back', () => {
  const real = [Date, Math.random, performance.now];
  const model = createModel(guarded(() => Math.random() < 0 || Date.now() < 0));

  model.checkGoal('c', (state) => state.matches('c'));
  expect(model.assumptions()).toEqual([expect.stringMatching(/^On go, a guard reads the time or Math.random/)]);
  expect([Date, Math.random, performance.now]).toEqual(real);
});

test('delays that end together in the model only because of jitter need not do so', async () => {
  const machine = setup({ delays: { think: () => 100 + Math.random() * 200 } }).createMachine({
    type: 'parallel',
    states: {
      enemy: { initial: 'a', states: { a: { after: { think: 'b' } }, b: { after: { 201: 'c' } }, c: {} } },
      round: { initial: 'on', states: { on: { after: { 500: 'over' } }, over: {} } },
    },
  });
  expect((await walkAll(createModel(machine), machine)).missed).toEqual([]);
});

test('random walks let either of two delays win, and their line says which', async () => {
  const machine = retrying(jittery, 1050);
  for (const [state, ms] of [
    ['lost', 1050],
    ['trying', 1001],
  ] as const) {
    let hasWaited = false;
    const states = { trying() {}, waiting: () => (hasWaited = true), [state]: () => expect(hasWaited).toBe(false) };
    const driver = createActorDriver(machine, { states });
    await expect(createModel(machine).runRandom({ ...driver, end: () => (hasWaited = false) })).rejects.toThrow(
      `replay(driver, ["fail",${ms}]);`,
    );
  }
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

test('an assign that draws until it finds a free place is modelled', () => {
  function placeOtherThan(taken: number) {
    for (let draws = 0; draws < 100_000; draws++) {
      const place = Math.floor(Math.random() * 9);
      if (place !== taken) return place;
    }
    throw new Error('It would never end.');
  }
  const machine = createMachine({
    context: { food: 0 },
    on: { eat: { actions: assign({ food: ({ context }) => placeOtherThan(context.food) }) } },
  });
  expect(createModel(machine, { reduce: () => 0 }).walks()).toHaveLength(1);
});

test('a sample that names an item by its random id is made anew for the whole context, and for the real actor', async () => {
  const machine = createMachine({
    context: { ids: [] as number[] },
    on: {
      add: {
        guard: ({ context }) => context.ids.length < 2,
        actions: assign({ ids: ({ context }) => [...context.ids, Math.random()] }),
      },
      remove: { actions: assign({ ids: ({ context, event }) => context.ids.filter((id) => id !== event.id) }) },
    },
  });
  const model = createModel(machine, {
    samples: { remove: ({ context }) => context.ids.map((id) => ({ id })) },
    reduce: ({ context }) => context.ids.length,
  });
  const driver = createActorDriver(machine);
  for (const walk of model.walks()) await model.run(walk, driver);
  await model.runRandom(driver, { walks: 10 });
  expect(model.coverage().missed).toEqual([]);
});

test('an object that is changed in place keeps its getter, in the model and outside it', () => {
  const purse = {
    coins: 0,
    get isFull() {
      return this.coins > 0;
    },
  };
  const machine = createMachine({
    context: { purse },
    initial: 'hall',
    states: {
      hall: {
        on: {
          coin: {
            target: 'door',
            actions: assign(({ context }) => ({ purse: Object.assign(context.purse, { coins: 1 }) })),
          },
        },
      },
      door: { on: { open: { guard: ({ context }) => context.purse.isFull, target: 'out' } } },
      out: {},
    },
  });

  createModel(machine).checkChart();
  expect([purse.coins, purse.isFull]).toEqual([0, false]);
});

test('typed arrays of big integers are compared in full', () => {
  const machine = createMachine({
    context: { ids: BigInt64Array.of(0n) },
    on: { renew: { actions: assign({ ids: () => BigInt64Array.of(1n) }) } },
  });
  createModel(machine, { limit: 5 }).checkChart();
});
