import type Phaser from 'phaser';
import type { AnyStateMachine, AnyStateNode, ContextFrom } from 'xstate';
import type { StatePath } from '../chart/state-path.ts';
import type { SceneRun } from './scene-run.ts';
import type { Transition } from './transitions/transition.ts';

type SceneClass = new () => Phaser.Scene;

export interface ScreenOptions<TContext> {
  readonly scene: SceneClass;
  /** Makes the scene's `run.data` from the context, each time a run begins. */
  readonly data?: (context: TContext) => unknown;
  /** The scene starts afresh whenever this value changes. */
  readonly key?: (context: TContext) => string | number | boolean | null | undefined;
  /** The scene sleeps when the machine leaves, and wakes as it was. */
  readonly keepAlive?: boolean;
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
  showProgress?: (fraction: number) => void;
};

type DataOf<TRow> = TRow extends { data: (context: never) => infer TData } ? TData : undefined;

/** Nothing is of this type. Its name and message are what the compiler prints. */
interface Mistake<TMessage> {
  readonly mistake: TMessage;
}

type CheckedRow<TMachine extends AnyStateMachine, TRow> = TRow extends SceneClass
  ? SceneTaking<SceneRun<TMachine, undefined>>
  : {
      readonly [Field in keyof TRow]: Field extends 'scene'
        ? SceneTaking<SceneRun<TMachine, DataOf<TRow>>>
        : Field extends keyof ScreenOptions<never>
          ? unknown
          : Mistake<['a row has no field called', Field]>;
    };

/** Fails to compile where a row names no state, or its scene expects another machine or other data. */
type EachRow<TMachine extends AnyStateMachine, TTable> = {
  readonly [Path in keyof TTable]: Path extends StatePath<TMachine>
    ? CheckedRow<TMachine, TTable[Path]>
    : Mistake<['the machine has no state called', Path]>;
};

/**
 * A table with an untyped callback is checked twice: first as any table at all, while the callback's
 * parameter is worked out, and only then as itself. The first time there is nothing to find.
 */
export type CheckedRows<TMachine extends AnyStateMachine, TTable> =
  ScreenTable<TMachine> extends TTable ? unknown : EachRow<TMachine, TTable>;

/** A row of the table, checked and spelt out. */
export interface Screen extends ScreenOptions<unknown> {
  readonly path: string;
  readonly state: AnyStateNode;
  readonly depth: number;
}
