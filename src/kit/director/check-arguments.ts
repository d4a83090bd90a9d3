import Phaser from 'phaser';
import type { AnyStateMachine } from 'xstate';
import type { DirectorOptions, StartingPoint } from './director.ts';
import type { Screen, ScreenOptions } from './screen-table.ts';
import { anything, checkFields, isRecord, mustBe, optional, type Rule, type Rules } from './shapes.ts';
import type { StateIndex } from './state-path.ts';

// What the compiler checks for TypeScript users is checked again here, for JavaScript users.

const aFunction = optional(mustBe('a function', (value) => typeof value === 'function'));
const aBoolean = optional(mustBe('true or false', (value) => typeof value === 'boolean'));
const anObject = optional(mustBe('an object', isRecord));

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
  key: aFunction,
  keepAlive: aBoolean,
  overlay: aBoolean,
  pausesClock: aBoolean,
  enter: optional(mustBe('a transition such as fade(300): a duration in ms, and either cover or reveal', isTransition)),
};

const OPTIONS: Rules<DirectorOptions<AnyStateMachine>> = {
  input: anything,
  start: anObject,
  onScreen: aFunction,
  onError: aFunction,
  reducedMotion: aFunction,
  inspect: optional(mustBe('a function or an observer', (value) => typeof value === 'function' || isRecord(value))),
};

const STARTING_POINT: Rules<StartingPoint<AnyStateMachine>> = {
  state: optional(
    mustBe('a path such as "play.paused", or a list of them', (value) =>
      [value].flat().every((path) => typeof path === 'string'),
    ),
  ),
  context: anObject,
};

export function checkArguments(game: unknown, machine: unknown, options: unknown): void {
  if (!(game instanceof Phaser.Game)) throw new TypeError('The first argument of direct() must be a Phaser.Game.');

  if (!isRecord(machine) || typeof machine.getInitialSnapshot !== 'function' || !isRecord(machine.root)) {
    throw new TypeError('The second argument of direct() must be an XState 5 machine, not an actor or a config.');
  }
  checkFields(options, OPTIONS, 'the options of direct()');
}

export function checkStartingPoint(at: unknown): void {
  checkFields(at, STARTING_POINT, 'the starting point');
}

export function readTable(table: object, states: StateIndex): Map<string, Screen> {
  if (!isRecord(table)) throw new TypeError('The third argument of direct() must be a table from states to scenes.');

  const screens = Object.entries(table).map(([path, row], depth): [string, Screen] => {
    const state = states.get(path);
    const options = isRecord(row) && !(row instanceof Phaser.Scene) ? row : { scene: row };
    checkFields<ScreenOptions<unknown>>(options, ROW, `the row "${path}"`);
    return [path, { ...options, path, depth, state }];
  });

  return new Map(screens);
}
