import type Phaser from 'phaser';
import type { Screen } from '../screen-table.ts';
import type { Offset } from '../transitions/still.ts';
import { addScene, type HookedScene } from './add-scene.ts';
import { clockSteps } from './clocked-steps.ts';
import { drawScene } from './draw-scene.ts';
import { GatedInput } from './gated-input.ts';
import { InertElements } from './inert-elements.ts';
import { LoadWatch } from './load-watch.ts';
import { ManagerCalls, type Places } from './manager-calls.ts';
import { type Mode, SceneMode } from './scene-mode.ts';

/** Where an error came from: what the scene cannot do without, a handler, or something that is called again and again. */
export type Origin = 'vital' | 'handler' | 'loop';

const STEP_EVENTS: readonly (string | symbol)[] = ['preupdate', 'update', 'postupdate'];

interface SceneOwner extends Places {
  takesInput(): boolean;
  /** Where a transition wants the scene drawn. */
  offset(): Offset | undefined;
  /** The scene's assets are in, and its `create` is next. */
  onLoaded(): void;
  /** The scene is about to go, and its objects still exist. */
  onEnding(): void;
  onError(error: unknown, origin: Origin): void;
}

/** A scene in the middle of one of Phaser's own transitions can be neither stopped nor removed. */
function finishTransition(sys: Phaser.Scenes.Systems): void {
  if (!sys.isTransitioning()) return;
  const plugin: Phaser.Scenes.ScenePlugin & { transitionComplete?(): void } = (sys.settings.transitionFrom?.sys ?? sys)
    .scenePlugin;
  plugin.transitionComplete?.();
}

/**
 * Phaser's side of a run: one instance of a scene, with a guard round every place where Phaser calls into it.
 * A scene may call its systems anything, so they are reached only through `sys`.
 */
export class ManagedScene {
  readonly instance: HookedScene;
  /** The key that the scene asked for, which gives way to the row's. */
  readonly ownKey: string;
  readonly input: GatedInput;
  readonly elements: InertElements;

  readonly #game: Phaser.Game;
  readonly #key: string;
  readonly #owner: SceneOwner;
  readonly #mode: SceneMode;
  readonly #calls: ManagerCalls;
  readonly #stepByTick: (() => void) | undefined;
  #load: LoadWatch | undefined;
  #callsUnderWay = 0;
  #isCreated = false;
  #isSilenced = false;
  #isGone = false;

  /** Adds the scene to Phaser, and does not start it. */
  constructor(game: Phaser.Game, screen: Screen, owner: SceneOwner) {
    const { scene, ownKey } = addScene(game, screen.name, screen.scene);
    const { sys } = scene;
    this.instance = scene;
    this.ownKey = ownKey;
    this.#game = game;
    this.#key = screen.name;
    this.#owner = owner;

    this.input = new GatedInput(sys, {
      isOpen: owner.takesInput,
      guarded: (origin, work) => this.#guarded(origin, work),
    });
    this.elements = new InertElements(scene);
    this.#calls = new ManagerCalls(sys, owner);
    this.#mode = new SceneMode(sys, (call) => this.#calls.refuse(call));
    this.#guardHooks(screen);
    this.#guardSystems();
    this.#watchLoad(screen);
    this.#stepByTick = screen.usesClock ? clockSteps(sys) : undefined;
  }

  get showsProgress(): boolean {
    return this.instance.showProgress !== undefined;
  }

  /** Its `create` has returned. */
  get isCreated(): boolean {
    return this.#isCreated;
  }

  start(link: object): void {
    this.#game.scene.start(this.#key, link);
  }

