import type { Inspection } from '../live/inspection.ts';

/** The second window. */
export class PopOut {
  readonly #inspection: Inspection;
  readonly #url: URL;
  #window: Window | null = null;
  #disconnect: (() => void) | undefined;

  constructor(inspection: Inspection, url: URL) {
    this.#inspection = inspection;
    this.#url = url;
  }

  /** Resolves to what to tell the user, or rejects with why there is no window. */
  async open(): Promise<string> {
    if (this.#window && !this.#window.closed) {
      this.#window.focus();
      return 'The pop-out is open already.';
    }
    this.close();

    // The window is opened at once, while the click still counts. It stays blank until we listen, because a viewer calls in only once.
    const opened = window.open('', '_blank', 'popup,width=1400,height=860');
    if (!opened) throw new Error('The browser blocked the pop-up. Allow pop-ups for this page, and try again.');
    this.#window = opened;
    // The next page could not take it over.
    window.addEventListener('pagehide', this.close);

    try {
      const { connectViewer } = await import('./bridge.ts');
      if (opened.closed) return 'The pop-out was closed.';
      this.#disconnect = connectViewer(this.#inspection, opened, this.#url);
      opened.location.replace(this.#url);
    } catch (error) {
      this.close();
      throw error;
    }
    return 'The chart is in a second window too.';
  }

  readonly close = (): void => {
    window.removeEventListener('pagehide', this.close);
    this.#disconnect?.();
    this.#window?.close();
    this.#window = null;
  };
}
