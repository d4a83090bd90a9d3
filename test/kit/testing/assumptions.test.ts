import { createActorDriver, createModel } from 'finite-front/testing';
import { describe, expect, test } from 'vitest';
import { assign, createMachine, fromCallback } from 'xstate';

const ADVICE = `"pick" has no samples, but the machine reads its "value". Give the option samples: { 'pick': [{ value: … }] }.`;

function picking(pick: any, go: any = 'won') {
  return createMachine({
    context: { value: 0 },
    initial: 'a',
    states: { a: { on: { pick, go } }, won: {} },
  });
}
const isWon = (state: any) => state.matches('won');
const keep = assign({ value: ({ event }: any) => event.value });

describe('a payload that has no samples', () => {
  test('is named before the verdict, if a guard reads it', () => {
    const machine = picking({ guard: ({ event }: any) => event.value > 0, target: 'won' });
    expect(() => createModel(machine).checkChart()).toThrow(
      `The model falls short of the machine, so what follows may be wrong.\n- ${ADVICE}\n\nThis can never fire`,
    );
    createModel(machine, { samples: { pick: [{ value: 1 }] } }).checkChart();
  });

  test.each<[string, any]>([
    ['a part of it', assign({ value: ({ event }: any) => event.data?.value ?? 0 })],
    ['a part of a part', assign({ value: ({ event }: any) => event.data?.user?.age ?? 0 })],
    ['a part that is spread', assign(({ event }: any) => ({ ...event.data }))],
    ['a part that is returned', assign(({ event }: any) => event.data)],
    ['the rest of the event', assign(({ event: { type: _, ...rest } }: any) => rest)],
    ['the event itself', assign({ value: ({ event }: any) => event })],
  ])('keeps a goal from passing, if %s is stored where a guard looks', (_name, actions) => {
    const isSmall = ({ context: { value } }: any) => !(value > 1 || value.value > 1);
    const machine = picking({ actions }, { guard: isSmall, target: 'won' });
    expect(() => createModel(machine).checkGoal('a win', isWon)).toThrow(/proves nothing.*\n- "pick" has no samples/);
    createModel(machine, { samples: { pick: [{}] } }).checkGoal('a win', isWon);
  });

  test('is named if the machine throws for want of it, even steps later', () => {
    const atOnce = picking({ guard: ({ event }: any) => event.value.length > 0 });
    const later = picking({ actions: keep }, { guard: ({ context }: any) => context.value.toFixed(), target: 'won' });
    for (const machine of [atOnce, later]) expect(() => createModel(machine)).toThrow(ADVICE);
  });

  test('keeps a goal from passing if it could reach a guard, since a lock may lie behind it', () => {
    const machine = picking({ actions: keep }, { guard: ({ context }: any) => context.value !== 13, target: 'won' });
    expect(() => createModel(machine).checkGoal('a win', isWon)).toThrow(
      `No soft lock was found for "a win", but that proves nothing: the model falls short of the machine.\n- ${ADVICE}`,
    );
  });

  test('is only noted if no guard depends on it', () => {
    const model = createModel(picking({ actions: keep }));
    model.checkGoal('a win', isWon);
    expect(model.assumptions()).toEqual([ADVICE]);
  });
});

test('a missing input is named, whether the machine throws as it starts, throws later, or sticks', () => {
  const needing = (context: any, guard: any) =>
    createMachine({ context, initial: 'a', states: { a: { on: { go: { guard, target: 'b' } } }, b: {} } });
  const whole = ({ input }: any) => ({ user: input });

  for (const machine of [
    needing(({ input }: any) => ({ user: input.user }), undefined),
    needing(whole, ({ context }: any) => context.user.isAdmin),
    needing(whole, ({ context }: any) => context.user !== undefined),
  ]) {
    expect(() => createModel(machine).checkChart()).toThrow(/ive the option "input"/);
  }
});

