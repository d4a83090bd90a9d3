import { createActorDriver, createModel } from 'finite-front/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { assign, createMachine, sendParent } from 'xstate';
import { countedActor } from '../../support/small-machines.ts';

const going = (b: object) => createMachine({ initial: 'a', states: { a: { on: { go: 'b' } }, b } });

test('it runs real actions, from the input, and its checks see the real actor', async () => {
  const greet = vi.fn();
  const machine = createMachine({
    context: ({ input }: any) => ({ name: input, stamp: 0 }),
    on: {
      go: {
        actions: [({ context }) => greet(context.name), assign({ stamp: Math.random }), sendParent({ type: 'x' })],
      },
    },
  });
  const model = createModel(machine, { input: 'tank', reduce: () => 0 });
  const driver: any = createActorDriver(machine, {
    invariants: { real: (state) => state === driver.getActor().getSnapshot() },
  });

  expect(() => driver.getActor()).toThrow('no actor until a walk begins');
  await model.run(model.walks()[0]!, driver);
  expect(greet.mock.calls).toEqual([['tank']]);
});

test.each([
  [false, 0],
  [true, 1],
])(
  'with runsChildren %s, %d child runs, and none is left after a walk that passes or fails',
  async (runsChildren, running) => {
    const { count, logic } = countedActor();
    const machine = going({ invoke: { src: logic }, on: { fail: { actions: () => expect.fail('Broken') } } });
    const driver = createActorDriver(machine, {
      runsChildren,
      states: { b: () => expect(count.running).toBe(running) },
    });

    await createModel(machine).replay(driver, ['go']);
    expect(count.running).toBe(0);
    await expect(createModel(machine).replay(driver, ['go', 'fail'])).rejects.toThrow('Broken');
    expect(count.running).toBe(0);
  },
);

test('a machine that finishes with a child leaves no warning, and fake timers do not hold a walk up', async () => {
  const warn = vi.spyOn(console, 'warn');
  vi.useFakeTimers();
  onTestFinished(() => void [vi.useRealTimers(), warn.mockRestore()]);
  const machine = createMachine({
    invoke: { src: countedActor().logic },
    initial: 'a',
    states: { a: { after: { 100: 'b' } }, b: { type: 'final' } },
  });

  await createModel(machine).replay(createActorDriver(machine), [100]);
  expect(warn).not.toHaveBeenCalled();
});

test.each([
  ['an error', new RangeError('Disk full')],
  ['a string', 'Disk full'],
])('%s that the real actor throws is shown, and is the cause', async (_name, thrown) => {
  const entry = () => {
    throw thrown;
  };

  for (const machine of [going({ entry }), createMachine({ entry })]) {
    const error = await createModel(machine)
      .runRandom(createActorDriver(machine))
      .catch((error) => error);
    expect(error.message).toMatch(/^The walk failed .*The real actor threw.*: Disk full\n/);
    expect(error.cause).toBe(thrown);
  }
});

test("a recording that has been through JSON still has the error's words and stack", async () => {
  const thrown = new Error('Disk full');
  const machine = going({
    entry() {
      throw thrown;
    },
  });
  const driver = createActorDriver(machine);
  const record = async () => JSON.parse(JSON.stringify(await driver.record()));

  const error = await createModel(machine)
    .replay({ ...driver, record }, ['go'])
    .catch((error) => error);
  expect([error.cause.message, error.cause.stack]).toEqual([thrown.message, thrown.stack]);
});

test.each<[any, any, string]>([
  [{}, {}, 'The first argument of createActorDriver() must be an XState 5 machine'],
  [going({}), { children: true }, 'Unknown field "children"'],
  [going({}), { runsChildren: 'yes' }, '"runsChildren" must be true or false'],
  [going({}), { states: { c: () => {} } }, '"c" is not a state'],
  [going({}), { invariants: { sound: true } }, '"invariants" must be a table of functions'],
])('a wrong argument is named: %#', async (machine, options, message) => {
  const run = async () => createModel(going({})).replay(createActorDriver(machine, options), []);
  await expect(run()).rejects.toThrow(message);
});

test("an event that an action sends a moment later is the system's own", async () => {
  const machine = going({
    entry: ({ self }: any) => Promise.resolve().then(() => self.send({ type: 'saved' })),
    on: { saved: 'a' },
  });
  const model = createModel(machine);
  await model.replay(createActorDriver(machine), ['go']);
  expect(model.coverage().missed).toEqual([]);
});

test('an event that is named like a method of every object is sent as any other', async () => {
  const machine = createMachine({ initial: 'a', states: { a: { on: { toString: 'b' } }, b: {} } });
  const model = createModel(machine);
  await model.replay({ ...createActorDriver(machine), events: {} }, ['toString']);
  expect(model.coverage().missed).toEqual([]);
});

test.each([() => false, async () => false])('a check of a state fails by returning false: %#', async (check) => {
  const machine = going({});
  const driver = createActorDriver(machine, { states: { a: () => true, b: check } });
  await expect(createModel(machine).replay(driver, ['go'])).rejects.toThrow('checking "b": It does not hold.');
});

test('a copy that is made by spreading has the actor too', async () => {
  const machine = going({});
  const copy = { ...createActorDriver(machine), events: { go: (): void => copy.getActor().send({ type: 'go' }) } };
  await createModel(machine).replay(copy, ['go']);
  expect(copy.getActor().getSnapshot().value).toBe('b');
});
