import { add, length, scale, subtract, unit, type Vector, ZERO } from '../world/vector.ts';

/** In CSS pixels: how far a thumb goes from where it landed to the stick's rim. */
export const STICK_REACH = 52;
const DEAD_ZONE = 0.2;
/** The driving stick is at full speed well before its rim. */
const FULL_AT = 0.7;

export type Side = 'left' | 'right';

interface Thumb {
  readonly id: number;
  origin: Vector;
  at: Vector;
  hasMoved: boolean;
}

/** Two on-screen sticks, one for each half of the window. Each is centred where its thumb lands. */
export class TouchSticks {
  readonly #thumbs = new Map<Side, Thumb>();

  land(side: Side, id: number, at: Vector): void {
    if (!this.#thumbs.has(side)) this.#thumbs.set(side, { id, origin: at, at, hasMoved: false });
  }

  move(id: number, at: Vector): void {
    for (const thumb of this.#thumbs.values()) {
      if (thumb.id !== id) continue;

      // A thumb that strays far drags its stick along, so that turning back stays quick.
      const offset = subtract(at, thumb.origin);
      if (length(offset) > 1.5 * STICK_REACH) thumb.origin = add(at, unit(offset), -1.5 * STICK_REACH);
      thumb.at = at;
      thumb.hasMoved ||= length(offset) > DEAD_ZONE * STICK_REACH;
    }
  }

  /** Returns the stick's side if the thumb only tapped it. */
  lift(id: number): Side | undefined {
    const [side, thumb] = [...this.#thumbs].find(([, held]) => held.id === id) ?? [];
    if (side) this.#thumbs.delete(side);
    return thumb?.hasMoved ? undefined : side;
  }

  liftAll(): void {
    this.#thumbs.clear();
  }

  /** In CSS pixels from the window's corner, while a thumb is on the stick. */
  originOf(side: Side): Vector | undefined {
    return this.#thumbs.get(side)?.origin;
  }

  /** Of length 1 at the rim and beyond. */
  leanOf(side: Side): Vector {
    const thumb = this.#thumbs.get(side);
    const lean = thumb ? scale(subtract(thumb.at, thumb.origin), 1 / STICK_REACH) : ZERO;
    return length(lean) > 1 ? unit(lean) : lean;
  }

  /** As a pad's stick would report it. */
  tiltOf(side: Side): Vector {
    const lean = this.leanOf(side);
    const strength = Math.min((length(lean) - DEAD_ZONE) / (FULL_AT - DEAD_ZONE), 1);
    return strength > 0 ? scale(unit(lean), strength) : ZERO;
  }

  isAtRim(side: Side): boolean {
    return length(this.leanOf(side)) > 0.9;
  }
}
