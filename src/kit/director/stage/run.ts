import type Phaser from 'phaser';
import type { AnyEventObject, AnyMachineSnapshot, AnyStateMachine } from 'xstate';
import { activePaths } from '../../chart/state-path.ts';
import { ManagedScene, type Origin } from '../scene/managed-scene.ts';
import type { Places } from '../scene/manager-calls.ts';
import type { GameClock } from '../scene-run.ts';
import type { Screen } from '../screen-table.ts';
import type { Offset } from '../transitions/still.ts';
import { Watchers } from '../watchers.ts';
import { linkTo } from './link.ts';
import type { Neighbours } from './neighbours.ts';
import { warnOfUnportedData } from './unported-data.ts';

/** What a run needs from the stage. */
export interface RunHost extends Places {
  readonly game: Phaser.Game;
  readonly clock: GameClock<AnyStateMachine>;
  readonly neighbours: Neighbours;
  /** False under an overlay and during a transition. */
  letsInputReach(screen: Screen): boolean;
  offset(): Offset | undefined;
  send(event: AnyEventObject): void;
  /** An error is stale if the machine had already left the scene. */
  fail(error: unknown, when: { isStale: boolean }): void;
  /** The run has loaded or broken, so the stage has something to do. */
  stir(): void;
}

/** The error's name, the line that threw, and the line that called it. */
const TOP_OF_STACK = 3;

/** The same for every error from one line of code, whatever its message says. */
function placeOf(error: unknown): unknown {
  if (!(error instanceof Error)) return typeof error;
  return error.stack?.replace(error.message, '').split('\n', TOP_OF_STACK).join();
}

/** One run of one scene, from its start until it is taken away. */
export class Run {
  readonly screen: Screen;
  readonly #host: RunHost;
  readonly #restored: unknown;
  readonly #watchers: Watchers<AnyMachineSnapshot>;
  readonly #tickListeners = new Set<() => void>();
  readonly #cleanUps: (() => void)[] = [];
  /** Where errors that may come again on every frame have been reported from. */
  readonly #reported = new Set<unknown>();
  #scene: ManagedScene | undefined;
  /** Until the scene starts. */
  #waitingLink: object | undefined;
  #snapshot: AnyMachineSnapshot;
  #key: unknown;
  /** A broken run has thrown. It holds its place, silent, so that it is not started again every frame. */
  #phase: 'loading' | 'live' | 'broken' | 'ended' = 'loading';
  /** Whether the machine is in the run's state, has left it for now, or has left this run for good. */
  #standing: 'wanted' | 'kept' | 'retired' = 'wanted';
  #isAsleep = false;
  #readState: (() => unknown) | undefined;

