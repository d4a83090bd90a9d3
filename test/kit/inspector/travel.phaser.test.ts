import { direct } from 'finite-front/director';
import Phaser from 'phaser';
import { expect, test, vi } from 'vitest';
import { createMachine } from 'xstate';
import { inspectionOf, started } from '../../support/inspection.ts';
import { inspectRace } from '../../support/race.ts';
import { openTheatre } from '../../support/theatre.ts';

test('a step back or forward puts the scenes, the context and the timers there', async () => {
  const { theatre, timeTravel, play, now, inspection } = await inspectRace();
  play('go', 'lap', 'dance', 'lap');
  const log = inspection.log();

  expect(timeTravel.step('back')).toMatch(/a level's world restarts/);
  expect(now()).toEqual(['racing', 1, 4000]);
  expect(inspection.view().delays).toMatchObject([{ msLeft: expect.closeTo(4000) }]);
  expect(theatre.log.slice(-2)).toEqual(['end racing', 'create racing']);

  timeTravel.step('back');
  timeTravel.step('back');
  expect(now()).toEqual(['menu', 0, undefined]);
  expect(() => timeTravel.step('back')).toThrow('The log goes no further back.');

  timeTravel.step('forward');
  expect(now()).toEqual(['racing', 0, 5000]);
  timeTravel.travelTo(4);
  expect(now()).toEqual(['racing', 2, 2000]);
  expect(inspection.log()).toEqual(log);
});

test('the past is frozen, and the present runs again', async () => {
  const { theatre, timeTravel, play, now } = await inspectRace();
  play('go', 'lap');
  timeTravel.step('back');
  theatre.seconds(10);
  expect(now()).toEqual(['racing', 0, 5000]);

  timeTravel.step('forward');
  theatre.seconds(1);
  expect(now()).toEqual(['racing', 1, 3000]);
});

test('a freeze that the user asked for outlasts travel and sending', async () => {
  const { timeTravel, play, inspection } = await inspectRace();
  play('go', 'lap');
  timeTravel.toggleFreeze();
  timeTravel.step('back');
  inspection.send({ type: 'lap' });
  expect(timeTravel.isFrozen).toBe(true);
});

test('sending from the past branches, but a refused event does not', async () => {
  const { timeTravel, play, inspection, send } = await inspectRace();
  play('go', 'lap', 'lap', 'lap');
  timeTravel.travelTo(1);
  inspection.send({ type: 'dance' });
  send('dance');
  expect(inspection.log()).toHaveLength(5);

  inspection.send({ type: 'lap' });
  expect(inspection.notice()).toBe('lap was taken. Still in racing. The log branched, and dropped 3 later events.');
  expect(inspection.log()).toEqual(['start start', 'input go', 'inspector lap']);
  expect(inspection.eventLog.current).toMatchObject({ changes: ['laps: 0 → 1'], at: 0 });
  expect(timeTravel.isFrozen).toBe(false);
});

test('a game that repeats its past moves along the log, and branches where it differs', async () => {
  const { theatre, timeTravel, play, inspection, send } = await inspectRace();
  play('go');
  theatre.seconds(5);
  play('go', 'go');
  timeTravel.travelTo(1);
  timeTravel.toggleFreeze();
  theatre.seconds(6);
  expect([inspection.eventLog.position, inspection.log().length]).toEqual([2, 5]);

  timeTravel.step('back');
  send('lap');
  expect(inspection.notice()).toBe('The game branched from the past, and dropped 3 later events.');
});

test('it freezes the clock, advances one frame, and fires a delay now', async () => {
  const { theatre, timeTravel, play, now, director } = await inspectRace();
  play('go');
  // A second inspector comes late, in the middle of the delay.
  const late = inspectionOf(director);
  timeTravel.toggleFreeze();
  theatre.seconds(1);
  timeTravel.advanceOneFrame();
  expect(late.view().delays).toMatchObject([{ name: 'after 5000 ms', msLeft: expect.closeTo(4000 - 1000 / 60) }]);

  late.fire(late.view().delays[0]!.key);
  expect(now()).toEqual(['results', 0, undefined]);
});

test('it says when the game itself holds the clock', async () => {
  const { timeTravel, play } = await inspectRace();
  play('go', 'pause');
  expect(() => timeTravel.advanceOneFrame()).toThrow(/the game holds its own clock/);
});

test('letting go ends its own freeze, and not one that the game set', async () => {
  const { timeTravel, inspection, director } = await inspectRace();
  timeTravel.toggleFreeze();
  inspection.release();
  expect(director.clock.paused).toBe(false);

  director.clock.paused = true;
  timeTravel.advanceOneFrame();
  inspection.release();
  expect(director.clock.paused).toBe(true);
});

test('it follows the director through a reset, and can step back over it', async () => {
  const { timeTravel, inspection, director, play, now } = await inspectRace();
  play('go', 'lap');
  director.reset();
  play('go');
  expect(inspection.log()).toEqual(['start start', 'input go', 'input lap', 'start start', 'input go']);

  timeTravel.travelTo(2);
  expect(now()).toEqual(['racing', 1, 4000]);
});

type Race = Awaited<ReturnType<typeof inspectRace>>;

test.each<[string, (race: Race) => unknown]>([
  ['sending', ({ inspection }) => inspection.send({ type: 'lap' })],
  ['firing', ({ inspection }) => inspection.fire(inspection.view().delays[0]!.key)],
  ['going to a state', ({ inspection }) => inspection.goTo('race.results')],
  ['freezing', ({ timeTravel }) => timeTravel.toggleFreeze()],
  ['advancing', ({ timeTravel }) => timeTravel.advanceOneFrame()],
  ['travelling', ({ timeTravel }) => timeTravel.step('back')],
  ['importing', ({ timeTravel }) => timeTravel.importTrace(timeTravel.exportTrace().file)],
])('onControl is called once, before %s changes anything', async (_name, act) => {
  const onControl = vi.fn(() => status());
  const race = await inspectRace({ onControl });
  const { director, inspection, timeTravel } = race;
  const status = () => JSON.stringify([director.capture(), director.clock.paused, director.actor.sessionId]);

  race.play('go');
  inspection.view();
  timeTravel.exportTrace();
  const before = status();
  expect(onControl).not.toHaveBeenCalled();

  await act(race);
  expect(status()).not.toBe(before);
  inspection.send({ type: 'go' });
  expect(onControl.mock.results.map(({ value }) => value)).toEqual([before]);
});

test('messages after the moment that is shown are marked, and go when the game branches', async () => {
  const { theatre, timeTravel, play, inspection } = await inspectRace();
  const names = () => inspection.view().messages.map(({ name }) => name);
  play('go', 'lap', 'lap');
  timeTravel.step('back');
  expect([names(), inspection.view().messagesUntil]).toEqual([['go', 'lap', 'lap'], inspection.eventLog.current!.at]);

  timeTravel.toggleFreeze();
  theatre.seconds(0.1);
  expect([names(), inspection.view().messagesUntil]).toEqual([['go', 'lap'], undefined]);
});

test("the event that crashes a director's actor is logged before the new actor's start", async () => {
  const theatre = await openTheatre();
  const fail = () => {
    throw new Error('Boom');
  };
  const machine = createMachine({ initial: 'a', states: { a: { on: { touch: { actions: fail } } } } });
  const director = direct(theatre.game, machine, { a: { scene: Phaser.Scene } }, { onError: () => {} });
  const inspection = inspectionOf(director);
  director.actor.send({ type: 'touch' });

  expect(inspection.eventLog.entries.map(({ event, outcome, changes }) => [event.type, outcome, ...changes])).toEqual([
    ['start', 'taken'],
    ['touch', 'failed', 'Boom'],
    ['start', 'taken'],
  ]);
});

test("a director's trace can be looked at on a plain actor, but not the other way round", async () => {
  const { timeTravel, play, inspection } = await inspectRace();
  play('go', 'lap');
  const plain = inspectionOf(started(inspection.actor.getSnapshot().machine));
  await expect(timeTravel.importTrace(plain.travel!.exportTrace().file)).rejects.toThrow(/made without a director/);

  await plain.travel!.importTrace(timeTravel.exportTrace().file);
  expect(plain.view()).toMatchObject({ state: 'racing', data: { laps: 1 } });
});
