import { expect, test } from 'vitest';
import { assign, createMachine } from 'xstate';
import { inspectionOf, started } from '../../support/inspection.ts';
import { checkout, player, tower } from '../../support/sample-machines.ts';
import { IS_LONG } from '../../support/sweep.ts';

const counter = createMachine({
  id: 'counter',
  context: { count: 0 },
  initial: 'counting',
  states: {
    counting: {
      on: {
        up: { actions: assign({ count: ({ context }) => context.count + 1 }) },
        stop: { guard: ({ context }) => context.count < 0, target: 'stopped' },
      },
    },
    stopped: {},
  },
});

test('it finds its way through history, children and a large chart', async () => {
  const ways = [
    [
      started(player, 'power', 'play', 'shuffle', 'power'),
      'player.on.deck.playing.shuffled',
      /^Arrived by 1 event: power/,
    ],
    [started(checkout), 'checkout.thanks', /^Arrived by 2 events: pay, fetchReceipt is done/],
    [started(tower), 'tower.floor19.room8', /^Arrived by 99 events/],
  ] as const;

  for (const [actor, id, words] of ways) {
    const inspection = inspectionOf(actor);
    await inspection.goTo(id);
    expect(inspection.notice()).toMatch(words);
    expect(inspection.view().active).toContain(id);
  }
});

test('a state that it is in, or cannot reach, gets a message and no event', async () => {
  const inspection = inspectionOf(started(checkout));
  await inspection.goTo('checkout.basket');
  expect(inspection.notice()).toBe('It is in that state already.');

  await inspection.goTo('checkout.paying');
  expect(inspection.notice()).toMatch(/^Could not go there. No events lead there from here.*Give samples of "add"/);
  expect(inspection.log()).toEqual(['start start']);
});

test('an endless search stops at a limit, or at the next command', async () => {
  const inspection = inspectionOf(started(counter));
  await inspection.goTo('counter.stopped');
  expect(inspection.notice()).toMatch(/stopped after 30001 situations. The option "reduce"/);

  const search = inspection.goTo('counter.stopped');
  inspection.send({ type: 'up' });
  await search;
  expect(inspection.notice()).toBe('up was taken. Still in counting.');
});

test.runIf(IS_LONG)('delays that pile up stop a search too', async () => {
  const inspection = inspectionOf(started(checkout), { samples: { 'help.me': [{}] } });
  await inspection.goTo('checkout.paying');
  expect(inspection.notice()).toMatch(/The search stopped after \d{3,4} situations/);
});

test('it stops and says so if the real machine goes another way', async () => {
  const machine = createMachine({
    id: 'slippery',
    initial: 'a',
    states: {
      a: { on: { next: 'b' } },
      b: { entry: ({ self }) => self.send({ type: 'slip' }), on: { next: 'c', slip: 'a' } },
      c: {},
    },
  });
  const inspection = inspectionOf(started(machine));
  await inspection.goTo('slippery.c');
  expect(inspection.notice()).toMatch(/went another way by itself, after 1 of 2 events/);
});

test('the way for an actor that is not one of the family stops at its first delay, and says so', async () => {
  const machine = createMachine({
    id: 'guard',
    initial: 'a',
    states: { a: { on: { go: 'b' } }, b: { after: { 1e9: 'c' } }, c: {} },
  });
  const stranger = started(machine);
  const inspection = inspectionOf(started(checkout), { others: () => [stranger] });
  inspection.show(stranger);
  await inspection.goTo('guard.c');
  expect(inspection.notice()).toMatch(/stopped at a delay/);
});

test('an actor that has ended is given as the reason, and not the samples', async () => {
  const actor = started(
    createMachine({ id: 'm', initial: 'a', states: { a: { on: { end: 'b' } }, b: { type: 'final' } } }),
    'end',
  );
  const inspection = inspectionOf(actor);
  await inspection.goTo('m.a');
  expect(inspection.notice()).toBe('Could not go there. The actor takes no more events: its status is "done".');
  await inspection.goTo('m.b');
  expect(inspection.notice()).toBe('It is in that state already.');
});
