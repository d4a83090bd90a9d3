import { expect, onTestFinished, test, vi } from 'vitest';
import { assign, createActor, createMachine, forwardTo, fromTransition, raise, sendTo, setup } from 'xstate';
import { MOST_ENTRIES } from '../../../src/kit/inspector/live/log/event-log.ts';
import { inspectionOf, started } from '../../support/inspection.ts';
import { checkout, player } from '../../support/sample-machines.ts';

const samples = { add: [{ item: { name: 'Hat', price: -1 } }, { item: { name: 'Map', price: 4 } }] };
const addMap = { type: 'add', ...samples.add[1] };

function useFakeTime() {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
}

test('attached late, or to a restored actor, it shows the true state', () => {
  const running = started(player, 'power', 'play', 'mute');
  const restored = createActor(player, { snapshot: running.getPersistedSnapshot() }).start();

  for (const actor of [running, restored]) {
    const view = inspectionOf(actor).view();
    expect(view.state).toBe('on.deck.playing.normal + on.sound.muted');
    expect(view.active).toContain('player.on.sound.muted');
    expect(view.active).not.toContain('player.off');
  }
});

test('it offers each event of the active states, with what each sample would do', () => {
  expect(inspectionOf(started(checkout), { samples: { ...samples, 'help.me': [{}] } }).offers()).toEqual([
    'add {"item":{"name":"Hat","price":-1}} blocked isPriced',
    'add {"item":{"name":"Map","price":4}} taken',
    'pay taken deciding',
    'help.me taken',
  ]);
});

test('a guard or a sample that throws blocks its event, and spoils nothing else', () => {
  const broken = () => {
    throw new Error('No stock');
  };
  expect(inspectionOf(started(checkout)).offers()[0]).toMatch(/^add blocked a guard that throws: .*'price'/);
  expect(inspectionOf(started(checkout), { samples: { add: broken } }).offers()).toEqual([
    'add blocked its samples: No stock',
    'pay taken deciding',
  ]);
});

test('it says whether an event was taken, blocked or unhandled', () => {
  const inspection = inspectionOf(started(checkout));
  const answers = [addMap, { type: 'add', ...samples.add[0] }, { type: 'dance' }, { type: 'pay' }].map((event) => {
    inspection.send(event);
    return inspection.notice();
  });

  expect(answers).toEqual([
    'add was taken. Still in basket.',
    'add was blocked by isPriced.',
    'dance was unhandled in basket.',
    'pay was taken. Now in paying.',
  ]);
});

test.each<[string, object]>([
  [
    'always',
    {
      on: { go: { actions: assign({ isReady: true }) } },
      always: { guard: ({ context }: any) => context.isReady, target: 'b' },
    },
  ],
  ['raise', { on: { go: { actions: raise({ type: 'on' }) }, on: 'b' } }],
  ['an event to itself', { on: { go: { actions: sendTo(({ self }) => self, { type: 'on' }) }, on: 'b' } }],
])('an event with no target that moves the machine through %s is said to have moved it', (_name, a) => {
  const inspection = inspectionOf(started(createMachine({ initial: 'a', states: { a, b: {} } })));
  inspection.send({ type: 'go' });
  expect(inspection.notice()).toBe('go was taken. Now in b.');
});

test('an event that the machine would throw on is not sent', () => {
  const actor = started(checkout);
  const inspection = inspectionOf(actor);
  inspection.send({ type: 'add', item: { price: 1 } });

  expect(inspection.notice()).toMatch(/^add was not sent, because the machine would throw: .*'trim'/);
  expect(actor.getSnapshot()).toMatchObject({ status: 'active', context: { total: 0 } });
});

test('trying an event out runs no action, and can read the actors of the real system', () => {
  const effect = vi.fn();
  const machine = createMachine({
    context: { seen: 0 },
    invoke: { systemId: 'counter', src: fromTransition((count) => count, 7) },
    on: { look: { actions: [effect, assign({ seen: ({ system }) => system.get('counter').getSnapshot().context })] } },
  });
  const actor = started(machine);
  inspectionOf(actor).send({ type: 'look' });

  expect([effect.mock.calls.length, actor.getSnapshot().context]).toEqual([1, { seen: 7 }]);
});

