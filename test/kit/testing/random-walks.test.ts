import { readFileSync } from 'node:fs';
import { createActorDriver, createModel } from 'finite-front/testing';
import { expect, test } from 'vitest';
import { assign, createMachine, fromPromise } from 'xstate';
import { machine as balloons } from '../../../examples/minimal/machine.ts';

const shop = createMachine({
  context: { coins: 0 },
  initial: 'street',
  on: { earn: { actions: assign({ coins: ({ context, event }) => context.coins + event.coins }) }, whistle: {} },
  states: {
    street: { on: { enter: 'shop', stroll: 'park' } },
    park: { on: { enter: 'shop', stroll: 'street' } },
    shop: { on: { leave: 'street' }, after: { 500: 'till' } },
    till: { on: { leave: 'street' } },
  },
});
const options = { samples: { earn: [{ coins: 1 }, { coins: 5 }] }, reduce: () => 0 };

/** Its fault takes ten coins and then a visit to the till, which no planned walk has. */
function faultyDriver() {
  return createActorDriver(shop, {
    invariants: { 'small change': (state) => !state.matches('till') || state.context.coins < 10 },
  });
}

const failureOf = (run: Promise<void>) =>
  run.then(
    () => expect.fail('It passed.'),
    (error) => error,
  );

test.each([1, 2, 3, 4, 5])(
  'seed %d finds a fault, shrinks it to the shortest, and prints a line that repeats it',
  async (seed) => {
    const [model, driver] = [createModel(shop, options), faultyDriver()];
    for (const walk of model.walks()) await model.run(walk, driver);

    const { message } = await failureOf(model.runRandom(driver, { seed }));
    expect(message).toMatch(
      /^The walk failed in step 4, while checking the invariant "small change": It does not hold/,
    );
    expect(message).toContain('No shorter path fails so.');

    const line = message.split('\n').at(-1);
    const again = new Function('model', 'driver', `return (async () => { ${line} })()`);
    const repeated = await failureOf(again(createModel(shop, options), faultyDriver()));
    expect(message.startsWith(`${repeated.message}\nRandom walk`)).toBe(true);
  },
);

test('a seed gives the same walks each time, of the number and length asked for', async () => {
  async function eventsOf(seed: number) {
    const walks: string[][] = [];
    const driver = createActorDriver(shop);
    await createModel(shop, options).runRandom(
      {
        ...driver,
        begin: (start) => driver.begin!(start, walks.push([])),
        send: (step) => driver.send!(step, walks.at(-1)!.push(step.event.type)),
        wait: (ms, step) => driver.wait!(ms, step, walks.at(-1)!.push('wait')),
      },
      { seed, walks: 3, steps: 20 },
    );
    return walks;
  }

  const walks = await eventsOf(7);
  expect(walks.map(({ length }) => length)).toEqual([20, 20, 20]);
  expect(await eventsOf(7)).toEqual(walks);
  expect(await eventsOf(8)).not.toEqual(walks);
});

test('with no runs to spare for shrinking, it does not call its path the shortest', async () => {
  const { message } = await failureOf(createModel(shop, options).runRandom(faultyDriver(), { shrinks: 0 }));
  expect(message).toContain('This is the shortest path that was found.');
});

test('shrinking keeps to the same fault, whose error is the cause', async () => {
  const cause = new Error('The till is empty');
  let hasFailed = false;
  const driver = createActorDriver(shop, {
    states: {
      till() {
        hasFailed = true;
        throw cause;
      },
      park: () => expect(hasFailed).toBe(false),
    },
  });

  const error = await failureOf(createModel(shop, options).runRandom(driver));
  expect([error.cause, error.message.split('\n').at(-1)]).toEqual([
    cause,
    '  await model.replay(driver, ["enter",500]);',
  ]);
});

test.each([1, 2, 7])('with seed %d, the line names the start that is nearest to the fault', async (seed) => {
  const model = createModel(shop, { ...options, starts: { rich: { state: 'shop', context: { coins: 50 } } } });
  const { message } = await failureOf(model.runRandom(faultyDriver(), { seed }));

  expect(message).toMatch(/replay\(driver, \[500\], "rich"\);$/);
  await expect(model.replay(faultyDriver(), [500], 'rich')).rejects.toThrow('small change');
});

test.each<[string, (model: any, driver: any) => Promise<void>]>([
  ['need a "begin"', (model, driver) => model.runRandom({ ...driver, begin: undefined })],
  ['"walks" must be a whole number above 0', (model, driver) => model.runRandom(driver, { walks: 0 })],
  ['Unknown field "runs"', (model, driver) => model.runRandom(driver, { runs: 1 })],
  ['must be a path', (model, driver) => model.replay(driver, 'enter')],
  ['Step 2 of the path, "stroll", cannot happen there', (model, driver) => model.replay(driver, ['enter', 'stroll'])],
  ['no start called "poor"', (model, driver) => model.replay(driver, [], 'poor')],
])('a wrong argument is named: %s', async (message, run) => {
  await expect(run(createModel(shop, options), createActorDriver(shop))).rejects.toThrow(message);
});

test('the guide shows a real failure', async () => {
  const driver = createActorDriver(balloons, { invariants: { 'one at most': ({ context }) => context.pops <= 1 } });
  const { message } = await failureOf(createModel(balloons).runRandom(driver));
  expect(readFileSync('docs/testing.md', 'utf8')).toContain(message);
});

test('steps that the system takes by itself do not hide a shorter path', async () => {
  const add = (n: number) => assign({ n: ({ context }: any) => Math.min(context.n + n, 9) });
  const machine = createMachine({
    context: { n: 0 },
    initial: 'loading',
    states: {
      loading: { invoke: { src: fromPromise(async () => 1), onDone: 'shop' } },
      shop: { on: { one: { actions: add(1) }, offer: 'offer' } },
      offer: { on: { accept: { target: 'shop', actions: add(3) }, back: 'shop' } },
    },
  });
  const driver = createActorDriver(machine, {
    runsChildren: true,
    invariants: { few: ({ context }) => context.n < 3 },
  });

  for (let seed = 1; seed <= 30; seed++)
    await expect(createModel(machine).runRandom(driver, { seed })).rejects.toThrow('["offer","accept"]');
});
