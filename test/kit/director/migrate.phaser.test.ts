import { expect, test } from 'vitest';
import { createMachine } from 'xstate';
import { inspectionOf } from '../../support/inspection.ts';
import { openTheatre } from '../../support/theatre.ts';

const fuse = (name: string) =>
  createMachine({ id: 'fuse', initial: name, states: { [name]: { after: { 1000: 'bang' } }, bang: {} } });

const migrate = (capture: any) =>
  capture.snapshot.value === 'lit' ? JSON.parse(JSON.stringify(capture).replaceAll('lit', 'burning')) : capture;

async function oldGame() {
  const theatre = await openTheatre();
  const { director } = theatre.direct(fuse('lit'), {});
  theatre.step(29);
  return { capture: director.capture(), trace: inspectionOf(director).timeTravel!.exportTrace().file };
}

test('a capture of a state that has been renamed is started from and restored, with its delay', async () => {
  const { capture } = await oldGame();
  const { msLeft } = capture.delays[0]!;
  const theatre = await openTheatre();
  const { director, state } = theatre.direct(fuse('burning'), {}, { migrate, start: capture });
  expect(state()).toBe('burning');

  theatre.step(60);
  expect(state()).toBe('bang');
  director.restore(capture);
  expect([state(), director.clock.timeLeft('burning')]).toEqual(['burning', msLeft]);
});

test("the inspector opens a trace through its director's migrate, and refuses it without", async () => {
  const { trace } = await oldGame();
  const plain = inspectionOf((await openTheatre()).direct(fuse('burning'), {}).director);
  await expect(plain.timeTravel!.importTrace(trace)).rejects.toThrow(/Entry 1 is wrong.*lit/);

  const inspection = inspectionOf((await openTheatre()).direct(fuse('burning'), {}, { migrate }).director);
  await inspection.timeTravel!.importTrace(trace);
  expect(inspection.eventLog.entries.map(({ state }) => state)).toEqual(['burning']);
});

test.each([
  ['returns nothing', () => undefined, /"migrate" must return a capture/],
  ['throws', () => JSON.parse('{'), /JSON/],
])('if migrate %s, restore says so and changes nothing', async (_name, broken, cause) => {
  const { director } = (await openTheatre()).direct(fuse('lit'), {}, { migrate: broken as any });
  const { actor } = director;
  expect(() => director.restore(director.capture())).toThrow(cause);
  expect(director.actor).toBe(actor);
});
