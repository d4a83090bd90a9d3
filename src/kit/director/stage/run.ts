import type Phaser from 'phaser';
import type { AnyEventObject, AnyMachineSnapshot, AnyStateMachine } from 'xstate';
import { isEvent } from '../../chart/shapes.ts';
import type { GameClock, SceneRun } from '../scene-run.ts';
import type { Screen } from '../screen-table.ts';
import type { Offset } from '../transitions/still.ts';
import { Watchers } from '../watchers.ts';
import { ManagedScene } from './managed-scene.ts';

/** What a run needs from the stage. */
export interface RunHost {
  readonly game: Phaser.Game;
  readonly clock: GameClock<AnyStateMachine>;
  /** False under an overlay and during a transition. */
  letsInputReach(screen: Screen): boolean;
  offset(): Offset | undefined;
  send(event: AnyEventObject): void;
  /** An error is stale if the machine had already left the scene. */
  fail(error: unknown, when: { isStale: boolean }): void;
  /** The run has loaded or broken, so the stage has something to do. */
  stir(): void;
}

/** One run of one scene, from its start until it is taken away. */
export class Run {
  readonly screen: Screen;
  readonly #host: RunHost;
  readonly #watchers: Watchers<AnyMachineSnapshot>;
  readonly #tickers = new Set<() => void>();
  readonly #cleanUps: (() => void)[] = [];
  #scene: ManagedScene | undefined;
  #snapshot: AnyMachineSnapshot;
  #key: unknown;
  /** A broken run has thrown. It holds its place, silent, so that it is not started again every frame. */
  #phase: 'loading' | 'live' | 'broken' | 'ended' = 'loading';
  /** Whether the machine is in the run's state, has left it for now, or has left this run for good. */
  #standing: 'wanted' | 'kept' | 'retired' = 'wanted';
  #isAsleep = false;

  constructor(screen: Screen, snapshot: AnyMachineSnapshot, host: RunHost) {
    this.screen = screen;
    this.#snapshot = snapshot;
    this.#host = host;
    this.#watchers = new Watchers(
      () => this.#snapshot,
      (check) => this.#tell(check),
    );
  }

  /** Its scene may still be in view behind a transition. */
  get isRetired(): boolean {
    return this.#standing === 'retired';
  }

  get isAsleep(): boolean {
    return this.#isAsleep;
  }

  /** It is to be ended or put to sleep. */
  get isOutgoing(): boolean {
    return this.isRetired || (this.#standing === 'kept' && !this.#isAsleep);
  }

  get isLoading(): boolean {
    return this.#phase === 'loading';
  }

  get isBroken(): boolean {
    return this.#phase === 'broken';
  }

  /** A scene that loads without drawing its progress has nothing to show yet. */
  get isBlank(): boolean {
    return this.isLoading && !this.#scene?.showsProgress;
  }

  get #isLinked(): boolean {
    return this.#standing === 'wanted' && !this.#isAsleep && (this.isLoading || this.#phase === 'live');
  }

  get #takesInput(): boolean {
    return this.#isLinked && this.#host.letsInputReach(this.screen);
  }

  get #canBeKept(): boolean {
    return this.screen.keepAlive === true && this.#phase === 'live' && !this.isRetired;
  }

  start(): void {
    this.#guard(() => {
      const { context } = this.#snapshot;
      this.#key = this.#keyOf(context);
      const link = this.#link(this.screen.data?.(context));

      this.#scene = new ManagedScene(this.#host.game, this.screen, {
        takesInput: () => this.#takesInput,
        offset: this.#host.offset,
        onLoaded: () => this.#become('live'),
        onEnding: () => this.#release(),
        onError: (error) => this.#break(error),
      });
      this.#scene.start(link);
    });
  }

  retire(): void {
    this.#standing = 'retired';
    this.#scene?.cancelLoad();
  }

  /** The machine has exited the run's state. */
  leave(): void {
    if (this.#canBeKept) this.#standing = 'kept';
    else this.retire();
  }

  /** The machine is in the run's state. */
  hear(snapshot: AnyMachineSnapshot): void {
    if (this.#standing === 'kept') this.#standing = this.#canBeKept ? 'wanted' : 'retired';
    if (this.isRetired) return;

    try {
      if (!Object.is(this.#keyOf(snapshot.context), this.#key)) this.retire();
    } catch (error) {
      // Once only: the event that reports it brings another snapshot, on which the key would throw again.
      if (this.#phase !== 'broken') this.#break(error);
    }
    if (this.isRetired) return;

    this.#snapshot = snapshot;
    this.#watchers.check();
  }

  tick(): void {
    for (const listener of this.#tickers) this.#tell(listener);
  }

  sleep(): void {
    this.#isAsleep = true;
    this.#guard(() => this.#scene?.setMode('asleep'));
  }

  wake(): void {
    this.#isAsleep = false;
    this.#watchers.check();
    this.#tell(() => this.#scene?.setMode('running'));
  }

  bringToTop(): void {
    this.#scene?.bringToTop();
  }

  /** Brings Phaser's view of the scene into line. Safe to repeat. */
  arrange({ frozen }: { frozen: boolean }): void {
    this.#guard(() => {
      if (this.#phase === 'broken') this.#removeScene();
      if (this.#phase === 'live' && !this.#isAsleep) this.#scene?.setMode(frozen ? 'frozen' : 'running');
      if (this.#takesInput) this.#scene?.endReleasedDrags();
      else this.#scene?.releaseKeys();
    });
  }

  end(): void {
    this.retire();
    this.#phase = 'ended';
    this.#guard(() => this.#removeScene());
  }

  #keyOf(context: unknown): unknown {
    const key: unknown = this.screen.key?.(context);
    if (Object(key) !== key) return key;
    throw new TypeError(`The key of "${this.screen.path}" must be a string, number or boolean, not an object.`);
  }

  #removeScene(): void {
    const scene = this.#scene;
    this.#scene = undefined;
    scene?.remove();
  }

  #release(): void {
    // Phaser can also take a scene away by itself, as it does when the game is destroyed.
    if (this.#phase !== 'ended') this.#phase = 'broken';
    this.#scene = undefined;
    this.#watchers.clear();
    this.#tickers.clear();
    for (const cleanUp of this.#cleanUps.splice(0).reverse()) this.#guard(cleanUp);
  }

  #become(phase: 'live' | 'broken'): void {
    if (this.#phase === 'ended') return;
    this.#phase = phase;
    this.#host.stir();
  }

  #tell(listener: () => void): void {
    if (this.#isLinked) this.#guard(listener);
  }

  #guard(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.#break(error);
    }
  }

  #break(error: unknown): void {
    this.#scene?.silence();
    this.#become('broken');
    this.#host.fail(error, { isStale: this.#standing !== 'wanted' });
  }

  #link(data: unknown): SceneRun<AnyStateMachine, unknown> {
    const run = this;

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
        if (!isEvent(event)) throw new TypeError("send() takes an event, such as { type: 'start' }.");
        if (this.#isLinked) this.#host.send(event);
      },
      // After the end, the listener's objects are gone.
      watch: (select, listener) => (this.#scene ? this.#watchers.add(select, listener) : () => {}),
      onTick: (listener) => {
        const own = (): void => listener();
        this.#tickers.add(own);
        return () => void this.#tickers.delete(own);
      },
      onEnd: (cleanUp) => {
        if (this.#scene) this.#cleanUps.push(cleanUp);
        else this.#guard(cleanUp);
      },
    };
  }
}
