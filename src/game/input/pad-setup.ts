import type { SavedPad } from './gamepad.ts';
import { isHat, type PadPart, type PadState, type Source, strengthOf, triggerOn } from './pad-layout.ts';

/** The parts that the game needs, in the order that they are asked for. */
export const SETUP_STEPS: readonly (readonly [PadPart, string])[] = [
  ['leftUp', 'Push the left stick up'],
  ['leftDown', 'Push the left stick down'],
  ['leftLeft', 'Push the left stick left'],
  ['leftRight', 'Push the left stick right'],
  ['rightUp', 'Push the right stick up'],
  ['rightDown', 'Push the right stick down'],
  ['rightLeft', 'Push the right stick left'],
  ['rightRight', 'Push the right stick right'],
  ['PadA', 'Press the button to choose with (A)'],
  ['PadB', 'Press the button to go back with (B)'],
  ['PadRightTrigger', 'Press the right trigger (RT)'],
  ['PadLeftTrigger', 'Press the left trigger (LT)'],
  ['PadStart', 'Press Start'],
  ['PadSelect', 'Press Select'],
];

const PUSHED = 0.6;
const LET_GO = 0.3;

/** Every way in which a pad that rests like this can be pushed. */
function sourcesOf(rest: readonly number[], { axes, buttons }: PadState): Source[] {
  const onAxes = rest.flatMap((at, axis): Source[] => {
    const value = axes[axis] ?? at;
    if (isHat(at)) return isHat(value) ? [] : [{ axis, rest: at, to: value }];
    const trigger = triggerOn(axis, at);
    return trigger ? [trigger] : [-1, 1].map((to) => ({ axis, rest: 0, to }));
  });
  return [...buttons.map((_, button) => ({ button })), ...onAxes];
}

/** Learns where a pad's parts are, by asking the player to push each in turn. */
export class PadSetup {
  readonly #layout: Partial<Record<PadPart, Source>> = {};
  /** For each pad, its axes as they first were, and what was already pushed at the last look. */
  readonly #seen = new Map<string, { rest: readonly number[]; pushed: Set<string> }>();
  /** The first pad to be pushed is the one that is set up. */
  #id: string | undefined;
  #held: Source | undefined;
  #step = 0;

  get step(): number {
    return this.#step;
  }

  /** Once the last part has been let go or skipped. It has no pad if every part was skipped. */
  get result(): { readonly pad: SavedPad | undefined } | undefined {
    if (this.#step < SETUP_STEPS.length) return undefined;
    return { pad: this.#id === undefined ? undefined : { id: this.#id, layout: this.#layout } };
  }

  skip(): void {
    this.#held = undefined;
    this.#step += 1;
  }

  /** Call on every frame. */
  look(pads: readonly PadState[]): void {
    for (const pad of pads) {
      const id = pad.id ?? '';
      if (id !== (this.#id ?? id)) continue;

      const [pushed] = this.#newlyPushed(pad);
      const [part] = SETUP_STEPS[this.#step] ?? [];
      if (this.#held) {
        if (strengthOf(this.#held, pad) < LET_GO) this.skip();
      } else if (part && pushed && this.#suits(pushed, part)) {
        [this.#id, this.#held, this.#layout[part]] = [id, pushed, pushed];
      }
    }
  }

  #newlyPushed(pad: PadState): Source[] {
    const key = `${pad.index} ${pad.id}`;
    const before = this.#seen.get(key);
    const rest = before?.rest ?? [...pad.axes];
    const pushed = sourcesOf(rest, pad).filter((source) => strengthOf(source, pad) > PUSHED);

    this.#seen.set(key, { rest, pushed: new Set(pushed.map((source) => JSON.stringify(source))) });
    return before ? pushed.filter((source) => !before.pushed.has(JSON.stringify(source))) : [];
  }

  #suits(source: Source, part: PadPart): boolean {
    // Some triggers read 0 until they are first touched, and then leap to -1.
    const isLeap = part.startsWith('Pad') && 'axis' in source && source.rest === 0 && source.to < 0;
    return !isLeap && !Object.values(this.#layout).some((taken) => JSON.stringify(taken) === JSON.stringify(source));
  }
}
