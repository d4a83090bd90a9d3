import { AssetError, fade, slide } from 'finite-front/director';
import Phaser from 'phaser';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { fileOf, pictureFile, slowNetwork } from '../../support/network.ts';
import { abc, pausable } from '../../support/small-machines.ts';
import { type AnyRun, openTheatre, RENDERERS } from '../../support/theatre.ts';

describe('a preloader that sends', () => {
  test.each([
    ['complete', undefined],
    ['complete', fade(100)],
    ['filecomplete', undefined],
    ['postprocess', undefined],
  ])('from its loader’s "%s" is still created, as in plain Phaser (%#)', async (event, enter) => {
    const theatre = await openTheatre();
    const preloader = theatre.scene('Preloader', {
      preload() {
        this.load.image('tank', pictureFile()).on(event, () => this.run.send({ type: 'b' }));
      },
    });
    theatre.direct(abc, { a: preloader, b: { scene: theatre.scene('Menu'), enter } });

    await theatre.until(() => theatre.log.length > 0);
    theatre.seconds(1);
    expect(theatre.log).toEqual(['create Preloader', 'end Preloader', 'create Menu']);
    expect(theatre.game.textures.exists('tank')).toBe(true);
  });

  test('from "loaderror" has dealt with it, and is neither created nor reported', async () => {
    const theatre = await openTheatre();
    const scene = theatre.scene('A', {
      preload() {
        this.load.image('it', '/no/such/file.png').on('loaderror', () => this.run.send({ type: 'b' }));
      },
    });
    theatre.direct(abc, { a: scene, b: theatre.scene('B') });
    await theatre.until(() => theatre.log.length > 0);
    expect([theatre.log, theatre.errors]).toEqual([['create B'], []]);
  });

  test.each([
    ['nothing to load is created', 0, ['create A', 'end A', 'create B']],
    ['files on their way is not, and they are cancelled on the next frame', 1, ['create B']],
  ])('from init, with %s', async (_name, files, log) => {
    const theatre = await openTheatre();
    const network = slowNetwork();
    const scene = theatre.scene('A', {
      init: (run) => run.send({ type: 'b' }),
      preload() {
        if (files) this.load.text('words', fileOf('words'));
      },
    });
    theatre.direct(abc, { a: scene, b: { scene: theatre.scene('B'), enter: fade() } });
    theatre.step();
    expect(network.waiting).toBe(0);
    theatre.seconds(1);
    expect(theatre.log).toEqual(log);
  });
});

describe('a scene that renames its systems', () => {
  const map = { load: 'loader', input: 'controls', tweens: 'motion', scenePlugin: 'flow', events: 'bus' };

  test('has its missing files reported', async () => {
    const theatre = await openTheatre();
    function preload(this: any) {
      this.loader.image('it', '/no/such/file.png');
    }
    theatre.direct(abc, { a: { map, preload } });
    await theatre.until(() => theatre.errors.length > 0);
    expect(theatre.errors.splice(0)).toEqual([expect.any(AssetError)]);
  });

  test('has its input held back and its errors contained, and may use the usual names for its own things', async () => {
    const theatre = await openTheatre();
    const heard: string[] = [];
    class Level extends Phaser.Scene {
      constructor() {
        super({ map });
        Object.assign(this, { load: 3, input: 'text', tweens: [], scene: 'forest' });
      }
      create(this: any) {
        this.controls.keyboard.on('keydown-X', () => heard.push('x'));
        this.controls.keyboard.on('keydown-Y', () => this.nothing());
      }
    }
    const { send } = theatre.direct(pausable, {
      'play.level': { scene: Level, enter: fade(100) },
      'play.mode.paused': { scene: theatre.scene('Pause'), overlay: true },
    });
    await userEvent.keyboard('x');
    theatre.step(10);
    send('pause');
    theatre.step();
    send('resume');
    theatre.step();
    await userEvent.keyboard('x');
    theatre.step();
    await userEvent.keyboard('y');
    expect([heard, theatre.messages()]).toEqual([['x'], ['this.nothing is not a function']]);
  });
});

