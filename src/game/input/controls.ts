import { areShared, type DeviceId, isOnKeyboard, type Person, peopleIn, type Seat } from '../../../machines/seats.ts';
import { length, unit, type Vector, ZERO } from '../world/vector.ts';
import { type Action, actionTable, type Bindings, DEFAULT_BINDINGS } from './bindings.ts';
import { Buttons, nameOf, padOf } from './buttons.ts';
import { isPadButton, Pads } from './gamepad.ts';
import { labelOf } from './labels.ts';
import type { PadState } from './pad-layout.ts';
import { type Side, TouchSticks } from './touch-sticks.ts';

export type Device = 'keyboard' | 'gamepad' | 'touch';

export interface Press {
  /** Its name, which is the same on every pad. */
  readonly button: string;
  readonly from: DeviceId | 'mouse';
}

/** What one player is doing with their tank. */
export interface Steering {
  /** No longer than 1. A held direction carries from screen to screen. */
  readonly move: Vector;
  /** The direction from the aiming stick or the aim keys, if any. */
  readonly aim: Vector;
  /** The mouse, in screen units, if they aim with it. A new object at every move. */
  readonly pointer: Vector | undefined;
  isHeld(action: Action): boolean;
  owns(source: Press['from']): boolean;
}

type PressListener = (actions: readonly Action[], press: Press) => void;
type Owns = Steering['owns'];

const ALL: Owns = () => true;

function deviceOf(button: string): Device {
  if (button.startsWith('Touch')) return 'touch';
  return isPadButton(button) ? 'gamepad' : 'keyboard';
}

/** The game's one input layer: every device goes in, and actions come out. It steers as a player who has them all. */
export class Controls implements Steering {
  readonly owns = ALL;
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
  readonly #claimants = new Set<(press: Press) => boolean>();
  #bindings = DEFAULT_BINDINGS;
  #table = actionTable(DEFAULT_BINDINGS);
  #captor: ((button: string) => void) | undefined;
  #seats: readonly Seat[] = [];
  #pressedThisFrame: readonly string[] = [];
  #mouse: Vector | undefined;
  #aimsWithMouse = false;

  get bindings(): Bindings {
    return this.#bindings;
  }

  set bindings(bindings: Bindings) {
    this.#bindings = bindings;
    this.#remakeTable();
  }

  get seats(): readonly Seat[] {
    return this.#seats;
  }

  set seats(seats: readonly Seat[]) {
    this.#seats = seats;
    this.#remakeTable();
  }

  /** None once the player aims some other way. */
  get pointer(): Vector | undefined {
    return this.#aimsWithMouse ? this.#mouse : undefined;
  }

  get move(): Vector {
    return this.#move(ALL);
  }

  get aim(): Vector {
    return this.#aim(ALL);
  }

