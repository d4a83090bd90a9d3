import { containErrors } from '../contain-errors.ts';
import type { Screen } from '../screen-table.ts';
import { isTransition, type Transition } from '../transitions/transition.ts';

/** Chooses the transition for a change of scenes. A row's function is asked once for a change, however long that takes. */
export class Entrance {
  readonly #answers = new Map<Screen, { from: string | undefined; transition: Transition | undefined }>();

  /** The topmost that the incoming screens offer. */
  choose(incoming: readonly Screen[], from: () => string | undefined): Transition | undefined {
    if (incoming.length === 0) this.#answers.clear();

    for (const screen of incoming.toReversed()) {
      const { enter } = screen;
      const transition = typeof enter === 'function' ? this.#ask(screen, enter, from()) : enter;
      if (transition) return transition;
    }
    return undefined;
  }

  #ask(screen: Screen, enter: (from: string | undefined) => unknown, from: string | undefined): Transition | undefined {
    const answer = this.#answers.get(screen);
    if (answer && answer.from === from) return answer.transition;

    const transition = containErrors(() => {
      const value = enter(from);
      if (value === undefined || isTransition(value)) return value;
      throw new TypeError(
        `In the row "${screen.row}", "enter" must return a transition such as fade(300), or undefined.`,
      );
    });
    this.#answers.set(screen, { from, transition });
    return transition;
  }
}
