import { describe, expect, test, vi } from 'vitest';
import { assign, createMachine, fromCallback } from 'xstate';
import { inspectionOf, started } from '../../support/inspection.ts';

class Open {
  count = 0;
  add() {
    return ++this.count;
  }
  isFull() {
    return this.count > 1;
  }
}

class Private {
  #count = 0;
  get count() {
    return this.#count;
  }
  add() {
    return ++this.#count;
  }
}

function closure() {
  let count = 0;
  return { add: () => ++count, read: () => count };
}

function accessor() {
  let count = 0;
  return {
    get count() {
      return count;
    },
    set count(value) {
      count = value;
    },
  };
}

/** Each is a count that starts at 0, with a way to raise it in place and a way to read it. */
const KINDS: [name: string, make: () => any, add: (held: any) => unknown, read: (held: any) => number][] = [
  ['an array', () => [], (list) => list.push(1), (list) => list.length],
  ['a nested object', () => ({ a: { count: 0 } }), ({ a }) => a.count++, ({ a }) => a.count],
  ['a map', () => new Map(), (map) => map.set(map.size, 1), (map) => map.size],
  ['a set', () => new Set(), (set) => set.add(set.size), (set) => set.size],
  ['a date', () => new Date(0), (date) => date.setTime(+date + 1), Number],
  ['a typed array', () => new Uint8Array(1), (bytes) => bytes[0]++, (bytes) => bytes[0]],
  ['an instance', () => new Open(), (open) => open.add(), ({ count }) => count],
  ['a private field', () => new Private(), (held) => held.add(), ({ count }) => count],
  ['an instance in a map', () => new Map([[0, new Private()]]), (map) => map.get(0).add(), (map) => map.get(0).count],
  ['an instance in frozen data', () => Object.freeze([new Private()]), ([held]) => held.add(), ([held]) => held.count],
  [
    'a map in an instance',
    () => Object.assign(new Open(), { map: new Map() }),
    ({ map }) => map.set(map.size, 1),
    ({ map }) => map.size,
  ],
  ['a closure', closure, ({ add }) => add(), ({ read }) => read()],
  ['a setter', accessor, (held) => held.count++, ({ count }) => count],
  ['a very long list', () => Array(50_000).fill(0), (list) => list.push(1), (list) => list.length - 50_000],
];

describe.each(KINDS)('looking changes nothing in %s', (_name, make, add, read) => {
  function inspect(transition: object) {
    const held = make();
    const machine = createMachine({
      id: 'm',
      context: { held },
      initial: 'a',
      states: { a: { on: { add: transition } }, b: {} },
    });
    return { count: () => read(held), inspection: inspectionOf(started(machine)) };
  }

  test('which an assign changes', async () => {
    const { inspection, count } = inspect({
      actions: assign(({ context }) => {
        add(context.held);
        return context;
      }),
    });
    inspection.send({ type: 'add' });
    expect([count(), inspection.notice()]).toEqual([1, 'add was taken. Still in a.']);

    const search = inspection.goTo('m.b');
    expect(count()).toBe(1);
    inspection.release();
    await search;
    expect(count()).toBe(1);
  });

  test('which a guard changes', () => {
    const { inspection, count } = inspect({ guard: ({ context }: any) => add(context.held) !== undefined });
    inspection.view();
    inspection.predict({ type: 'add' });
    expect(count()).toBe(0);
  });
});

test('"Go there" finds its way through a machine that changes its context in place, and takes only those steps', async () => {
  const push = (item: string) => ({
    actions: assign({
      list: ({ context }: any) => {
        context.list.push(item);
        return context.list;
      },
    }),
  });
  const machine = createMachine({
    id: 'm',
    context: () => ({ list: [] as string[] }),
    initial: 'a',
    states: {
      a: {
        on: { x: push('x'), y: push('y') },
        always: { guard: ({ context }) => `${context.list}` === 'y,x', target: 'b' },
      },
      b: {},
    },
  });
  const actor = started(machine);
  const inspection = inspectionOf(actor);
  await inspection.goTo('m.b');

  expect([inspection.notice(), actor.getSnapshot().context.list]).toEqual(['Arrived by 2 events: y, x.', ['y', 'x']]);
  expect(inspection.eventLog.entries.map(({ changes }) => changes)).toEqual([
    [],
    ['list: [] → ["y"]'],
    ['list: ["y"] → ["y", "x"]'],
  ]);
});

test('a guard that only reads is judged, and one that cannot be tried says so', () => {
  const LEVEL = { name: 'one' };
  const when = (guard: (context: any) => boolean) => ({ guard: ({ context }: any) => guard(context) });
  const machine = createMachine({
    context: { level: LEVEL, open: new Open(), held: new Private(), ask: () => true },
    on: {
      same: when(({ level }) => level === LEVEL),
      method: when(({ open }) => open instanceof Open && open.isFull()),
      getter: when(({ held }) => held.count === 0),
      call: when(({ ask }) => ask()),
    },
  });
  expect(inspectionOf(started(machine)).offers()).toEqual([
    'same taken',
    'method blocked guard 1',
    'getter taken',
    'call unknown it calls ask',
  ]);
});

test('an actor that an assign sends to hears the event once', () => {
  const heard = vi.fn();
  const machine = createMachine({
    context: ({ spawn }) => ({
      child: spawn(
        fromCallback(({ receive }) => receive(heard)),
        { systemId: 'child' },
      ),
    }),
    on: {
      poke: {
        actions: assign(({ context, system }) => {
          context.child.send({ type: 'by the context' });
          system.get('child').send({ type: 'by the system' });
          return {};
        }),
      },
    },
  });
  inspectionOf(started(machine)).send({ type: 'poke' });
  expect(heard.mock.calls).toEqual([[{ type: 'by the context' }], [{ type: 'by the system' }]]);
});

test('a sample that the machine changes in place is the same the next time', () => {
  const machine = createMachine({
    context: { last: 0 },
    on: { take: { actions: assign({ last: ({ event }) => event.list.pop() }) } },
  });
  const [actor, samples] = [started(machine), { take: [{ list: [1, 2] }] }];
  const inspection = inspectionOf(actor, { samples });
  inspection.sendOffer('take', '{"list":[1,2]}');
  inspection.sendOffer('take', '{"list":[1,2]}');
  expect([actor.getSnapshot().context.last, samples.take]).toEqual([2, [{ list: [1, 2] }]]);
});

test('a guard that tests a global pattern leaves it where it was', () => {
  const pattern = /a/g;
  const machine = createMachine({
    context: { pattern },
    on: { check: { guard: ({ context }) => context.pattern.test('a') } },
  });
  const inspection = inspectionOf(started(machine));
  expect([inspection.offers(), inspection.offers(), pattern.lastIndex]).toEqual([['check taken'], ['check taken'], 0]);

  inspection.send({ type: 'check' });
  expect([inspection.notice(), pattern.lastIndex]).toEqual(['check was taken. Still in the root.', 1]);
});
