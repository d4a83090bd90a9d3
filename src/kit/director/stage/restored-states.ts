import type { AnyMachineSnapshot } from 'xstate';
import type { SceneStates } from '../machine/capture.ts';
import type { Screen } from '../screen-table.ts';

/** One that throws is reported by its run. */
function keyOf(screen: Screen, { context }: AnyMachineSnapshot): unknown {
  try {
    return screen.key?.(context);
  } catch {
    return undefined;
  }
}

/** The states that a capture holds for scenes that have yet to start. The machine may move on before they do. */
export class RestoredStates {
  #unheard: SceneStates | undefined;
  readonly #waiting = new Map<Screen, { state: unknown; key: unknown }>();

  expect(states: SceneStates | undefined): void {
    this.#unheard = states;
    this.#waiting.clear();
  }

  /** A state is dropped by whatever would have started its scene afresh. */
  hear(snapshot: AnyMachineSnapshot, wanted: readonly Screen[], isLeft: (screen: Screen) => boolean): void {
    for (const [screen, { key }] of this.#waiting) {
      if (isLeft(screen) || !Object.is(keyOf(screen, snapshot), key)) this.#waiting.delete(screen);
    }

    for (const screen of wanted) {
      const { captureAs } = screen;
      if (this.#unheard && captureAs !== undefined && Object.hasOwn(this.#unheard, captureAs))
        this.#waiting.set(screen, { state: this.#unheard[captureAs], key: keyOf(screen, snapshot) });
    }
    this.#unheard = undefined;
  }

  of(screen: Screen): unknown {
    return this.#waiting.get(screen)?.state;
  }

  take(screen: Screen): unknown {
    const state = this.of(screen);
    this.#waiting.delete(screen);
    return state;
  }
}