  constructor(screen: Screen, snapshot: AnyMachineSnapshot, host: RunHost, restored: unknown) {
    this.screen = screen;
    this.#snapshot = snapshot;
    this.#host = host;
    this.#restored = restored;
    this.#watchers = new Watchers(
      () => this.#snapshot,
      (check) => this.#tell(check),
    );
  }

  /** Its scene may still be in view behind a transition. */
  get isRetired(): boolean {
    return this.#standing === 'retired';
  }

  /** Which of its row's states it shows, or last showed. */
  get state(): string {
    return activePaths(this.#snapshot.value).findLast((path) => this.screen.states.has(path)) ?? this.screen.row;
  }

  /** For a capture. A scene that has been left or has thrown adds nothing. */
  get ownState(): unknown {
    if (this.#standing !== 'wanted' || this.isBroken) return undefined;
    // Until the scene says how to read its state, that is the one that it was given.
    return this.#readState ? this.#readState() : this.#restored;
  }

  get isAsleep(): boolean {
    return this.#isAsleep;
  }

  /** It is to be ended or put to sleep. */
  get isOutgoing(): boolean {
    return this.isRetired || (this.#standing === 'kept' && !this.#isAsleep);
  }

  get isLoading(): boolean {
    return this.#phase === 'loading' && !this.#waitingLink;
  }

  get isLive(): boolean {
    return this.#phase === 'live';
  }

  get isBroken(): boolean {
    return this.#phase === 'broken';
  }

  /** A scene that loads without drawing its progress has nothing to show yet. */
  get isBlank(): boolean {
    return this.isLoading && !this.#scene?.showsProgress;
  }

  get #isLinked(): boolean {
    return this.#standing === 'wanted' && !this.#isAsleep && (this.#phase === 'loading' || this.isLive);
  }

  get #takesInput(): boolean {
    return this.#isLinked && this.#host.letsInputReach(this.screen);
  }

  get #canBeKept(): boolean {
    return this.screen.keepAlive === true && this.#phase === 'live' && !this.isRetired;
  }

  /** Gives the scene its place among Phaser's. */
  addScene(): void {
    this.#guard(() => {
      const { game, neighbours, offset, isManaged, keepsPlace } = this.#host;
      const { context } = this.#snapshot;
      this.#key = this.#keyOf(context);
      this.#waitingLink = this.#link(this.screen.data?.(context));

      const scene = new ManagedScene(game, this.screen, {
        offset,
        isManaged,
        keepsPlace,
        takesInput: () => this.#takesInput,
        onLoaded: () => this.#become('live'),
        onEnding: () => this.#release(),
        onError: (error, origin) => this.#fail(error, origin),
      });
      this.#scene = scene;

      const canBeFound = (): boolean => scene.isCreated && this.#phase === 'live' && !scene.instance.sys.isSleeping();
      this.#cleanUps.push(
        neighbours.join({ source: this.screen.scene, scene: scene.instance, canBeFound }, scene.ownKey),
      );
    });
  }

  /** Safe to repeat. */
  start(): void {
    const link = this.#waitingLink;
    if (!link || !this.#isLinked) return;
    this.#waitingLink = undefined;
    this.#guard(() => this.#scene?.start(link));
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
    for (const listener of this.#tickListeners) this.#tell(listener);
    if (this.#isLinked) this.#scene?.tick();
  }

  /** Passes on what changes with no event. */
  refresh(): void {
    this.#gateElements();
    if (this.#isLinked) this.#watchers.checkReaders();
    // That it takes input no more is the one thing that a run hears after the machine has left.
    else if (!this.isBroken && !this.#isAsleep)
      this.#watchers.checkReadersOf('input', (check) => this.#guard(check, 'loop'));
  }

  sleep(): void {
    this.#isAsleep = true;
    this.#gateElements();
    this.#guard(() => this.#scene?.setMode('asleep'), 'handler');
  }

  wake(): void {
    this.#isAsleep = false;
    this.#watchers.check();
    this.#tell(() => this.#scene?.setMode('running'), 'handler');
  }

  bringToTop(): void {
    this.#scene?.bringToTop();
  }

  /** Brings Phaser's view of the scene into line. Safe to repeat. */
  arrange({ frozen }: { frozen: boolean }): void {
    if (this.#phase === 'broken') this.#guard(() => this.#removeScene());
    if (this.isRetired) this.#scene?.cancelLoad();
    this.#gateElements();

    this.#guard(() => {
      if (this.#phase === 'live' && !this.#isAsleep) this.#scene?.setMode(frozen ? 'paused' : 'running');
      if (this.#takesInput) this.#scene?.input.endReleasedDrags();
      else this.#scene?.input.release();
    }, 'loop');
  }

  end(): void {
    this.retire();
    this.#phase = 'ended';
    this.#guard(() => this.#removeScene());
  }

  /** Before Phaser's `resume` and `wake`, whose handlers may give an element the focus. Asleep, they are hidden. */
  #gateElements(): void {
    if (this.#takesInput || this.#isAsleep) this.#scene?.elements.giveBack();
    else this.#scene?.elements.take();
  }

  #keyOf(context: unknown): unknown {
    const key: unknown = this.screen.key?.(context);
    if (Object(key) !== key) return key;
    throw new TypeError(`The key of "${this.screen.row}" must be a string, number or boolean, not an object.`);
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
    this.#tickListeners.clear();
    for (const cleanUp of this.#cleanUps.splice(0).reverse()) this.#guard(cleanUp);
  }

  #become(phase: 'live' | 'broken'): void {
    if (this.#phase === 'ended') return;
    this.#phase = phase;
    this.#host.stir();
  }

  #tell(listener: () => void, origin: Origin = 'loop'): void {
    if (this.#isLinked) this.#guard(listener, origin);
  }

  #guard(work: () => void, origin: Origin = 'vital'): void {
    try {
      work();
    } catch (error) {
      this.#fail(error, origin);
    }
  }

  #fail(error: unknown, origin: Origin): void {
    if (origin === 'vital' || !this.screen.survivesErrors || !this.#scene?.isCreated) {
      this.#break(error);
      return;
    }

    if (origin === 'loop') {
      if (this.#reported.has(placeOf(error))) return;
      this.#reported.add(placeOf(error));
    }
    this.#host.fail(error, { isStale: this.#standing !== 'wanted' });
  }

  #break(error: unknown): void {
    this.#scene?.silence();
    this.#become('broken');
    this.#host.fail(error, { isStale: this.#standing !== 'wanted' });
  }

  #captureBy(read: () => unknown): void {
    const { row, captureAs } = this.screen;
    if (captureAs === undefined) {
      const remedy = "Write it as { scene, captureAs: 'a name' }.";
      throw new Error(`The row "${row}" has several scenes, so one that calls onCapture() needs a name. ${remedy}`);
    }
    if (this.#readState) throw new Error('A scene can call onCapture() only once. Return all of its state from that.');
    this.#readState = read;
  }

  #link(data: unknown): object {
    const { game, clock, neighbours } = this.#host;

    const link = linkTo(data, {
      clock,
      neighbours,
      tickListeners: this.#tickListeners,
      restored: this.#restored,
      onCapture: (read) => this.#captureBy(read),
      snapshot: () => this.#snapshot,
      takesInput: () => this.#takesInput,
      send: (event) => this.#isLinked && this.#host.send(event),
      tell: (listener) => this.#tell(listener),
      // After the end, the listener's objects are gone.
      watch: (select, listener) => (this.#scene ? this.#watchers.add(select, listener) : () => {}),
      onEnd: (cleanUp) => (this.#scene ? this.#cleanUps.push(cleanUp) : this.#guard(cleanUp)),
    });
    return warnOfUnportedData(link, game, this.screen.row);
  }
}
