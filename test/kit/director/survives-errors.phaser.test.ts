import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { abc } from '../../support/small-machines.ts';
import { openTheatre, type TestScene } from '../../support/theatre.ts';

let faults = 0;
function fault(): never {
  throw new Error(`Planted fault ${++faults}`);
}

test.each<[string, number, (scene: TestScene) => unknown]>([
  ['a pointer handler', 2, (scene) => scene.input.on('pointerdown', fault)],
  ['a key handler', 2, (scene) => scene.input.keyboard!.on('keydown-X', fault)],
  ['a timer', 1, (scene) => scene.time.delayedCall(20, fault)],
  ['every update', 1, (scene) => scene.events.on('update', fault)],
  ['every tick', 1, (scene) => scene.run.onTick(fault)],
  [
    "a watcher, even on onError's own event",
    1,
    (scene) =>
      scene.run.watch(
        ({ context }) => context.count > 0 && fault(),
        () => {},
      ),
  ],
])('with survivesErrors, a scene outlives an error in %s, which is reported %d times', async (_name, times, plant) => {
  const theatre = await openTheatre();
  let ticks = 0;
  const scene = theatre.scene('A', {
    create(run) {
      plant(this);
      run.onTick(() => ticks++);
    },
  });
  const { send } = theatre.direct(abc, { a: { scene, survivesErrors: true } }, { onError: () => ({ type: 'bump' }) });

  for (let round = 0; round < 2; round++) {
    await userEvent.keyboard('x');
    theatre.mouse('mousedown', 50);
    theatre.mouse('mouseup', 50);
    send('bump');
    theatre.step(3);
  }
  expect([theatre.messages().length, theatre.scenes(), ticks]).toEqual([times, ['a'], 10]);
});

test.each([
  ['init', { init: fault }],
  ['preload', { preload: fault }],
  ['create', { create: fault }],
  ['an async create', { create: async () => fault() }],
])('even so, an error in %s ends it', async (_name, hooks) => {
  const theatre = await openTheatre();
  theatre.direct(abc, { a: { scene: theatre.scene('A', hooks), survivesErrors: true } });
  await theatre.until(() => theatre.errors.length > 0);
  expect([theatre.messages().length, theatre.scenes()]).toEqual([1, []]);
});

test('objects follow their bodies although update and a collider throw, and a drag ends although its handler does', async () => {
  const theatre = await openTheatre({ physics: { default: 'arcade', arcade: { gravity: { x: 0, y: 600 } } } });
  const scene = theatre.scene('A', {
    create() {
      this.crate = this.physics.add.existing(this.add.rectangle(150, 0, 10, 10));
      this.physics.add.overlap(this.crate, this.physics.add.existing(this.add.zone(150, 20, 10, 40), true), fault);
      this.add.rectangle(50, 50, 80, 80).setInteractive({ draggable: true }).on('dragend', fault);
    },
    update: fault,
  });
  theatre.direct(abc, { a: { scene, survivesErrors: true } });

  theatre.mouse('mousedown', 50);
  theatre.mouse('mouseup', 50);
  theatre.mouse('mousemove', 60);
  theatre.step(27);
  expect([theatre.messages().length, theatre.get('a').crate.y]).toEqual([3, expect.closeTo(77.5)]);
});
