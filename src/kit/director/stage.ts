import type { AnyMachineSnapshot, AnyTransitionDefinition } from 'xstate';
import { Curtain } from './curtain.ts';
import { exitsState } from './exits-state.ts';
import { Run, type RunHost } from './run.ts';
import type { Screen } from './screen-table.ts';
import { activePaths } from './state-path.ts';

/** A transition moves on by no more than this in a frame, so the slow frame that builds a scene does not skip it. */
const LONGEST_FRAME_MS = 50;

interface StageHost extends Omit<RunHost, 'isBusy'> {
  /** Another screen has come to the top, and is uncovered. */
  announce(path: string): void;
}

/** Makes the scenes that run equal the scenes that the snapshot wants, once a frame. */
export class Stage {
  readonly #screens: ReadonlyMap<string, Screen>;
  readonly #host: StageHost & RunHost;
  readonly #curtain: Curtain;
  readonly #runs = new Map<Screen, Run>();
  #snapshot: AnyMachineSnapshot | undefined;
  /** From the bottom to the top. */
  #wanted: Screen[] = [];
  #hasChanges = false;
  #announced: Screen | undefined;

  constructor(screens: ReadonlyMap<string, Screen>, host: StageHost) {
    this.#screens = screens;
    this.#host = { ...host, isBusy: () => this.#isBusy };
    this.#curtain = new Curtain(host.game);
  }

  /** Game time counts only while the player can see and use the screen. */
  get holdsClock(): boolean {
    return this.#isBusy || this.#wanted.some((screen) => screen.pausesClock || this.#runs.get(screen)?.isLoading);
  }

  get #isBusy(): boolean {
    return this.#hasChanges || !this.#curtain.isOpen;
  }

  /** Retires the runs whose states a transition exits. */
  take(transition: AnyTransitionDefinition): void {
    for (const run of this.#runs.values()) {
      if (exitsState(transition, run.screen.state)) run.retire();
    }
  }

  retireAll(): void {
    for (const run of this.#runs.values()) run.retire();
  }

  hear(snapshot: AnyMachineSnapshot): void {
    this.#snapshot = snapshot;
    this.#wanted = activePaths(snapshot.value)
      .flatMap((path) => this.#screens.get(path) ?? [])
      .sort((a, b) => a.depth - b.depth);

    for (const run of this.#runs.values()) {
      if (this.#wanted.includes(run.screen)) run.hear(snapshot);
      else run.retire();
    }
    this.#noteChanges();
  }

  tick(): void {
    for (const screen of this.#wanted) this.#runs.get(screen)?.tick();
  }

  reconcile(frameMs: number): void {
    const ms = Math.min(frameMs, LONGEST_FRAME_MS);

    if (this.#hasChanges) this.#change(ms);
    else if (!this.#isBlank) this.#curtain.open(ms);

    this.#arrange();
    this.#curtain.draw();
    this.#announce();
  }

  get #isBlank(): boolean {
    return this.#wanted.some((screen) => this.#runs.get(screen)?.isBlank);
  }

  #incoming(): Screen[] {
    return this.#wanted.filter((screen) => this.#runs.get(screen)?.isRetired ?? true);
  }

  #outgoing(): Run[] {
    return [...this.#runs.values()].filter((run) => run.isRetired);
  }

  #noteChanges(): void {
    this.#hasChanges = this.#incoming().length > 0 || this.#outgoing().length > 0;
  }

  #change(frameMs: number): void {
    const transition = this.#incoming().findLast((screen) => screen.enter)?.enter;

    if (transition) {
      // With nothing in view, there is nothing to cover slowly.
      this.#curtain.close(transition, this.#runs.size > 0 ? frameMs : Number.POSITIVE_INFINITY);
      if (!this.#curtain.isShut) return;
    }

    this.#swap();
  }

  #swap(): void {
    for (const run of this.#outgoing()) {
      this.#runs.delete(run.screen);
      run.end();
    }

    for (const screen of this.#incoming()) {
      // A scene may send an event as it starts. What that asks for waits for the next frame.
      if (!this.#snapshot || !this.#wanted.includes(screen) || this.#runs.has(screen)) continue;

      const run = new Run(screen, this.#snapshot, this.#host);
      this.#runs.set(screen, run);
      run.start();
    }

    const scenes = this.#host.game.scene;
    for (const { path } of this.#inView()) {
      if (scenes.getScene(path)) scenes.bringToTop(path);
    }
    this.#noteChanges();
  }

  /** From the bottom to the top. */
  #inView(): Screen[] {
    return [...this.#runs.keys()].sort((a, b) => a.depth - b.depth);
  }

  #arrange(): void {
    const inView = this.#inView();
    const topOverlay = inView.findLastIndex((screen) => screen.overlay);

    for (const [index, screen] of inView.entries()) {
      this.#runs.get(screen)?.arrange({ frozen: index < topOverlay });
    }
  }

  #announce(): void {
    const top = this.#wanted.at(-1);
    if (top === this.#announced || this.#isBusy || this.#isBlank) return;

    this.#announced = top;
    if (top) this.#host.announce(top.path);
  }
}
