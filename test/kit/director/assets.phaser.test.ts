import { AssetError, fade } from 'finite-front/director';
import Phaser from 'phaser';
import { describe, expect, test } from 'vitest';
import { createMachine } from 'xstate';
import { fileOf, pictureFile, slowNetwork } from '../../support/network.ts';
import { abc, pausable } from '../../support/small-machines.ts';
import { openTheatre, type TestScene, type Theatre } from '../../support/theatre.ts';

const MISSING = '/no/such/file.png';
const atlasFile = () => fileOf(JSON.stringify({ frames: { one: { frame: { x: 0, y: 0, w: 2, h: 2 } } } }));

function loading(theatre: Theatre, name: string, hooks = {}) {
  return theatre.scene(name, {
    preload() {
      for (const key of ['one', 'two']) this.load.image(key, pictureFile());
    },
    ...hooks,
  });
}

test('a scene is told its progress, and the game clock waits for it', async () => {
  const theatre = await openTheatre();
  const network = slowNetwork();
  const progress: number[] = [];
  const level = loading(theatre, 'Level', { showProgress: (fraction: number) => progress.push(fraction) });
  const { director } = theatre.direct(pausable, { 'play.level': level });

  await network.release(1);
  theatre.seconds(10);
  expect([theatre.scenes(), progress, director.clock.now]).toEqual([['play.level (loading)'], [0, 0.5], 0]);

  await network.release();
  await theatre.until(() => theatre.log.length > 0);
  expect([theatre.scenes(), progress]).toEqual([['play.level'], [0, 0.5, 1]]);
  expect(director.clock.timeLeft('play.level')).toBe(5000);
});

test('a load whose files are all cached completes in the same frame', async () => {
  const theatre = await openTheatre();
  const { send } = theatre.direct(abc, { a: loading(theatre, 'A'), b: loading(theatre, 'B') });
  await theatre.until(() => theatre.log.length > 0);

  send('b');
  theatre.step();
  expect(theatre.scenes()).toEqual(['b']);
});

test.each([
  ['stays shut over a scene that shows nothing', {}, ['b (loading)', '(curtain)']],
  ['opens on a scene that shows its progress', { showProgress() {} }, ['b (loading)']],
])('while assets load, a fade %s', async (_name, hooks, scenes) => {
  const theatre = await openTheatre();
  const network = slowNetwork();
  const { send } = theatre.direct(abc, {
    a: theatre.scene('A'),
    b: { scene: loading(theatre, 'B', hooks), enter: fade() },
  });

  send('b');
  theatre.seconds(2);
  expect(theatre.scenes()).toEqual(scenes);

  await network.release();
  await theatre.until(() => theatre.log.includes('create B'));
  theatre.seconds(1);
  expect(theatre.scenes()).toEqual(['b']);
});

describe('while a scene loads', () => {
  test.each([false, true])('leaving cancels the load (keepAlive: %s)', async (keepAlive) => {
    const theatre = await openTheatre();
    const network = slowNetwork();
    const { send } = theatre.direct(abc, { a: { scene: loading(theatre, 'A'), keepAlive }, b: theatre.scene('B') });
    expect(network.waiting).toBe(2);

    send('b');
    theatre.step();
    expect([theatre.scenes(), theatre.log, network.waiting]).toEqual([['b'], ['create B'], 0]);
  });

  test('it is not created if its files arrive just after the machine has left', async () => {
    const theatre = await openTheatre();
    const network = slowNetwork();
    const scene = theatre.scene('A', {
      preload() {
        this.load.text('words', fileOf('words'));
      },
    });
    const { send } = theatre.direct(abc, { a: scene, b: theatre.scene('B') });

    send('b');
    await network.release();
    theatre.step();
    expect(theatre.log).toEqual(['create B']);
  });

  test('a pause applies when it is ready, and it never updates first', async () => {
    const theatre = await openTheatre();
    const network = slowNetwork();
    const { send } = theatre.direct(pausable, {
      'play.level': loading(theatre, 'Level'),
      'play.mode.paused': { scene: theatre.scene('Pause'), overlay: true },
    });

    send('pause');
    theatre.step(3);
    await network.release();
    await theatre.until(() => theatre.log.includes('create Level'));
    expect(theatre.scenes()).toEqual(['play.level (frozen)', 'play.mode.paused']);
    expect(theatre.get('play.level').updates).toBe(0);
  });

  test('the newest wish wins', async () => {
    const theatre = await openTheatre();
    const network = slowNetwork();
    const { send } = theatre.direct(abc, { a: { scene: loading(theatre, 'A'), data: ({ count }: any) => count } });

    for (let again = 0; again < 3; again++) {
      send('bump', 'a');
      theatre.step();
    }
    await network.release();
    await theatre.until(() => theatre.log.length > 0);
    expect([theatre.log, theatre.get('a').run.data]).toEqual([['create A'], 3]);
  });
});

test('two scenes may load the same picture and the same atlas at once', async () => {
  const theatre = await openTheatre();
  function preload(this: TestScene) {
    this.load.image('shared', pictureFile()).atlas('sheet', pictureFile(), atlasFile());
  }
  theatre.direct(pausable, {
    play: theatre.scene('Hud', { preload }),
    'play.level': theatre.scene('Level', { preload }),
  });

  await theatre.until(() => theatre.log.length === 2);
  expect(theatre.game.textures.get('sheet').has('one')).toBe(true);
  expect(theatre.printed).toEqual([]);
});

