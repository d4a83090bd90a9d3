import { length, unit, type Vector, ZERO } from '../world/vector.ts';
import { type Action, actionsOf } from './bindings.ts';
import { Buttons } from './buttons.ts';
import { isPadButton, type PadState, readPads, type Sticks } from './gamepad.ts';

export type Device = 'keyboard' | 'gamepad';

type PressListener = (actions: readonly Action[]) => void;

/** The game's one input layer: every device goes in, and actions come out. */
export class Controls {
  readonly buttons = new Buttons();
  /** The letters printed on the keys, by key code, where the browser can tell. */
  keyLabels: ReadonlyMap<string, string> = new Map();

  readonly #listeners = new Set<PressListener>();
  #sticks: Sticks = { left: ZERO, right: ZERO };
  #pressedThisFrame: readonly Action[] = [];
  #pointer: Vector | undefined;
  #device: Device = 'keyboard';

  /** The device used last. The mouse goes with the keyboard. */
  get device(): Device {
    return this.#device;
  }

  /** In screen units. A new object at every move, and none once the player aims some other way. */
  get pointer(): Vector | undefined {
    return this.#pointer;
  }

  /** No longer than 1. A held direction carries from screen to screen. */
  get move(): Vector {
    return length(this.#sticks.left) > 0 ? this.#sticks.left : this.#direction('left', 'right', 'up', 'down');
  }

  /** The direction from the right stick or the aim keys, if any. */
  get aim(): Vector {
    const { right } = this.#sticks;
    return length(right) > 0 ? unit(right) : this.#direction('aimLeft', 'aimRight', 'aimUp', 'aimDown');
  }

  /** Whether the action's button is down, having been pressed on this screen. */
  isHeld(action: Action): boolean {
    return this.buttons.isHeld(action);
  }

  /** Calls the listener once for each press, with all that its button does. Returns a way to stop. */
  onPress(listener: PressListener): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  movePointer(to: Vector): void {
    this.#pointer = to;
    this.#device = 'keyboard';
  }

  /** Whatever is down now belongs to the screen before, and must be released before it acts again. */
  beginScreen(): void {
    this.buttons.spend();
  }

  /** Call once at the start of each frame. */
  poll(pads: readonly PadState[]): void {
    this.#sticks = readPads(pads, this.buttons);

    const presses = this.buttons.takePresses();
    this.#pressedThisFrame = presses.flatMap(actionsOf);

    const last = presses.at(-1);
    if (last) this.#device = isPadButton(last) ? 'gamepad' : 'keyboard';
    if (length(this.#sticks.left) + length(this.#sticks.right) > 0) this.#device = 'gamepad';

    for (const button of presses) {
      for (const listener of [...this.#listeners]) listener(actionsOf(button));
    }

    if (this.#device === 'gamepad' || length(this.aim) > 0) this.#pointer = undefined;
  }

  #direction(left: Action, right: Action, up: Action, down: Action): Vector {
    const push = (action: Action): number =>
      Number(this.buttons.isDown(action) || this.#pressedThisFrame.includes(action));
    return unit({ x: push(right) - push(left), y: push(down) - push(up) });
  }
}