describe('a "reduce" that merges the steps of a counter', () => {
  const counting = (go: any) =>
    createMachine({
      context: { n: 0 },
      initial: 'a',
      states: { a: { on: { inc: { actions: assign({ n: ({ context }) => context.n + 1 }) }, go } }, won: {} },
    });
  const advice = /"reduce" merges moments that go on differently.*keep more of: n\. .*Math\.min/;

  test('is named before a verdict of "cannot be reached"', () => {
    const machine = counting({ guard: ({ context }: any) => context.n >= 3, target: 'won' });
    expect(() => createModel(machine, { reduce: ({ context }) => context.n >= 3 }).checkChart()).toThrow(advice);
    createModel(machine, { reduce: ({ context }) => Math.min(context.n, 3) }).checkChart();
  });

  test('does not hide a lock that lies a hundred steps on', () => {
    const machine = counting({ guard: ({ context }: any) => context.n < 100, target: 'won' });
    const check = (reduce: any) => () => createModel(machine, { reduce }).checkGoal('a win', isWon);
    expect(check(({ context }: any) => context.n < 100)).toThrow(advice);
    expect(check(({ context }: any) => Math.min(context.n, 100))).toThrow(/^Soft lock/);
  });
});

test('a verdict ends with all that it rests on, which is nothing for a plain machine', () => {
  const machine = createMachine({
    context: { value: 0 },
    invoke: { src: fromCallback(() => {}), onError: { actions: () => {} } },
    initial: 'a',
    states: { a: { on: { pick: { actions: keep }, go: 'won' } }, won: {} },
  });
  const model = createModel(machine, {
    samples: { pick: [{ value: 1 }] },
    reduce: () => 0,
    allows: ({ event }) => event.type !== 'go',
    starts: { rich: { context: { value: 9 } } },
  });

  expect(() => model.checkGoal('a win', isWon)).toThrow(
    new Error(`The goal "a win" is never reached.

This rests on:
- Only the "samples" were tried of "pick".
- "reduce" takes moments for one that differ in "value".
- Only the steps that pass "allows" were tried.
- What the "starts" lead to counts as reached: "rich".
- Children were not run. Each may send any event, finish or fail at any time, and its snapshot never changes.
- Custom actions were not run. An event that one sends is taken to come from outside, at any time or never.`),
  );
  expect(createModel(picking('won')).assumptions()).toEqual([]);
});

test('a change to a private field keeps a goal from passing, and an instance that stays as it is is only noted', () => {
  class Bag {
    readonly #items = new Set<string>();
    add(item: string) {
      this.#items.add(item);
      return this;
    }
    has = (item: string) => this.#items.has(item);
  }
  const withBag = (take: (bag: Bag) => Bag) =>
    createMachine({
      context: () => ({ bag: new Bag() }),
      initial: 'hall',
      states: {
        hall: { on: { take: { actions: assign({ bag: ({ context: { bag } }) => take(bag) }) }, jump: 'cellar' } },
        cellar: { on: { unlock: { guard: ({ context }) => context.bag.has('key'), target: 'won' } } },
        won: {},
      },
    });

  expect(() => createModel(withBag((bag) => bag.add('key'))).checkGoal('a win', isWon)).toThrow(
    /proves nothing.*changes what the model cannot see: .* in "bag".*1. jump → cellar\n +2. unlock → won/s,
  );
  expect(createModel(withBag((bag) => bag)).assumptions()).toEqual([
    'What is private to a function or an instance of a class in "bag" is taken never to change.',
  ]);
});

test('a verdict says that it rests on the one input', () => {
  const machine = createMachine({
    context: ({ input }: any) => input,
    on: { go: { guard: ({ context }) => context.isOpen } },
  });
  expect(() => createModel(machine, { input: { isOpen: false } }).checkChart()).toThrow(
    'Only the given "input" was tried.',
  );
});

test('a walk that goes another way names what the model cannot see into', async () => {
  class Counter {
    #count = 0;
    read = () => this.#count;
    add = () => this.#count++;
  }
  const machine = createMachine({
    context: { counter: new Counter() },
    on: {
      go: {
        guard: ({ context }) => context.counter.read() < 3,
        actions: assign(({ context }) => {
          context.counter.add();
          return {};
        }),
      },
    },
  });
  await expect(createModel(machine).runRandom(createActorDriver(machine))).rejects.toThrow(
    'an instance of a class, as in "counter".',
  );
});
