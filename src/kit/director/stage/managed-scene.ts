import Phaser from 'phaser';
import type { Screen } from '../screen-table.ts';
import type { Offset } from '../transitions/still.ts';
import { endReleasedDrags, gateInput } from './gate-input.ts';
import { LoadWatch } from './watch-load.ts';

interface SceneHooks {
  init?(run: object): unknown;
  preload?(): unknown;
  create?(run: object): unknown;
  showProgress?(fraction: number): void;
  /** Phaser's types leave `destroy` out. */
  readonly sys: { destroy?(): void };
}

interface SceneOwner {
  takesInput(): boolean;
  /** Where a transition wants the scene drawn. */
  offset(): Offset | undefined;
  /** The scene's assets are in, and its `create` is next. */
  onLoaded(): void;
  /** The scene is about to go, and its objects still exist. */
  onEnding(): void;
  onError(error: unknown): void;
}

/** Tweens run on the wall clock, and would leap ahead by a pause of up to half a second. */
function skipIdleTime(tweens: Phaser.Tweens.TweenManager | undefined): void {
  if (!tweens) return;
  const idleMs = Date.now() - tweens.prevTime;
  tweens.startTime += idleMs;
  tweens.prevTime += idleMs;
}

/** Phaser's side of a run: one instance of a scene, with a guard round every place where Phaser calls into it. */
export class ManagedScene {
  readonly #game: Phaser.Game;
  readonly #key: string;
  readonly #scene: Phaser.Scene & SceneHooks;
  readonly #owner: SceneOwner;
  #load: LoadWatch | undefined;
  #mode: 'running' | 'frozen' | 'asleep' = 'running';
  #isSilenced = false;
  #isGone = false;

  constructor(game: Phaser.Game, screen: Screen, owner: SceneOwner) {
    this.#game = game;
    this.#key = screen.path;
    this.#scene = new screen.scene();
    this.#owner = owner;
  }

  get showsProgress(): boolean {
    return this.#scene.showProgress !== undefined;
  }

  start(link: object): void {
    const scene = this.#scene;
    Object.assign(scene.sys.settings, { key: this.#key, active: false });
    this.#game.scene.add(this.#key, scene);

    this.#guardHooks();
    this.#guardSystems();
    gateInput(scene, { isOpen: this.#owner.takesInput, guarded: (work) => this.#guarded(work) });

    if (scene.load) {
      // The loader calls its listeners from the page's events, outside the frame.
      Object.assign(scene.load, { emit: this.#guarded(scene.load.emit.bind(scene.load)) });
      this.#load = new LoadWatch(scene.load, this.#owner.onError);
      scene.load.on(Phaser.Loader.Events.PROGRESS, (fraction: number) => this.#load && scene.showProgress?.(fraction));
    }
    this.#game.scene.start(this.#key, link);
  }

  /** If it is still loading, it will never be created. */
  cancelLoad(): void {
    this.#load?.cancel();
  }

  /** Phaser calls into it no more. */
  silence(): void {
    this.#isSilenced = true;
  }

  /** Only for a scene that has been created: Phaser drops a pause while it loads. */
  setMode(mode: 'running' | 'frozen' | 'asleep'): void {
    if (mode === this.#mode || this.#isGone) return;
    const { sys } = this.#scene;
    const was = this.#mode;
    this.#mode = mode;

    if (was !== 'running') skipIdleTime(this.#scene.tweens);
    // Phaser goes between paused and sleeping only by way of running.
    if (was === 'frozen') sys.resume();
    if (was === 'asleep') sys.wake();
    if (mode === 'frozen') sys.pause();
    if (mode === 'asleep') sys.sleep();
  }

  releaseKeys(): void {
    if (!this.#isGone) this.#scene.input?.keyboard?.resetKeys();
  }

  endReleasedDrags(): void {
    if (!this.#isGone) endReleasedDrags(this.#scene);
  }

  bringToTop(): void {
    if (this.#isAdded) this.#game.scene.bringToTop(this.#key);
  }

  remove(): void {
    const isAdded = this.#isAdded;
    this.#end();
    if (!isAdded) return;

    try {
      this.#game.scene.stop(this.#key);
    } finally {
      this.#game.scene.remove(this.#key);
    }
  }

  get #isAdded(): boolean {
    return !this.#isGone && this.#game.scene.getScene(this.#key) === this.#scene;
  }

  #end(): void {
    if (this.#isGone) return;
    this.#isGone = true;
    this.silence();
    this.cancelLoad();
    this.#owner.onEnding();
  }

  #guarded<TArgs extends unknown[]>(work: (...args: TArgs) => unknown): (...args: TArgs) => unknown {
    return (...args) => {
      if (this.#isSilenced) return undefined;
      try {
        const result = work(...args);
        // An async `create` fails through its promise.
        return result instanceof Promise ? result.catch(this.#owner.onError) : result;
      } catch (error) {
        this.#owner.onError(error);
        return undefined;
      }
    };
  }

  #guardHooks(): void {
    const scene = this.#scene;
    const { init, preload, create } = scene;

    if (init) scene.init = this.#guarded(init.bind(scene));
    if (preload) scene.preload = this.#guarded(preload.bind(scene));
    scene.create = this.#guarded((link: object) => {
      if (this.#load?.isCancelled) return undefined;

      this.#load?.finish();
      this.#load = undefined;
      this.#owner.onLoaded();
      return create?.call(scene, link);
    });
  }

  #guardSystems(): void {
    const { sys } = this.#scene;
    const { step, render, destroy } = sys;

    sys.step = this.#guarded(step.bind(sys));
    sys.render = this.#guarded((renderer: Parameters<typeof render>[0]) =>
      this.#displaced(() => render.call(sys, renderer)),
    );

    // Destroying the game destroys its scenes first, and tells no one until their objects are gone.
    sys.destroy = (): void => {
      this.#end();
      destroy?.call(sys);
    };

    const refuseShutdown = this.#guarded(() => {
      throw new Error(`The scene for "${this.#key}" was stopped through Phaser. Send the machine an event instead.`);
    });
    sys.events.once(Phaser.Scenes.Events.SHUTDOWN, refuseShutdown);
  }

  /** The cameras are moved only while they draw, so the scene never sees it and nothing is left to undo. */
  #displaced(draw: () => void): void {
    const offset = this.#owner.offset();
    if (!offset) {
      draw();
      return;
    }

    const places = this.#scene.sys.cameras.cameras.map((camera) => ({ camera, x: camera.x, y: camera.y }));
    for (const { camera, x, y } of places) camera.setPosition(x + offset.x, y + offset.y);
    try {
      draw();
    } finally {
      for (const { camera, x, y } of places) camera.setPosition(x, y);
    }
  }
}
