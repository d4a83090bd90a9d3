import { direct, fade, iris, slide } from 'finite-front/director';
import Phaser from 'phaser';
import { expect, test } from 'vitest';
import { createActor, createMachine } from 'xstate';
import { abc, pausable } from '../../support/small-machines.ts';
import { openTheatre } from '../../support/theatre.ts';

const fromJavaScript: any = direct;
class Scene extends Phaser.Scene {}
const machine = createMachine({
  initial: 'title',
  states: { title: {}, play: { initial: 'on', states: { on: {}, last: { type: 'history' } } } },
});

test.each<[string, object, string]>([
  [
    'a misspelt state',
    { titel: Scene },
    '"titel" is not a state that the machine can be in. Valid states: title, play, play.on.',
  ],
  ['a state without its parent', { on: Scene }, 'Valid states: title, play, play.on.'],
  ['a history state', { 'play.last': Scene }, '"play.last" is not a state that the machine can be in.'],
  ['a failed import', { title: undefined }, 'In the row "title", "scene" must be a class that extends Phaser.Scene.'],
  ["a scene's key", { title: 'TitleScene' }, '"scene" must be a class'],
  ['an instance', { title: new Scene() }, '"scene" must be a class, not an instance. Each run needs a new one'],
  ['an empty list', { title: [] }, '"scene" must be a class'],
  ['a failed import in a list', { title: [Scene, undefined] }, '"scene" must be a class'],
  ['an object with no function', { title: { scene: { key: 'Title' } } }, 'A plain object such as { preload, create }'],
  ['an option inside a plain scene', { title: { create() {}, overlay: true } }, 'Write { scene: { create }, overlay }'],
  ['data inside a plain scene', { title: { create() {}, data: () => 1 } }, 'Write { scene: { create }, data }'],
  ['a pattern that fits no state', { '*.settings': Scene }, '"*.settings" is not a state that the machine can be in'],
  ['one optional asset', { title: { scene: Scene, optionalAssets: 'music' } }, "a list of the assets' keys"],
  ['a scene that could never move', { title: { scene: Scene, usesClock: true, pausesClock: true } }, 'never move'],
  ['another class', { title: class {} }, '"scene" must be a class'],
  [
    'a misspelt field',
    { title: { scene: Scene, keepalive: true } },
    'Unknown field "keepalive" in the row "title". Valid fields: scene, data, key, keepAlive,',
  ],
  ['a key that is not a function', { title: { scene: Scene, key: 'title' } }, '"key" must be a function'],
  ['a transition that was not called', { title: { scene: Scene, enter: fade } }, 'a transition such as fade(300)'],
  [
    'a duration that is no number',
    { title: { scene: Scene, enter: fade({ duration: 1 } as any) } },
    'a duration in ms',
  ],
  ['a list', [Scene], 'must be a table from states to scenes'],
])('in JavaScript, %s in the table is an error at the start', async (_name, table, message) => {
  const { game } = await openTheatre();
  expect(() => fromJavaScript(game, machine, table)).toThrow(message);
});

test('so is any other wrong argument', async () => {
  const { game } = await openTheatre();
  expect(() => fromJavaScript(machine, game, {})).toThrow('must be a Phaser.Game');
  expect(() => fromJavaScript(game, createActor(machine), {})).toThrow('not an actor or a config');
  expect(() => fromJavaScript(game, machine.config, {})).toThrow('not an actor or a config');
  expect(() => fromJavaScript(game, machine, {}, { onerror() {} })).toThrow('Unknown field "onerror" in the options');
  expect(() => fromJavaScript(game, machine, {}, { onTop: [Scene] })).toThrow('a list of the keys of scenes');
  expect(() => fromJavaScript(game, machine, { title: Scene }, { onTop: ['title'] })).toThrow('"title" has a row');
  expect(() => slide(1, { direction: 'west' as any })).toThrow('A slide goes left, right, up, down, not "west".');
});

test('the input reaches the machine, and again on a reset', async () => {
  const theatre = await openTheatre();
  const { director } = theatre.direct(
    createMachine({ context: ({ input }: any) => ({ ...input, lives: 3 }) }),
    {},
    { input: { seed: 7 } },
  );
  director.reset({ context: { lives: 1 } });
  expect(director.actor.getSnapshot().context).toEqual({ seed: 7, lives: 1 });
});

test.each(['function', 'observer'])(
  "`inspect`, as a %s, sees each actor with the machine's own config",
  async (form) => {
    const theatre = await openTheatre();
    const seen: unknown[] = [];
    const next = (event: any) => {
      if (event.type === '@xstate.actor') seen.push(event.actorRef.logic.config);
      if (event.type === '@xstate.event') seen.push(event.event.type);
    };
    const { director, send } = theatre.direct(abc, {}, { inspect: form === 'function' ? next : { next } });

    send('b');
    director.reset({ state: 'c' });
    send('a');
    expect(seen).toEqual([abc.config, 'xstate.init', 'b', abc.config, 'xstate.init', 'a']);
  },
);

test("a scene that is still in the game's config is named", async () => {
  class Title extends Phaser.Scene {}
  const theatre = await openTheatre({ scene: [Title] });
  expect(() => theatre.direct(abc, { a: Title })).toThrow(`The scene for "a" is also in the game's config`);
});

test('a delay that its own row would hold for ever is refused', async () => {
  const theatre = await openTheatre();
  expect(() => theatre.direct(pausable, { play: { scene: theatre.scene('Play'), pausesClock: true } })).toThrow(
    '"play" has a delay, which could never end',
  );
});

test.each([
  [() => slide(300, 'up' as any), 'Expected an object as the options of slide()'],
  [() => fade(300, { color: '#fff' } as any), '"color" must be a number such as 0xff8800'],
  [() => iris(300, { colour: 0 } as any), 'Unknown field "colour" in the options of iris()'],
])('wrong options of a transition are named: %#', (make, message) => {
  expect(make).toThrow(message);
});
