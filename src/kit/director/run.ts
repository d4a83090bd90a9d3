import Phaser from 'phaser';
import type { AnyEventObject, AnyMachineSnapshot, AnyStateMachine } from 'xstate';
import type { ClockReading, SceneRun } from './scene-run.ts';
import type { Screen } from './screen-table.ts';
import { watchLoad } from './watch-load.ts';

/** What a run needs from the director. */
export interface RunHost {
  readonly game: Phaser.Game;
  readonly clock: ClockReading<AnyStateMachine>;
  /** True while scenes are about to change or a transition is playing. */
  isBusy(): boolean;
  send(event: AnyEventObject): void;
  fail(error: unknown): void;
}

interface SceneHooks {
  init?(run: object): void;
  preload?(): void;
  create?(run: object): void;
  showProgress?(fraction: number): void;
}

/** One run of one scene, from its start until it is taken away. */
export class Run {
  readonly screen: Screen;
  readonly #host: RunHost;
  readonly #watchers = new Set<() => void>();
  readonly #tickers = new Set<() => void>();
  readonly #cleanUps: (() => void)[] = [];
  #scene: (Phaser.Scene & SceneHooks) | undefined;
  #snapshot: AnyMachineSnapshot;
  #key: unknown;
  /** A broken run has thrown. It holds its place, silent, so that it is not started again every frame. */
  #phase: 'loading' | 'live' | 'broken' | 'ended' = 'loading';
  #isRetired = false;
  #isFrozen = false;

  constructor(screen: Screen, snapshot: AnyMachineSnapshot, host: RunHost) {
    this.screen = screen;
    this.#snapshot = snapshot;
    this.#host = host;
  }

  /** The machine has left this run. Its scene may still be in view behind a transition. */
  get isRetired(): boolean {
    return this.#isRetired;
  }

  get isLoading(): boolean {
    return this.#phase === 'loading';
  }

  /** A scene that loads without drawing its progress has nothing to show yet. */
  get isBlank(): boolean {
    return this.isLoading && !this.#scene?.showProgress;
  }

  get #isLinked(): boolean {
    return !this.#isRetired && this.#phase !== 'broken';
  }

  get #takesInput(): boolean {
    return this.#isLinked && !this.isLoading && !this.#isFrozen && !this.#host.isBusy();
  }

  start(): void {
    this.#guard(() => {
      const { context } = this.#snapshot;
      this.#key = this.screen.key?.(context);
      const link = this.#link(this.screen.data?.(context));

      const scene: Phaser.Scene & SceneHooks = new this.screen.scene();
      scene.sys.settings.key = this.screen.path;
      this.#scene = scene;
      this.#contain(scene);
      this.#host.game.scene.add(this.screen.path, scene, true, link);
    });
  }

  retire(): void {
    this.#isRetired = true;
  }

  hear(snapshot: AnyMachineSnapshot): void {
    if (this.#isRetired) return;

    this.#guard(() => {
      if (!Object.is(this.screen.key?.(snapshot.context), this.#key)) this.retire();
    });
    if (!this.#isLinked) return;

    this.#snapshot = snapshot;
    this.#notify(this.#watchers);
  }

  tick(): void {
    if (!this.#isFrozen) this.#notify(this.#tickers);
  }

  /** Brings Phaser's view of the scene into line. Safe to repeat. */
  arrange({ frozen }: { frozen: boolean }): void {
    this.#isFrozen = frozen;
    if (this.#phase === 'broken') this.#removeScene();

    const scene = this.#scene;
    if (!scene || this.isLoading) return;

    this.#guard(() => {
      if (frozen && scene.sys.isActive()) scene.sys.pause();
      if (!frozen && scene.sys.isPaused()) scene.sys.resume();
    });
  }

  end(): void {
    this.retire();
    this.#removeScene();
    this.#phase = 'ended';
  }

  #removeScene(): void {
    this.#watchers.clear();
    this.#tickers.clear();
    for (const cleanUp of this.#cleanUps.splice(0).reverse()) this.#guard(cleanUp);

    if (!this.#scene) return;
    this.#scene = undefined;
    this.#guard(() => this.#host.game.scene.stop(this.screen.path));
    this.#guard(() => this.#host.game.scene.remove(this.screen.path));
  }

  #notify(listeners: ReadonlySet<() => void>): void {
    for (const listener of listeners) {
      if (this.#isLinked) this.#guard(listener);
    }
  }

  #guard(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.#break(error);
    }
  }

  #break(error: unknown): void {
    if (this.#phase !== 'ended') this.#phase = 'broken';
    this.#host.fail(error);
  }

  /** Puts a guard round every place where Phaser calls into the scene, so a throw cannot stop the game loop. */
  #contain(scene: Phaser.Scene & SceneHooks): void {
    const guarded =
      <TArgs extends unknown[]>(work: (...args: TArgs) => void) =>
      (...args: TArgs): void => {
        if (this.#phase !== 'broken') this.#guard(() => work(...args));
      };
    const { init, preload, create, sys } = scene;

    scene.init = guarded((link) => {
      if (preload) watchLoad(scene.load, (error) => this.#break(error));
      if (scene.showProgress) {
        const showProgress = guarded((fraction: number) => scene.showProgress?.(fraction));
        scene.load.on(Phaser.Loader.Events.PROGRESS, showProgress);
      }
      init?.call(scene, link);
    });
    if (preload) scene.preload = guarded(() => preload.call(scene));
    scene.create = guarded((link) => {
      this.#phase = 'live';
      create?.call(scene, link);
    });
    sys.step = guarded(sys.step.bind(sys));
    sys.render = guarded(sys.render.bind(sys));
  }

  #link(data: unknown): SceneRun<AnyStateMachine, unknown> {
    const run = this;
    const listen = (listeners: Set<() => void>, listener: () => void): (() => void) => {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    };

    return {
      data,
      clock: this.#host.clock,
      get snapshot() {
        return run.#snapshot;
      },
      get takesInput() {
        return run.#takesInput;
      },
      send: (event) => {
        if (this.#isLinked) this.#host.send(event);
      },
      watch: (select, listener) => {
        let last = select(this.#snapshot);
        const stop = listen(this.#watchers, () => {
          const value = select(this.#snapshot);
          if (Object.is(value, last)) return;
          last = value;
          listener(value);
        });
        listener(last);
        return stop;
      },
      onTick: (listener) => listen(this.#tickers, () => listener()),
      onEnd: (cleanUp) => {
        if (this.#scene) this.#cleanUps.push(cleanUp);
        else this.#guard(cleanUp);
      },
    };
  }
}
