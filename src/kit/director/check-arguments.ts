import Phaser from 'phaser';
import type { AnyStateMachine, AnyStateNode } from 'xstate';
import {
  aFunction,
  anObject,
  anything,
  checkFields,
  checkMachine,
  isRecord,
  mustBe,
  optional,
  type Rule,
  type Rules,
} from '../chart/shapes.ts';
import type { StateIndex } from '../chart/state-path.ts';
import type { DirectorOptions } from './director.ts';
import type { Screen, ScreenOptions } from './screen-table.ts';

// What the compiler checks for TypeScript users is checked again here, for JavaScript users.

const aBoolean = optional(mustBe('true or false', (value) => typeof value === 'boolean'));

const aSceneClass: Rule = mustBe(
  'a class that extends Phaser.Scene',
  (value) => typeof value === 'function' && value.prototype instanceof Phaser.Scene,
);

function isTransition(value: unknown): boolean {
  if (!isRecord(value)) return false;

  const { duration, cover, reveal, reduced } = value;
  const isTimed = typeof duration === 'number' && Number.isFinite(duration) && duration >= 0;
  const drawsOneWay = (typeof cover === 'function') !== (typeof reveal === 'function');
  return isTimed && drawsOneWay && (reduced === undefined || isTransition(reduced));
}

const ROW: Rules<ScreenOptions<unknown>> = {
  scene: aSceneClass,
  data: aFunction,
  key: { ...aFunction, expected: 'a function of the context, on whose change the scene restarts. It is not a name' },
  keepAlive: aBoolean,
  overlay: aBoolean,
  pausesClock: aBoolean,
  enter: optional(mustBe('a transition such as fade(300): a duration in ms, and either cover or reveal', isTransition)),
};

const OPTIONS: Rules<DirectorOptions<AnyStateMachine>> = {
  input: anything,
  start: anObject,
  migrate: aFunction,
  onScreen: aFunction,
  onError: aFunction,
  reducedMotion: aFunction,
  inspect: optional(mustBe('a function or an observer', (value) => typeof value === 'function' || isRecord(value))),
};

export function checkArguments(game: unknown, machine: unknown, options: unknown): void {
  if (!(game instanceof Phaser.Game)) throw new TypeError('The first argument of direct() must be a Phaser.Game.');

  checkMachine(machine, 'The second argument of direct()');
  checkFields(options, OPTIONS, 'the options of direct()');
}

function checkRow({ path, state, scene, pausesClock }: Screen, game: Phaser.Game): void {
  const listed: unknown[] = [game.config.sceneConfig].flat();
  if (listed.includes(scene)) {
    throw new Error(`The scene for "${path}" is also in the game's config, where Phaser would start it. Take it out.`);
  }

  const hasDelay = (node: AnyStateNode): boolean => node.after.length > 0 || Object.values(node.states).some(hasDelay);
  if (pausesClock && hasDelay(state)) {
    throw new Error(`"${path}" has a delay, which could never end, because its row has pausesClock.`);
  }
}

export function readTable(table: object, states: StateIndex, game: Phaser.Game): Map<string, Screen> {
  if (!isRecord(table)) throw new TypeError('The third argument of direct() must be a table from states to scenes.');

  const screens = Object.entries(table).map(([path, row], depth): [string, Screen] => {
    const state = states.get(path);
    const options = isRecord(row) && !(row instanceof Phaser.Scene) ? row : { scene: row };
    checkFields<ScreenOptions<unknown>>(options, ROW, `the row "${path}"`);

    const screen = { ...options, path, depth, state };
    checkRow(screen, game);
    return [path, screen];
  });

  return new Map(screens);
}