  /** While people share the game, each has their own device. The only one on the keyboard has all its keys. */
  steeringOf(person: Person): Steering {
    if (!areShared(this.#seats)) return this;

    const isTaken = (source: DeviceId): boolean => peopleIn(this.#seats).some(({ device }) => device === source);
    const owns: Owns = (source) =>
      source === 'mouse'
        ? person.aim === 'mouse'
        : source === person.device || (isOnKeyboard(source) && isOnKeyboard(person.device) && !isTaken(source));
    return {
      move: this.#move(owns),
      aim: this.#aim(owns),
      pointer: owns('mouse') ? this.#mouse : undefined,
      isHeld: (action) => this.#isHeld(action, owns),
      owns,
    };
  }

  get isCapturing(): boolean {
    return this.#captor !== undefined;
  }

  actionsOf(button: string): readonly Action[] {
    return this.#table.get(nameOf(button)) ?? [];
  }

  labelOf(button: string): string {
    return labelOf(button, this.keyLabels);
  }

  /** Whether the game has a use for the button now. */
  wants(button: string): boolean {
    return this.isCapturing || this.#table.has(button) || button === this.#bindings.secondKeys.fire;
  }

  /** Whether the action's button is down, having been pressed on this screen. A thumb at the rim is steering, and carries over. */
  isHeld(action: Action): boolean {
    return this.#isHeld(action, ALL);
  }

  /** Calls the listener once for each press, with all that its button does. Returns a way to stop. */
  onPress(listener: PressListener): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Offers each press to the claimant first. One that it takes goes to no listener. Returns a way to stop. */
  claim(claimant: (press: Press) => boolean): () => void {
    this.#claimants.add(claimant);
    return () => void this.#claimants.delete(claimant);
  }

  /** Gives every press to the captor alone, by its button's name. Returns a way to stop. */
  capture(captor: (button: string) => void): () => void {
    this.#captor = captor;
    return () => {
      if (this.#captor === captor) this.#captor = undefined;
    };
  }

  movePointer(to: Vector): void {
    this.#mouse = to;
    this.#aimsWithMouse = true;
    this.#restPads();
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
    this.pads.read(pads, this.buttons);
    this.#pressedThisFrame = this.buttons.takePresses();

    const last = this.#pressedThisFrame.at(-1);
    if (last) this.device = deviceOf(last);
    if (last && !isPadButton(last)) this.#restPads();
    if ([...this.pads.sticks.values()].some(({ left, right }) => length(left) + length(right) > 0))
      this.device = 'gamepad';

    for (const button of this.#pressedThisFrame)
      this.#announce({ button: nameOf(button), from: this.#sourceOf(button) });
    if (this.device !== 'keyboard' || length(this.aim) > 0) this.#aimsWithMouse = false;
  }

  #announce(press: Press): void {
    if (this.#captor) this.#captor(press.button);
    else if (![...this.#claimants].some((claimant) => claimant(press)))
      for (const listener of [...this.#listeners]) listener(this.actionsOf(press.button), press);
  }

  #remakeTable(): void {
    const hasSecondKeys = peopleIn(this.#seats).some(({ device }) => device === 'secondKeys');
    this.#table = actionTable(this.#bindings, { hasSecondKeys });
  }

  /** A player who turns to the keys has put the pad down, unless it is in a friend's hands. */
  #restPads(): void {
    if (!areShared(this.#seats)) this.pads.rest();
  }

  #sourceOf(button: string): Press['from'] {
    if (button.startsWith('Touch')) return 'touch';
    if (button.endsWith('Pointer')) return 'mouse';
    return padOf(button) ?? (Object.values(this.#bindings.secondKeys).includes(button) ? 'secondKeys' : 'keys');
  }

  #actionsAmong(buttons: readonly string[], owns: Owns): Action[] {
    return buttons.flatMap((button) => (owns(this.#sourceOf(button)) ? this.actionsOf(button) : []));
  }

  #isHeld(action: Action, owns: Owns): boolean {
    if (action === 'fire' && owns('touch') && this.touchSticks.isAtRim(this.aimingSide)) return true;
    return this.#actionsAmong(this.buttons.held, owns).includes(action);
  }

  #move(owns: Owns): Vector {
    const tilt = this.#tilt(this.aimingSide === 'right' ? 'left' : 'right', owns);
    return length(tilt) > 0 ? tilt : this.#direction('drive', owns);
  }

  #aim(owns: Owns): Vector {
    const tilt = this.#tilt(this.aimingSide, owns);
    return length(tilt) > 0 ? unit(tilt) : this.#direction('aim', owns);
  }

  #tilt(side: Side, owns: Owns): Vector {
    const tilts = [...this.pads.sticks].flatMap(([pad, sticks]) => (owns(pad) ? sticks[side] : []));
    return tilts.find((tilt) => length(tilt) > 0) ?? (owns('touch') ? this.touchSticks.tiltOf(side) : ZERO);
  }

  #direction(of: 'drive' | 'aim', owns: Owns): Vector {
    const active = this.#actionsAmong([...this.#pressedThisFrame, ...this.buttons.down], owns);
    const push = (way: 'Left' | 'Right' | 'Up' | 'Down'): number => Number(active.includes(`${of}${way}`));
    return unit({ x: push('Right') - push('Left'), y: push('Down') - push('Up') });
  }
}
