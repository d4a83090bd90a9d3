import { expect, test, vi } from 'vitest';
import { inspectionOf } from '../../support/inspection.ts';
import { inspectRace } from '../../support/race.ts';

test('a step back or forward puts the scenes, the context and the timers there', async () => {
  const { theatre, timeline, play, now, inspection } = await inspectRace();
  play('go', 'lap', 'dance', 'lap');
  const log = inspection.log();

  expect(timeline.step('back')).toMatch(/a level's world restarts/);
  expect(now()).toEqual(['racing', 1, 4000]);
  expect(inspection.view().delays).toMatchObject([{ msLeft: expect.closeTo(4000) }]);
  expect(theatre.log.slice(-2)).toEqual(['end racing', 'create racing']);

  timeline.step('back');
  timeline.step('back');
  expect(now()).toEqual(['menu', 0, undefined]);
  expect(() => timeline.step('back')).toThrow('The log goes no further back.');

  timeline.step('forward');
  expect(now()).toEqual(['racing', 0, 5000]);
  timeline.travelTo(4);
  expect(now()).toEqual(['racing', 2, 2000]);
  expect(inspection.log()).toEqual(log);
});

test('the past is frozen, and the present runs again', async () => {
  const { theatre, timeline, play, now } = await inspectRace();
  play('go', 'lap');
  timeline.step('back');
  theatre.seconds(10);
  expect(now()).toEqual(['racing', 0, 5000]);

  timeline.step('forward');
  theatre.seconds(1);
  expect(now()).toEqual(['racing', 1, 3000]);
});

test('a freeze that the user asked for outlasts travel and sending', async () => {
  const { timeline, play, inspection } = await inspectRace();
  play('go', 'lap');
  timeline.toggleFreeze();
  timeline.step('back');
  inspection.send({ type: 'lap' });
  expect(timeline.isFrozen).toBe(true);
});

test('sending from the past branches, but a refused event does not', async () => {
  const { timeline, play, inspection, send } = await inspectRace();
  play('go', 'lap', 'lap', 'lap');
  timeline.travelTo(1);
  inspection.send({ type: 'dance' });
  send('dance');
  expect(inspection.log()).toHaveLength(5);

  inspection.send({ type: 'lap' });
  expect(inspection.notice()).toBe('lap was taken. Still in racing. The log branched, and dropped 3 later events.');
  expect(inspection.log()).toEqual(['start start', 'input go', 'inspector lap']);
  expect(inspection.journal.current).toMatchObject({ changes: ['laps: 0 → 1'], at: 0 });
  expect(timeline.isFrozen).toBe(false);
});

test('a game that repeats its past moves along the log, and branches where it differs', async () => {
  const { theatre, timeline, play, inspection, send } = await inspectRace();
  play('go');
  theatre.seconds(5);
  play('go', 'go');
  timeline.travelTo(1);
  timeline.toggleFreeze();
  theatre.seconds(6);
  expect([inspection.journal.position, inspection.log().length]).toEqual([2, 5]);

  timeline.step('back');
  send('lap');
  expect(inspection.notice()).toBe('The game branched from the past, and dropped 3 later events.');
});

test('it freezes the clock, advances one frame, and fires a delay now', async () => {
  const { theatre, timeline, play, now, director } = await inspectRace();
  play('go');
  // A second inspector comes late, in the middle of the delay.
  const late = inspectionOf(director);
  timeline.toggleFreeze();
  theatre.seconds(1);
  timeline.advanceOneFrame();
  expect(late.view().delays).toMatchObject([{ name: 'after 5000 ms', msLeft: expect.closeTo(4000 - 1000 / 60) }]);

  late.fire(late.view().delays[0]!.key);
  expect(now()).toEqual(['results', 0, undefined]);
});

test('it says when the game itself holds the clock', async () => {
  const { timeline, play } = await inspectRace();
  play('go', 'pause');
  expect(() => timeline.advanceOneFrame()).toThrow(/the game holds its own clock/);
});

test('letting go ends its own freeze, and not one that the game set', async () => {
  const { timeline, inspection, director } = await inspectRace();
  timeline.toggleFreeze();
  inspection.release();
  expect(director.clock.paused).toBe(false);

  director.clock.paused = true;
  timeline.advanceOneFrame();
  inspection.release();
  expect(director.clock.paused).toBe(true);
});

test('it follows the director through a reset, and can step back over it', async () => {
  const { timeline, inspection, director, play, now } = await inspectRace();
  play('go', 'lap');
  director.reset();
  play('go');
  expect(inspection.log()).toEqual(['start start', 'input go', 'input lap', 'start start', 'input go']);

  timeline.travelTo(2);
  expect(now()).toEqual(['racing', 1, 4000]);
});

type Race = Awaited<ReturnType<typeof inspectRace>>;

test.each<[string, (race: Race) => unknown]>([
  ['sending', ({ inspection }) => inspection.send({ type: 'lap' })],
  ['firing', ({ inspection }) => inspection.fire(inspection.view().delays[0]!.key)],
  ['going to a state', ({ inspection }) => inspection.goTo('race.results')],
  ['freezing', ({ timeline }) => timeline.toggleFreeze()],
  ['advancing', ({ timeline }) => timeline.advanceOneFrame()],
  ['travelling', ({ timeline }) => timeline.step('back')],
  ['importing', ({ timeline }) => timeline.importTrace(timeline.exportTrace().file)],
])('onControl is called once, before %s changes anything', async (_name, act) => {
  const onControl = vi.fn(() => status());
  const race = await inspectRace({ onControl });
  const { director, inspection, timeline } = race;
  const status = () => JSON.stringify([director.capture(), director.clock.paused, director.actor.sessionId]);

  race.play('go');
  inspection.view();
  timeline.exportTrace();
  const before = status();
  expect(onControl).not.toHaveBeenCalled();

  await act(race);
  expect(status()).not.toBe(before);
  inspection.send({ type: 'go' });
  expect(onControl.mock.results.map(({ value }) => value)).toEqual([before]);
});
