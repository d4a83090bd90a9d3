import { expect, test } from 'vitest';
import { assign, createMachine, fromPromise } from 'xstate';
import { inspectionOf, started } from '../../support/inspection.ts';

const form = createMachine({
  id: 'form',
  context: { name: '', total: 0, note: 'kept' as string | undefined },
  initial: 'editing',
  states: {
    editing: {
      on: {
        rename: { target: 'named', actions: assign({ name: ({ event }) => event.name }) },
        add: { actions: assign({ total: ({ context, event }) => context.total + event.amount }) },
        clear: { actions: assign({ note: undefined, total: ({ event }) => event.total ?? 0 }) },
      },
    },
    named: { on: { edit: 'editing' } },
  },
});

test('an event with no payload is not sent if that would leave a hole in the context, unless the user insists', () => {
  const actor = started(form);
  const inspection = inspectionOf(actor);
  const answer = (type: string, text: string) => {
    inspection.sendOffer(type, text);
    return inspection.notice();
  };

  expect(answer('rename', '')).toBe(
    'rename was not sent: it would leave undefined or NaN in the context, for lack of "name". Type a payload such as {"name":1}, or {} to send none.',
  );
  expect(answer('add', '')).toMatch(/for lack of "amount"/);
  expect(actor.getSnapshot().context).toEqual({ name: '', total: 0, note: 'kept' });

  expect(answer('clear', '')).toBe('clear was taken. Still in editing.');
  expect(answer('rename', '{}')).toBe('rename was taken. Now in named.');
});

test('payloads that were seen are offered, the latest first, and "Go there" uses them', async () => {
  const actor = started(form);
  const inspection = inspectionOf(actor);
  await inspection.goTo('form.named');
  expect(inspection.notice()).toMatch(/Give samples of "rename": it would leave undefined/);

  for (const name of ['Fox', 'Owl', 'Fox']) {
    actor.send({ type: 'rename', name });
    actor.send({ type: 'edit' });
  }
  expect(inspection.offers().slice(0, 3)).toEqual([
    'rename {"name":"Fox"} taken named',
    'rename {"name":"Owl"} taken named',
    'rename taken named',
  ]);
  await inspection.goTo('form.named');
  expect(actor.getSnapshot()).toMatchObject({ value: 'named', context: { name: 'Fox' } });
});

test('a sample that JSON cannot hold is shown in words, and sent as itself', () => {
  const machine = createMachine({
    context: { error: undefined as unknown, why: '' },
    invoke: {
      id: 'job',
      src: fromPromise(() => new Promise(() => {})),
      onError: { actions: assign({ why: ({ event }: any) => event.error.message.trim() }) },
    },
    on: { fail: { actions: assign(({ event }) => ({ error: event.error, why: event.error.message.trim() })) } },
  });
  const [actor, error] = [started(machine), new RangeError('Too far')];
  const inspection = inspectionOf(actor, { samples: { fail: [{ error }] } });
  expect(inspection.offers()).toEqual([
    'fail {"error":"RangeError: Too far"} taken',
    'job fails {"error":"Error: The child actor failed."} taken',
  ]);

  const [own, builtIn] = inspection.view().offers;
  inspection.sendOffer(own!.type, own!.samples[0]!.json);
  expect(actor.getSnapshot().context.error).toBe(error);
  inspection.sendOffer(builtIn!.type, builtIn!.samples[0]!.json);
  expect(actor.getSnapshot().context.why).toBe('The child actor failed.');
});

test.skipIf(import.meta.env.PEERS === 'oldest')(
  'a routable state is offered by its id, and blocked only by its own guard',
  () => {
    const config: any = {
      initial: 'home',
      states: {
        home: {},
        shop: { id: 'shop', route: {} },
        vault: {
          id: 'vault',
          route: {
            guard: function hasKey() {
              return false;
            },
          },
        },
      },
    };
    const inspection = inspectionOf(started(createMachine(config)));
    expect(inspection.diagram!.arrows.map(({ trigger, condition }) => [trigger, condition])).toEqual([
      ['route #shop', undefined],
      ['route #vault', 'hasKey'],
    ]);
    expect(inspection.offers()).toEqual([
      'xstate.route {"to":"#shop"} taken shop',
      expect.stringMatching(/"#vault"} blocked that route's guard/),
    ]);

    inspection.sendOffer('xstate.route', '{"to":"#shop"}');
    expect(inspection.notice()).toBe('xstate.route was taken. Now in shop.');
  },
);
