import { fade } from 'finite-front/director';
import Phaser from 'phaser';
import { describe, expect, test } from 'vitest';
import { createMachine } from 'xstate';
import { pictureFile, slowNetwork } from '../../support/network.ts';
import { abc, pausable } from '../../support/small-machines.ts';
import { openTheatre } from '../../support/theatre.ts';

const count = (context: any) => context.count;

describe('a list of scenes', () => {
  test('comes and goes together, in order, and is announced once', async () => {
    const theatre = await openTheatre();
    const announced: unknown[] = [];
    const { send } = theatre.direct(
      abc,
      { a: [theatre.scene('Level'), theatre.scene('Hud')], b: theatre.scene('B') },
      { onScreen: (state) => announced.push(state) },
    );
    expect(theatre.scenes()).toEqual(['a', 'a:2']);

    send('b');
    theatre.step();
    expect(theatre.log).toEqual(['create Level', 'create Hud', 'end Hud', 'end Level', 'create B']);
    expect(announced).toEqual(['a', 'b']);
  });

  test('shares the options of its row, and as an overlay does not freeze itself', async () => {
    const theatre = await openTheatre();
    const scene = [theatre.scene('Shade'), theatre.scene('Menu')];
    const { send } = theatre.direct(pausable, {
      'play.level': [theatre.scene('Level'), theatre.scene('Hud')],
      'play.mode.paused': { scene, overlay: true, data: () => 7 },
    });
    send('pause');
    theatre.step();
    expect(theatre.scenes()).toEqual([
      'play.level (frozen)',
      'play.level:2 (frozen)',
      'play.mode.paused',
      'play.mode.paused:2',
    ]);
    expect(theatre.get('play.mode.paused:2').run.data).toBe(7);
  });

  test.each([
    ['shut', {}, ['(curtain)']],
    ['open', { showProgress() {} }, []],
  ])('starts each once the one before has loaded, with the curtain %s', async (_name, hooks, curtain) => {
    const theatre = await openTheatre();
    const network = slowNetwork();
    const level = theatre.scene('Level', {
      ...hooks,
      preload() {
        this.load.image('coin', pictureFile());
      },
    });
    const hud = theatre.scene('Hud', {
      create(run) {
        this.found = [this.textures.exists('coin'), run.find(level)];
      },
    });
    const { director } = theatre.direct(abc, { a: [{ scene: level, enter: fade() }, hud, theatre.scene('Map')] });
    theatre.seconds(1);
    expect([theatre.log, director.clock.now, theatre.scenes().slice(3)]).toEqual([[], 0, curtain]);

    await network.release();
    await theatre.until(() => theatre.log.length === 3);
    theatre.seconds(1);
    expect(theatre.scenes()).toEqual(['a', 'a:2', 'a:3']);
    expect(theatre.get('a:2').found).toEqual([true, theatre.get('a')]);
  });
});

