import type Phaser from 'phaser';

/** The method through which Phaser hands events to each input plugin. Its types leave it out. */
interface Updated {
  update?(...args: unknown[]): unknown;
}

/** How Phaser ends a drag and a hover. Its types leave these out too. */
interface Pointing {
  processDragUpEvent?(pointer: Phaser.Input.Pointer): unknown;
  processOutEvents?(pointer: Phaser.Input.Pointer): unknown;
}

interface Gate {
  isOpen(): boolean;
  /** Wraps a call into the scene, so that it cannot throw. */
  guarded<TArgs extends unknown[]>(
    origin: 'handler' | 'loop',
    work: (...args: TArgs) => unknown,
  ): (...args: TArgs) => unknown;
}

/** Lets Phaser's input reach a scene only while a gate is open, without touching the `enabled` flags, which are the scene's own. */
export class GatedInput {
  /** A scene or a game may be configured without it, or without any of its parts. */
  readonly #input: (Phaser.Input.InputPlugin & Pointing) | undefined;
  #isEndingHover = false;

  /** Make it after the scene is added and before it starts. */
  constructor(sys: Phaser.Scenes.Systems & { input?: Phaser.Input.InputPlugin }, { isOpen, guarded }: Gate) {
    const { input } = sys;
    this.#input = input;
    if (!input) return;
    const { keyboard, gamepad } = input;

    const canInput = sys.canInput.bind(sys);
    sys.canInput = (): boolean => this.#isEndingHover || (isOpen() && canInput());

    // Handlers run from the page's events, outside the scene's step.
    const plugins: (object & Updated)[] = keyboard ? [input, keyboard] : [input];
    for (const plugin of plugins) {
      const { update } = plugin;
      plugin.update = guarded('handler', (...args) => {
        // The event that is being turned away may be a release.
        if (plugin === keyboard && !isOpen()) keyboard.resetKeys();
        try {
          return update?.apply(plugin, args);
        } catch (error) {
          // The handler may have cut the end of a drag short.
          this.endReleasedDrags();
          throw error;
        }
      });
    }
    Object.assign(input, { updatePoll: guarded('loop', input.updatePoll.bind(input)) });

    if (!gamepad) return;
    const emit = gamepad.emit.bind(gamepad);
    gamepad.emit = (event, ...args): boolean =>
      (isOpen() || (event !== 'down' && event !== 'up')) && emit(event, ...args);
  }

  /** For when the gate has shut: the scene would never hear that a key was let go, or that the pointer had left. */
  release(): void {
    this.#input?.keyboard?.resetKeys();

    // Phaser tells only the first of the hovered objects if the scene takes no input.
    this.#isEndingHover = true;
    try {
      for (const pointer of this.#pointers) this.#input?.processOutEvents?.(pointer);
    } finally {
      this.#isEndingHover = false;
    }
  }

  /** A drag whose release came while the gate was shut would stick to the pointer. */
  endReleasedDrags(): void {
    for (const pointer of this.#pointers) {
      if (!pointer.isDown && this.#input?.getDragState(pointer)) this.#input.processDragUpEvent?.(pointer);
    }
  }

  get #pointers(): Phaser.Input.Pointer[] {
    return this.#input?.manager.pointers ?? [];
  }
}
