import type { AnyStateMachine } from 'xstate';
import {
  aFunction,
  anObject,
  anything,
  checkFields,
  checkMachine,
  isRecord,
  mustBe,
  optional,
  type Rules,
} from '../chart/shapes.ts';
import type { DirectorOptions } from './director.ts';

// What the compiler checks for TypeScript users is checked again here, for JavaScript users.

const OPTIONS: Rules<DirectorOptions<AnyStateMachine>> = {
  input: anything,
  start: anObject,
  migrate: aFunction,
  onScreen: aFunction,
  onError: aFunction,
  onTop: optional(
    mustBe(
      "a list of the keys of scenes that have no row, such as ['Debug']",
      (value) => Array.isArray(value) && value.every((key) => typeof key === 'string'),
    ),
  ),
  reducedMotion: aFunction,
  inspect: optional(mustBe('a function or an observer', (value) => typeof value === 'function' || isRecord(value))),
};

export function checkArguments(game: unknown, machine: unknown, options: unknown): void {
  if (!(isRecord(game) && typeof game.headlessStep === 'function')) {
    throw new TypeError('The first argument of direct() must be a Phaser.Game.');
  }

  checkMachine(machine, 'The second argument of direct()');
  checkFields(options, OPTIONS, 'the options of direct()');
}
