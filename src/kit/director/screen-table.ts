import type Phaser from 'phaser';
import type { AnyStateMachine, AnyStateNode, ContextFrom } from 'xstate';
import type { SceneRun } from './scene-run.ts';
import type { StateIndex, StatePath } from './state-path.ts';
import type { Transition } from './transitions.ts';

type SceneClass = new () => Phaser.Scene;

interface ScreenOptions<TContext> {
  readonly scene: SceneClass;
  /** Makes the scene's `run.data` from the context, each time a run begins. */
  readonly data?: (context: TContext) => unknown;
  /** The scene starts afresh whenever this value changes. */
  readonly key?: (context: TContext) => string | number | boolean | null | undefined;
  /** Freezes the scenes beneath, which stay in view, and takes the input from them. */
  readonly overlay?: boolean;
  /** Holds the game clock, and so every delay, while this state is active. */
  readonly pausesClock?: boolean;
  /** Played on the way to this screen. */
  readonly enter?: Transition;
}

/** Which scene shows in which state. Later rows are drawn over earlier ones. */
export type ScreenTable<TMachine extends AnyStateMachine> = {
  readonly [Path in StatePath<TMachine>]?: SceneClass | ScreenOptions<ContextFrom<TMachine>>;
};

/** Written as properties, not methods, so that the compiler checks the parameter strictly. */
type SceneTaking<TRun> = new () => Phaser.Scene & {
  init?: (run: TRun) => void;
  create?: (run: TRun) => void;
};

type DataOf<TRow> = TRow extends { data: (context: never) => infer TData } ? TData : undefined;

/** Fails to compile where a row names no state, or its scene expects another machine or other data. */
export type CheckedRows<TMachine extends AnyStateMachine, TTable> = {
  readonly [Path in keyof TTable]: Path extends StatePath<TMachine>
    ? TTable[Path] extends SceneClass
      ? SceneTaking<SceneRun<TMachine>>
      : { readonly scene: SceneTaking<SceneRun<TMachine, DataOf<TTable[Path]>>> }
    : never;
};

/** A row of the table, checked and spelt out. */
export interface Screen extends ScreenOptions<unknown> {
  readonly path: string;
  readonly state: AnyStateNode;
  readonly depth: number;
}

export function readTable(table: object, states: StateIndex): Map<string, Screen> {
  const screens = Object.entries(table).map(([path, row], depth): [string, Screen] => {
    const options: ScreenOptions<unknown> = typeof row === 'function' ? { scene: row } : row;
    return [path, { ...options, path, depth, state: states.get(path) }];
  });

  return new Map(screens);
}
