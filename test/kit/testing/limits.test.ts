import { createModel } from 'finite-front/testing';
import { expect, test } from 'vitest';
import { assign, createMachine, raise, setup } from 'xstate';
import { IS_LONG } from '../../support/sweep.ts';

function looping(context: object, change: (context: any) => object) {
  return createMachine({
    context: { isLit: false, ...context },
    initial: 'a',
    states: {
      a: { on: { go: { target: 'b', actions: assign(({ context }) => change(context)) } } },
      b: { on: { back: 'a', flip: { actions: assign({ isLit: ({ context }) => !context.isLit }) } } },
    },
  });
}

test.each([
  ['a counter', 'laps', { laps: 0 }, ({ laps }: any) => ({ laps: laps + 1 })],
  [
    'a nested counter',
    'race.laps',
    { race: { laps: 0, car: 'red' } },
    ({ race }: any) => ({ race: { ...race, laps: race.laps + 1 } }),
  ],
  ['a list', 'log', { log: [] }, ({ log }: any) => ({ log: [...log, 'lap'] })],
  ['a set', 'seen', { seen: new Set() }, ({ seen }: any) => ({ seen: new Set([...seen, seen.size]) })],
  ['a record', 'times', { times: {} }, ({ times }: any) => ({ times: { ...times, [Object.keys(times).length]: 1 } })],
])('%s in a cycle stops at the limit, and is named', (_name, field, context, change) => {
  const machine = looping(context, change);

  expect(() => createModel(machine, { limit: 400 })).toThrow(
    new RegExp(
      `^The model is still growing after 400 situations.\\nThe field "${field}" keeps growing: [^\\n]+\\nCap it`,
    ),
  );
  expect(createModel(machine, { reduce: ({ context }) => context.isLit }).walks()).toHaveLength(1);
});

test.runIf(IS_LONG)('with no limit given, a counter stops at 50,000 and a list before it fills the memory', () => {
  expect(() => createModel(looping({ laps: 0 }, ({ laps }) => ({ laps: laps + 1 })))).toThrow(
    /50000 situations.*"laps"/s,
  );

  const entry = 'lap '.repeat(100);
  expect(() => createModel(looping({ log: [] }, ({ log }) => ({ log: [...log, entry] })))).toThrow(
    / \d{4} situations.*"log"/s,
  );
});

test('delays that pile up are named', () => {
  const machine = createMachine({ on: { light: { actions: raise({ type: 'boom' }, { delay: 10 }) } } });
  expect(() => createModel(machine, { limit: 100 })).toThrow('The pending delays keep changing');
});

test('a context may hold a cycle, a function, a date and a map', () => {
  const ring: any = { call: () => {}, born: new Date(0), table: new Map([[1n, Number.NaN]]) };
  ring.next = ring;
  expect(createModel(looping({ ring }, () => ({}))).walks()).toHaveLength(1);
});

test('a reduction that hides a field from a guard is refused', () => {
  const machine = setup({ guards: { isOut: ({ context }: any) => context.lives === context.floor } }).createMachine({
    context: { lives: 3, floor: 1, score: 0 },
    initial: 'playing',
    states: {
      playing: {
        on: {
          die: [{ guard: 'isOut', target: 'over' }, { actions: assign({ lives: ({ context }) => context.lives - 1 }) }],
        },
      },
      over: {},
    },
  });

  expect(() => createModel(machine, { reduce: ({ context }) => context.score })).toThrow(
    '"reduce" leaves out "lives", but a guard reads it in playing: die [otherwise].',
  );
  createModel(machine, { reduce: ({ context }) => context.lives }).checkChart();
});

test('a reduction that is too coarse for a planned walk is refused', () => {
  const machine = createMachine({
    context: { keys: 1 },
    initial: 'hall',
    states: {
      hall: {
        on: {
          drop: { actions: assign({ keys: 0 }) },
          open: { guard: ({ context }) => context.keys > 0, target: 'vault' },
        },
      },
      vault: {},
    },
  });
  expect(() => createModel(machine, { reduce: ({ context }) => context.keys >= 0 })).toThrow(
    /"reduce" must keep more of: keys.\n {2}begin in hall\n {2}1. drop → hall\n {2}2. open → vault$/,
  );
});

test('a machine that throws is reported with the shortest path', () => {
  const fail = () => {
    throw new Error('No fuel');
  };
  const machine = createMachine({
    initial: 'a',
    states: { a: { on: { go: 'b' } }, b: { on: { burn: { actions: assign(fail) } } } },
  });

  expect(() => createModel(machine, { samples: { burn: [{ litres: 2 }] } })).toThrow(
    'The machine throws: No fuel\nThe shortest path:\n  begin in a\n  1. go → b\n  then burn {"litres":2}',
  );
  expect(() => createModel(createMachine({ context: fail }))).toThrow('The machine throws as it starts: No fuel');
});

test('eventless transitions in a circle are an error, not a hang', () => {
  const machine = createMachine({
    initial: 'a',
    states: { a: { on: { go: 'b' } }, b: { always: 'c' }, c: { always: 'b' } },
  });
  expect(() => createModel(machine)).toThrow(/without coming to rest.*then go/s);
});

const plain = createMachine({ initial: 'a', states: { a: { on: { go: 'b' } }, b: {} } });

test.each([
  [plain.config, {}, 'must be an XState 5 machine'],
  [plain, { sample: {} }, 'Unknown field "sample" in the options of createModel()'],
  [plain, { allows: async () => false }, '"allows" must answer at once'],
  [plain, { reduce: async () => 0 }, '"reduce" must answer at once'],
  [plain, { limit: 0 }, '"limit" must be a whole number above 0'],
  [plain, { samples: { og: [{}] } }, '"og", which is no event that the machine takes. It takes: go.'],
  [plain, { samples: { go: { far: true } } }, 'The samples of "go" must be a list of payloads'],
  [plain, { starts: { late: { state: 'c' } } }, 'Valid states: a, b.'],
])('a wrong argument is named: %#', (machine: any, options: any, message) => {
  expect(() => createModel(machine, options)).toThrow(message);
});
