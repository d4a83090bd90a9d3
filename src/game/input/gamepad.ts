import type { DeviceId } from '../../../machines/seats.ts';
import { length, scale, type Vector, ZERO } from '../world/vector.ts';
import { type Buttons, onPad, padOf } from './buttons.ts';
import {
  isStandard,
  PAD_BUTTONS,
  type PadLayout,
  type PadPart,
  type PadState,
  strengthOf,
  usualLayout,
} from './pad-layout.ts';
import type { Side } from './touch-sticks.ts';

const DEAD_ZONE = 0.25;
/** A stick presses a direction past the first mark and lets go inside the second, so it cannot chatter. */
const STICK_PRESSES_AT = 0.6;
const STICK_RELEASES_AT = 0.4;
const TRIGGER_PRESSES_AT = 0.3;
/** More than an untouched stick trembles. */
const A_MOVE = 0.15;
/** No further than this does a worn stick come to rest from its middle. */
const MOST_DRIFT = 0.6;

export type Sticks = Readonly<Record<Side, Vector>>;

/** A pad as the player has set it up. */
export interface SavedPad {
  readonly id: string;
  readonly layout: PadLayout;
}

export function isPadButton(button: string): boolean {
  return button.startsWith('Pad') || button.startsWith('Stick');
}

/** One connected pad. A part counts only once it has moved, wherever it happens to lie. */
class Pad {
  readonly #usual: PadLayout;
  /** Where each part lies that has not moved. */
  readonly #idle = new Map<PadPart, number>();
  readonly #strengths = new Map<PadPart, number>();
  #layout: PadLayout;
  #state: PadState;

  constructor(state: PadState) {
    this.#usual = usualLayout(state);
    this.#layout = this.#usual;
    this.#state = state;
  }

  update(state: PadState, layout = this.#usual): void {
    if (layout !== this.#layout) this.#strengths.clear();
    [this.#state, this.#layout] = [state, layout];
  }

  read(part: PadPart): number {
    const source = this.#layout[part];
    if (!source) return 0;

    const strength = strengthOf(source, this.#state);
    // A browser hides a pad until a button is pressed, so on one that it knows, that first press is real.
    const isTrusted = 'button' in source && isStandard(this.#state) && this.#layout === this.#usual;
    if (!this.#strengths.has(part) && !isTrusted) this.#idle.set(part, strength);
    this.#strengths.set(part, strength);

    const idle = this.#idle.get(part);
    if (idle !== undefined && Math.abs(strength - idle) < A_MOVE) return 0;
    this.#idle.delete(part);
    return strength;
  }

  /** Takes a part that has not come back to its middle to be at rest. Any part of an unknown pad may be. */
  rest(): void {
    const isKnown = isStandard(this.#state) || this.#layout !== this.#usual;
    for (const [part, strength] of this.#strengths) {
      if (strength > 0 && (strength < MOST_DRIFT || !isKnown)) this.#idle.set(part, strength);
    }
  }
}

function tiltOf(pad: Pad, side: Side): Vector {
  const tilt = {
    x: pad.read(`${side}Right`) - pad.read(`${side}Left`),
    y: pad.read(`${side}Down`) - pad.read(`${side}Up`),
  };
  if (length(tilt) <= DEAD_ZONE) return ZERO;

  const strength = Math.min((length(tilt) - DEAD_ZONE) / (1 - DEAD_ZONE), 1);
  return scale(tilt, strength / length(tilt));
}

function readPad(pad: Pad, set: (button: string, isDown: boolean) => void): Sticks {
  for (const name of PAD_BUTTONS) set(name, pad.read(name) > TRIGGER_PRESSES_AT);

  const left = tiltOf(pad, 'left');
  const leans = { StickUp: -left.y, StickDown: left.y, StickLeft: -left.x, StickRight: left.x };
  for (const [name, lean] of Object.entries(leans)) {
    if (lean > STICK_PRESSES_AT || lean < STICK_RELEASES_AT) set(name, lean > STICK_PRESSES_AT);
  }
  return { left, right: tiltOf(pad, 'right') };
}

export function connectedPads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad) => pad !== null);
  } catch {
    // Missing on an insecure origin, and refused inside some frames.
    return [];
  }
}

export function deviceIdOf({ index }: Pick<PadState, 'index'>, place: number): DeviceId {
  return `pad${index ?? place}`;
}

/** Every connected pad. */
export class Pads {
  saved: readonly SavedPad[] = [];
  /** As the browser last gave them. */
  states: readonly PadState[] = [];
  /** Of each that is connected. */
  readonly sticks = new Map<DeviceId, Sticks>();
  #pads = new Map<string, Pad>();

  read(states: readonly PadState[], buttons: Buttons): void {
    const before = [...this.sticks.keys()];
    this.sticks.clear();

    const entries = states.map((state, place): [string, Pad] => {
      const device = deviceIdOf(state, place);
      const key = `${device} ${state.id}`;
      const pad = this.#pads.get(key) ?? new Pad(state);
      pad.update(state, this.saved.find(({ id }) => id === state.id)?.layout);
      this.sticks.set(
        device,
        readPad(pad, (name, isDown) => buttons.set(onPad(name, device), isDown)),
      );
      return [key, pad];
    });
    this.states = states;
    this.#pads = new Map(entries);

    for (const device of before) if (!this.sticks.has(device)) buttons.release((button) => padOf(button) === device);
  }

  /** The player has turned to another device. */
  rest(): void {
    for (const pad of this.#pads.values()) pad.rest();
  }
}
