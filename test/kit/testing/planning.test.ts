import { createModel } from 'finite-front/testing';
import { expect, test, vi } from 'vitest';
import { assign, createMachine, raise, setup } from 'xstate';
import { actorDriver, outline, walkAll } from '../../support/actor-driver.ts';

test('edges back to a visited state are covered, in one walk', async () => {
  const machine = createMachine({
    initial: 'a',
    states: { a: { on: { go: 'b', stay: {} } }, b: { on: { back: 'a', again: { target: 'b', reenter: true } } } },
  });
  const model = createModel(machine);

  expect(outline(model)).toEqual(['go again back stay']);
  expect((await walkAll(model, machine)).transitions).toEqual({ covered: 4, total: 4 });
});

test('each branch of a guarded list is covered, and so is the case that all refuse', async () => {
  const machine = setup({
    guards: { isSmall: ({ event }) => event.size < 5, isLarge: ({ event }) => event.size > 50 },
  }).createMachine({
    initial: 'sorting',
    states: {
      sorting: {
        on: {
          parcel: [
            { guard: 'isSmall', target: 'bag' },
            { guard: 'isLarge', target: 'van' },
          ],
        },
      },
      bag: {},
      van: {},
    },
  });
  const model = createModel(machine, { samples: { parcel: [{ size: 1 }, { size: 2 }, { size: 20 }, { size: 99 }] } });

  expect(model.coverage().missed).toEqual([
    'sorting: parcel [isSmall] → bag',
    'sorting: parcel [isLarge] → van',
    'sorting: parcel is refused by [isSmall, isLarge]',
  ]);
  expect(
    model
      .walks()
      .flatMap(({ steps }) => steps.map(({ event }) => event.size))
      .sort(),
  ).toEqual([1, 20, 99]);
  expect((await walkAll(model, machine)).missed).toEqual([]);
});

test('guards that leave no case over have no refusal to cover', () => {
  const machine = createMachine({
    on: { roll: [{ guard: ({ event }) => event.isEven }, { guard: ({ event }) => !event.isEven }] },
  });
  const model = createModel(machine, { samples: { roll: [{ isEven: true }, { isEven: false }] } });
  expect(model.coverage().refusals.total).toBe(0);
});

test("a parent's guard is not refused by an event that its child took", () => {
  const machine = createMachine({
    initial: 'child',
    on: { poke: { guard: () => false } },
    states: { child: { on: { poke: {} } } },
  });
  expect(createModel(machine).coverage().refusals.total).toBe(0);
});

test('eventless transitions, raised events and finished regions are covered on the way', async () => {
  const machine = createMachine({
    context: { count: 0 },
    initial: 'booting',
    states: {
      booting: { always: 'work' },
      work: {
        initial: 'counting',
        onDone: 'rest',
        states: {
          counting: {
            on: { add: { actions: assign({ count: ({ context }) => context.count + 1 }) } },
            always: { guard: ({ context }) => context.count === 2, target: 'counted' },
          },
          counted: { type: 'final' },
        },
      },
      rest: { entry: raise({ type: 'yawn' }), on: { yawn: 'asleep' } },
      asleep: { type: 'final' },
    },
  });
  const model = createModel(machine);

  expect(outline(model)).toEqual(['add add']);
  expect((await walkAll(model, machine)).report).toBe('transitions covered: 5/5\nguard refusals covered: 1/1');
  model.checkChart();
});

test('what a history state remembers tells two situations apart', () => {
  const machine = createMachine({
    initial: 'play',
    states: {
      play: {
        initial: 'one',
        on: { pause: 'paused' },
        states: { one: { on: { next: 'two' } }, two: {}, last: { type: 'history' } },
      },
      paused: { on: { resume: 'play.last' } },
    },
  });

  expect(() => createModel(machine).checkGoal('one', (state) => state.matches('play.one'))).toThrow('2 of 4');
});

