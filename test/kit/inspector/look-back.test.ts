import { expect, test } from 'vitest';
import { assign, createMachine } from 'xstate';
import { MOST_ENTRIES } from '../../../src/kit/inspector/live/log/event-log.ts';
import { inspectionOf, started } from '../../support/inspection.ts';
import { player } from '../../support/sample-machines.ts';

/** It changes its context in place, so the past can only be had from copies. */
const diary = createMachine({
  id: 'diary',
  context: () => ({ days: [] as number[], seen: new Set() }),
  initial: 'day',
  states: {
    day: { on: { turn: 'night' } },
    night: {
      on: {
        turn: {
          target: 'day',
          actions: assign({ days: ({ context: { days } }) => Object.assign(days, { [days.length]: days.length }) }),
        },
      },
    },
  },
});

function afterTurns(turns: number) {
  const actor = started(diary);
  const inspection = inspectionOf(actor);
  for (let turn = 0; turn < turns; turn++) actor.send({ type: 'turn' });
  const shown = () => {
    const { state, data, past } = inspection.view();
    return `${past ? 'then' : 'now'} ${state} ${(data as any).days.length}`;
  };
  return { actor, inspection, shown };
}

test('steps show how a plain actor was, while it goes on and takes nothing from there', async () => {
  const { actor, inspection, shown } = afterTurns(2);
  inspection.step('back');
  expect([shown(), inspection.view().offers, inspection.view().active]).toEqual([
    'then night 0',
    [],
    ['diary', 'diary.night'],
  ]);

  inspection.send({ type: 'turn' });
  await inspection.goTo('diary.night');
  expect([inspection.notice(), actor.getSnapshot().value]).toEqual([expect.stringMatching(/only be looked at/), 'day']);

  actor.send({ type: 'turn' });
  const steps = (['back', 'forward', 'forward', 'forward'] as const).map((direction) => {
    inspection.step(direction);
    return shown();
  });
  expect(steps).toEqual(['then day 0', 'then night 0', 'then day 1', 'now night 1']);
  expect(inspection.log()).toHaveLength(4);
});

test('the moment that is shown stays, though the log has dropped it', () => {
  const { actor, inspection, shown } = afterTurns(2);
  inspection.step('back');
  for (let turn = 0; turn < MOST_ENTRIES; turn++) actor.send({ type: 'turn' });
  expect(shown()).toBe('then night 0');
  inspection.leaveThePast();
  expect(shown()).toBe(`now day ${1 + MOST_ENTRIES / 2}`);
});

test("a plain actor's trace opens on another, which is left as it is", async () => {
  const { file, name } = afterTurns(4).inspection.travel!.exportTrace();
  const { actor, inspection, shown } = afterTurns(1);
  expect(await inspection.travel!.importTrace(file)).toBe(
    'Imported 5 events to look at. The actor itself has not moved.',
  );

  expect([name, shown(), inspection.view().data]).toEqual([
    'diary.trace.json',
    'then day 2',
    { days: [0, 1], seen: 'Set(0)' },
  ]);
  inspection.step('back');
  expect([shown(), inspection.view().last]).toEqual(['then night 1', ['diary.day turn 0']]);
  inspection.leaveThePast();
  expect([shown(), actor.getSnapshot().context.days]).toEqual(['now night 0', []]);
});

test.each<[string, (text: string) => string, RegExp]>([
  ['cut short', (text) => text.slice(0, -9), /not JSON, or is cut short/],
  ['of another machine', (text) => text.replace('"diary"', `"${player.id}"`), /trace of the machine "player"/],
  ['in an unknown state', (text) => text.replace('"value":"night"', '"value":"dusk"'), /Entry 2 is wrong.*dusk/],
  [
    'at odds with itself',
    (text) => text.replace('"value":"night"', '"value":"day"'),
    /Its copy is not in the state "night"/,
  ],
  ['without its value', (text) => text.replace('"value":"night",', ''), /"copy" must be an object with a state/],
])('a trace that is %s is refused, and the present stays', async (_name, spoil, message) => {
  const { inspection, shown } = afterTurns(2);
  const text = await inspection.travel!.exportTrace().file.text();
  await expect(inspection.travel!.importTrace(new Blob([spoil(text)]))).rejects.toThrow(message);
  expect(shown()).toBe('now day 1');
});

test('the log tells of a change in place, though the same event assigns another field', () => {
  const actor = started(
    createMachine({
      context: () => ({ stack: [1, 2], top: 0 }),
      on: { pop: { actions: assign({ top: ({ context }) => context.stack.pop()! }) } },
    }),
  );
  const inspection = inspectionOf(actor);
  actor.send({ type: 'pop' });
  expect(inspection.eventLog.current?.changes).toEqual(['stack: [1, 2] → [1]', 'top: 0 → 2']);
});
