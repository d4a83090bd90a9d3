import type { AnyMachineSnapshot, AnyStateNode } from 'xstate';
import { activePaths } from '../../chart/state-path.ts';
import type { SceneStates } from '../machine/capture.ts';
import type { Screen } from '../screen-table.ts';
import type { Hold } from '../ticker.ts';
import { photograph } from '../transitions/still.ts';
import type { Transition } from '../transitions/transition.ts';
import { TransitionPlayer } from '../transitions/transition-player.ts';
import { Entrance } from './entrance.ts';
import { Neighbours } from './neighbours.ts';
import { RestoredStates } from './restored-states.ts';
import { Run, type RunHost } from './run.ts';
import { TopScenes } from './top-scenes.ts';

interface StageHost extends Pick<RunHost, 'game' | 'clock' | 'send' | 'fail'> {
  readonly onTop: readonly string[];
  /** Another run has come to the top, and takes input. */
  announce(path: string): void;
  wantsReducedMotion(): boolean;
}

function bottomFirst(a: Screen, b: Screen): number {
  return a.depth - b.depth;
}

/** Makes the scenes that run equal the scenes that the snapshot wants, once a frame. */
export class Stage {
  /** By the path of a state. */
  readonly #screens = new Map<string, Screen[]>();
  readonly #host: StageHost & RunHost;
  readonly #transitions: TransitionPlayer;
  readonly #entrance = new Entrance();
  readonly #topScenes: TopScenes;
  readonly #runs = new Map<Screen, Run>();
  readonly #restored = new RestoredStates();
  #snapshot: AnyMachineSnapshot | undefined;
  #cuts = false;
  /** From the bottom to the top. */
  #wanted: Screen[] = [];
  #announced: (Run | undefined)[] = [];

  // Worked out whenever the snapshot or the runs change, so that a quiet frame costs next to nothing.
  #isSettled = true;
  #hasChanges = false;
  #nextTransition: Transition | undefined;
  #overlayDepth = -1;