  /**
   * If it is still loading, it will never be created. But while the scene's own code runs, the load goes on: as in
   * plain Phaser, a scene that asks to leave has until the next frame to finish starting.
   */
  cancelLoad(): void {
    if (this.#callsUnderWay === 0) this.#load?.cancel();
    else this.#load?.abandon();
  }

  /** Phaser calls into it no more. */
  silence(): void {
    this.#isSilenced = true;
  }

  setMode(mode: Mode): void {
    if (!this.#isGone) this.#mode.direct(mode);
  }

  tick(): void {
    this.#stepByTick?.();
  }

  bringToTop(): void {
    if (this.#isAdded) this.#game.scene.bringToTop(this.#key);
  }

  remove(): void {
    const isAdded = this.#isAdded;
    this.#end();
    if (!isAdded) return;

    try {
      finishTransition(this.instance.sys);
      this.#game.scene.stop(this.#key);
    } finally {
      this.#game.scene.remove(this.#key);
    }
  }

  get #isAdded(): boolean {
    return !this.#isGone && this.#game.scene.keys[this.#key] === this.instance;
  }

  #end(): void {
    if (this.#isGone) return;
    this.#isGone = true;
    this.silence();
    this.#load?.cancel();
    this.elements.end();
    this.#owner.onEnding();
  }

  #guarded<TArgs extends unknown[]>(origin: Origin, work: (...args: TArgs) => unknown): (...args: TArgs) => unknown {
    return (...args) => {
      if (this.#isSilenced) return undefined;
      this.#callsUnderWay += 1;
      try {
        const result = work(...args);
        // An async `create` fails through its promise.
        return result instanceof Promise ? result.catch((error) => this.#owner.onError(error, origin)) : result;
      } catch (error) {
        this.#owner.onError(error, origin);
        return undefined;
      } finally {
        this.#callsUnderWay -= 1;
      }
    };
  }

  #guardHooks({ survivesErrors }: Screen): void {
    const scene = this.instance;
    const { init, preload, create } = scene;

    if (init) scene.init = this.#guarded('vital', init.bind(scene));
    if (preload) scene.preload = this.#guarded('vital', preload.bind(scene));
    scene.create = this.#guarded('vital', (link: object) => {
      if (this.#load?.isCancelled) return undefined;

      this.#load?.finish();
      this.#load = undefined;
      this.#owner.onLoaded();
      const result = create?.call(scene, link);
      this.#isCreated = true;
      if (survivesErrors) this.#guardPartsOfStep();
      return result;
    });
  }

  /** Each by itself, so that an error in one, such as a collider's, does not hold up the others on every frame. */
  #guardPartsOfStep(): void {
    const scene = this.instance;
    const { events } = scene.sys;
    const emit = events.emit.bind(events);
    const emitGuarded = this.#guarded('loop', emit);

    if (scene.update) scene.update = this.#guarded('loop', scene.update.bind(scene));
    events.emit = (event, ...args): boolean =>
      STEP_EVENTS.includes(event) ? emitGuarded(event, ...args) === true : emit(event, ...args);
  }

  #guardSystems(): void {
    const { sys } = this.instance;
    const { step, render, destroy } = sys;

    sys.step = this.#guarded('loop', step.bind(sys));
    sys.render = this.#guarded('vital', (renderer: Parameters<typeof render>[0]) =>
      drawScene(sys, this.#owner.offset(), () => render.call(sys, renderer)),
    );

    const refuseEnding = this.#guarded('vital', () => {
      throw this.#calls.endingError();
    });
    sys.events.once('shutdown', refuseEnding);

    // Destroying the game destroys its scenes first, and tells no one until their objects are gone.
    sys.destroy = (): void => {
      if (!Reflect.get(this.#game, 'pendingDestroy')) refuseEnding();
      this.#end();
      destroy?.call(sys);
    };
  }

  #watchLoad({ optionalAssets = false }: Screen): void {
    const scene = this.instance;
    const { load }: Phaser.Scenes.Systems & { load?: Phaser.Loader.LoaderPlugin } = scene.sys;
    if (!load) return;

    // The loader calls its listeners from the page's events, outside the frame.
    Object.assign(load, { emit: this.#guarded('handler', load.emit.bind(load)) });
    this.#load = new LoadWatch(load, optionalAssets, (error) => this.#owner.onError(error, 'vital'));
    load.on('progress', (fraction: number) => this.#load && scene.showProgress?.(fraction));
  }
}
