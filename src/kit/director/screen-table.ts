import type Phaser from 'phaser';
import type { AnyStateMachine, AnyStateNode, ContextFrom } from 'xstate';
import type { StatePath } from '../chart/state-path.ts';
import type { SceneRun } from './scene-run.ts';
import type { Transition } from './transitions/transition.ts';

type SceneClass = new () => Phaser.Scene;

interface PlainHooks<TRun> {
  init(this: Phaser.Scene, run: TRun): unknown;
  preload(this: Phaser.Scene): unknown;
  create(this: Phaser.Scene, run: TRun): unknown;
  update(this: Phaser.Scene, time: number, delta: number): unknown;
}

type OneOrMore<T> = Partial<T> & { [Field in keyof T]: Pick<T, Field> }[keyof T];

/** A scene written as Phaser's config object, such as `{ preload, create }`. */
type PlainScene<TRun = never> = OneOrMore<PlainHooks<TRun>> &
  Phaser.Types.Scenes.SettingsConfig & {
    extend?: object;
    showProgress?(this: Phaser.Scene, fraction: number): void;
  };

export type SceneSource<TRun = never> = SceneClass | PlainScene<TRun>;

/** The tuple makes the compiler keep each item's own type. */
type OneOrList<T> = T | readonly [T] | readonly T[];

export interface ScreenOptions<TContext, TPath = string, TRun = never> {
  /** The scenes of a list start in order, each once the one before has been created. */
  readonly scene: OneOrList<SceneSource<TRun>>;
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
  /** Steps the scene on the game clock's ticks, so its physics, tweens, timers and `update` stand when that does. */
  readonly usesClock?: boolean;
  /** The keys of the assets that the scene can be created without, or `true` for all. */
  readonly optionalAssets?: boolean | readonly string[];
  /** Once the scene has been created, an error in a handler or in `update` is reported and does not end it. */
  readonly survivesErrors?: boolean;
  /** The name of the scene's own state in a capture. By default it is the row's, unless that has several scenes. */
  readonly captureAs?: string;
  /** Played on the way to this screen. A function is given the state of the screen that is being left. */
  readonly enter?: Transition | ((from: TPath | undefined) => Transition | undefined);
}

type Endings<TPath> = TPath | (TPath extends `${string}.${infer TRest}` ? Endings<TRest> : never);

/** A state's path, or `'*.settings'` for every state of that name. */
type RowName<TPath> = TPath | `*.${Endings<TPath> & string}`;

/** The states that some rows stand for. */
export type StatesOfRows<TMachine extends AnyStateMachine, TName> = TName extends `*.${infer TEnding}`
  ? string extends StatePath<TMachine>
    ? string
    : Extract<StatePath<TMachine>, TEnding | `${string}.${TEnding}`>
  : TName;

type Row<TMachine extends AnyStateMachine> =
  SceneSource<SceneRun<TMachine>> | ScreenOptions<ContextFrom<TMachine>, StatePath<TMachine>, SceneRun<TMachine>>;

/** Which scenes show in which state. Later ones are drawn over earlier ones. */
export type ScreenTable<TMachine extends AnyStateMachine> = {
  readonly [Name in RowName<StatePath<TMachine>>]?: OneOrList<Row<TMachine>>;
};

/** Written as properties, not methods, so that the compiler checks the parameter strictly. */
interface Taking<TRun> {
  init?: (run: TRun) => void;
  create?: (run: TRun) => void;
  showProgress?: (fraction: number) => void;
}

type SceneTaking<TScene, TRun> = TScene extends readonly unknown[]
  ? { readonly [Place in keyof TScene]: SceneTaking<TScene[Place], TRun> }
  : TScene extends SceneClass
    ? new () => Phaser.Scene & Taking<TRun>
    : TScene & Taking<TRun>;

type DataOf<TRow> = TRow extends { data: (context: never) => infer TData } ? TData : undefined;

/** Nothing is of this type. Its name and message are what the compiler prints. */
interface Mistake<TMessage> {
  readonly mistake: TMessage;
}

type CheckedRow<TMachine extends AnyStateMachine, TRow> = TRow extends readonly unknown[]
  ? { readonly [Place in keyof TRow]: CheckedRow<TMachine, TRow[Place]> }
  : TRow extends { scene: unknown }
    ? {
        readonly [Field in keyof TRow]: Field extends 'scene'
          ? SceneTaking<TRow[Field], SceneRun<TMachine, DataOf<TRow>>>
          : Field extends keyof ScreenOptions<never>
            ? unknown
            : Mistake<['a row has no field called', Field]>;
      }
    : SceneTaking<TRow, SceneRun<TMachine, undefined>>;

/** Fails to compile where a row names no state, or its scene expects another machine or other data. */
type EachRow<TMachine extends AnyStateMachine, TTable> = {
  readonly [Name in keyof TTable]: Name extends RowName<StatePath<TMachine>>
    ? CheckedRow<TMachine, TTable[Name]>
    : Mistake<['the machine has no state called', Name]>;
};

/**
 * A table with an untyped callback is checked twice: first as any table at all, while the callback's
 * parameter is worked out, and only then as itself. The first time there is nothing to find.
 */
export type CheckedRows<TMachine extends AnyStateMachine, TTable> =
  ScreenTable<TMachine> extends TTable ? unknown : EachRow<TMachine, TTable>;

/** One scene of the table, with its row checked and spelt out. */
export interface Screen extends ScreenOptions<unknown> {
  readonly scene: SceneSource;
  readonly row: string;
  /** The scene's key in Phaser. */
  readonly name: string;
  /** By path. It shows while any of them is active. */
  readonly states: ReadonlyMap<string, AnyStateNode>;
  /** The scenes before it in the same row. */
  readonly earlier: readonly Screen[];
  readonly depth: number;
}
