import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';

/** A button that drops down more buttons. It closes when one is pressed, or the focus leaves. */
export function Menu({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  const menu = useRef<HTMLDetailsElement>(null);
  const summary = useRef<HTMLElement>(null);

  function close(): void {
    summary.current?.focus();
    menu.current?.removeAttribute('open');
  }

  return (
    <details
      class="menu"
      ref={menu}
      onFocusOut={({ currentTarget, relatedTarget }) => {
        if (!(relatedTarget instanceof Node && currentTarget.contains(relatedTarget))) currentTarget.open = false;
      }}
    >
      <summary ref={summary}>{label}</summary>
      {/* biome-ignore lint/a11y: it only hears the clicks of the buttons inside it. Safari gives those no focus, but this. */}
      <div class="popup" tabindex={-1} onClick={close}>
        {children}
      </div>
    </details>
  );
}