describe('a scene that is no subclass', () => {
  const calls: unknown[] = [];
  const hooks = {
    preload(this: any) {
      this.load.text('words', fileOf('words'));
    },
    create(this: any, run: AnyRun) {
      calls.push([this.cache.text.get('words'), this.greet(), this.visits, run.data]);
      this.visits = 1;
    },
    update(this: any) {
      this.hasUpdated = true;
    },
  };
  const greet = () => 'hello';
  function OldStyle() {}
  Object.assign(OldStyle.prototype, hooks, { greet });

  test.each<[string, any]>([
    ['a plain object', Object.freeze({ ...hooks, key: 'Mine', active: true, extend: { greet } })],
    ['a constructor function', OldStyle],
  ])('such as %s works, bare or in a row, and starts afresh each time', async (_name, scene) => {
    const theatre = await openTheatre();
    const { send } = theatre.direct(abc, { a: scene, b: { scene, data: () => 7 } });
    await theatre.until(() => calls.length > 0);
    send('b');
    theatre.step(2);
    expect(calls.splice(0)).toEqual([
      ['words', 'hello', undefined, undefined],
      ['words', 'hello', undefined, 7],
    ]);
    expect([theatre.scenes(), theatre.get('b').hasUpdated]).toEqual([['b'], true]);
  });
});

describe('an unported scene that reads data', () => {
  test('is pointed to run.data, once for each field', async () => {
    const theatre = await openTheatre();
    const read: unknown[] = [];
    const scene = {
      init: (data: any) => read.push(data.level, data.level),
      create: ({ lives = 3 }) => read.push(lives),
    };
    const { send } = theatre.direct(abc, { a: scene });
    send('a');
    theatre.step();

    expect(read.slice(0, 3)).toEqual([undefined, undefined, 3]);
    expect(theatre.warnings()).toEqual([
      expect.stringMatching(/"a" read "level".*Read run\.data\.level, and give the row data/),
      expect.stringContaining('run.data.lives'),
    ]);
  });

  test('is not mistaken for one that awaits or prints its run', async () => {
    const theatre = await openTheatre();
    theatre.direct(abc, { a: theatre.scene('A') });
    const { run } = theatre.get('a');
    expect([await run, `${run}`, JSON.stringify(run).includes('takesInput')]).toEqual([run, '[object Object]', true]);
  });
});

describe('a scene that has no row', () => {
  const patch = (colour: number) => ({
    create(this: Phaser.Scene) {
      this.add.rectangle(80, 0, 40, 40, colour).setOrigin(0);
    },
  });

  test.each(RENDERERS)(
    'stays over scenes and transitions in %s if it is in onTop, and is not in the still',
    async (_name, type) => {
      const theatre = await openTheatre({ type });
      theatre.game.scene.add('Debug', patch(0xffffff), true);
      theatre.game.scene.add('Sky', patch(0x888888), true);
      const { send } = theatre.direct(
        abc,
        {
          a: theatre.painted(0xff0000),
          b: { scene: theatre.painted(0x00ff00), enter: fade(200) },
          c: { scene: theatre.painted(0x0000ff), enter: slide(200) },
        },
        { onTop: ['Debug', 'NotYetAdded'] },
      );
      expect(theatre.scenes()).toEqual(['Sky', 'a', 'Debug']);

      for (const event of ['b', 'c']) {
        send(event);
        for (let frame = 0; frame < 15; frame++) {
          theatre.step();
          expect(theatre.pixel(100, 20)).toEqual([255, 255, 255]);
          expect(theatre.pixel(50, 20)).not.toEqual([255, 255, 255]);
        }
      }
      theatre.get('c').scene.bringToTop('Debug');
      expect(theatre.scenes()).toEqual(['Sky', 'c', 'Debug']);
    },
  );
});
