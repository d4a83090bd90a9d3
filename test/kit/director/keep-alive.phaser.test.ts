import { fade } from 'finite-front/director';
import { expect, test } from 'vitest';
import { abc, pausable } from '../../support/small-machines.ts';
import { openTheatre } from '../../support/theatre.ts';

async function open(row = {}) {
  const theatre = await openTheatre();
  const heard: unknown[] = [];
  const scene = theatre.scene('A', {
    create(run) {
      run.watch(
        (snapshot) => snapshot.context.count,
        (count) => heard.push(count),
      );
      for (const name of ['sleep', 'wake']) this.events.on(name, () => heard.push(name));
    },
  });
  const table = {
    a: { scene, keepAlive: true, ...row },
    b: theatre.scene('B'),
    c: { scene: theatre.scene('C'), enter: fade(200) },
  };
  return { theatre, heard, ...theatre.direct(abc, table) };
}

test('a kept scene sleeps, deaf and mute, and wakes as it was with its watchers caught up', async () => {
  const { theatre, heard, send, state } = await open();
  const scene = theatre.get('a');

  send('b');
  theatre.step();
  const { updates } = scene;
  send('bump', 'bump');
  scene.run.send({ type: 'c' });
  theatre.step(5);
  expect([theatre.scenes(), state(), scene.updates]).toEqual([['a (asleep)', 'b'], 'b', updates]);
  expect(heard).toEqual([0, 'sleep']);

  send('a');
  theatre.step();
  expect(theatre.get('a')).toBe(scene);
  expect(theatre.scenes()).toEqual(['a']);
  expect(heard).toEqual([0, 'sleep', 2, 'wake']);
  expect(theatre.log).toEqual(['create A', 'create B', 'end B']);
});

test.each([[['a']], [['b', 'a']]])('it goes on undisturbed through %j in one frame', async (events) => {
  const { theatre, heard, send } = await open();
  send(...events);
  theatre.step(2);
  expect([theatre.log, heard]).toEqual([['create A'], [0]]);
});

test('it goes on if the machine comes back before the fade has covered it', async () => {
  const { theatre, heard, send } = await open();
  send('c');
  theatre.step(3);
  send('a');
  theatre.step(10);
  expect([theatre.scenes(), theatre.log, heard]).toEqual([['a'], ['create A'], [0]]);
});

test('it wakes through its transition', async () => {
  const { theatre, send } = await open({ enter: fade(200) });
  send('b');
  theatre.step(10);
  send('a');
  theatre.step(3);
  expect(theatre.scenes()).toEqual(['a (asleep)', 'b', '(curtain)']);
  theatre.step(12);
  expect(theatre.scenes()).toEqual(['a']);
});

test('it starts afresh if its key has changed while it slept', async () => {
  const { theatre, heard, send } = await open({ key: ({ count }: any) => count });
  send('b');
  theatre.step();
  send('bump', 'a');
  theatre.step();
  expect(theatre.log).toEqual(['create A', 'create B', 'end B', 'end A', 'create A']);
  expect(heard).toEqual([0, 'sleep', 1]);
});

test.each(['reset', 'restore'])('a %s ends it, even in its sleep', async (call) => {
  const { theatre, director, send } = await open();
  send('b');
  theatre.step();

  if (call === 'reset') director.reset({ state: 'b' });
  else director.restore(director.capture());
  theatre.step();
  expect(theatre.scenes()).toEqual(['b']);
  expect(theatre.log).toEqual(['create A', 'create B', 'end B', 'end A', 'create B']);
});

test('it can be left while frozen under an overlay, and wakes running', async () => {
  const theatre = await openTheatre();
  const { send } = theatre.direct(pausable, {
    'play.level': { scene: theatre.scene('Level'), keepAlive: true },
    'play.mode.paused': { scene: theatre.scene('Pause'), overlay: true },
  });

  for (const [event, scenes] of [
    ['pause', ['play.level (frozen)', 'play.mode.paused']],
    ['quit', ['play.level (asleep)']],
    ['play', ['play.level']],
  ] as const) {
    send(event);
    theatre.step();
    expect(theatre.scenes()).toEqual(scenes);
  }
});
