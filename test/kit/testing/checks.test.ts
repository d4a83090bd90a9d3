import { createModel } from 'finite-front/testing';
import { expect, test } from 'vitest';
import { and, assign, createMachine, not, setup, stateIn } from 'xstate';

test('an unreachable state is named once, with the ways to it that are never taken', () => {
  const machine = setup({ guards: { hasKey: () => false } }).createMachine({
    initial: 'gate',
    states: {
      gate: { on: { enter: 'hall' } },
      hall: { on: { open: { guard: 'hasKey', target: 'vault.inner' } } },
      vault: { initial: 'inner', states: { inner: { on: { leave: 'outer' } }, outer: {} } },
      attic: {},
    },
  });

  expect(() => createModel(machine).checkChart()).toThrow(
    new Error(`The state "vault" cannot be reached. No way to it is ever taken:
  hall: open [hasKey] → vault.inner

The state "attic" cannot be reached. No transition leads to it.

This can never fire: hall: open [hasKey] → vault.inner.
The shortest path to its state:
  begin in gate
  1. enter → hall`),
  );
});

test.each([
  ['an unguarded one before it', { on: { go: [{}, { target: '.b' }] } }, 'any state: go [otherwise] → b'],
  ['every child', { on: { hop: '.b' } }, 'any state: hop → b'],
])('a transition that is shadowed by %s can never fire', (_name, root, name) => {
  const machine = createMachine({
    ...root,
    initial: 'a',
    states: { a: { on: { hop: 'b' } }, b: { on: { hop: 'a' } } },
  });
  expect(() => createModel(machine).checkChart()).toThrow(`This can never fire: ${name}.`);
});

test("a transition that always loses to another region's can never fire", () => {
  const machine = createMachine({
    initial: 'both',
    states: {
      both: { type: 'parallel', states: { left: { on: { quit: '#out' } }, right: { on: { quit: '#out' } } } },
      out: { id: 'out' },
    },
  });
  expect(() => createModel(machine).checkChart()).toThrow(/^This can never fire: both.right: quit → out/);
});

test('guards are named as they are written', () => {
  const isBrave = () => true;
  const guards = [isBrave, { type: 'isRich', params: 1 }, and(['isRich', not('isRich')]), stateIn('#a'), () => true];
  const machine = setup({ guards: { isRich: () => true } }).createMachine({
    id: 'a',
    on: { go: guards.map((guard) => ({ guard })) as any },
  });

  expect(
    createModel(machine)
      .coverage()
      .missed.map((name) => name.match(/\[(.*)\]/)![1]),
  ).toEqual(['isBrave', 'isRich', 'and(isRich, not(isRich))', 'in #a', 'guard 5']);
});

const dungeon = createMachine({
  context: { keys: 1 },
  initial: 'gate',
  on: { restart: { target: '.gate', actions: assign({ keys: 1 }) } },
  states: {
    gate: { on: { dawdle: 'garden', enter: 'hall' } },
    garden: { after: { 100: 'hall' } },
    hall: {
      on: {
        chest: { guard: ({ context }) => context.keys > 0, actions: assign({ keys: 0 }) },
        door: { guard: ({ context }) => context.keys > 0, target: 'outside' },
      },
    },
    outside: {},
  },
});

test('a soft lock that lies in the context is found, with the shortest path to it', () => {
  const model = createModel(dungeon);
  const isOutside = (snapshot: any) => snapshot.matches('outside');

  model.checkChart();
  model.checkGoal('the exit', isOutside);
  expect(() => model.checkGoal('the exit', isOutside, { using: ({ event }) => event.type !== 'restart' })).toThrow(
    new Error(`Soft lock: "the exit" cannot be reached from 1 of 5 situations. The shortest path to one:
  begin in gate
  1. enter → hall
  2. chest → hall
The context there: {"keys":0}`),
  );
});

test('a goal that is never reached says so', () => {
  expect(() => createModel(dungeon).checkGoal('riches', ({ context }) => context.keys > 1)).toThrow(
    'The goal "riches" is never reached.',
  );
});

test('ends that differ only in their output are told apart', () => {
  const dialog = createMachine({
    initial: 'asking',
    output: ({ event }) => event.output,
    states: {
      asking: { on: { confirm: 'closed', cancel: 'closed' } },
      closed: { type: 'final', output: ({ event }) => event.type },
    },
  });
  expect(() => createModel(dialog).checkGoal('a yes', ({ output }) => output === 'confirm')).toThrow(
    /^Soft lock.*1. cancel → closed/s,
  );
});

test('"reduce" and a goal may clone the context', () => {
  const model = createModel(dungeon, { reduce: ({ context }) => structuredClone(context) });
  model.checkGoal('no keys', ({ context }) => structuredClone(context).keys === 0);
  expect(model.assumptions()).toEqual([]);
});

test.each<[string, any[]]>([
  ['Expected an object as the options of checkGoal()', [() => true, () => false]],
  ['Expected an object as the options of checkGoal()', [() => true, null]],
  ['Unknown field "allows"', [() => true, { allows: () => false }]],
  ['The test of a goal must answer at once', [async () => false]],
  ['"using" must answer at once', [() => true, { using: async () => false }]],
])('a goal that is given wrongly does not pass: %s', (message, [isReached, options]) => {
  expect(() => createModel(dungeon).checkGoal('it', isReached, options)).toThrow(message);
});