describe('scenes find and hear each other', () => {
  async function open() {
    const theatre = await openTheatre();
    const heard: unknown[] = [];
    const Level = theatre.scene('Level', {
      create(run) {
        this.number = run.snapshot.context.count;
        this.events.emit('news', 'created', this.number);
      },
    });
    const Hud = theatre.scene('Hud', {
      create(run) {
        this.stop = run.listen(
          Level,
          'news',
          function (this: unknown[], ...args) {
            this.push(args.join(' '));
          },
          heard,
        );
        run.watch(
          () => run.find(Level),
          (level: any) => heard.push(`found ${level?.number}`),
        );
      },
    });
    class Boss extends Level {}
    const started = theatre.direct(abc, {
      a: [
        { scene: Level, key: count },
        { scene: Hud, keepAlive: true },
      ],
      b: Boss,
    });
    return { theatre, heard, Level, Hud, ...started };
  }

  test('through a restart of one', async () => {
    const { theatre, heard, send } = await open();
    theatre.get('a').events.emit('news', 'coin');
    send('bump');
    theatre.step();
    theatre.get('a').events.emit('news', 'gem');
    expect(heard).toEqual(['found 0', 'coin', 'created 1', 'found 1', 'gem']);
  });

  test('through a restart of both, with nothing heard twice', async () => {
    const { theatre, heard, director } = await open();
    director.reset({ context: { count: 5 } });
    theatre.step();
    theatre.get('a').events.emit('news', 'coin');
    expect(heard).toEqual(['found 0', 'found 5', 'coin']);
  });

  test('by a class that they extend, but not while asleep, nor once they have stopped listening', async () => {
    const { theatre, heard, send, Level, Hud } = await open();
    send('b');
    theatre.step();
    const boss = theatre.get('b');
    expect([boss.run.find(Level), boss.run.find(Hud)]).toEqual([boss, undefined]);

    send('a');
    theatre.step();
    theatre.get('a:2').stop();
    theatre.get('a').events.emit('news', 'coin');
    expect(heard).toEqual(['found 0', 'found 0']);
  });

  test("and a listener's error is its own scene's", async () => {
    const { theatre, Level } = await open();
    theatre.get('a:2').run.listen(Level, 'coin', () => JSON.parse(''));
    theatre.get('a').events.emit('coin');
    theatre.step();
    expect([theatre.messages().length, theatre.scenes()]).toEqual([1, ['a']]);
  });

  test.each(['Level', class extends Phaser.Scene {}])(
    'but not by a key, or a class that has no row: %#',
    async (scene: any) => {
      const { run } = (await open()).theatre.get('a');
      expect(() => run.find(scene)).toThrow('run.find() takes a scene as it is written in the table');
      expect(() => run.listen(scene, 'news', () => {})).toThrow('run.listen() takes a scene');
    },
  );
});

test('one row shows a menu in every state of that name, and onScreen says which', async () => {
  const withSettings = (own: object) => ({
    initial: 'main',
    ...own,
    states: { main: { on: { open: 'settings' } }, settings: { on: { back: 'main' } }, oldsettings: {} },
  });
  const machine = createMachine({
    initial: 'title',
    on: { top: '.settings', old: '.play.oldsettings' },
    states: { title: withSettings({ on: { jump: 'play.settings' } }), play: withSettings({}), settings: {} },
  });
  const theatre = await openTheatre();
  const announced: unknown[] = [];
  const { send } = theatre.direct(
    machine,
    {
      title: theatre.scene('Title'),
      play: theatre.scene('Play'),
      '*.settings': { scene: theatre.scene('Settings'), overlay: true },
    },
    { onScreen: (state) => announced.push(state) },
  );
  const settle = (event: string) => {
    send(event);
    theatre.step();
    return theatre.scenes().join();
  };

  expect(['open', 'jump', 'back', 'old', 'top'].map(settle)).toEqual([
    'title (frozen),*.settings',
    'play (frozen),*.settings',
    'play',
    'play',
    '*.settings',
  ]);
  expect(announced.join()).toBe('title,title.settings,play.settings,play,play,settings');
  expect(theatre.log.filter((line) => line === 'create Settings')).toHaveLength(3);
});

test('a scene of a list waits for all before it, and while one has failed it neither starts nor holds the clock', async () => {
  const theatre = await openTheatre();
  let url = pictureFile();
  const level = theatre.scene('Level', {
    preload() {
      this.load.image(url, url);
    },
  });
  const { send, director } = theatre.direct(abc, {
    a: [level, { scene: theatre.scene('Hud'), keepAlive: true }, theatre.scene('Map')],
  });
  await theatre.until(() => theatre.log.length === 3);

  url = '/no/such/file.png';
  send('a');
  await theatre.until(() => theatre.errors.length > 0);
  theatre.seconds(1);
  expect([theatre.log.slice(3), theatre.messages().length]).toEqual([['end Map', 'end Level'], 1]);
  expect(director.clock.now).toBeCloseTo(1000);
});
