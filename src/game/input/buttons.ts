import type { DeviceId } from '../../../machines/seats.ts';

/** Such as `PadA pad2`, so that each pad's buttons are its own. */
export function onPad(name: string, pad: DeviceId): string {
  return `${name} ${pad}`;
}

export function nameOf(button: string): string {
  return button.split(' ')[0] ?? button;
}

export function padOf(button: string): DeviceId | undefined {
  const [, index] = button.split(' pad');
  return index === undefined ? undefined : `pad${Number(index)}`;
}

/** Which buttons are down, on any device, and which have gone down since the last frame. */
export class Buttons {
  readonly #down = new Set<string>();
  /** Down, but pressed for something earlier. */
  readonly #spent = new Set<string>();
  #presses: string[] = [];

  /** Says where a button is now. Only going from up to down is a press. */
  set(button: string, isDown: boolean): void {
    if (!isDown) {
      this.#down.delete(button);
      this.#spent.delete(button);
    } else if (!this.#down.has(button)) {
      this.#down.add(button);
      this.#presses.push(button);
    }
  }

  /** A press and its release at once. */
  tap(button: string): void {
    this.#presses.push(button);
  }

  /** A button found to be down already, whose press was never seen. */
  setAlreadyDown(button: string): void {
    if (this.#down.has(button)) return;
    this.#down.add(button);
    this.#spent.add(button);
  }

  /** In the order they came. A press counts even if its button is up again. */
  takePresses(): string[] {
    return this.#presses.splice(0);
  }

  /** However long they have been. */
  get down(): string[] {
    return [...this.#down];
  }

  /** Those that went down since the last `spend`. */
  get held(): string[] {
    return this.down.filter((button) => !this.#spent.has(button));
  }

  spend(): void {
    this.#presses = [];
    for (const button of this.#down) this.#spent.add(button);
  }

  release(isAffected: (button: string) => boolean): void {
    for (const button of this.#down) {
      if (isAffected(button)) this.set(button, false);
    }
  }
}
