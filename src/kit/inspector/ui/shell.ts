import { render, type VNode } from 'preact';
import { FONT_RULES } from '../diagram/lettering.ts';
import drawingStyles from '../drawing/drawing.css?inline';
import chartStyles from './chart/chart.css?inline';
import frameStyles from './inspector.css?inline';
import panelStyles from './panels/panels.css?inline';
import scrubberStyles from './scrubber.css?inline';
import sequenceStyles from './sequence.css?inline';

/** Releases are let through, so that nothing that the game saw go down stays down. */
const KEPT_FROM_THE_GAME = [
  'keydown',
  'keypress',
  'pointerdown',
  'pointermove',
  'mousedown',
  'mousemove',
  'touchstart',
  'touchmove',
  'wheel',
];

export interface Shell {
  draw(content: VNode): void;
  destroy(): void;
}

/** When the focused button goes with its state, the next key would go to the game. This holds on to the focus. */
function keepFocus(root: ShadowRoot, signal: AbortSignal): void {
  let focus: { element: Element; list: HTMLElement | null } | undefined;
  const observer = new MutationObserver(() => {
    if (!focus || focus.element.isConnected) return;
    const list = focus.list?.isConnected ? focus.list : root.querySelector<HTMLElement>('[data-keeps-focus]');
    focus = undefined;
    if (document.hasFocus() && document.activeElement === document.body) list?.focus({ preventScroll: true });
  });

  root.addEventListener('focusin', ({ target }) => {
    if (target instanceof Element) focus = { element: target, list: target.closest('[data-keeps-focus]') };
  });
  root.addEventListener('focusout', ({ target }) => {
    // Chromium also says this of an element that is being removed, and the observer then comes first.
    queueMicrotask(() => {
      if (focus?.element === target && focus.element.isConnected && root.activeElement !== target) focus = undefined;
    });
  });

  observer.observe(root, { childList: true, subtree: true });
  signal.addEventListener('abort', () => observer.disconnect());
}

/** An element of the page whose styles, keys and clicks stay inside it. */
export function createShell(): Shell {
  const host = document.createElement('div');
  const root = host.attachShadow({ mode: 'open' });
  const ending = new AbortController();

  const sheet = new CSSStyleSheet();
  sheet.replaceSync(
    [drawingStyles, ...FONT_RULES, frameStyles, chartStyles, panelStyles, scrubberStyles, sequenceStyles].join('\n'),
  );
  root.adoptedStyleSheets = [sheet];

  function giveKeysBack(): void {
    if (root.activeElement instanceof HTMLElement || root.activeElement instanceof SVGElement)
      root.activeElement.blur();
  }

  for (const type of KEPT_FROM_THE_GAME)
    host.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
  host.addEventListener('keydown', ({ key }) => key === 'Escape' && giveKeysBack());
  // Only a press outside gets this far. Phaser cancels it, so the browser would leave the focus here.
  window.addEventListener('pointerdown', giveKeysBack, { signal: ending.signal });
  keepFocus(root, ending.signal);

  document.body.append(host);
  return {
    draw: (content) => render(content, root),
    destroy() {
      ending.abort();
      render(null, root);
      host.remove();
    },
  };
}
