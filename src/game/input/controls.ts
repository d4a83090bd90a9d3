import { length, unit, type Vector, ZERO } from '../world/vector.ts';
import { type Action, actionTable, type Bindings, DEFAULT_BINDINGS } from './bindings.ts';
import { Buttons } from './buttons.ts';
import { isPadButton, Pads, type Sticks } from './gamepad.ts';
import { labelOf } from './labels.ts';
import type { PadState } from './pad-layout.ts';
import { type Side, TouchSticks } from './touch-sticks.ts';

export type Device = 'keyboard' | 'gamepad' | 'touch';

type PressListener = (actions: readonly Action[]) => void;

function deviceOf(button: string): Device {
  if (button.startsWith('Touch')) return 'touch';
  return isPadButton(button) ? 'gamepad' : 'keyboard';
}

/** The game's one input layer: every device goes in, and actions come out. */
export class Controls {
  readonly buttons = new Buttons();
  readonly pads = new Pads();
  readonly touchSticks = new TouchSticks();
  /** The letters printed on the keys, by key code, where the browser can tell. */
  keyLabels: ReadonlyMap<string, string> = new Map();
  /** The device used last. The mouse goes with the keyboard. */
  device: Device = 'keyboard';
  /** The stick, on a pad or on the screen, that aims. The other drives. */
  aimingSide: Side = 'right';
  /** Where the latest click or tap fell, in screen units. */
  clickedAt: Vector = ZERO;

  readonly #listeners = new Set<PressListener>();
  #bindings = DEFAULT_BINDINGS;
  #table = actionTable(DEFAULT_BINDINGS);
  #captor: ((button: string) => void) | undefined;
  #sticks: Sticks = { left: ZERO, right: ZERO };
  #pressedThisFrame: readonly Action[] = [];
  #pointer: Vector | undefined;

  get bindings(): Bindings {
    return this.#bindings;
  }

  set bindings(bindings: Bindings) {
    this.#bindings = bindings;
    this.#table = actionTable(bindings);
  }

  /** The mouse, in screen units. A new object at every move, and none once the player aims some other way. */
  get pointer(): Vector | undefined {
    return this.#pointer;
  }

  /** No longer than 1. A held direction carries from screen to screen. */
  get move(): Vector {
    const tilt = this.#tilt(this.aimingSide === 'right' ? 'left' : 'right');
    return length(tilt) > 0 ? tilt : this.#direction('driveLeft', 'driveRight', 'driveUp', 'driveDown');
  }

  /** The direction from the aiming stick or the aim keys, if any. */
  get aim(): Vector {
    const tilt = this.#tilt(this.aimingSide);
    return length(tilt) > 0 ? unit(tilt) : this.#direction('aimLeft', 'aimRight', 'aimUp', 'aimDown');
  }

  get isCapturing(): boolean {
    return this.#captor !== undefined;
  }

  actionsOf(button: string): readonly Action[] {
    return this.#table.get(button) ?? [];
  }

  labelOf(button: string): string {
    return labelOf(button, this.keyLabels);
  }

  /** Whether the game has a use for the button now. */
  wants(button: string): boolean {
    return this.isCapturing || this.#table.has(button);
  }

  /** Whether the action's button is down, having been pressed on this screen. A thumb at the rim is steering, and carries over. */
  isHeld(action: Action): boolean {
    if (action === 'fire' && this.touchSticks.isAtRim(this.aimingSide)) return true;
    return this.buttons.held.some((button) => this.actionsOf(button).includes(action));
  }

  /** Calls the listener once for each press, with all that its button does. Returns a way to stop. */
  onPress(listener: PressListener): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Gives every press to the captor alone, by its button's name. Returns a way to stop. */
  capture(captor: (button: string) => void): () => void {
    this.#captor = captor;
    return () => {
      if (this.#captor === captor) this.#captor = undefined;
    };
  }

  movePointer(to: Vector): void {
    this.#pointer = to;
    this.pads.rest();
    this.device = 'keyboard';
  }

  /** Whatever is down now belongs to the screen before, and must be released before it acts again. */
  beginScreen(): void {
    this.buttons.spend();
  }

  /** Lets go of all but the pads, which are polled and so cannot stick. */
  releaseAll(): void {
    this.touchSticks.liftAll();
    this.buttons.release((button) => !isPadButton(button));
  }

  /** Call once at the start of each frame. */
  poll(pads: readonly PadState[]): void {
    this.#sticks = this.pads.read(pads, this.buttons);

    const presses = this.buttons.takePresses();
    this.#pressedThisFrame = presses.flatMap((button) => this.actionsOf(button));

    const last = presses.at(-1);
    if (last) this.device = deviceOf(last);
    if (last && !isPadButton(last)) this.pads.rest();
    if (length(this.#sticks.left) + length(this.#sticks.right) > 0) this.device = 'gamepad';

    for (const button of presses) {
      if (this.#captor) this.#captor(button);
      else for (const listener of [...this.#listeners]) listener(this.actionsOf(button));
    }

    if (this.device !== 'keyboard' || length(this.aim) > 0) this.#pointer = undefined;
  }

  #tilt(side: Side): Vector {
    return length(this.#sticks[side]) > 0 ? this.#sticks[side] : this.touchSticks.tiltOf(side);
  }

  #direction(left: Action, right: Action, up: Action, down: Action): Vector {
    const active = [...this.#pressedThisFrame, ...this.buttons.down.flatMap((button) => this.actionsOf(button))];
    const push = (action: Action): number => Number(active.includes(action));
    return unit({ x: push(right) - push(left), y: push(down) - push(up) });
  }
}
