import { type DirectorOptions, direct, type SceneRun } from 'finite-front/director';
import Phaser from 'phaser';
import { expect, onTestFinished, vi } from 'vitest';
import type { AnyStateMachine } from 'xstate';

const FRAME_MS = 1000 / 60;
const SIZE = { width: 200, height: 100 };
export const RENDERERS = [
  ['Canvas', Phaser.CANVAS],
  ['WebGL', Phaser.WEBGL],
] as const;

export type AnyRun = SceneRun<AnyStateMachine, any>;
export type TestScene = Phaser.Scene & { run: AnyRun; updates: number; [field: string]: any };
type Hooks = Record<string, (this: TestScene, ...args: any[]) => unknown> & {
  create?(this: TestScene, run: AnyRun): unknown;
};

const STATUSES = {
  [Phaser.Scenes.LOADING]: ' (loading)',
  [Phaser.Scenes.RUNNING]: '',
  [Phaser.Scenes.PAUSED]: ' (frozen)',
  [Phaser.Scenes.SLEEPING]: ' (asleep)',
};

/** A real Phaser game whose frames run only when a test steps them. */
export class Theatre {
  /** When each scene was created and ended. */
  readonly log: string[] = [];
  /** What `onError` was told. The test fails if any is left, or any console error or warning. */
  readonly errors: Error[] = [];
  readonly printed: string[] = [];
  #time = 0;

  constructor(readonly game: Phaser.Game) {}

  /** A scene class that keeps its run, counts its updates and writes to the log. */
  scene(name: string, { create, update, ...hooks }: Hooks = {}) {
    const { log } = this;
    class Logged extends Phaser.Scene {
      run!: AnyRun;
      updates = 0;

      init(run: AnyRun) {
        this.run = run;
      }
      create(run: AnyRun) {
        log.push(`create ${name}`);
        run.onEnd(() => log.push(`end ${name}`));
        return create?.call(this, run);
      }
      override update() {
        this.updates += 1;
        update?.call(this);
      }
    }
    Object.assign(Logged.prototype, hooks);
    return Logged;
  }

  /** A scene that fills the canvas with one colour. */
  painted(colour: number) {
    return this.scene(colour.toString(16), {
      create() {
        this.add.rectangle(0, 0, SIZE.width, SIZE.height, colour).setOrigin(0);
      },
    });
  }

  /** Starts a director, and runs the frame that brings in its first scenes. */
  direct(machine: AnyStateMachine, table: Record<string, any>, options: DirectorOptions<AnyStateMachine> = {}) {
    const director = direct(this.game, machine, table, {
      reducedMotion: () => false,
      ...options,
      onError: (error) => {
        this.errors.push(error);
        return options.onError?.(error);
      },
    });
    // A frame of no length, so that the game clock still reads 0.
    this.step(1, 0);

    const send = (...events: (string | { type: string; [field: string]: unknown })[]) => {
      for (const event of events) director.actor.send(typeof event === 'string' ? { type: event } : event);
    };
    return { director, send, state: () => director.actor.getSnapshot().value };
  }

  /** Runs whole frames, and draws the last. */
  step(frames = 1, frameMs = FRAME_MS) {
    for (let left = frames; left > 0; left--) {
      this.#time += frameMs;
      if (left === 1 && this.game.renderer) this.game.step(this.#time, frameMs);
      else this.game.headlessStep(this.#time, frameMs);
    }
  }

  seconds(seconds: number) {
    this.step(Math.round(seconds * 60));
  }

  /** Steps frames of no length while the browser loads files. */
  async until(isDone: () => unknown) {
    await vi.waitUntil(
      () => {
        this.step(1, 0);
        return isDone();
      },
      { interval: 1, timeout: 20_000 },
    );
    this.step(1, 0);
  }

  /** Phaser's scenes, from the bottom to the top. */
  scenes() {
    return this.game.scene.scenes.map(({ sys }) => sys.settings.key + (STATUSES[sys.settings.status] ?? ' (?)'));
  }

  get(key: string) {
    return this.game.scene.getScene(key) as TestScene;
  }

  messages() {
    return this.errors.splice(0).map((error) => error.message);
  }

  /** What was printed to the console since the last call. */
  warnings() {
    return this.printed.splice(0);
  }

  /** Moves the mouse over the canvas, or presses or releases its button, and runs a frame. */
  mouse(type: 'mousemove' | 'mousedown' | 'mouseup', x: number, buttons = type === 'mousedown' ? 1 : 0) {
    const { canvas, scale } = this.game;
    scale.updateBounds();
    const { left, top } = canvas.getBoundingClientRect();
    canvas.dispatchEvent(new MouseEvent(type, { clientX: left + x, clientY: top + SIZE.height / 2, buttons }));
    this.step();
  }

  /** Red, green and blue at a point of the frame that was just drawn. */
  pixel(x: number, y: number) {
    const pen = Object.assign(document.createElement('canvas'), SIZE).getContext('2d')!;
    pen.drawImage(this.game.canvas, 0, 0);
    return [...pen.getImageData(x, y, 1, 1).data.slice(0, 3)];
  }

  /** Everything that could pile up in the game. */
  census() {
    const { events, scale, textures, registry, input, sound, anims, renderer, scene } = this.game;
    const emitters = {
      events,
      scale,
      textures,
      registry: registry.events,
      input: input.events,
      sound,
      anims,
      renderer,
    };
    const listeners = Object.entries(emitters).flatMap(([owner, emitter]) =>
      emitter.eventNames().map((name) => `${owner} ${String(name)} ${emitter.listenerCount(name)}`),
    );
    return {
      listeners: listeners.sort(),
      textures: textures.getTextureKeys().length,
      sounds: sound.getAll().length,
      scenes: scene.scenes.length,
      viewports: scene.customViewports,
    };
  }
}

export async function openTheatre(config: Phaser.Types.Core.GameConfig = {}) {
  const game = new Phaser.Game({
    ...SIZE,
    type: Phaser.CANVAS,
    banner: false,
    audio: { noAudio: true },
    loader: { maxRetries: 0 },
    ...config,
  });
  await new Promise((resolve) => game.events.once(Phaser.Core.Events.POST_RENDER, resolve));
  game.loop.sleep();

  const theatre = new Theatre(game);
  const spies = (['error', 'warn'] as const).map((level) =>
    vi.spyOn(console, level).mockImplementation((...args) => void theatre.printed.push(args.join(' '))),
  );

  onTestFinished(() => {
    if (game.scene.game) {
      game.destroy(true);
      theatre.step();
    }
    for (const spy of spies) spy.mockRestore();
    expect({ errors: theatre.errors, printed: theatre.printed }).toEqual({ errors: [], printed: [] });
  });
  return theatre;
}

/** Collects the errors that reach the page as uncaught, for the rest of the test. */
export function catchUncaught() {
  const messages: string[] = [];
  const listener = (event: ErrorEvent) => {
    event.preventDefault();
    messages.push(event.error.message);
  };
  window.addEventListener('error', listener);
  onTestFinished(() => window.removeEventListener('error', listener));
  return messages;
}
