import { createModel, createRecorder } from 'finite-front/testing';
import { expect, test } from 'vitest';
import { assign, createActor, createMachine } from 'xstate';
import { actorDriver } from '../../support/actor-driver.ts';

const config = {
  id: 'lamp',
  initial: 'off',
  on: { dust: {} },
  states: {
    off: { on: { press: 'on', clap: 'on' } },
    on: { initial: 'warm', states: { warm: { after: { 100: 'hot' } }, hot: { on: { press: '#lamp.off' } } } },
  },
};
const machine = createMachine(config);

function prepare(real = machine) {
  const model = createModel(machine);
  const { driver, actor } = actorDriver(real);
  const run = (changes: any = {}) =>
    model.run(model.walks()[0]!, {
      ...driver,
      ...changes,
      events: { ...driver.events, ...changes.events },
      states: { ...driver.states, ...changes.states },
    });
  return { model, actor, run };
}

test('every active state is checked at the start and after each step, parents first', async () => {
  const checked: string[] = [];
  const states = ['off', 'on', 'on.warm', 'on.hot'].map((path) => [path, async () => void checked.push(path)]);

  await prepare().run({ states: Object.fromEntries(states) });
  expect(checked.join(' ')).toBe('off off on on.warm on on.hot off on on.warm');
});

test('whatever the driver lacks is listed before any step is taken', async () => {
  const { run, model } = prepare();

  await expect(run({ events: { clap: undefined }, wait: undefined, states: { 'on.hot': undefined } })).rejects.toThrow(
    new Error(`The driver lacks:
  a step in "events" for "clap"
  a "wait", to let its delays end
  a check in "states" for "on.hot"`),
  );
  expect(model.coverage().transitions.covered).toBe(0);
});

test.each([
  [{ events: { pres: () => {} } }, '"pres", which is no event that the machine takes'],
  [{ states: { 'on.cold': () => {} } }, '"on.cold" is not a state'],
  [{ states: { off: true } }, '"states" must be a table of functions'],
  [{ record: undefined }, '"record" must be a function'],
  [{ record: () => undefined }, '"record" must return what a recorder'],
  [{ check: () => {} }, 'Unknown field "check" in the driver'],
])('a wrong driver is named: %#', async (changes, message) => {
  await expect(prepare().run(changes)).rejects.toThrow(message);
});

test("another model's walk is refused", async () => {
  await expect(prepare().model.run(prepare().model.walks()[0]!, actorDriver(machine).driver)).rejects.toThrow(
    'walks()',
  );
});

test('a failed check gives the path, keeps its cause, and earns no coverage for its step', async () => {
  const { run, model } = prepare();
  const cause = new Error('It is cold');
  const error = await run({ states: { 'on.hot': () => Promise.reject(cause) } }).catch((error) => error);

  expect([error.cause, error.message]).toEqual([
    cause,
    `The walk failed in step 3, while checking "on.hot": It is cold
The path:
  begin in off
  1. dust → off
  2. press → on.warm
  3. wait 100 ms → on.hot`,
  ]);
  expect(model.coverage().report).toBe(`transitions covered: 2/5
guard refusals covered: 0/0
missed: off: clap → on
missed: on.warm: after 100 ms → on.hot
missed: on.hot: press → off`);
});

test('reaching the right state by the wrong transition fails', async () => {
  const { run, actor } = prepare();
  await expect(run({ events: { clap: () => actor.send({ type: 'press' }) } })).rejects.toThrow(
    'Expected:\n    off: clap → on\n  Taken:\n    off: press → on',
  );
});

test('a step that does nothing fails, even where no state would change', async () => {
  await expect(prepare().run({ events: { dust: () => {} } })).rejects.toThrow(/in step 1.*Taken: nothing/s);
});

test('a detour that ends in the right state fails', async () => {
  const { run, actor } = prepare();
  const clap = () => {
    for (const type of ['clap', 'xstate.after.100.lamp.on.warm', 'press', 'clap']) actor.send({ type });
  };
  await expect(run({ events: { clap } })).rejects.toThrow('went another way');
});

test('events that change no state may come on the way', async () => {
  const { run, actor, model } = prepare();
  const press = () => {
    for (const type of ['dust', 'unheard', 'press', 'dust']) actor.send({ type });
  };
  await run({ events: { press } });
  expect(model.coverage().missed).toEqual([]);
});

test.each([
  [
    'begins elsewhere',
    { initial: 'on' },
    'at its start, while reading the state: The real machine is in on.warm, not off.',
  ],
  ['is another one', { id: 'torch', states: { off: {} } }, 'of the machine "torch", not "lamp"'],
  ['has another state', { initial: 'dim', states: { dim: {} } }, 'a state "lamp.dim" that the model lacks'],
])('a real machine that %s fails', async (_name, changes, message) => {
  const real = createActor(createMachine({ ...config, ...changes })).start();
  await expect(prepare().run({ record: () => createRecorder().read(real) })).rejects.toThrow(message);
});

test('an actor that has died fails', async () => {
  const fail = () => {
    throw new Error('Blown');
  };
  const { run, actor } = prepare(createMachine({ ...config, on: { dust: { actions: assign(fail) } } }));
  actor.subscribe({ error: () => {} });
  await expect(run()).rejects.toThrow('its status is "error"');
});

test('a recorder can be made from its source alone, attached late, and read through JSON', async () => {
  const { run, actor, model } = prepare();
  const recorder = new Function(`return (${createRecorder})()`)();
  actor.system.inspect(recorder.inspect);

  await run({ record: () => JSON.parse(JSON.stringify(recorder.read(actor))) });
  expect(model.coverage().missed).toEqual([]);
});

test("a child machine's transitions are not taken for its parent's", async () => {
  const child = createMachine({ id: 'parent', initial: 'x', states: { x: { always: 'y' }, y: {} } });
  const parent = createMachine({
    id: 'parent',
    initial: 'a',
    states: { a: { on: { go: 'b' } }, b: { invoke: { src: child } } },
  });
  const model = createModel(parent);

  await model.run(model.walks()[0]!, actorDriver(parent).driver);
  expect(model.coverage().transitions).toEqual({ covered: 1, total: 1 });
});

test("what a driver's own check of a state returns is ignored", async () => {
  await expect(prepare().run({ states: { off: () => false } })).resolves.toBeUndefined();
});
