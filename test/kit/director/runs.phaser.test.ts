import { fade, slide } from 'finite-front/director';
import { expect, test } from 'vitest';
import { assign, createMachine } from 'xstate';
import { abc, countedActor } from '../../support/small-machines.ts';
import { type AnyRun, openTheatre, RENDERERS } from '../../support/theatre.ts';

const count = (snapshot: any) => snapshot.context.count;

test.each(RENDERERS)(
  'after 100 visits in %s, an event is handled once and nothing has piled up',
  async (_name, type) => {
    const theatre = await openTheatre({ type, input: { gamepad: true }, physics: { default: 'arcade' } });
    const { count: actors, logic } = countedActor();
    const handled: string[] = [];

    const machine = createMachine({
      context: { count: 0 },
      initial: 'a',
      on: { a: '.a', b: '.b', bump: { actions: assign({ count: ({ context }) => context.count + 1 }) } },
      states: { a: { invoke: { src: logic }, after: { 9000: 'b' } }, b: {} },
    });
    const busy = theatre.scene('A', {
      create(run) {
        this.add.text(0, 0, 'A').setInteractive();
        this.events.on('ping', () => handled.push('scene'));
        this.input.keyboard!.on('keydown', () => handled.push('key'));
        run.watch(count, (value) => value > 0 && handled.push('watch'));

        const onPing = () => handled.push('game');
        const sound = this.sound.add('music');
        this.game.events.on('ping', onPing);
        run.onEnd(() => this.game.events.off('ping', onPing));
        run.onEnd(() => this.sound.remove(sound));
      },
    });
    const { director, send } = theatre.direct(machine, {
      a: { scene: busy, enter: slide(30) },
      b: { scene: theatre.scene('B'), enter: fade(30) },
    });

    function visit() {
      for (const event of ['b', 'a']) {
        send(event);
        theatre.step(4);
      }
      return { ...theatre.census(), actors: actors.running, delays: director.capture().delays.length };
    }
    const first = visit();
    for (let round = 0; round < 98; round++) visit();
    expect(visit()).toEqual(first);
    expect(first).toMatchObject({ sounds: 1, scenes: 1, actors: 1, delays: 1 });

    theatre.get('a').events.emit('ping');
    theatre.game.events.emit('ping');
    window.dispatchEvent(new KeyboardEvent('keydown', { keyCode: 65 }));
    send('bump');
    expect(handled).toEqual(['scene', 'game', 'key', 'watch']);
  },
);

test.each([
  ['before the next frame', 0],
  ['behind the fade', 3],
  ['long after', 60],
])('a scene that has been left cannot send %s', async (_name, frames) => {
  const theatre = await openTheatre();
  const { send, state } = theatre.direct(abc, {
    a: theatre.scene('A'),
    b: { scene: theatre.scene('B'), enter: fade() },
  });
  const { run } = theatre.get('a');

  send('b');
  theatre.step(frames);
  run.send({ type: 'c' });
  expect(state()).toBe('b');
});

test('nor can an earlier run of the screen that is showing', async () => {
  const theatre = await openTheatre();
  const { director, send, state } = theatre.direct(abc, { a: theatre.scene('A') });
  const stale: AnyRun[] = [];

  for (const restart of [() => send('a'), () => director.reset(), () => director.restore(director.capture())]) {
    stale.push(theatre.get('a').run);
    restart();
    for (const run of stale) run.send({ type: 'c' });
    theatre.step();
  }
  expect(state()).toBe('a');
});

test('a watcher hears now, then of each change, until it is stopped or the machine leaves', async () => {
  const theatre = await openTheatre();
  const { send } = theatre.direct(abc, { a: theatre.scene('A') });
  const { run } = theatre.get('a');
  const [early, late]: number[][] = [[], []];

  const stop = run.watch(count, (value) => early!.push(value));
  run.watch(count, (value) => late!.push(value));
  send('bump', 'unknown');
  stop();
  send('bump', 'b', 'bump');

  expect([early, late]).toEqual([
    [0, 1],
    [0, 1, 2],
  ]);
  expect(run.snapshot).toMatchObject({ value: 'a', context: { count: 2 } });
});

test('a watcher hears of an event that it sends on its first call', async () => {
  const theatre = await openTheatre();
  theatre.direct(abc, { a: theatre.scene('A') });
  const { run } = theatre.get('a');
  const heard: number[] = [];

  run.watch(count, (value) => {
    heard.push(value);
    if (value < 2) run.send({ type: 'bump' });
  });
  expect(heard).toEqual([0, 1, 2]);
});

test('clean-ups run last in, first out, while the objects exist, and at once after the end', async () => {
  const theatre = await openTheatre();
  const { send } = theatre.direct(abc, { a: theatre.scene('A') });
  const scene = theatre.get('a');
  const box = scene.add.rectangle();
  const calls: string[] = [];

  scene.run.onEnd(() => calls.push(`first ${box.active}`));
  scene.run.onEnd(() => calls.push(`second ${box.active}`));
  send('b');
  theatre.step(2);
  scene.run.onEnd(() => calls.push(`late ${box.active}`));
  scene.run.watch(count, () => calls.push('late watcher'));

  expect(calls).toEqual(['second true', 'first true', 'late false']);
});

test("the director's own watcher follows the game through a reset and a restore", async () => {
  const theatre = await openTheatre();
  const { director, send } = theatre.direct(abc, {});
  const heard: number[] = [];

  const stop = director.watch(count, (value) => heard.push(value));
  send('bump');
  const capture = director.capture();
  director.reset({ context: { count: 7 } });
  director.restore(capture);
  stop();
  send('bump');

  expect(heard).toEqual([0, 1, 7, 1]);
});
