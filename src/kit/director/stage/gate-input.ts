import Phaser from 'phaser';

const { BUTTON_DOWN, BUTTON_UP } = Phaser.Input.Gamepad.Events;

/** The method through which Phaser hands events to each input plugin. Its types leave it out. */
interface Updated {
  update?(...args: unknown[]): unknown;
}

/** The method through which Phaser ends a drag. Its types leave that out too. */
interface Dragging {
  processDragUpEvent?(pointer: Phaser.Input.Pointer): unknown;
}

interface Gate {
  isOpen(): boolean;
  /** Wraps a call into the scene, so that it cannot throw. */
  guarded<TArgs extends unknown[]>(work: (...args: TArgs) => unknown): (...args: TArgs) => unknown;
}

/**
 * Lets Phaser's input reach a scene only while a gate is open, without touching the `enabled` flags,
 * which are the scene's own. Call it after the scene is added and before it starts.
 */
export function gateInput({ sys, input }: Phaser.Scene, { isOpen, guarded }: Gate): void {
  // A scene or a game may be configured without any of these.
  if (!input) return;
  const { keyboard, gamepad } = input;

  const canInput = sys.canInput.bind(sys);
  sys.canInput = (): boolean => isOpen() && canInput();

  // Handlers run from the page's events, outside the frame.
  const plugins: (object & Updated)[] = keyboard ? [input, keyboard] : [input];
  for (const plugin of plugins) {
    const { update } = plugin;
    plugin.update = guarded((...args) => {
      // The event that is being turned away may be a release.
      if (plugin === keyboard && !isOpen()) keyboard.resetKeys();
      return update?.apply(plugin, args);
    });
  }

  if (!gamepad) return;
  const emit = gamepad.emit.bind(gamepad);
  gamepad.emit = (event, ...args): boolean =>
    (isOpen() || (event !== BUTTON_DOWN && event !== BUTTON_UP)) && emit(event, ...args);
}

/** A drag whose release came while the gate was shut would stick to the pointer. */
export function endReleasedDrags({ input }: Phaser.Scene): void {
  const plugin: (Phaser.Input.InputPlugin & Dragging) | undefined = input;

  for (const pointer of plugin?.manager.pointers ?? []) {
    if (!pointer.isDown && plugin?.getDragState(pointer)) plugin.processDragUpEvent?.(pointer);
  }
}