  constructor(screens: readonly Screen[], host: StageHost) {
    const { game, onTop, wantsReducedMotion } = host;
    const isManaged = (key: unknown): boolean => screens.some(({ name }) => name === key);
    const managed = onTop.find(isManaged);
    if (managed) throw new Error(`"${managed}" has a row, so it cannot be in onTop. Make it the table's last row.`);

    for (const screen of screens) {
      for (const path of screen.states.keys()) this.#screens.set(path, [...(this.#screens.get(path) ?? []), screen]);
    }
    this.#topScenes = new TopScenes(game, onTop);
    this.#transitions = new TransitionPlayer(game, {
      wantsReducedMotion,
      photograph: () => this.#topScenes.without(() => photograph(game)),
    });
    this.#host = {
      ...host,
      neighbours: new Neighbours(game, screens),
      isManaged,
      keepsPlace: (key, move) => !isManaged(key) && move === (this.#topScenes.has(key) ? 'bringToTop' : 'sendToBack'),
      letsInputReach: (screen) => !this.#isInTransition && !this.#isFrozen(screen),
      offset: () => this.#transitions.offset,
      stir: () => {
        this.#isSettled = false;
      },
    };
  }

  /** Game time counts only while the player can see and use the screen. */
  get hold(): Hold {
    const isStopped = this.#wanted.some((screen) => screen.pausesClock || this.#runs.get(screen)?.isLoading);
    if (isStopped || this.#isInTransition) return 'stopped';
    return this.#hasChanges ? 'postponed' : 'none';
  }

  get #isInTransition(): boolean {
    return this.#nextTransition !== undefined || this.#transitions.isPlaying;
  }

  get #isBlank(): boolean {
    return this.#wanted.some((screen) => this.#runs.get(screen)?.isBlank);
  }

  hear(snapshot: AnyMachineSnapshot, exited: ReadonlySet<AnyStateNode>): void {
    this.#snapshot = snapshot;
    const wanted = activePaths(snapshot.value).flatMap((path) => this.#screens.get(path) ?? []);
    this.#wanted = [...new Set(wanted)].sort(bottomFirst);

    const isLeft = (screen: Screen): boolean =>
      !this.#wanted.includes(screen) || [...screen.states.values()].some((state) => exited.has(state));
    this.#restored.hear(snapshot, this.#wanted, isLeft);
    for (const [screen, run] of this.#runs) if (isLeft(screen)) run.leave();
    this.#noteChanges();

    // A watcher may reset the game, and the rest must then not hear of the game that was.
    for (const screen of this.#wanted) if (this.#snapshot === snapshot) this.#runs.get(screen)?.hear(snapshot);
    this.#noteChanges();
    this.refresh();
  }

  /** Passes on what changes with no event: who takes input, which scenes there are, and the clock. */
  refresh(): void {
    for (const run of this.#runs.values()) run.refresh();
  }

  /** Nothing, if no scene adds anything. */
  captureScenes(): SceneStates | undefined {
    let states: Record<string, unknown> | undefined;
    for (const screen of this.#wanted) {
      if (screen.captureAs === undefined) continue;
      const waiting = this.#restored.of(screen);
      const state = waiting === undefined ? this.#runs.get(screen)?.ownState : waiting;
      if (state !== undefined) states = { ...states, [screen.captureAs]: state };
    }
    return states;
  }

  /** The change of scenes that is due has no transition. */
  cut(): void {
    this.#cuts = true;
    this.#transitions.stop();
    this.#noteChanges();
  }

  /** Wants no scene until the next snapshot, which then gets new ones, with the states that are given. */
  retireAll(restored?: SceneStates): void {
    this.#restored.expect(restored);
    this.#snapshot = undefined;
    this.#wanted = [];
    for (const run of this.#runs.values()) run.retire();
    this.#noteChanges();
  }

  /** Ends every run and transition now. */
  clear(): void {
    for (const run of this.#inOrder().reverse()) run.end();
    this.#runs.clear();
    this.#transitions.stop();
    this.#host.neighbours.close();
  }

  tick(): void {
    // Who gets a tick is fixed as it begins, so a tick that opens an overlay is not half done.
    const awake = this.#wanted.filter((screen) => !this.#isFrozen(screen));
    for (const screen of awake) this.#runs.get(screen)?.tick();
  }

  reconcile(frameMs: number): void {
    if (this.#isSettled) return;
    for (const run of this.#inOrder()) this.#startIfReady(run);

    if (this.#hasChanges) {
      const isEmpty = this.#inOrder().every((run) => run.isAsleep);
      if (this.#transitions.leadIn(this.#nextTransition, { frameMs, isEmpty })) this.#swap();
    } else if (!this.#isBlank) {
      this.#transitions.playOn(frameMs);
    }
    this.#transitions.draw();
    this.#topScenes.raise();

    this.#isSettled = !this.#hasChanges && !this.#transitions.isPlaying;
    for (const [screen, run] of this.#runs) run.arrange({ frozen: this.#isFrozen(screen) });
    this.refresh();
    this.#announce();
  }

  #isFrozen(screen: Screen): boolean {
    return screen.depth < this.#overlayDepth;
  }

  /** From the bottom to the top. */
  #inOrder(): Run[] {
    return [...this.#runs.values()].sort((a, b) => bottomFirst(a.screen, b.screen));
  }

  #incoming(): Screen[] {
    return this.#wanted.filter((screen) => {
      const run = this.#runs.get(screen);
      return !run || run.isRetired || run.isAsleep;
    });
  }

  /** Of the topmost scene that is to go, or if none is, of the topmost in view. */
  #leftState(): string | undefined {
    const inView = this.#inOrder().filter((run) => !run.isAsleep);
    return (inView.findLast((run) => run.isOutgoing) ?? inView.at(-1))?.state;
  }

  #noteChanges(): void {
    const runs = [...this.#runs.values()];
    const incoming = this.#incoming();
    const inView = runs.filter((run) => !run.isAsleep).map((run) => run.screen);

    this.#hasChanges = incoming.length > 0 || runs.some((run) => run.isOutgoing);
    this.#cuts &&= this.#hasChanges;
    this.#nextTransition = this.#cuts ? undefined : this.#entrance.choose(incoming, () => this.#leftState());
    this.#overlayDepth = Math.max(
      -1,
      ...[...this.#wanted, ...inView].map(({ overlay, depth }) => (overlay ? depth : -1)),
    );
    if (this.#hasChanges) this.#isSettled = false;
  }

  #swap(): void {
    for (const run of this.#inOrder().reverse()) {
      if (run.isRetired) {
        this.#runs.delete(run.screen);
        run.end();
      } else if (run.isOutgoing) {
        run.sleep();
      }
    }

    for (const screen of this.#incoming()) this.#bringIn(screen);
    for (const run of this.#inOrder()) run.bringToTop();
    this.#noteChanges();
  }

  #bringIn(screen: Screen): void {
    // A scene may send an event as it starts. What that asks for waits for the next frame.
    const kept = this.#runs.get(screen);
    if (!this.#snapshot || !this.#wanted.includes(screen) || kept?.isRetired) return;

    if (kept) {
      kept.wake();
      return;
    }
    const run = new Run(screen, this.#snapshot, this.#host, this.#restored.take(screen));
    this.#runs.set(screen, run);
    run.addScene();
    this.#startIfReady(run);
  }

  /** A scene may use what those before it in its row load and make, as if they had launched it. */
  #startIfReady(run: Run): void {
    if (run.screen.earlier.every((screen) => this.#runs.get(screen)?.isLive)) run.start();
  }

  #announce(): void {
    if (this.#hasChanges || this.#isInTransition || this.#isBlank) return;

    const topRow = this.#wanted.at(-1)?.row;
    const top = this.#wanted.filter(({ row }) => row === topRow).map((screen) => this.#runs.get(screen));
    const isNew = top.some((run) => !this.#announced.includes(run));
    this.#announced = top;
    if (isNew && top[0] && !top.some((run) => run?.isBroken)) this.#host.announce(top[0].state);
  }
}