describe('a bad file', () => {
  const machine = createMachine({
    initial: 'level',
    states: { level: { on: { failed: 'error' } }, error: { on: { retry: 'level' } } },
  });
  type Load = (load: Phaser.Loader.LoaderPlugin, url: string) => void;
  const image: Load = (load, url) => load.image('it', url);
  const json: Load = (load, url) => load.json('it', url);
  const xml: Load = (load, url) => load.xml('it', url);
  const svg: Load = (load, url) => load.svg('it', url, { scale: 2 });
  const atlas: Load = (load, url) => load.atlas('it', pictureFile(), url);
  const drawing = '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"/>';

  const BAD_FILES: [string, Load, () => string, () => string][] = [
    ['a missing picture', image, () => MISSING, pictureFile],
    ['a corrupt picture', image, () => fileOf('not a picture', 'image/png'), pictureFile],
    ['an empty picture', image, () => fileOf('', 'image/png'), pictureFile],
    ['cut-off JSON', json, () => fileOf('{"a":'), () => fileOf('{}')],
    ['cut-off XML', xml, () => fileOf('<a'), () => fileOf('<a/>')],
    ['a corrupt drawing', svg, () => fileOf('nothing'), () => fileOf(drawing)],
    ['the missing half of an atlas', atlas, () => MISSING, atlasFile],
    ['an atlas that is JSON but no atlas', atlas, () => fileOf('{"frames":{"one":{}}}'), atlasFile],
  ];

  test.each(BAD_FILES)('such as %s does not stop a scene for which it is optional', async (_name, load, makeBad) => {
    const theatre = await openTheatre();
    const scene = theatre.scene('Level', {
      preload() {
        load(this.load, makeBad());
        this.load.image('fine', pictureFile());
      },
    });
    theatre.direct(machine, { level: { scene, optionalAssets: ['it'] } });

    await theatre.until(() => theatre.log.length > 0 || theatre.errors.length > 0);
    const { textures, cache } = theatre.game;
    expect([theatre.scenes(), textures.exists('fine')]).toEqual([['level'], true]);
    expect([textures, cache.json, cache.xml].map((store) => store.exists('it'))).toEqual([false, false, false]);
    // Phaser logs some of these itself.
    theatre.warnings();
  });

  test.each([
    [['music'], ['Could not load /map.json.'], []],
    [true, [], ['level']],
  ])('beside an optional one is named alone, unless all are optional: %#', async (optionalAssets, messages, scenes) => {
    const theatre = await openTheatre();
    const scene = theatre.scene('Level', {
      preload() {
        this.load.binary('music', MISSING).json('map', '/map.json');
      },
    });
    theatre.direct(machine, { level: { scene, optionalAssets } });
    await theatre.until(() => theatre.log.length > 0 || theatre.errors.length > 0);
    expect([theatre.messages(), theatre.scenes()]).toEqual([messages, scenes]);
  });

  test.each(BAD_FILES)(
    'such as %s is an event that names it, and a retry loads it',
    async (_name, load, makeBad, makeGood) => {
      const theatre = await openTheatre();
      let url = makeBad();
      const level = theatre.scene('Level', {
        preload() {
          this.load.image('fine', pictureFile());
          load(this.load, url);
        },
      });
      const { send, state } = theatre.direct(
        machine,
        { level, error: theatre.scene('Error') },
        { onError: () => ({ type: 'failed' }) },
      );

      await theatre.until(() => state() === 'error');
      const [error, ...others] = theatre.errors.splice(0);
      expect(error).toBeInstanceOf(AssetError);
      expect(error).toMatchObject({ files: expect.arrayContaining([url]), message: expect.stringContaining(url) });
      expect([theatre.scenes(), theatre.log, others]).toEqual([['error'], ['create Error'], []]);
      // Phaser logs some of these itself.
      theatre.printed.length = 0;

      url = makeGood();
      send('retry');
      await theatre.until(() => theatre.log.includes('create Level'));
      expect(theatre.scenes()).toEqual(['level']);
      if (load === atlas) expect(theatre.game.textures.get('it').has('one')).toBe(true);
    },
  );

  test("in a scene's `pack` is reported too, and leaves no curtain up", async () => {
    const theatre = await openTheatre();
    class Packed extends Phaser.Scene {
      constructor() {
        super({ pack: { files: [{ type: 'image', key: 'it', url: MISSING }] } });
      }
    }
    theatre.direct(machine, { level: { scene: Packed, enter: fade() } });

    await theatre.until(() => theatre.errors.length > 0);
    theatre.seconds(1);
    expect([theatre.messages(), theatre.scenes()]).toEqual([[`Could not load ${MISSING}.`], []]);
  });

  test('that a scene asks for after `create` is its own business', async () => {
    const theatre = await openTheatre();
    let isDone = false;
    const level = loading(theatre, 'Level', {
      create(this: TestScene) {
        this.load.image('extra', MISSING).once('loaderror', () => (isDone = true));
        this.load.start();
      },
    });
    theatre.direct(machine, { level });

    await theatre.until(() => isDone);
    expect([theatre.scenes(), theatre.errors]).toEqual([['level'], []]);
  });
});
