import { createInspector, type Inspector } from 'finite-front/inspector';
import { onTestFinished, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';

export const PATIENCE = { timeout: 50_000, interval: 10 };

/** An inspector in the test's own page, and ways to find its parts. */
export async function openDock(target: any, options = {}) {
  await page.viewport(1280, 720);
  return dockOf(createInspector(target, options));
}

/** The inspector that was last put on the page. */
export async function dockOf(inspector: Inspector) {
  onTestFinished(() => inspector.destroy());

  const root = document.body.lastElementChild!.shadowRoot!;
  const all = (selector: string) => [...root.querySelectorAll<HTMLElement>(selector)];
  await vi.waitUntil(() => !root.textContent!.includes('Laying out'), PATIENCE);

  return {
    inspector,
    root,
    all,
    texts: (selector: string) => all(selector).map(({ textContent }) => textContent),
    button: (name: string) => page.getByRole('button', { name, exact: true }),
    labels: () =>
      all('.label').map((label) => [...label.querySelectorAll('text')].map(({ textContent }) => textContent).join(' ')),
    async find(words: string) {
      await page.getByRole('combobox', { name: 'Find a state' }).fill(words);
      await userEvent.keyboard('{Enter}');
    },
    notice: () => all('[role=status]')[0]!.textContent,
    boxOf: (path: string) => all(`[data-state="${path}"]`)[0]!.getBoundingClientRect(),
    states: () =>
      all('[data-state]').map((state) => ({ ...state.getBoundingClientRect().toJSON(), path: state.dataset.state! })),
  };
}