test('an actor that has not started, has finished or has stopped gets a true answer', () => {
  const answer = (actor: unknown) => {
    const inspection = inspectionOf(actor);
    inspection.send({ type: 'power' });
    return inspection.notice();
  };

  expect(answer(createActor(player))).toBe('power is queued: the actor has not started.');
  expect(answer(started(player, 'unplug'))).toBe('power was not sent: the actor\'s status is "done".');
  expect(answer(started(player).stop())).toBe('power was not sent: the actor\'s status is "stopped".');
});

test('the log gives the source of each event, and what it changed', () => {
  useFakeTime();
  const actor = started(checkout);
  const inspection = inspectionOf(actor, { scripted: ['add'] });
  actor.send(addMap);
  actor.send({ type: 'help.me' });
  vi.advanceTimersByTime(60_000);
  inspection.send({ type: 'cancel' });
  actor.send({ type: 'pay' });
  actor.getSnapshot().children.bank.send({ type: 'approve' });

  expect(inspection.log()).toEqual([
    'start start',
    'scripted add',
    'input help.me',
    'timer pay',
    'inspector cancel',
    'input pay',
    'scripted paid',
  ]);
  expect(inspection.eventLog.entries[1]!.changes).toEqual(['total: 0 → 4', 'items: [] → ["Map"]']);
  expect(inspection.eventLog.entries[3]).toMatchObject({ at: 60_000, state: 'paying', changes: [] });
});

test('the log is bounded, and counts a refused event that repeats', () => {
  const actor = started(player);
  const { eventLog } = inspectionOf(actor);
  for (let turn = 0; turn < 2 * MOST_ENTRIES; turn++) actor.send({ type: 'power' });
  for (let turn = 0; turn < 2 * MOST_ENTRIES; turn++) actor.send({ type: 'dance' });

  expect(eventLog.entries).toHaveLength(MOST_ENTRIES);
  expect(eventLog.entries.slice(-2)).toMatchObject([
    { outcome: 'taken', times: 1 },
    { outcome: 'unhandled', times: 2 * MOST_ENTRIES },
  ]);
});

test('a delay that began before the inspector counts down, and fired early it does not fire again', () => {
  useFakeTime();
  const actor = started(checkout);
  actor.send(addMap);
  actor.send({ type: 'help.me' });
  vi.advanceTimersByTime(15_000);

  const inspection = inspectionOf(actor);
  const [delay] = inspection.view().delays;
  expect(delay).toMatchObject({ name: 'pay', msLeft: 45_000, ms: 60_000 });

  inspection.fire(delay!.key);
  actor.send({ type: 'cancel' });
  vi.advanceTimersByTime(100_000);
  expect(inspection.log()).toEqual(['start start', 'inspector pay', 'input cancel']);

  inspection.fire(delay!.key);
  expect(inspection.notice()).toBe('That delay is no longer pending.');
});

test('a child can be picked and stepped, with its own chart, delays and coverage', () => {
  const actor = started(checkout);
  const inspection = inspectionOf(actor);
  inspection.send(addMap);
  inspection.send({ type: 'pay' });
  expect(inspection.view().delays).toMatchObject([{ owner: 'bank', name: 'after 60000 ms' }]);

  inspection.pick(['bank']);
  inspection.fire(inspection.view().delays[0]!.key);
  expect(inspection.view()).toMatchObject({
    name: 'bank',
    state: 'asking again',
    covered: [expect.stringMatching(/after/)],
  });

  inspection.send({ type: 'approve' });
  expect(inspection.view()).toMatchObject({ name: 'checkout', state: 'receipt' });
  expect(inspection.offers()).toContainEqual('fetchReceipt is done taken thanks');
});

