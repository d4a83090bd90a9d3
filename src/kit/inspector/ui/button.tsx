import type { ComponentChildren, JSX } from 'preact';

interface Props {
  readonly onClick: () => void;
  readonly children: ComponentChildren;
  /** For a button that shows only a sign. */
  readonly label?: string;
  readonly hint?: string;
  readonly isPressed?: boolean;
  /** It keeps the focus, which a disabled button would drop. */
  readonly isIdle?: boolean;
}

export function Button({ onClick, children, label, hint, isPressed, isIdle }: Props): JSX.Element {
  return (
    <button
      type="button"
      aria-label={label}
      title={hint ?? label}
      aria-pressed={isPressed}
      aria-disabled={isIdle || undefined}
      onClick={() => isIdle || onClick()}
    >
      {children}
    </button>
  );
}
