import { iris } from 'finite-front/director';
import { describe, expect, test } from 'vitest';
import { fileOf } from '../../support/network.ts';
import { abc, pausable } from '../../support/small-machines.ts';
import { openTheatre } from '../../support/theatre.ts';

const ENGINES = {
  arcade: { gravity: { x: 0, y: 600 } },
  matter: { gravity: { x: 0, y: 0.6 } },
};

describe.each(['arcade', 'matter'] as const)('with %s physics', (engine) => {
  async function open(row: object) {
    const theatre = await openTheatre({ physics: { default: engine, [engine]: ENGINES[engine] } });
    const scene = theatre.scene('Level', {
      create() {
        this.crate = this.add.rectangle(50, 0, 10, 10);
        if (engine === 'arcade') this.physics.add.existing(this.crate);
        else this.matter.add.gameObject(this.crate, { frictionAir: 0 });
        this.tweened = { x: 0 };
        this.tweens.add({ targets: this.tweened, x: 6000, duration: 6000 });
        this.timer = this.time.delayedCall(6000, () => {});
      },
    });
    const started = theatre.direct(pausable, {
      'play.level': { scene, ...row },
      'play.mode.paused': { scene: theatre.scene('Pause'), overlay: true },
    });
    const level = theatre.get('play.level');
    const look = () => ({
      fallen: Math.round(level.crate.y),
      tweened: Math.round(level.tweened.x),
      timed: Math.round(level.timer.getElapsed()),
    });
    return { theatre, level, look, ...started };
  }
  /** After half a second, give or take the first tick. */
  const HALF_A_SECOND = {
    fallen: expect.toSatisfy((y: number) => Math.abs(y - 77) <= 6),
    tweened: expect.toSatisfy((x: number) => Math.abs(x - 500) <= 17),
    timed: 500,
  };

  test('a body falls during an iris by default', async () => {
    const { theatre, look } = await open({ enter: iris(1200) });
    theatre.step(30);
    expect(look().fallen).toBeGreaterThan(60);
  });

  test('with usesClock, bodies, tweens and timers stand until the player has control', async () => {
    const { theatre, level, look, director } = await open({ enter: iris(1200), usesClock: true });
    theatre.step(30);
    // One update, of no length, comes before the first picture.
    expect([look(), level.updates]).toEqual([{ fallen: 0, tweened: 0, timed: 0 }, 1]);

    while (director.clock.now < 499) theatre.step();
    expect(look()).toEqual(HALF_A_SECOND);
  });

  test('they stand while the clock is paused, and follow its single steps', async () => {
    const { theatre, look, director } = await open({ usesClock: true });
    director.clock.paused = true;
    theatre.seconds(2);
    director.clock.step(30);
    theatre.seconds(2);
    expect(look()).toEqual(HALF_A_SECOND);
  });

  test.each([
    [144, 1],
    [30, 1],
    [60, 0.25],
    [60, 5],
  ])('they keep game time at %d frames a second and a speed of %d', async (rate, speed) => {
    const { theatre, look, director } = await open({ usesClock: true });
    director.clock.speed = speed;
    theatre.step(rate / 2 / speed, 1000 / rate);
    expect(look()).toEqual(HALF_A_SECOND);
  });

  test("they stand under an overlay and in the scene's own pause, and do not leap afterwards", async () => {
    const { theatre, level, look, send } = await open({ usesClock: true });
    send('pause');
    theatre.seconds(1);
    level.scene.pause();
    theatre.step();
    send('resume');
    theatre.seconds(1);
    level.sys.resume();
    theatre.step(30);
    expect(look()).toEqual(HALF_A_SECOND);
  });
});

test('a scene on the clock loads more files than go at once', async () => {
  const theatre = await openTheatre({ loader: { maxParallelDownloads: 2 } });
  const scene = theatre.scene('A', {
    preload() {
      for (let file = 0; file < 7; file++) this.load.text(`${file}`, fileOf('words'));
    },
  });
  theatre.direct(abc, { a: { scene, usesClock: true } });
  await theatre.until(() => theatre.log.length > 0);
  expect(theatre.game.cache.text.getKeys()).toHaveLength(7);
});

test('a scene on the clock moves once in every frame of a 60 Hz screen whose frames are a little uneven', async () => {
  const theatre = await openTheatre();
  const { director } = theatre.direct(abc, { a: { scene: theatre.scene('A'), usesClock: true } });
  const moves = new Set<number>();

  for (let frame = 0; frame < 300; frame++) {
    const before = theatre.get('a').updates;
    theatre.step(1, [16, 17, 17, 18, 16, 16][frame % 6]);
    moves.add(theatre.get('a').updates - before);
  }
  expect([[...moves], Math.round(director.clock.now)]).toEqual([[1], 5000]);
});

test('watchers of the clock hear as it moves, and not after the machine has left', async () => {
  const theatre = await openTheatre();
  const heard: unknown[] = [];
  const scene = theatre.scene('Level', {
    create: (run) =>
      run.watch(
        () => Math.ceil((run.clock.timeLeft('play.level') ?? -1000) / 1000),
        (seconds) => heard.push(seconds),
      ),
  });
  const { director, send } = theatre.direct(pausable, {
    'play.level': scene,
    over: { scene: theatre.scene('Over'), enter: iris() },
  });
  director.watch(
    () => director.clock.paused,
    (paused) => heard.push(paused),
  );

  theatre.seconds(2.5);
  director.clock.paused = true;
  send('quit');
  theatre.seconds(1);
  expect(heard).toEqual([5, false, 4, 3, true]);
});

test('while the clock stands, a scene on it still takes in new buttons, and loads', async () => {
  const theatre = await openTheatre({ loader: { maxParallelDownloads: 2 } });
  const { director } = theatre.direct(abc, { a: { scene: theatre.scene('A'), usesClock: true } });
  const { add, load, cache } = theatre.get('a');
  director.clock.paused = true;

  let clicks = 0;
  add
    .rectangle(50, 50, 40, 40)
    .setInteractive()
    .on('pointerdown', () => clicks++);
  for (let file = 0; file < 5; file++) load.text(`${file}`, fileOf('words'));
  load.start();
  await theatre.until(() => cache.text.getKeys().length === 5);
  theatre.mouse('mousedown', 50);
  expect(clicks).toBe(1);
});
