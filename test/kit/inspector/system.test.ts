import { expect, onTestFinished, test, vi } from 'vitest';
import { assign, createActor, createMachine, fromTransition, sendTo, spawnChild } from 'xstate';
import { MOST_MESSAGES } from '../../../src/kit/inspector/live/log/message-log.ts';
import { inspectionOf, started } from '../../support/inspection.ts';
import { checkout, kettle, player } from '../../support/sample-machines.ts';

const addMap = { type: 'add', item: { name: 'Map', price: 4 } };

function messagesOf(inspection: ReturnType<typeof inspectionOf>) {
  return inspection
    .view()
    .messages.map(({ from, to, name, result }) => `${from?.name ?? 'outside'} > ${to.name}: ${name} ${result}`.trim());
}

function actorsOf(inspection: ReturnType<typeof inspectionOf>) {
  return inspection.view().actors.map(({ name, state }) => `${name} ${state}`);
}

test('every event between the actors is noted in order, with what came of it', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const actor = started(checkout);
  const inspection = inspectionOf(actor, { ignored: ['add'] });
  for (const event of [addMap, { type: 'dance' }, { type: 'pay' }]) actor.send(event);
  vi.advanceTimersByTime(60_000);
  actor.getSnapshot().children.bank.send({ type: 'approve' });

  expect(messagesOf(inspection)).toEqual([
    'outside > checkout: dance unhandled',
    'outside > checkout: pay paying',
    'checkout > bank: start asking',
    'bank > bank: after 60000 ms asking again',
    'outside > bank: approve approved',
    'bank > checkout: paid receipt',
    'checkout > fetchReceipt: start',
    'checkout > bank: stop',
  ]);
});

test('an event that is named like a method of every object keeps its name', () => {
  const actor = started(player);
  const inspection = inspectionOf(actor);
  actor.send({ type: 'toString' });
  expect(inspection.view().messages.map(({ name }) => name)).toEqual(['toString']);
});

test('only the latest messages are kept', () => {
  const actor = started(player);
  const inspection = inspectionOf(actor);
  for (let turn = 0; turn <= MOST_MESSAGES; turn++) actor.send({ type: `event ${turn}` });
  const { messages } = inspection.view();
  expect([messages.length, messages[0]!.name]).toEqual([MOST_MESSAGES, 'event 1']);
});

test('attached to a child, it finds the parent and the siblings, and can step them', () => {
  const actor = started(checkout);
  for (const event of [addMap, { type: 'pay' }]) actor.send(event);
  const inspection = inspectionOf(actor.getSnapshot().children.bank);
  expect(actorsOf(inspection)).toEqual(['bank asking', 'checkout paying', 'tracker active']);

  inspection.show(actor);
  inspection.send({ type: 'cancel' });
  expect(inspection.notice()).toBe('cancel was taken. Now in basket.');
});

test('an actor that no parent lists is found, until it stops', () => {
  const actor = started(
    createMachine({ id: 'parent', on: { spawn: { actions: spawnChild(kettle, { id: 'twin' }) } } }),
  );
  const inspection = inspectionOf(actor);
  actor.send({ type: 'spawn' });
  actor.send({ type: 'spawn' });
  const byHand = createActor(
    fromTransition((count) => count, 0),
    { id: 'by hand', parent: actor },
  ).start();
  expect(actorsOf(inspection)).toEqual(['parent the root', 'twin cold', 'twin cold', 'by hand active']);

  byHand.send({ type: 'xstate.stop' });
  expect(actorsOf(inspection)).toHaveLength(3);
});

const fail = () => {
  throw new Error('Boom');
};

test.each([
  ['an action', { actions: fail }],
  ['an assign', { actions: assign(fail) }],
  ['a guard', { guard: fail }],
  ['a deferred action', { actions: sendTo({ send: fail, _send: fail } as any, { type: 'ping' }) }],
])(
  'the event on which %s throws is in the log and among the messages, and is still reported',
  async (_name, transition) => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const actor = createActor(createMachine({ id: 'bomb', on: { touch: transition, look: {} } })).start();
    const inspection = inspectionOf(actor, { ignored: ['look'] });
    actor.send({ type: 'touch', hard: true });
    await Promise.resolve();

    expect(inspection.eventLog.entries.slice(1)).toMatchObject([
      {
        source: 'input',
        event: { type: 'touch', hard: true },
        outcome: 'failed',
        changes: [expect.stringContaining('Boom')],
      },
    ]);
    expect(messagesOf(inspection)).toEqual(['outside > bomb: touch failed']);
    expect(() => vi.runAllTimers()).toThrow('Boom');
  },
);

test("a child's failure comes before its parent's, and one that the inspector caused is said at once", () => {
  const child = createMachine({ on: { touch: { actions: fail } } });
  const actor = started(createMachine({ id: 'parent', invoke: { id: 'child', src: child } }));
  actor.subscribe({ error: () => {} });
  const inspection = inspectionOf(actor);
  inspection.pick(['child']);
  inspection.send({ type: 'touch' });

  expect(inspection.notice()).toBe('touch made the actor fail: Boom');
  expect(messagesOf(inspection)).toEqual(['outside > child: touch failed', 'child > parent: child fails failed']);
  expect(inspection.log()).toEqual(['start start', 'inspector touch', 'scripted xstate.error.actor.child']);
});

test('one of the others that is stopped, as after a rewind, leaves no message', () => {
  const other = started(kettle);
  const inspection = inspectionOf(started(player), { others: () => [other] });
  inspection.view();
  other.send({ type: 'press' });
  other.stop();
  expect(messagesOf(inspection)).toEqual(['outside > kettle: press heating']);
});
