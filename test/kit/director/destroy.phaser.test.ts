import { direct, fade, slide } from 'finite-front/director';
import Phaser from 'phaser';
import { expect, onTestFinished, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { createMachine, fromTransition } from 'xstate';
import { pictureFile, slowNetwork } from '../../support/network.ts';
import { abc, countedActor } from '../../support/small-machines.ts';
import { openTheatre, type TestScene } from '../../support/theatre.ts';

async function open() {
  const theatre = await openTheatre();
  const before = theatre.census();
  const network = slowNetwork();
  const { count, logic } = countedActor();
  const machine = createMachine({
    initial: 'kept',
    invoke: [{ src: logic }, { src: fromTransition((state) => state, 0) }],
    after: { 1000: '.kept' },
    on: { plain: '.plain', fading: '.fading', sliding: '.sliding', loading: '.loading' },
    states: { kept: {}, plain: {}, fading: {}, sliding: {}, loading: {} },
  });
  function preload(this: TestScene) {
    this.load.image('it', pictureFile());
  }
  const opened = theatre.direct(machine, {
    kept: { scene: theatre.scene('kept'), keepAlive: true },
    plain: theatre.scene('plain'),
    fading: { scene: theatre.scene('fading'), enter: fade() },
    sliding: { scene: theatre.scene('sliding'), enter: slide() },
    loading: { scene: theatre.scene('loading', { preload }), enter: slide() },
  });

  function expectAllEnded() {
    const named = (verb: string) =>
      theatre.log.filter((line) => line.startsWith(verb)).map((line) => line.split(' ')[1]);
    expect(named('end').sort()).toEqual(named('create').sort());
    expect([count.running, network.waiting, opened.director.actor.getSnapshot().status]).toEqual([0, 0, 'stopped']);
  }
  return { theatre, before, expectAllEnded, ...opened };
}

const moments = ['plain', 'fading', 'sliding', 'loading'];

test.each(moments)('destroy leaves nothing behind, with a scene %s, and needs no further frame', async (state) => {
  const { theatre, before, expectAllEnded, director, send } = await open();
  send(state);
  theatre.step(3);

  director.destroy();
  await Promise.resolve();
  expectAllEnded();
  expect(theatre.census()).toEqual(before);

  director.destroy();
  theatre.seconds(2);
  expect(theatre.scenes()).toEqual([]);
  expect(() => director.reset()).toThrow('This director has been destroyed.');
});

test.each(moments)('destroying the game does the same, with a scene %s', async (state) => {
  const { theatre, expectAllEnded, director, send } = await open();
  send(state);
  theatre.step(3);

  theatre.game.destroy(true);
  theatre.step();
  expectAllEnded();
  director.destroy();
  await Promise.resolve();
});

test.each(['update', 'pointerdown'])('a scene may destroy the director in its own %s', async (moment) => {
  const { theatre, before, expectAllEnded, director } = await open();
  const { events, input } = theatre.get('kept');
  (moment === 'update' ? events : input).once(moment, () => director.destroy());

  await userEvent.click(theatre.game.canvas);
  theatre.step(2);
  expectAllEnded();
  expect(theatre.census()).toEqual(before);
});

test('a new director can follow at once, but not run beside the old', async () => {
  const theatre = await openTheatre();
  const table = { a: { scene: theatre.scene('A'), enter: fade() } };
  const { director } = theatre.direct(abc, table);
  expect(() => direct(theatre.game, abc, table)).toThrow('This game already has a director.');

  director.destroy();
  theatre.direct(abc, table);
  await Promise.resolve();
  theatre.seconds(1);
  expect([theatre.scenes(), theatre.log]).toEqual([['a'], ['create A', 'end A', 'create A']]);
});

test('a director made before the game has booted starts its scenes in real time', async () => {
  const game = new Phaser.Game({ type: Phaser.CANVAS, banner: false, audio: { noAudio: true } });
  onTestFinished(() => game.destroy(true));
  expect(game.isRunning).toBe(false);

  const screen = await new Promise((onScreen) => direct(game, abc, { a: class extends Phaser.Scene {} }, { onScreen }));
  expect([screen, game.scene.isActive('a')]).toEqual(['a', true]);
});