test('coverage and the last arrows hold the transitions really taken, automatic ones included', () => {
  const inspection = inspectionOf(started(checkout));
  const names = (ids: readonly string[]) =>
    ids.map((id) => inspection.diagram!.arrows.find((arrow) => arrow.id === id)!.name);
  for (const event of [{ type: 'add', ...samples.add[0] }, { type: 'help.me' }, { type: 'pay' }, { type: 'dance' }]) {
    inspection.send(event);
  }

  const last = ['basket: pay → deciding', 'deciding: always [isFree] → receipt'];
  expect(names(inspection.view().last)).toEqual(last);
  expect(names(inspection.view().covered)).toEqual(['basket: help.*', ...last]);
});

test('an event that the machine passes on to a child is judged by the machine', () => {
  const inspection = inspectionOf(
    started(
      setup({ actors: { player } }).createMachine({
        invoke: { id: 'kid', src: 'player' },
        on: { dance: { actions: forwardTo('kid') } },
      }),
    ),
  );
  inspection.send({ type: 'dance' });
  expect([inspection.notice(), inspection.log().length]).toEqual(['dance was taken. Still in the root.', 2]);
});

test('an actor that is no machine is logged and can be sent events', () => {
  const inspection = inspectionOf(
    createActor(fromTransition(({ count }) => ({ count: count + 1 }), { count: 0 })).start(),
  );
  inspection.send({ type: 'up' });

  expect(inspection.view()).toMatchObject({ diagram: undefined, offers: [], notice: { text: 'up was sent.' } });
  expect(inspection.eventLog.entries[1]!.changes).toEqual(['count: 0 → 1']);
});

test('once destroyed it hears nothing more', () => {
  const actor = started(player);
  const inspection = inspectionOf(actor);
  inspection.destroy();
  actor.send({ type: 'power' });
  expect(inspection.log()).toEqual(['start start']);
});

test('ignored events stay out of the log, and a notice goes when the machine moves on', () => {
  const actor = started(player, 'power', 'play');
  const inspection = inspectionOf(actor, { ignored: ['skip'] });
  inspection.send({ type: 'mute' });
  actor.send({ type: 'skip' });
  expect([inspection.log(), inspection.notice()]).toEqual([
    ['start start', 'inspector mute'],
    expect.stringMatching(/^mute was taken/),
  ]);

  actor.send({ type: 'stop' });
  expect(inspection.notice()).toBe('');
});

test('an event that throws without a payload is named when it bars the way', async () => {
  const machine = createMachine({
    id: 'needy',
    initial: 'a',
    states: { a: { on: { hit: { target: 'b', actions: assign(({ event }) => ({ x: event.at.x })) } } }, b: {} },
  });
  const inspection = inspectionOf(started(machine));
  inspection.send({ type: 'hit' });
  expect(inspection.offers()).toEqual(['hit taken b']);

  await inspection.goTo('needy.b');
  expect(inspection.notice()).toMatch(/Give samples of "hit", which throws/);
});

test('an actor that starts late has one start in its log, and says what it has queued', async () => {
  const actor = createActor(player);
  const inspection = inspectionOf(actor);
  await inspection.goTo('player.scrapped');
  expect(inspection.notice()).toMatch(/has not started, and unplug is now queued/);

  actor.start();
  expect(inspection.log()).toEqual(['start start', 'inspector unplug']);
});

test('the answer to a command gives way to the news that the actor has failed since', async () => {
  const machine = createMachine({
    id: 'm',
    initial: 'a',
    states: { a: { on: { go: 'b' } }, b: { on: { burst: { actions: () => JSON.parse('') } } } },
  });
  const actor = started(machine);
  actor.subscribe({ error: () => {} });
  const inspection = inspectionOf(actor);
  inspection.send({ type: 'go' });
  actor.send({ type: 'burst' });
  await Promise.resolve();
  expect(inspection.view().notice).toMatchObject({
    text: expect.stringMatching(/^m has failed: .*JSON/),
    isProblem: true,
  });
});
