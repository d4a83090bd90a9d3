import { expect, onTestFinished, test, vi } from 'vitest';
import { createMachine, raise } from 'xstate';
import { pausable } from '../../support/small-machines.ts';
import { openTheatre } from '../../support/theatre.ts';

async function open() {
  const theatre = await openTheatre();
  const ticks = { level: 0, over: 0 };
  const counting = (name: 'level' | 'over') =>
    theatre.scene(name, { create: (run) => run.onTick(() => ticks[name]++) });
  const opened = theatre.direct(pausable, {
    'play.level': counting('level'),
    'play.mode.paused': { scene: theatre.scene('Pause'), overlay: true, pausesClock: true },
    over: counting('over'),
  });
  return { theatre, ticks, clock: opened.director.clock, ...opened };
}

test.each(['a pause screen', 'clock.paused'])(
  'after %s 3 s into a 5 s delay, it fires 2 s after the resume',
  async (way) => {
    const { theatre, clock, send, state } = await open();
    function pause(isOn: boolean) {
      if (way === 'clock.paused') clock.paused = isOn;
      else send(isOn ? 'pause' : 'resume');
    }

    theatre.seconds(3);
    pause(true);
    theatre.seconds(60);
    expect(clock.timeLeft('play.level')).toBe(2000);

    pause(false);
    theatre.step(119);
    expect(state()).not.toBe('over');
    theatre.step();
    expect([state(), clock.timeLeft('play.level')]).toEqual(['over', undefined]);
  },
);

test.each([12, 30, 60, 144, 240])('at %i Hz each scene gets the same ticks', async (hertz) => {
  const { theatre, ticks } = await open();
  theatre.step(hertz * 6, 1000 / hertz);
  expect(ticks).toEqual({ level: 300, over: 60 });
});

test('ticks that a change of scene cuts off go to the next scene', async () => {
  const { theatre, ticks } = await open();
  theatre.step(1);
  theatre.step(150, 1000 / 30);
  expect(ticks).toEqual({ level: 300, over: 0 });
  theatre.step(1, 0);
  expect(ticks).toEqual({ level: 300, over: 1 });
});

test.each([0.5, 2, 4])('at speed %d, delays and ticks keep in step', async (speed) => {
  const { theatre, clock, ticks } = await open();
  clock.speed = speed;
  theatre.seconds(1);
  expect([clock.timeLeft('play.level'), ticks.level]).toEqual([5000 - 1000 * speed, 60 * speed]);
});

test('a frame of a minute, as after a hidden tab, counts for a tenth of a second', async () => {
  const { theatre, clock } = await open();
  theatre.step(1, 60_000);
  expect(clock.timeLeft('play.level')).toBe(4900);
});

test('blend tells how far a frame lies between two ticks', async () => {
  const { theatre, clock } = await open();
  theatre.step(1, 1000 / 240);
  expect(clock.blend).toBeCloseTo(0.25);
});

test('a paused clock can be stepped, while scenes go on updating', async () => {
  const { theatre, clock, ticks, state } = await open();
  const { updates } = theatre.get('play.level');
  clock.paused = true;

  theatre.step(10);
  expect([clock.step(), clock.step(59), ticks.level]).toEqual([1, 59, 60]);
  expect([clock.timeLeft('play.level'), theatre.get('play.level').updates - updates]).toEqual([4000, 10]);

  expect([clock.step(1000), state()]).toEqual([240, 'over']);
});

test('a step does not move a level that its pause screen holds', async () => {
  const { theatre, clock, send } = await open();
  send('pause');
  theatre.step();
  expect([clock.step(10), clock.timeLeft('play.level')]).toEqual([0, 5000]);
});

test.each([0, -1, Number.NaN, Number.POSITIVE_INFINITY, 101, '2'])('a speed of %j is refused', async (speed) => {
  const { clock } = await open();
  expect(() => (clock.speed = speed as number)).toThrow(`above 0 and at most 100, not ${speed}.`);
  expect(clock.speed).toBe(1);
});

test('a part of a step, and the time left on no state, are refused', async () => {
  const { clock } = await open();
  expect(() => clock.step(0.5)).toThrow('a whole number of ticks, not 0.5');
  expect(() => clock.timeLeft('level')).toThrow('Valid states: play, play.level,');
});

test("timeLeft gives a state's nearest delay, and ignores other delayed events", async () => {
  const theatre = await openTheatre();
  const machine = createMachine({
    initial: 'a',
    states: { a: { entry: raise({ type: 'x' }, { delay: 100 }), after: { 3000: {}, 1000: {} } }, b: {} },
  });
  const { clock } = theatre.direct(machine, {}).director;

  expect([clock.timeLeft('a'), clock.timeLeft('b')]).toEqual([1000, undefined]);
  theatre.seconds(1.5);
  expect(clock.timeLeft('a')).toBe(1500);
});

test('a loop of delays of no length takes a tick each, and hangs nothing', async () => {
  const theatre = await openTheatre();
  const machine = createMachine({ initial: 'a', states: { a: { after: { 0: 'b' } }, b: { after: { 0: 'a' } } } });
  const { state } = theatre.direct(machine, {});
  theatre.step(3);
  expect(state()).toBe('b');
});

test.each([
  ['has just gained focus', {}, 'focus'],
  ['lacks focus', {}, 'blur'],
  ['limits its frame rate', { limit: 40 }, 'focus'],
] as const)("under Phaser's own loop, a slow game that %s keeps real time", async (_name, fps, change) => {
  const theatre = await openTheatre({ fps });
  const { clock } = theatre.direct(pausable, {}).director;
  const { loop } = theatre.game;
  loop[change]();

  let steppedAt = 0;
  theatre.game.events.on('step', (time: number) => (steppedAt = time));
  function run(frames: number) {
    for (let frame = 0; frame < frames; frame++) loop[loop.hasFpsLimit ? 'stepLimitFPS' : 'step'](loop.lastTime + 40);
    return [steppedAt, clock.now] as const;
  }

  const [[realFrom, gameFrom], [realTo, gameTo]] = [run(4), run(50)];
  expect(realTo - realFrom).toBeGreaterThan(1900);
  expect(Math.abs(gameTo - gameFrom - (realTo - realFrom))).toBeLessThan(1000 / 60);
});

test.each(['an overlay', 'sleep'])('a tween does not leap after a short %s', async (way) => {
  let now = Date.now();
  const spy = vi.spyOn(Date, 'now').mockImplementation(() => now);
  onTestFinished(() => spy.mockRestore());

  const theatre = await openTheatre();
  const ball = { x: 0 };
  const scene = theatre.scene('Level', {
    create() {
      this.tweens.add({ targets: ball, x: 5000, duration: 5000 });
    },
  });
  const { send } = theatre.direct(pausable, {
    'play.level': { scene, keepAlive: true },
    'play.mode.paused': { scene: theatre.scene('Pause'), overlay: true },
  });
  function pass(frames: number) {
    for (let frame = 0; frame < frames; frame++) {
      now += 20;
      theatre.step();
    }
  }

  pass(10);
  const before = ball.x;
  send(way === 'sleep' ? 'quit' : 'pause');
  pass(20);
  send(way === 'sleep' ? 'play' : 'resume');
  pass(3);
  expect(ball.x - before).toBeCloseTo(40);
});
