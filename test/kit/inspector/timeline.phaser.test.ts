import fc from 'fast-check';
import { fade } from 'finite-front/director';
import { expect, test } from 'vitest';
import { assign, createActor, createMachine } from 'xstate';
import { inspectionOf } from '../../support/inspection.ts';
import { openTheatre } from '../../support/theatre.ts';

const machine = createMachine({
  id: 'rally',
  context: { laps: 0 },
  initial: 'menu',
  states: {
    menu: { on: { go: 'racing' } },
    racing: {
      initial: 'straight',
      after: { 900: 'passing' },
      on: {
        lap: { actions: assign({ laps: ({ context }) => context.laps + 1 }) },
        again: { target: 'racing', reenter: true },
        pause: 'paused',
      },
      states: { straight: { after: { 250: 'bend' } }, bend: { after: { 100: 'straight' } } },
    },
    passing: { always: 'menu' },
    paused: { on: { go: 'menu' } },
  },
});

/** The racing scene's distance depends on the laps at each tick, so only the tick itself can give it back. */
async function inspectRally(options = {}) {
  const theatre = await openTheatre();
  const scene = theatre.scene('racing', {
    create(run) {
      this.distance = (run.restored as any)?.distance ?? 0;
      run.onTick(() => (this.distance += 1 + run.snapshot.context.laps));
      run.onCapture(() => ({ distance: this.distance }));
    },
  });
  const directed = theatre.direct(machine, {
    menu: theatre.scene('menu'),
    racing: { scene, enter: fade(50) },
    paused: { scene: theatre.scene('paused'), pausesClock: true },
  });
  const inspection = inspectionOf(directed.director, options);

  function now() {
    const { snapshot, delays, scenes } = directed.director.capture() as any;
    return [
      snapshot.value,
      snapshot.context,
      delays.map(({ id, msLeft }: any) => `${id} ${msLeft.toFixed(3)}`),
      scenes?.racing?.distance ?? 0,
    ];
  }
  return { theatre, ...directed, inspection, timeTravel: inspection.timeTravel!, now };
}

test('for any events and any seeks, the game is as it was at that tick, in a trace too', async () => {
  const [script] = fc.sample(
    fc.array(fc.tuple(fc.constantFrom('go', 'go', 'lap', 'lap', 'again'), fc.nat(40)), {
      minLength: 80,
      maxLength: 80,
    }),
    { seed: 1, numRuns: 1 },
  );
  // What the log leaves out is on the timeline all the same.
  const game = await inspectRally({ ignored: ['lap'] });
  const moments = [game.now()];
  for (const [event, frames] of script!) {
    game.send(event);
    for (let frame = 0; frame < frames; frame++) {
      game.theatre.step();
      moments[game.timeTravel.tick] ??= game.now();
    }
  }

  const elsewhere = await inspectRally();
  await elsewhere.timeTravel.importTrace(game.timeTravel.exportTrace().file);
  expect([elsewhere.now(), moments.length > 1000]).toEqual([game.now(), true]);

  for (const { timeTravel, theatre, now } of [game, elsewhere]) {
    for (const tick of fc.sample(fc.nat(moments.length - 2), { seed: 2, numRuns: 80, unbiased: true })) {
      timeTravel.seek(tick);
      theatre.step();
      // With no transition.
      expect([tick, now(), theatre.scenes()]).toEqual([
        timeTravel.tick,
        moments[tick],
        [moments[tick]![0] === 'menu' ? 'menu' : 'racing'],
      ]);
    }
  }
});

test('the end of the timeline is the game as it was left, with what came while its clock stood', async () => {
  const { theatre, send, timeTravel, state, inspection } = await inspectRally();
  theatre.step(5);
  send('go', 'pause');
  theatre.step(5);
  timeTravel.seek(2);
  expect([state(), inspection.eventLog.position]).toEqual(['menu', 0]);
  timeTravel.seek(99);
  expect([state(), timeTravel.tick, inspection.eventLog.position]).toEqual(['paused', 5, 2]);
});