test('but not where every way to it leads through its parent, which replaces that', () => {
  const machine = createMachine({
    initial: 'menu',
    states: {
      menu: { on: { edit: 'editor', quit: 'gone' } },
      editor: {
        initial: 'one',
        on: { back: 'menu', test: 'testing' },
        states: { one: { on: { next: 'two' } }, two: {}, last: { type: 'history' } },
      },
      testing: { on: { edit: 'editor.last' } },
      gone: {},
    },
  });

  // Only `testing` counts twice.
  expect(() => createModel(machine).checkGoal('the menu', (state) => state.matches('menu'))).toThrow('1 of 6');
});

test('a wildcard is tried with every event that has samples or a name in the chart', () => {
  const machine = createMachine({
    initial: 'a',
    states: { a: { on: { 'mouse.*': 'b' } }, b: { on: { '*': 'c' } }, c: { on: { key: 'a' } } },
  });
  expect(outline(createModel(machine, { samples: { 'mouse.click': [{}] } }))).toEqual(['mouse.click key key']);
  expect(outline(createModel(machine))).toEqual(['mouse.other key key']);
  expect(() => createModel(machine, { samples: { 'mouse.*': [] } }).checkChart()).toThrow('"b" cannot be reached');
});

test('samples may depend on the snapshot, and an empty list keeps an event out', () => {
  const machine = createMachine({
    context: { door: 'north' },
    initial: 'in',
    states: {
      in: { on: { cheat: 'out', open: { guard: ({ context, event }) => event.door === context.door, target: 'out' } } },
      out: {},
    },
  });
  const model = createModel(machine, { samples: { cheat: [], open: ({ context }) => [{ door: context.door }] } });

  expect(model.walks()[0]!.steps.map(({ event }) => event)).toEqual([{ type: 'open', door: 'north' }]);
});

test('a step that is not allowed is never planned, and what only it could cover is missed', async () => {
  const machine = createMachine({ initial: 'a', states: { a: { on: { walk: 'b', fly: 'b' } }, b: {} } });
  const model = createModel(machine, { allows: ({ event }) => event.type !== 'fly' });

  expect((await walkAll(model, machine)).missed).toEqual(['a: fly → b']);
});

test('a walk begins at a named start when that saves steps', () => {
  const machine = createMachine({
    context: { level: 1 },
    initial: 'playing',
    states: {
      playing: {
        on: {
          win: [
            { guard: ({ context }) => context.level === 20, target: 'end' },
            { actions: assign({ level: ({ context }) => context.level + 1 }) },
          ],
        },
      },
      end: {},
    },
  });
  const model = createModel(machine, { starts: { last: { state: 'playing', context: { level: 20 } } } });

  expect(model.walks().map(({ name, start }) => [name, start])).toEqual([
    ['walk 1, 1 step from playing', undefined],
    ['walk 2, 1 step from last', 'last'],
  ]);
});

test('a step holds the whole context that the machine has on that very walk', async () => {
  const count = assign({ presses: ({ context }: any) => context.presses + 1 });
  const machine = createMachine({
    context: { presses: 0 },
    initial: 'a',
    states: {
      a: { on: { go: { target: 'b', actions: count } } },
      b: { on: { back: { target: 'a', actions: count } } },
    },
  });
  const model = createModel(machine, { reduce: () => null });
  const seen: number[] = [];

  await model.run(
    model.walks()[0]!,
    actorDriver(machine, { check: ({ context }) => seen.push(context.presses) }).driver,
  );
  expect(seen).toEqual([0, 1, 2]);
});

test('planning runs none of the custom actions', () => {
  const launch = vi.fn();
  createModel(createMachine({ entry: launch, on: { go: { actions: launch } } }));
  expect(launch).not.toHaveBeenCalled();
});

test('a machine with nothing to do gets one walk, which checks its start', () => {
  expect(outline(createModel(createMachine({ initial: 'only', states: { only: {} } })))).toEqual(['']);
});

test('a chain of 3,000 states is one walk', () => {
  const states = Array.from({ length: 3000 }, (_, index) => [`s${index}`, { on: { next: `s${(index + 1) % 3000}` } }]);
  const model = createModel(createMachine({ initial: 's0', states: Object.fromEntries(states) }));
  expect(model.walks().map(({ steps }) => steps.length)).toEqual([3000]);
});
