import { count, messageOf } from '../values/describe.ts';
import type { Notice } from '../view.ts';

/** Returns what to tell the user, or throws why it did nothing. One that was overtaken resolves to nothing. */
export type Command = () => string | Promise<string | undefined>;

/** What the user was last told. */
export class Notices {
  readonly #onChange: () => void;
  #latest: Notice | undefined;
  /** How many entries of the log the latest command has dropped. */
  #dropped = 0;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get latest(): Notice | undefined {
    return this.#latest;
  }

  say(text: string, isProblem = false): void {
    this.#latest = { serial: (this.#latest?.serial ?? 0) + 1, text, isProblem };
    this.#onChange();
  }

  /** What was last said no longer holds. */
  withdraw(): void {
    if (this.#latest) this.say('');
  }

  /** Says what a command returns, or after the preface what it throws. */
  async report(command: Command, preface: string): Promise<void> {
    this.#dropped = 0;
    try {
      const result = command();
      const text = typeof result === 'string' ? result : await result;
      const branch = this.#dropped > 0 ? ` The log branched, and dropped ${count(this.#dropped, 'later event')}.` : '';
      if (text !== undefined) this.say(`${text}${branch}`);
    } catch (error) {
      this.say(`${preface}${messageOf(error)}`, true);
    }
  }

  /** It is told with that command's answer. */
  noteBranchByCommand(dropped: number): void {
    this.#dropped += dropped;
  }

  noteBranchByGame(dropped: number): void {
    this.say(`The game branched from the past, and dropped ${count(dropped, 'later event')}.`);
  }
}
