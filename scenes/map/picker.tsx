import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { hasKeys } from '../../src/game/input/has-keys.ts';

/** A row of buttons on the card, of which the one with `aria-current` is picked. */
export function Picker({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  const row = useRef<HTMLElement>(null);
  // Enter takes the one that is picked, so the focus may rest on no other.
  useLayoutEffect(() => {
    if (hasKeys() && row.current?.contains(document.activeElement))
      row.current.querySelector<HTMLElement>('[aria-current=true]')?.focus({ preventScroll: true });
  });

  return (
    <nav class="levels" aria-label={label} ref={row}>
      {children}
    </nav>
  );
}
