import { createModel } from 'finite-front/testing';
import { expect, test } from 'vitest';
import { createActor, createMachine, fromPromise, fromTransition } from 'xstate';
import { outline, walkAll } from '../../support/actor-driver.ts';

const leavingOn = (a: object) => createMachine({ initial: 'a', states: { a, b: {} } });
const job = { id: 'job', src: fromPromise(() => new Promise(() => {})) };

const routable = createMachine({
  initial: 'home',
  states: { home: { id: 'home', route: {} }, about: { id: 'about', route: {} } },
});
const hasRoutes = createActor(routable).getSnapshot().can({ type: 'xstate.route', to: '#about' });

test.runIf(hasRoutes)('routable states are tried', async () => {
  const model = createModel(routable);
  model.checkChart();
  expect((await walkAll(model, routable)).transitions).toEqual({ covered: 2, total: 2 });
});

test.each([
  ['any event', { on: { '*': 'b' } }, 'xstate.other'],
  ['a family of events', { on: { 'mouse.*': 'b' } }, 'mouse.other'],
  ['the end of any child', { invoke: job, on: { 'xstate.done.actor.*': 'b' } }, 'xstate.done.actor.job'],
  ['the failure of any child', { invoke: job, on: { 'xstate.error.*': 'b' } }, 'xstate.error.actor.job'],
  [
    "a child's snapshot",
    { invoke: { id: 'job', src: fromTransition(() => 1, 1), onSnapshot: 'b' } },
    'xstate.snapshot.job',
  ],
])('a transition on %s is tried', async (_name, state, event) => {
  const machine = leavingOn(state);
  const model = createModel(machine);

  model.checkChart();
  expect(outline(model)).toEqual([event]);
  expect((await walkAll(model, machine)).missed).toEqual([]);
});

test('a child fails with an error that has a message', () => {
  const onError = { guard: ({ event }: any) => event.error.message.length > 0, target: 'b' };
  createModel(leavingOn({ invoke: { ...job, onError } })).checkChart();
});

test('samples can name the events of a wildcard, or keep it to the named ones', () => {
  const machine = leavingOn({ on: { 'mouse.*': 'b' } });
  expect(outline(createModel(machine, { samples: { 'mouse.up': [{}] } }))).toEqual(['mouse.up']);
  expect(() => createModel(machine, { samples: { 'mouse.*': [] } }).checkChart()).toThrow('"b" cannot be reached');
});

test("a verdict says so if a wildcard's guard asks for the type of a made-up event", () => {
  const machine = leavingOn({ on: { 'key.*': { guard: ({ event }: any) => event.type === 'key.up', target: 'b' } } });
  expect(() => createModel(machine).checkChart()).toThrow(
    /^The model falls short.*\n- A wildcard was tried with the made-up event "key.other".*"samples"/,
  );
  createModel(machine, { samples: { 'key.up': [{}] } }).checkChart();
});