test('playing on from the past drops what came after, in the log too', async () => {
  const { theatre, send, timeTravel, inspection, now } = await inspectRally();
  send('go');
  theatre.step(12);
  send('lap');
  theatre.step(30);

  timeTravel.seek(4);
  theatre.step(10);
  expect(timeTravel.timeline.end).toBeGreaterThan(30);
  timeTravel.toggleFreeze();
  theatre.step(3);
  expect([timeTravel.timeline.end, now().at(-1), inspection.log(), inspection.notice()]).toEqual([
    7,
    7,
    ['start start', 'input go'],
    expect.stringMatching(/^The game branched/),
  ]);
});

test('it keeps at least ten minutes, and lets go of what is older', async () => {
  const { theatre, director, send, timeTravel } = await inspectRally();
  for (let race = 0; race < 40; race++) {
    send('go');
    theatre.step(70);
    director.clock.step(1100);
  }
  const { start, end } = timeTravel.timeline;
  expect([start > 0, end - start >= 36_000, end - start < 39_000]).toEqual([true, true, true]);
});

test.each([
  ['a list that is no timeline', () => [[1], 'a'], /Its timeline is wrong/],
  ['a cycle', () => [{ frames: 1 }, [0]], /part of a cycle/],
  [
    'a state that the machine lacks',
    (timeline: unknown[]) => timeline.map((part) => (part === 'menu' ? 'lobby' : part)),
    /Its timeline is wrong.*lobby/,
  ],
])('a trace with %s is refused, and changes nothing', async (_name, change, message) => {
  const { theatre, send, timeTravel, now } = await inspectRally();
  theatre.step(3);
  send('go');
  theatre.step(9);
  const [trace, before] = [JSON.parse(await timeTravel.exportTrace().file.text()), now()];
  await expect(
    timeTravel.importTrace(new Blob([JSON.stringify({ ...trace, timeline: change(trace.timeline) })])),
  ).rejects.toThrow(message);
  expect([now(), timeTravel.isFrozen]).toEqual([before, false]);
});

test.each([
  ['state', 'rally.racing.bend', [], 15],
  ['state', 'rally.passing', [], 54],
  ['state', 'rally.racing', ['again'], 0],
  ['event', 'lap', ['lap'], 0],
] as const)('a breakpoint on the %s %s freezes the game on that very tick', async (on, id, events, tick) => {
  const { theatre, send, inspection, timeTravel } = await inspectRally();
  send('go');
  inspection.toggleBreakpoint({ machine, on, id, name: id });
  send(...events);
  theatre.step(20, 100);
  expect([timeTravel.isFrozen, timeTravel.tick, inspection.notice()]).toEqual([
    true,
    tick,
    expect.stringContaining(id),
  ]);
});

test('an event that is not taken, a seek, and a hidden inspector stop at none', async () => {
  const { theatre, send, inspection, timeTravel } = await inspectRally();
  inspection.toggleBreakpoint({ machine, on: 'event', id: 'lap', name: 'lap' });
  inspection.toggleBreakpoint({ machine, on: 'state', id: 'rally.menu', name: 'menu' });
  send('lap');
  theatre.step(5);
  expect(timeTravel.isFrozen).toBe(false);
  timeTravel.seek(2);
  expect(inspection.notice()).not.toMatch(/breakpoint:/);

  inspection.release();
  send('go', 'lap');
  expect(timeTravel.isFrozen).toBe(false);
});

test('a breakpoint holds for each of the others that runs its machine, and shows the one that hit it with its delay', async () => {
  const others: any[] = [];
  const delay = { event: { type: 'lap' }, ms: 50, msLeft: 20 };
  const brain = createMachine({
    id: 'brain',
    initial: 'idle',
    states: { idle: { on: { see: 'alert' } }, alert: { on: { lap: 'idle' } } },
  });
  const { theatre, inspection, timeTravel } = await inspectRally({ others: () => others, delayOf: () => delay });
  inspection.toggleBreakpoint({ machine: brain, on: 'state', id: 'brain.alert', name: 'alert' });
  others.push(...['one', 'two'].map((id) => createActor(brain, { id }).start()));
  theatre.step();
  others[1].send({ type: 'see' });

  const { name, delays } = inspection.view();
  expect([timeTravel.isFrozen, name, delays]).toMatchObject([true, 'two', [{ name: 'lap', msLeft: 20 }]]);
  inspection.fire(delays[0]!.key);
  expect(others[1].getSnapshot().value).toBe('idle');
});
