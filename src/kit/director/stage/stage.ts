import type { AnyMachineSnapshot, AnyStateNode } from 'xstate';
import { activePaths } from '../../chart/state-path.ts';
import type { Screen } from '../screen-table.ts';
import type { Hold } from '../ticker.ts';
import type { Transition } from '../transitions/transition.ts';
import { TransitionPlayer } from '../transitions/transition-player.ts';
import { Run, type RunHost } from './run.ts';

interface StageHost extends Pick<RunHost, 'game' | 'clock' | 'send' | 'fail'> {
  /** Another run has come to the top, and takes input. */
  announce(path: string): void;
  wantsReducedMotion(): boolean;
}

function bottomFirst(a: Screen, b: Screen): number {
  return a.depth - b.depth;
}

/** Makes the scenes that run equal the scenes that the snapshot wants, once a frame. */
export class Stage {
  readonly #screens: ReadonlyMap<string, Screen>;
  readonly #host: StageHost & RunHost;
  readonly #transitions: TransitionPlayer;
  readonly #runs = new Map<Screen, Run>();
  #snapshot: AnyMachineSnapshot | undefined;
  /** From the bottom to the top. */
  #wanted: Screen[] = [];
  #announced: Run | undefined;

  // Worked out whenever the snapshot or the runs change, so that a quiet frame costs next to nothing.
  #isSettled = true;
  #hasChanges = false;
  #nextTransition: Transition | undefined;
  #overlayDepth = -1;

  constructor(screens: ReadonlyMap<string, Screen>, host: StageHost) {
    this.#screens = screens;
    this.#transitions = new TransitionPlayer(host.game, host.wantsReducedMotion);
    this.#host = {
      ...host,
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
    this.#wanted = activePaths(snapshot.value)
      .flatMap((path) => this.#screens.get(path) ?? [])
      .sort(bottomFirst);

    for (const [screen, run] of this.#runs) {
      if (exited.has(screen.state) || !this.#wanted.includes(screen)) run.leave();
    }
    this.#noteChanges();

    // A watcher may reset the game, and the rest must then not hear of the game that was.
    for (const screen of this.#wanted) if (this.#snapshot === snapshot) this.#runs.get(screen)?.hear(snapshot);
    this.#noteChanges();
  }

  /** Wants no scene until the next snapshot, which then gets new ones. */
  retireAll(): void {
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
  }

  tick(): void {
    // Who gets a tick is fixed as it begins, so a tick that opens an overlay is not half done.
    const awake = this.#wanted.filter((screen) => !this.#isFrozen(screen));
    for (const screen of awake) this.#runs.get(screen)?.tick();
  }

  reconcile(frameMs: number): void {
    if (this.#isSettled) return;

    if (this.#hasChanges) {
      const isEmpty = this.#inOrder().every((run) => run.isAsleep);
      if (this.#transitions.leadIn(this.#nextTransition, { frameMs, isEmpty })) this.#swap();
    } else if (!this.#isBlank) {
      this.#transitions.playOn(frameMs);
    }
    this.#transitions.draw();

    this.#isSettled = !this.#hasChanges && !this.#transitions.isPlaying;
    for (const [screen, run] of this.#runs) run.arrange({ frozen: this.#isFrozen(screen) });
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

  #noteChanges(): void {
    const runs = [...this.#runs.values()];
    const incoming = this.#incoming();
    const inView = runs.filter((run) => !run.isAsleep).map((run) => run.screen);

    this.#hasChanges = incoming.length > 0 || runs.some((run) => run.isOutgoing);
    this.#nextTransition = incoming.findLast((screen) => screen.enter)?.enter;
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
    const run = new Run(screen, this.#snapshot, this.#host);
    this.#runs.set(screen, run);
    run.start();
  }

  #announce(): void {
    const screen = this.#wanted.at(-1);
    const top = screen && this.#runs.get(screen);
    if (top === this.#announced || this.#hasChanges || this.#isInTransition || this.#isBlank) return;

    this.#announced = top;
    if (top && !top.isBroken) this.#host.announce(top.screen.path);
  }
}
